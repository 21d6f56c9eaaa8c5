package org.sextant.engine.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A case's metrics, split by error source. A source's share is what it alone would cause, with the gains of the full
 * filter. Every list of shares is in the order of {@code sources}.
 *
 * @param metrics every metric of the state, and every ΔV. A maximum is split where it occurs, and a mean by each source's
 *     share at each time, weighted as the mean is
 * @param vectors what the metrics are worked out from, for what-if answers
 * @param overTime null unless the study asks for it
 */
public record Breakdown(
        List<Source> sources,
        List<Shares> metrics,
        List<Ellipses> planes,
        List<Vector> vectors,
        @Nullable OverTime overTime) {

    /** The group is a sensor's name, an engine, "Disturbances", "Initial knowledge" or "Initial dispersion". */
    public record Source(String id, String group, String label) {}

    /**
     * One metric's variance. For ΔV it is the trace of the burn's covariance, summed over the burns of a total.
     *
     * @param sigmas the level at which to show a share: {@code sigmas × √variance}
     * @param variance at one sigma, in the square of the metric's unit
     * @param variances each source's part of it
     * @param reduction how {@code vectors} give the metric; empty if they cannot, as for a joint total or a span
     */
    public record Shares(
            String metric,
            double sigmas,
            double variance,
            List<Double> variances,
            String reduction,
            List<String> vectors) {}

    /** Each source's ellipse on a plane. They add up to the plane's total. */
    public record Ellipses(ErrorPlane plane, List<Ellipse> shares) {}

    /** A vector's mean, and each source's part of its covariance row by row, in SI units. */
    public record Vector(String id, List<Double> mean, List<List<Double>> covariances) {}

    public record OverTime(@JsonProperty("time_h") List<Double> hours, List<Curve> groups) {}

    /** The position RSS that one group of sources causes, in km at 3-sigma. The squares add up to the total's. */
    public record Curve(
            String group,
            @JsonProperty("navigationError_km") List<Double> navigationError,
            @JsonProperty("dispersion_km") List<Double> dispersion) {}
}

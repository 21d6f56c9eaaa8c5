package org.sextant.engine.analysis.pass;

import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.model.metric.Plane;
import org.sextant.engine.result.Breakdown;
import org.sextant.engine.result.Ellipse;
import org.sextant.engine.result.ErrorPlane;
import org.sextant.engine.unit.Unit;

/** Puts the planes that a pass read into the units and words of results. */
public final class ErrorEllipses {
    private ErrorEllipses() {}

    public static ErrorPlane describe(MetricReadings.PlaneReading reading) {
        Plane plane = reading.plane();
        Unit x = plane.unit(0);
        Unit y = plane.unit(1);
        Ellipse total = inUnits(x, y, reading.observed().spread().covariance());
        return new ErrorPlane(reading.observed().id(), plane.axis(0), x.symbol(), plane.axis(1), y.symbol(), total);
    }

    /** With each source's part of the covariance. */
    public static Breakdown.Ellipses describe(MetricReadings.PlaneReading reading, List<DMatrixRMaj> parts) {
        Plane plane = reading.plane();
        Stream<Ellipse> shares = parts.stream().map(part -> inUnits(plane.unit(0), plane.unit(1), part));
        return new Breakdown.Ellipses(describe(reading), shares.toList());
    }

    /** From a two by two covariance in SI units. */
    public static Ellipse inUnits(Unit horizontal, Unit vertical, DMatrixRMaj covariance) {
        double x = horizontal.fromSi(1);
        double y = vertical.fromSi(1);
        return new Ellipse(x * x * covariance.get(0, 0), x * y * covariance.get(0, 1), y * y * covariance.get(1, 1));
    }
}

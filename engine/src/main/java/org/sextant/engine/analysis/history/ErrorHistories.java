package org.sextant.engine.analysis.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.pass.Rounding;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.dynamics.targeting.Approach;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.MetricVehicle;
import org.sextant.engine.model.metric.StateQuantity;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.result.History;
import org.sextant.engine.unit.Unit;

/** Records errors over time in a fixed amount of memory: each slice of the mission keeps its peaks and its trough. */
public final class ErrorHistories implements Observer {
    private static final int SLICES = 300;

    /** A further curve's peak is kept where it stands this far above the samples that the slice keeps anyway, in variance. */
    private static final double WORTH_KEEPING = 1.005;

    private static final List<Curve> CURVES = List.of(
            new Curve(CovarianceKind.NAVIGATION_ERROR, StateQuantity.POSITION_RSS, "Position error"),
            new Curve(CovarianceKind.NAVIGATION_ERROR, StateQuantity.POSITION_RADIAL, "Radial"),
            new Curve(CovarianceKind.NAVIGATION_ERROR, StateQuantity.POSITION_TRANSVERSE, "Transverse"),
            new Curve(CovarianceKind.NAVIGATION_ERROR, StateQuantity.POSITION_NORMAL, "Normal"),
            new Curve(CovarianceKind.NAVIGATION_ERROR, StateQuantity.VELOCITY_RSS, "Velocity error"),
            new Curve(CovarianceKind.ONBOARD_ERROR, StateQuantity.POSITION_RSS, "Believed position error"),
            new Curve(CovarianceKind.ONBOARD_ERROR, StateQuantity.VELOCITY_RSS, "Believed velocity error"),
            new Curve(CovarianceKind.DISPERSION, StateQuantity.POSITION_RSS, "Position dispersion"),
            new Curve(CovarianceKind.DISPERSION, StateQuantity.VELOCITY_RSS, "Velocity dispersion"));

    private static final List<Curve> RELATIVE_CURVES = List.of(
            new Curve(CovarianceKind.NAVIGATION_ERROR, StateQuantity.POSITION_RSS, "Relative position error"),
            new Curve(CovarianceKind.NAVIGATION_ERROR, StateQuantity.VELOCITY_RSS, "Relative velocity error"));

    private record Curve(CovarianceKind subject, StateQuantity measure, String label) {}

    /**
     * The covariances at a time. Without a target, the relative one is the vehicle's own.
     *
     * @param position how many steps had been taken at {@code from}, the last instant at or before that time
     * @param variances of the curves whose peaks are kept, the position's navigation error first
     */
    public record Sample(
            int position,
            double from,
            double time,
            State reference,
            Map<CovarianceKind, DMatrixRMaj> covariances,
            DMatrixRMaj relative,
            List<Double> variances) {}

    private final Mission mission;
    private final Window span;
    private final MetricVehicle watched;
    private final NavigableSet<Sample> kept =
            new TreeSet<>(Comparator.comparingInt(Sample::position).thenComparingDouble(Sample::time));
    private final List<Sample> peaks = new ArrayList<>();
    private double latestInstant;
    private int slice = -1;

    private @Nullable Sample trough;

    public ErrorHistories(Mission mission) {
        this.mission = mission;
        span = mission.span();
        watched = mission.hasTarget() ? MetricVehicle.RELATIVE : MetricVehicle.VEHICLE;
    }

    @Override
    public void see(Snapshot snapshot) {
        latestInstant = snapshot.time();
        between(snapshot);
        if (snapshot.instant().burn() != null || kept.isEmpty() || snapshot.time() >= span.to() - Trajectory.INSTANT) {
            kept.add(sample(snapshot, variances(snapshot)));
        }
    }

    @Override
    public boolean looksBetween() {
        return true;
    }

    @Override
    public void between(Snapshot snapshot) {
        int current = (int) ((snapshot.time() - span.from()) / span.length() * SLICES);
        if (current != slice) {
            keepExtremes();
            slice = current;
        }
        double[] variances = variances(snapshot);
        Sample sample = null;
        if (trough == null || variances[0] < trough.variances().get(0)) {
            sample = sample(snapshot, variances);
            trough = sample;
        }
        if (peaks.isEmpty()) {
            peaks.addAll(Collections.nCopies(variances.length, trough));
        }
        for (int curve = 0; curve < variances.length; curve++) {
            if (variances[curve] > peaks.get(curve).variances().get(curve)) {
                sample = sample == null ? sample(snapshot, variances) : sample;
                peaks.set(curve, sample);
            }
        }
    }

    private double[] variances(Snapshot snapshot) {
        return new double[] {
            snapshot.variance(CovarianceKind.NAVIGATION_ERROR, watched, false),
            snapshot.variance(CovarianceKind.NAVIGATION_ERROR, watched, true),
            snapshot.variance(CovarianceKind.NAVIGATION_ERROR, MetricVehicle.VEHICLE, false),
            snapshot.variance(CovarianceKind.NAVIGATION_ERROR, MetricVehicle.VEHICLE, true),
            snapshot.variance(CovarianceKind.DISPERSION, MetricVehicle.VEHICLE, false),
            snapshot.variance(CovarianceKind.DISPERSION, MetricVehicle.VEHICLE, true)
        };
    }

    /** The samples, once the pass has ended. */
    public List<Sample> samples() {
        keepExtremes();
        return List.copyOf(kept);
    }

    public History history(List<History.Lane> lanes) {
        List<Sample> samples = samples();
        List<Approach> approaches = samples.stream().map(this::approach).toList();
        List<History.Series> series = new ArrayList<>();
        CURVES.forEach(curve -> series.add(series(curve, false, samples, approaches)));
        if (watched == MetricVehicle.RELATIVE) {
            RELATIVE_CURVES.forEach(curve -> series.add(series(curve, true, samples, approaches)));
        }
        List<Double> hours =
                samples.stream().map(sample -> Rounding.hours(sample.time())).toList();
        return new History(hours, List.copyOf(series), lanes);
    }

    /** 3 √tr(J P Jᵀ) at each sample, where J is the Jacobian of the curve's quantity. */
    private static History.Series series(
            Curve curve, boolean relative, List<Sample> samples, List<Approach> approaches) {
        Unit unit = curve.measure().usualUnit();
        List<Double> values = new ArrayList<>();
        for (int index = 0; index < samples.size(); index++) {
            Sample sample = samples.get(index);
            DMatrixRMaj state =
                    relative ? sample.relative() : sample.covariances().get(curve.subject());
            DMatrixRMaj jacobian =
                    curve.measure().mapping(approaches.get(index), true).jacobian();
            double variance = CommonOps_DDRM.trace(Matrices.mapped(jacobian, Objects.requireNonNull(state)));
            values.add(Rounding.forPlots(unit.fromSi(3 * Math.sqrt(Math.max(0, variance)))));
        }
        String of = relative ? "relative-error" : curve.subject().word();
        return new History.Series(
                of, curve.measure().word(), curve.label(), unit.symbol(), "3-sigma", List.copyOf(values));
    }

    private Approach approach(Sample sample) {
        Environment environment = mission.environment();
        Body body = environment.dominant(sample.time(), sample.reference());
        return new Approach(environment, body, sample.time(), sample.reference(), mission.place());
    }

    private void keepExtremes() {
        if (trough == null) {
            return;
        }
        List<Sample> chosen = new ArrayList<>(List.of(trough, peaks.get(0)));
        for (int index = 1; index < peaks.size(); index++) {
            int curve = index;
            double peak = peaks.get(curve).variances().get(curve);
            if (chosen.stream()
                    .allMatch(other -> peak > WORTH_KEEPING * other.variances().get(curve))) {
                chosen.add(peaks.get(curve));
            }
        }
        kept.addAll(chosen);
        peaks.clear();
        trough = null;
    }

    private Sample sample(Snapshot snapshot, double[] variances) {
        Map<CovarianceKind, DMatrixRMaj> covariances = new EnumMap<>(CovarianceKind.class);
        for (CovarianceKind subject : CovarianceKind.values()) {
            covariances.put(subject, snapshot.covariance(subject, MetricVehicle.VEHICLE));
        }
        State reference = snapshot.instant().geometry().vehicle();
        DMatrixRMaj relative = snapshot.covariance(CovarianceKind.NAVIGATION_ERROR, watched);
        List<Double> curves = DoubleStream.of(variances).boxed().toList();
        return new Sample(
                snapshot.position(), latestInstant, snapshot.time(), reference, covariances, relative, curves);
    }
}

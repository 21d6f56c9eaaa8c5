package org.sextant.engine.analysis.caution;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.analysis.pass.MetricReadings;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.pass.Timeline;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.propagation.FlightException;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.metric.BurnMetric;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.MetricVehicle;
import org.sextant.engine.model.metric.Plane;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.model.metric.StateQuantity;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.ScheduledSensor;
import org.sextant.engine.unit.Digits;

/** Watches a forward pass for errors too large for the linear model: beside the orbit, or beside the range of a sighting. */
public final class LinearityWatch implements Observer {
    /** At 3σ, as a share of the distance from the body. A straight line then leaves the orbit by 5% of its length. */
    private static final double OF_THE_ORBIT = 0.1;

    /** At 3σ, as a share of the range. The direction that the filter linearises about may then be 30° out. */
    private static final double OF_THE_RANGE = 0.5;

    /** What the orbit's curve may add to a radial sigma in quadrature, as a share of it. The total is then 12% larger. */
    private static final double OF_THE_RADIAL = 0.5;

    private static final String REMEDY = " Run the Monte Carlo check before relying on the result.";

    private record Excess(double share, double time, double size, double scale) {}

    private final Scenario scenario;
    private final Mission mission;
    private final Cautions cautions;

    /** Until when each covariance bears on a metric. */
    private final Map<CovarianceKind, Double> matters = new EnumMap<>(CovarianceKind.class);

    /** Until when the dispersion across the path does. Arriving early or late does not move a crossing, a B-plane or a periapsis. */
    private double acrossMatters = Double.NEGATIVE_INFINITY;

    private final Map<CovarianceKind, Excess> ofOrbit = new EnumMap<>(CovarianceKind.class);
    private final Map<String, Excess> ofRange = new HashMap<>();
    private final Map<StateMetric, Window> radial = new LinkedHashMap<>();

    public LinearityWatch(Scenario scenario, Mission mission, Cautions cautions) {
        this.scenario = scenario;
        this.mission = mission;
        this.cautions = cautions;
        for (MetricDefinition metric : scenario.metrics()) {
            double until =
                    metric instanceof StateMetric state ? state.window(mission).to() : lastBurn((BurnMetric) metric);
            matters.merge(CovarianceKind.NAVIGATION_ERROR, until, Math::max);
            if (metric instanceof StateMetric state
                    && state.subject() == CovarianceKind.DISPERSION
                    && isOfThePath(state)) {
                acrossMatters = Math.max(acrossMatters, until);
            } else if (!(metric instanceof StateMetric state) || state.subject() == CovarianceKind.DISPERSION) {
                matters.merge(CovarianceKind.DISPERSION, until, Math::max);
            }
            if (metric instanceof StateMetric state
                    && state.measure() == StateQuantity.POSITION_RADIAL
                    && state.subject() != CovarianceKind.ONBOARD_ERROR) {
                radial.put(state, state.window(mission));
            }
        }
    }

    @Override
    public boolean looksBetween() {
        return true;
    }

    @Override
    public void between(Snapshot snapshot) {
        ReferenceGeometry geometry = snapshot.instant().geometry();
        matters.forEach((subject, until) -> {
            double size = 3 * Math.sqrt(snapshot.variance(subject, MetricVehicle.VEHICLE, false));
            if (size > OF_THE_ORBIT * mission.environment().terrain().radius()
                    && snapshot.time() <= until + Trajectory.INSTANT) {
                note(
                        ofOrbit,
                        subject,
                        OF_THE_ORBIT,
                        snapshot.time(),
                        size,
                        geometry.fromDominant().position().getNorm());
            }
        });
        if (snapshot.time() <= acrossMatters + Trajectory.INSTANT
                && 3 * Math.sqrt(snapshot.variance(CovarianceKind.DISPERSION, MetricVehicle.VEHICLE, false))
                        > OF_THE_ORBIT * mission.environment().terrain().radius()) {
            State reference = geometry.fromDominant();
            Axes path = Axes.along(reference.velocity(), reference.position());
            double variance = CommonOps_DDRM.trace(Matrices.mapped(
                    Matrices.rows(path.y(), path.z()),
                    snapshot.core().actual(snapshot.layout().dispersion(), 3)));
            note(
                    ofOrbit,
                    CovarianceKind.DISPERSION,
                    OF_THE_ORBIT,
                    snapshot.time(),
                    3 * Math.sqrt(variance),
                    reference.position().getNorm());
        }
    }

    @Override
    public void see(Snapshot snapshot) {
        radial.forEach((metric, window) -> {
            if (MetricReadings.reads(metric, window, snapshot.instant(), snapshot.before())
                    && MetricReadings.isLast(metric, window, snapshot.time(), snapshot.before())) {
                checkCurve(metric, snapshot);
            }
        });
        if (!snapshot.before()) {
            return;
        }
        between(snapshot);
        if (snapshot.time()
                > matters.getOrDefault(CovarianceKind.NAVIGATION_ERROR, Double.NEGATIVE_INFINITY)
                        + Trajectory.INSTANT) {
            return;
        }
        for (Timeline.Seen seen : snapshot.instant().looks()) {
            if (!seen.look().sightings().isEmpty()) {
                MetricVehicle whose =
                        seen.instrument().sensor().needsTarget() ? MetricVehicle.RELATIVE : MetricVehicle.VEHICLE;
                note(
                        ofRange,
                        seen.instrument().name(),
                        OF_THE_RANGE,
                        snapshot.time(),
                        3 * Math.sqrt(snapshot.variance(CovarianceKind.NAVIGATION_ERROR, whose, false)),
                        seen.look().sightings().get(0).range());
            }
        }
    }

    /** Call it at the end of the pass. */
    public void conclude() {
        ofOrbit.forEach((subject, excess) -> cautions.add(
                scenario.budget().inputs().initial().place(),
                "Errors are too large for the linear model: at " + FlightException.hours(excess.time()) + " the "
                        + subject.label() + " is " + length(excess.size()) + " (3σ), on an orbit "
                        + length(excess.scale()) + " from its centre." + REMEDY));
        for (ScheduledSensor instrument : scenario.instruments()) {
            Excess excess = ofRange.get(instrument.name());
            if (excess != null) {
                cautions.add(
                        instrument.operation().orElseThrow().during().place(),
                        "Errors are too large for the linear model of '" + instrument.name() + "': at "
                                + FlightException.hours(excess.time()) + " it sights from " + length(excess.scale())
                                + " with a navigation error of "
                                + length(excess.size())
                                + " (3σ). Limit it with 'during', or run the Monte Carlo check.");
            }
        }
    }

    /** An error s along the track lies s²/2r beneath the tangent, whose root mean square is √3 σ²/2r. */
    private void checkCurve(StateMetric metric, Snapshot snapshot) {
        State reference = snapshot.instant().geometry().fromDominant();
        Axes axes = Axes.rtn(reference);
        DMatrixRMaj local = Matrices.mapped(
                Matrices.rows(axes.x(), axes.y()),
                Matrices.block(snapshot.covariance(metric.subject(), metric.whose()), 0, 3, 0, 3));
        double curve =
                Math.sqrt(3) * local.get(1, 1) / (2 * reference.position().getNorm());
        if (!scenario.profile().isPowered() && curve > 1 && curve > OF_THE_RADIAL * Math.sqrt(local.get(0, 0))) {
            cautions.add(
                    metric.inputs().place(),
                    "The error along the track is too large for the linear model of '" + metric.id()
                            + "': the orbit's curve turns " + length(curve)
                            + " (1σ) of it into radial error, which is left out." + REMEDY);
        }
    }

    private static <K> void note(Map<K, Excess> worst, K key, double limit, double time, double size, double scale) {
        if (size > limit * scale) {
            worst.merge(
                    key,
                    new Excess(size / scale, time, size, scale),
                    (known, next) -> next.share() > known.share() ? next : known);
        }
    }

    private static boolean isOfThePath(StateMetric metric) {
        return metric.measure() == StateQuantity.PERIAPSIS_RADIUS
                || metric.measure().plane() == Plane.B_PLANE
                || (metric.measure().plane() == Plane.ENTRY && metric.atCrossing());
    }

    private double lastBurn(BurnMetric metric) {
        List<String> counted =
                metric.burns(mission.burns().stream().map(Burn::name).toList());
        return mission.burns().stream()
                .filter(burn -> counted.contains(burn.name()))
                .mapToDouble(Burn::time)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private static String length(double metres) {
        return metres < 1000 ? Digits.significant(metres, 3) + " m" : Digits.significant(metres / 1000, 3) + " km";
    }
}

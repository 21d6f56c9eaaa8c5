package org.sextant.engine.analysis.caution;

import static org.sextant.engine.model.metric.CovarianceKind.DISPERSION;
import static org.sextant.engine.model.metric.CovarianceKind.NAVIGATION_ERROR;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.pass.TimedMetric;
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

    /** An error at 3σ, and the distance that it is set against, in metres. */
    private record Excess(double time, double size, double scale) {
        Excess worse(Excess other) {
            return other.size / other.scale > size / scale ? other : this;
        }
    }

    private final Scenario scenario;
    private final Mission mission;
    private final Cautions cautions;

    /** Until when each covariance bears on a metric. */
    private final Map<CovarianceKind, Double> matters = new EnumMap<>(CovarianceKind.class);

    /** Until when the dispersion across the path does. Arriving early or late does not move a crossing, a B-plane or a periapsis. */
    private double acrossMatters = Double.NEGATIVE_INFINITY;

    private final Map<CovarianceKind, Excess> ofOrbit = new EnumMap<>(CovarianceKind.class);
    private final Map<String, Excess> ofRange = new HashMap<>();
    private final List<TimedMetric> radial = new ArrayList<>();

    public LinearityWatch(Scenario scenario, Mission mission, Cautions cautions) {
        this.scenario = scenario;
        this.mission = mission;
        this.cautions = cautions;
        for (MetricDefinition metric : scenario.metrics()) {
            if (metric instanceof StateMetric state) {
                watch(new TimedMetric(state, mission));
            } else {
                watch((BurnMetric) metric);
            }
        }
    }

    private void watch(TimedMetric timed) {
        StateMetric metric = timed.metric();
        double until = timed.window().to();
        matters.merge(NAVIGATION_ERROR, until, Math::max);
        if (metric.subject() == DISPERSION && isOfThePath(metric)) {
            acrossMatters = Math.max(acrossMatters, until);
        } else if (metric.subject() == DISPERSION) {
            matters.merge(DISPERSION, until, Math::max);
        }
        if (metric.measure() == StateQuantity.POSITION_RADIAL && metric.subject() != CovarianceKind.ONBOARD_ERROR) {
            radial.add(timed);
        }
    }

    private void watch(BurnMetric metric) {
        List<String> names = mission.burns().stream().map(Burn::name).toList();
        for (String counted : metric.burns(names)) {
            double until = mission.burns().get(names.indexOf(counted)).time();
            matters.merge(NAVIGATION_ERROR, until, Math::max);
            matters.merge(DISPERSION, until, Math::max);
        }
    }

    @Override
    public boolean looksBetween() {
        return true;
    }

    @Override
    public void between(Snapshot snapshot) {
        ReferenceGeometry geometry = snapshot.instant().geometry();
        double time = snapshot.time();
        double small = OF_THE_ORBIT * mission.environment().terrain().radius();
        matters.forEach((subject, until) -> {
            double size = threeSigma(snapshot, subject, MetricVehicle.VEHICLE);
            if (size > small && time <= until + Trajectory.INSTANT) {
                noteOrbit(subject, time, size, geometry.fromDominant());
            }
        });
        if (time <= acrossMatters + Trajectory.INSTANT
                && threeSigma(snapshot, DISPERSION, MetricVehicle.VEHICLE) > small) {
            State reference = geometry.fromDominant();
            Axes path = Axes.along(reference.velocity(), reference.position());
            DMatrixRMaj position = snapshot.joint().actual(snapshot.layout().dispersion(), 3);
            double across = CommonOps_DDRM.trace(Matrices.mapped(Matrices.rows(path.y(), path.z()), position));
            noteOrbit(DISPERSION, time, 3 * Math.sqrt(across), reference);
        }
    }

    @Override
    public void see(Snapshot snapshot) {
        for (TimedMetric timed : radial) {
            if (timed.endsAt(snapshot)) {
                checkCurve(timed.metric(), snapshot);
            }
        }
        if (!snapshot.before()) {
            return;
        }
        between(snapshot);
        if (snapshot.time() > matters.getOrDefault(NAVIGATION_ERROR, Double.NEGATIVE_INFINITY) + Trajectory.INSTANT) {
            return;
        }
        for (Timeline.Seen seen : snapshot.instant().looks()) {
            if (!seen.look().sightings().isEmpty()) {
                MetricVehicle whose =
                        seen.instrument().sensor().needsTarget() ? MetricVehicle.RELATIVE : MetricVehicle.VEHICLE;
                double size = threeSigma(snapshot, NAVIGATION_ERROR, whose);
                double range = seen.look().sightings().get(0).range();
                if (size > OF_THE_RANGE * range) {
                    ofRange.merge(seen.instrument().name(), new Excess(snapshot.time(), size, range), Excess::worse);
                }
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
        for (ScheduledSensor sensor : scenario.instruments()) {
            Excess excess = ofRange.get(sensor.name());
            if (excess != null) {
                cautions.add(
                        sensor.operation().orElseThrow().during().place(),
                        "Errors are too large for the linear model of '" + sensor.name() + "': at "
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
            String message =
                    "The error along the track is too large for the linear model of '%s': the orbit's curve turns %s (1σ) of it into radial error, which is left out.";
            cautions.add(metric.inputs().place(), message.formatted(metric.id(), length(curve)) + REMEDY);
        }
    }

    private void noteOrbit(CovarianceKind subject, double time, double size, State reference) {
        double radius = reference.position().getNorm();
        if (size > OF_THE_ORBIT * radius) {
            ofOrbit.merge(subject, new Excess(time, size, radius), Excess::worse);
        }
    }

    private static double threeSigma(Snapshot snapshot, CovarianceKind subject, MetricVehicle whose) {
        return 3 * Math.sqrt(snapshot.variance(subject, whose, false));
    }

    private static boolean isOfThePath(StateMetric metric) {
        return metric.measure() == StateQuantity.PERIAPSIS_RADIUS
                || metric.measure().plane() == Plane.B_PLANE
                || (metric.measure().plane() == Plane.ENTRY && metric.atCrossing());
    }

    private static String length(double metres) {
        return metres < 1000 ? Digits.significant(metres, 3) + " m" : Digits.significant(metres / 1000, 3) + " km";
    }
}

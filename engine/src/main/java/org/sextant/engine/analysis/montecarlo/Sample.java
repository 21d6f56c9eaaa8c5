package org.sextant.engine.analysis.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.analysis.montecarlo.SampleTimeline.TimeStep;
import org.sextant.engine.analysis.pass.JointBurns;
import org.sextant.engine.analysis.pass.Timeline;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.StateTransition;
import org.sextant.engine.lincov.covariance.CovarianceException;
import org.sextant.engine.lincov.covariance.KalmanUpdate;
import org.sextant.engine.lincov.filter.MeasurementMatrix;
import org.sextant.engine.lincov.filter.StateLayout;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.sensor.MeasuredState;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.ReferenceGeometry;

/**
 * One simulated mission. The truth and the estimate each fly under the full forces, measurements are the sensors'
 * nonlinear ones, and the filter is an extended Kalman filter that linearises about its own estimate. The schedule, and
 * the stars and landmarks that are sighted, are the reference's.
 */
final class Sample {
    private final SampleTimeline timeline;
    private final StateLayout layout;
    private final SplittableRandom random;
    /** The joint state itself, as one column. */
    private final DMatrixRMaj state;

    private final DMatrixRMaj onboard;
    private final SampleStatistics.Entry entry;

    Sample(SampleTimeline timeline, SplittableRandom random, SampleStatistics.Entry entry) {
        this.timeline = timeline;
        this.random = random;
        this.entry = entry;
        layout = timeline.layout;
        state = new DMatrixRMaj(layout.jointStates(), 1);
        onboard = new DMatrixRMaj(layout.filterStates(), layout.filterStates());
    }

    /** Whether it reached the end: it did not crash, fail to find a burn, or break its filter. */
    boolean fly() {
        apply(timeline.start);
        try {
            return timeline.timeSteps.stream().allMatch(this::visit);
        } catch (CovarianceException | MathRuntimeException e) {
            return false;
        }
    }

    private boolean visit(TimeStep now) {
        Timeline.Instant instant = now.instant();
        if (now.approach() != null) {
            coast(now.approach());
        }
        impose(instant.time());
        if (!isFlying(now)) {
            return false;
        }
        entry.read(instant.time(), true, state);
        now.redraws().forEach(this::apply);
        if (!instant.sightings().isEmpty()) {
            measure(now);
            impose(instant.time());
        }
        Burn decided = instant.decided();
        if (decided != null) {
            NonlinearTargeting targeting = timeline.steering.get(decided.name());
            Optional<Vector3D> correction =
                    targeting == null ? Optional.of(Vector3D.ZERO) : targeting.correction(this::estimate);
            if (correction.isEmpty()) {
                return false;
            }
            System.arraycopy(correction.get().toArray(), 0, state.data, layout.burn(), 3);
        }
        Burn burn = instant.burn();
        if (burn != null) {
            apply(SampleTimeline.NoisyStep.of(
                    timeline.steps.burn(burn, burned(), new DMatrixRMaj(3, 3)), timeline.actual));
            entry.burned.add(burned());
        }
        entry.read(instant.time(), false, state);
        return true;
    }

    /** The linear step brings in the disturbances; the forces' part of it is then replaced by the nonlinear one. */
    private void coast(SampleTimeline.Coast approach) {
        List<State> truths = layout.vehicles().stream().map(this::truth).toList();
        List<State> estimates = layout.vehicles().stream().map(this::estimate).toList();
        approach.noisy().apply(state, random);
        List<DMatrixRMaj> transitions = new ArrayList<>();
        for (Vehicle vehicle : layout.vehicles()) {
            State truth = truths.get(vehicle.index());
            State estimate = estimates.get(vehicle.index());
            DMatrixRMaj transition = CommonOps_DDRM.identity(6);
            for (StateTransition piece : approach.pieces().get(vehicle.index())) {
                State next = piece.carry(estimate);
                transition = Matrices.times(piece.beside(estimate, next).transition(), transition);
                estimate = next;
                truth = piece.carry(truth);
            }
            transitions.add(transition);
            UnaryOperator<State> linear =
                    start -> State.of(Matrices.apply(approach.coasting().transition(vehicle), start.toArray()), 0);
            State bend = truth.minus(linear.apply(truths.get(vehicle.index())));
            add(layout.dispersion(vehicle), bend.toArray());
            State estimatedBend = estimate.minus(linear.apply(estimates.get(vehicle.index())));
            add(layout.error(vehicle), estimatedBend.minus(bend).toArray());
        }
        approach.coasting().step(vehicle -> transitions.get(vehicle.index())).advance(onboard, timeline.assumed);
    }

    private void measure(TimeStep now) {
        List<MeasurementModel> sightings = now.instant().sightings();
        MeasuredState believed = new Conditions(now, this::estimate, this::estimatedError);
        DoubleStream.Builder residuals = DoubleStream.builder();
        for (MeasurementModel sighting : sightings) {
            Map<Integer, double[]> draws = new HashMap<>();
            MeasuredState actual = new Conditions(now, this::truth, (term, at) -> trueError(term, at, draws));
            double[] measured = sighting.measure(actual);
            double[] expected = sighting.measure(believed);
            IntStream.range(0, measured.length).forEach(row -> residuals.add(measured[row] - expected[row]));
        }
        MeasurementMatrix stacked = new MeasurementMatrix(layout, sightings, believed);
        KalmanUpdate update = KalmanUpdate.optimal(
                onboard, stacked.partials(), stacked.noise(), timeline.assumed, timeline.restriction);
        add(0, Matrices.apply(update.gain(), residuals.build().toArray()));
        update.advance(onboard, timeline.assumed);
    }

    private boolean isFlying(TimeStep now) {
        ReferenceGeometry geometry = now.instant().geometry();
        Vector3D position = geometry.vehicle().position().add(truth(Vehicle.OWN).position());
        Environment environment = geometry.environment();
        Predicate<Body> isAbove =
                body -> position.distance(geometry.bodies().position(body)) > environment.radius(body);
        // A landing ends on the ground, so there its dispersion in height is a result and not a crash.
        return !position.isNaN()
                && (timeline.mission.trajectory().powered()
                        || environment.planets().stream().allMatch(isAbove));
    }

    private void impose(double time) {
        timeline.steps.imposed(time).forEach(step -> apply(new SampleTimeline.NoisyStep(step, List.of())));
    }

    private void apply(SampleTimeline.NoisyStep step) {
        step.apply(state, random);
        step.step().advance(onboard, timeline.assumed);
    }

    private void add(int first, double[] change) {
        for (int index = 0; index < change.length; index++) {
            state.data[first + index] += change[index];
        }
    }

    private Vector3D burned() {
        return new Vector3D(Arrays.copyOfRange(state.data, layout.burn(), layout.burn() + 3));
    }

    private State truth(Vehicle vehicle) {
        return State.of(state.data, layout.dispersion(vehicle));
    }

    private State estimate(Vehicle vehicle) {
        return truth(vehicle).plus(State.of(state.data, layout.error(vehicle)));
    }

    /** A white error is drawn from N(0, 1) once for each sighting, and kept in the draws by its index. */
    private double trueError(ErrorTerm term, int component, Map<Integer, double[]> draws) {
        if (term.hasStates() || !term.isActive()) {
            return term.isActive() ? state.data[layout.truth(term) + component] : 0;
        }
        double[] normals = draws.computeIfAbsent(term.index(), first -> JointBurns.normals(random, term.size()));
        return term.sigma() * term.source().trueScale() * normals[component];
    }

    private double estimatedError(ErrorTerm term, int component) {
        return term.hasStates()
                ? state.data[layout.truth(term) + component] + state.data[layout.error(term) + component]
                : 0;
    }

    /** What a sighting is made from: the truth, or the filter's estimate of it. */
    private record Conditions(
            TimeStep now, Function<Vehicle, State> dispersion, ToDoubleBiFunction<ErrorTerm, Integer> errors)
            implements MeasuredState {
        @Override
        public State state(Vehicle vehicle) {
            return now.references().get(vehicle.index()).plus(dispersion.apply(vehicle));
        }

        @Override
        public double error(ErrorTerm term, int component) {
            return errors.applyAsDouble(term, component);
        }
    }
}

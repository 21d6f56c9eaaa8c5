package org.sextant.engine.analysis.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.analysis.pass.Timeline;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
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
    private final SampleTimeline course;
    private final StateLayout layout;
    private final SplittableRandom random;
    /** The joint state itself, as one column. */
    private final DMatrixRMaj state;

    private final DMatrixRMaj onboard;
    private final SampleStatistics.Entry entry;

    Sample(SampleTimeline course, SplittableRandom random, SampleStatistics.Entry entry) {
        this.course = course;
        this.random = random;
        this.entry = entry;
        layout = course.layout;
        state = new DMatrixRMaj(layout.jointStates(), 1);
        onboard = new DMatrixRMaj(layout.filterStates(), layout.filterStates());
    }

    /** Whether it reached the end: it did not crash, fail to find a burn, or break its filter. */
    boolean fly() {
        apply(course.start);
        try {
            for (SampleTimeline.Stop stop : course.stops) {
                if (!visit(stop)) {
                    return false;
                }
            }
            return true;
        } catch (CovarianceException | org.hipparchus.exception.MathRuntimeException e) {
            return false;
        }
    }

    private boolean visit(SampleTimeline.Stop stop) {
        Timeline.Instant instant = stop.instant();
        if (stop.approach() != null) {
            coast(stop.approach());
        }
        impose(instant.time());
        if (!isFlying(stop)) {
            return false;
        }
        entry.read(instant.time(), true, state);
        stop.redraws().forEach(this::apply);
        if (!instant.sightings().isEmpty()) {
            measure(stop);
            impose(instant.time());
        }
        Burn decided = instant.decided();
        if (decided != null) {
            Optional<Vector3D> correction =
                    Objects.requireNonNull(course.steering.get(decided.name())).correction(this::estimate);
            if (correction.isEmpty()) {
                return false;
            }
            System.arraycopy(correction.get().toArray(), 0, state.data, layout.burn(), 3);
        }
        Burn burn = instant.burn();
        if (burn != null) {
            apply(SampleTimeline.Noisy.of(course.steps.burn(burn, burned(), new DMatrixRMaj(3, 3)), course.actual));
            entry.burn(burned());
        }
        entry.read(instant.time(), false, state);
        return true;
    }

    /** The linear step brings in the disturbances; the forces' part of it is then replaced by the nonlinear one. */
    private void coast(SampleTimeline.Leg approach) {
        List<State> truths = layout.crafts().stream().map(this::truth).toList();
        List<State> estimates = layout.crafts().stream().map(this::estimate).toList();
        approach.noisy().apply(state, random);
        List<DMatrixRMaj> transitions = new ArrayList<>();
        for (Vehicle craft : layout.crafts()) {
            State truth = truths.get(craft.index());
            State estimate = estimates.get(craft.index());
            DMatrixRMaj transition = CommonOps_DDRM.identity(6);
            for (StateTransition piece : approach.pieces().get(craft.index())) {
                State next = piece.carry(estimate);
                transition = Matrices.times(piece.beside(estimate, next).transition(), transition);
                estimate = next;
                truth = piece.carry(truth);
            }
            transitions.add(transition);
            UnaryOperator<State> linear =
                    start -> State.of(Matrices.apply(approach.coasting().transition(craft), start.toArray()), 0);
            State bend = truth.minus(linear.apply(truths.get(craft.index())));
            add(layout.dispersion(craft), bend.toArray());
            add(
                    layout.error(craft),
                    estimate.minus(linear.apply(estimates.get(craft.index())))
                            .minus(bend)
                            .toArray());
        }
        approach.coasting().step(craft -> transitions.get(craft.index())).advance(onboard, course.assumed);
    }

    private void measure(SampleTimeline.Stop stop) {
        List<MeasurementModel> sightings = stop.instant().sightings();
        MeasuredState believed = new Believed(stop);
        DoubleStream.Builder residuals = DoubleStream.builder();
        for (MeasurementModel sighting : sightings) {
            double[] measured = sighting.measure(new Actual(stop));
            double[] expected = sighting.measure(believed);
            IntStream.range(0, measured.length).forEach(row -> residuals.add(measured[row] - expected[row]));
        }
        MeasurementMatrix stacked = new MeasurementMatrix(layout, sightings, believed);
        KalmanUpdate update =
                KalmanUpdate.optimal(onboard, stacked.partials(), stacked.noise(), course.assumed, course.restriction);
        add(0, Matrices.apply(update.gain(), residuals.build().toArray()));
        update.advance(onboard, course.assumed);
    }

    private boolean isFlying(SampleTimeline.Stop stop) {
        ReferenceGeometry geometry = stop.instant().geometry();
        Vector3D position = geometry.vehicle().position().add(truth(Vehicle.OWN).position());
        // A landing ends on the ground, so there its dispersion in height is a result and not a crash.
        return !position.isNaN()
                && (course.mission.trajectory().powered()
                        || geometry.environment().planets().stream()
                                .allMatch(body ->
                                        position.distance(geometry.bodies().position(body))
                                                > geometry.environment().radius(body)));
    }

    private void impose(double time) {
        course.steps.imposed(time).forEach(step -> apply(new SampleTimeline.Noisy(step, List.of())));
    }

    private void apply(SampleTimeline.Noisy step) {
        step.apply(state, random);
        step.step().advance(onboard, course.assumed);
    }

    private void add(int first, double[] change) {
        for (int index = 0; index < change.length; index++) {
            state.data[first + index] += change[index];
        }
    }

    private Vector3D burned() {
        return new Vector3D(Arrays.copyOfRange(state.data, layout.burn(), layout.burn() + 3));
    }

    private State truth(Vehicle craft) {
        return State.of(state.data, layout.dispersion(craft));
    }

    private State estimate(Vehicle craft) {
        return truth(craft).plus(State.of(state.data, layout.error(craft)));
    }

    /** The truth during one sighting, with its own draw of each white error. */
    private final class Actual implements MeasuredState {
        private final SampleTimeline.Stop stop;
        private final Map<Integer, double[]> draws = new HashMap<>();

        Actual(SampleTimeline.Stop stop) {
            this.stop = stop;
        }

        @Override
        public State state(Vehicle craft) {
            return stop.references().get(craft.index()).plus(truth(craft));
        }

        @Override
        public double error(ErrorTerm term, int component) {
            if (term.hasStates() || !term.isActive()) {
                return term.isActive() ? state.data[layout.truth(term) + component] : 0;
            }
            double sigma = term.sigma() * term.source().trueScale();
            return draws.computeIfAbsent(
                            term.index(),
                            first -> DoubleStream.generate(() -> sigma * random.nextGaussian())
                                    .limit(term.size())
                                    .toArray())[component];
        }
    }

    private final class Believed implements MeasuredState {
        private final SampleTimeline.Stop stop;

        Believed(SampleTimeline.Stop stop) {
            this.stop = stop;
        }

        @Override
        public State state(Vehicle craft) {
            return stop.references().get(craft.index()).plus(estimate(craft));
        }

        @Override
        public double error(ErrorTerm term, int component) {
            return term.hasStates()
                    ? state.data[layout.truth(term) + component] + state.data[layout.error(term) + component]
                    : 0;
        }
    }
}

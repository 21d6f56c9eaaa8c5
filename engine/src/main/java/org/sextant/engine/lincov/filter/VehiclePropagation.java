package org.sextant.engine.lincov.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.memo.ByInterval;
import org.sextant.engine.dynamics.propagation.StateTransition;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.dynamics.propagation.TransitionCache;
import org.sextant.engine.lincov.covariance.Noise;
import org.sextant.engine.lincov.covariance.NoiseInput;
import org.sextant.engine.lincov.covariance.TimeUpdate;
import org.sextant.engine.model.budget.Disturbance;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.model.mission.Window;

/** How one craft's error and dispersion change over a coast, under gravity and the disturbances that act on it. */
final class VehiclePropagation {
    /** The most responses kept for other cases, which is about 20 MB. */
    private static final int MOST_KEPT = 16_000;

    /** Waypoints lie this many pieces apart, which is a tenth of a radian of an orbit or less. */
    private static final int PIECES_TO_A_WAYPOINT = 6;

    private final StateLayout layout;
    private final Vehicle craft;
    private final Trajectory path;
    private final TransitionCache pieces;
    private final ByInterval<Leg> legs;
    private final List<DecayIntegrals.Moments> moments = new ArrayList<>();
    private final List<Disturbance> disturbances;
    private final List<NavigableMap<Double, Window>> acting = new ArrayList<>();
    private final List<NoiseInput> inputs = new ArrayList<>();
    private final int[] errorColumns;
    private final int[] truthColumns;

    /**
     * One coast of the craft, worked out.
     *
     * @param block the transition, and beside it the coupling of each disturbance that has states
     * @param waypoints times within it, close enough together to show what the orbit does to an error
     * @param entersSphere 1 if it ends within a satellite's sphere of influence and starts outside, −1 if the reverse, or 0
     */
    record Leg(
            DMatrixRMaj transition,
            DMatrixRMaj block,
            List<ProcessNoise> responses,
            double groundDistance,
            List<Double> waypoints,
            int entersSphere) {}

    private record Shared(ByInterval<Leg> legs) {}

    VehiclePropagation(Scenario scenario, Mission mission, StateLayout layout, Vehicle craft) {
        this.layout = layout;
        this.craft = craft;
        path = mission.path(craft);
        pieces = mission.pieces(craft);
        // Those that move the truth come first, so that the dispersion's block is the start of the error's.
        disturbances = scenario.disturbances().stream()
                .filter(each -> each.craft().equals(craft))
                .sorted(Comparator.comparing(Disturbance::sensed))
                .toList();
        IntStream errors = IntStream.range(layout.error(craft), layout.error(craft) + 6);
        IntStream truths = IntStream.range(layout.dispersion(craft), layout.dispersion(craft) + 6);
        for (Disturbance disturbance : disturbances) {
            NavigableMap<Double, Window> windows = new TreeMap<>();
            disturbance.windows(mission.clock()).forEach(window -> windows.put(window.from(), window));
            acting.add(windows);
            moments.add(new DecayIntegrals.Moments());
            ErrorTerm term = disturbance.term();
            int own = term.hasStates() ? term.size() : 0;
            NoiseInput.Direct input = new NoiseInput.Direct(6 + own)
                    .send(0, 6, layout.error(craft), -1)
                    .send(0, disturbance.sensed() ? 0 : 6, layout.dispersion(craft), 1);
            inputs.add(own > 0 ? layout.send(input, 6, term) : input);
            errors = IntStream.concat(errors, IntStream.of(StateLayout.ranges(own, layout.error(term))));
            truths = IntStream.concat(
                    truths, IntStream.of(StateLayout.ranges(disturbance.sensed() ? 0 : own, layout.truth(term))));
        }
        errorColumns = errors.toArray();
        truthColumns = truths.toArray();
        legs = pieces.derived(
                        disturbances.stream().map(Disturbance::origin).toList(),
                        Shared.class,
                        () -> new Shared(new ByInterval<>(
                                MOST_KEPT, leg -> 1 + leg.responses().size())))
                .legs();
    }

    /** Cases with the same mission and disturbances share their legs. */
    Leg leg(double from, double to) {
        return legs.get(from, to, () -> fly(from, to));
    }

    private Leg fly(double from, double to) {
        List<ProcessNoise> responses = new ArrayList<>(disturbances.size());
        for (int index = 0; index < disturbances.size(); index++) {
            responses.add(new ProcessNoise(disturbances.get(index).term(), moments.get(index)));
        }
        DMatrixRMaj transition = null;
        double groundDistance = 0;
        List<StateTransition> flown = pieces.between(from, to);
        for (StateTransition piece : flown) {
            transition = transition == null ? piece.transition() : Matrices.times(piece.transition(), transition);
            groundDistance += piece.groundSpeed() * piece.length();
            for (int index = 0; index < responses.size(); index++) {
                Disturbance disturbance = disturbances.get(index);
                if (Double.isFinite(disturbance.hold())) {
                    continue;
                }
                DMatrixRMaj shape = window(index, piece.time()) != null
                        ? disturbance.shape().at(path, piece)
                        : new DMatrixRMaj(3, disturbance.term().size());
                double rate = disturbance.term().process().rate(piece.groundSpeed())
                        + piece.groundSpeed() / disturbance.shape().distance(path, piece);
                responses.get(index).extend(piece, shape, rate);
            }
        }
        for (int index = 0; index < responses.size(); index++) {
            Window window = Double.isFinite(disturbances.get(index).hold()) ? window(index, (from + to) / 2) : null;
            if (window != null) {
                HeldNoise.extend(
                        responses.get(index),
                        disturbances.get(index),
                        path,
                        window.from(),
                        new Window(from, to),
                        flown);
            }
        }
        DMatrixRMaj block = new DMatrixRMaj(6, errorColumns.length);
        CommonOps_DDRM.insert(Objects.requireNonNull(transition), block, 0, 0);
        int column = 6;
        for (ProcessNoise response : responses) {
            CommonOps_DDRM.insert(response.coupling(), block, 0, column);
            column += response.coupling().numCols;
        }
        int entersSphere = (flown.get(flown.size() - 1).bodyAtEnd().isSatellite() ? 1 : 0)
                - (flown.get(0).bodyAtStart().isSatellite() ? 1 : 0);
        return new Leg(transition, block, responses, groundDistance, waypoints(flown), entersSphere);
    }

    /** The window in which a disturbance is acting at a time, or null. */
    private @Nullable Window window(int disturbance, double time) {
        Map.Entry<Double, Window> latest = acting.get(disturbance).floorEntry(time);
        return latest != null && time < latest.getValue().to() ? latest.getValue() : null;
    }

    private static List<Double> waypoints(List<StateTransition> flown) {
        return flown.size() <= PIECES_TO_A_WAYPOINT
                ? List.of()
                : IntStream.iterate(
                                PIECES_TO_A_WAYPOINT,
                                index -> index < flown.size(),
                                index -> index + PIECES_TO_A_WAYPOINT)
                        .mapToObj(index ->
                                flown.get(index).time() - flown.get(index).length() / 2)
                        .toList();
    }

    /** Adds the leg to a step. A transition, if there is one, replaces the leg's for the craft's own six states. */
    void addTo(TimeUpdate step, Leg leg, @Nullable DMatrixRMaj transition) {
        DMatrixRMaj block = leg.block();
        if (transition != null) {
            block = block.copy();
            CommonOps_DDRM.insert(transition, block, 0, 0);
        }
        for (int index = 0; index < disturbances.size(); index++) {
            ErrorTerm term = disturbances.get(index).term();
            ProcessNoise response = leg.responses().get(index);
            if (term.hasStates()) {

                layout.decay(step, term, response.decay());
            }
            if (response.isNoisy()) {
                step.noise(Noise.of(inputs.get(index), term.source().index(), response.noise()));
            }
        }
        step.block(layout.error(craft), errorColumns, block).block(layout.dispersion(craft), truthColumns, block);
    }
}

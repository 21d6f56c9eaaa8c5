package org.sextant.engine.lincov.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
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

/** How one vehicle's error and dispersion change over a coast, under gravity and the disturbances that act on it. */
final class VehiclePropagation {
    /** The most process noises kept for other cases, which is about 20 MB. */
    private static final int MOST_KEPT = 16_000;

    /** Waypoints lie this many pieces apart, which is a tenth of a radian of an orbit or less. */
    private static final int PIECES_TO_A_WAYPOINT = 6;

    private final StateLayout layout;
    private final Vehicle vehicle;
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
     * One coast of the vehicle, worked out.
     *
     * @param block the transition, and beside it the coupling of each disturbance that has states
     * @param waypoints times within it, close enough together to show what the orbit does to an error
     * @param entersSphere 1 if it ends within a satellite's sphere of influence and starts outside, −1 if the reverse, or 0
     */
    record Leg(
            DMatrixRMaj transition,
            DMatrixRMaj block,
            List<ProcessNoise> noises,
            double groundDistance,
            List<Double> waypoints,
            int entersSphere) {}

    private record Shared(ByInterval<Leg> legs) {}

    VehiclePropagation(Scenario scenario, Mission mission, StateLayout layout, Vehicle vehicle) {
        this.layout = layout;
        this.vehicle = vehicle;
        path = mission.path(vehicle);
        pieces = mission.pieces(vehicle);
        // Those that move the truth come first, so that the dispersion's block is the start of the error's.
        disturbances = scenario.disturbances().stream()
                .filter(each -> each.vehicle().equals(vehicle))
                .sorted(Comparator.comparing(Disturbance::sensed))
                .toList();
        IntStream errors = IntStream.range(layout.error(vehicle), layout.error(vehicle) + 6);
        IntStream truths = IntStream.range(layout.dispersion(vehicle), layout.dispersion(vehicle) + 6);
        for (Disturbance disturbance : disturbances) {
            NavigableMap<Double, Window> windows = new TreeMap<>();
            disturbance.windows(mission.clock()).forEach(window -> windows.put(window.from(), window));
            acting.add(windows);
            moments.add(new DecayIntegrals.Moments());
            ErrorTerm term = disturbance.term();
            int own = term.hasStates() ? term.size() : 0;
            NoiseInput.Direct input = new NoiseInput.Direct(6 + own)
                    .send(0, 6, layout.error(vehicle), -1)
                    .send(0, disturbance.sensed() ? 0 : 6, layout.dispersion(vehicle), 1);
            inputs.add(own > 0 ? layout.send(input, 6, term) : input);
            errors = IntStream.concat(errors, IntStream.of(StateLayout.ranges(own, layout.error(term))));
            truths = IntStream.concat(
                    truths, IntStream.of(StateLayout.ranges(disturbance.sensed() ? 0 : own, layout.truth(term))));
        }
        errorColumns = errors.toArray();
        truthColumns = truths.toArray();
        List<?> origins = disturbances.stream().map(Disturbance::origin).toList();
        ToIntFunction<Leg> size = leg -> 1 + leg.noises().size();
        legs = pieces.derived(origins, Shared.class, () -> new Shared(new ByInterval<>(MOST_KEPT, size)))
                .legs();
    }

    /** Cases with the same mission and disturbances share their legs. */
    Leg leg(double from, double to) {
        return legs.get(from, to, () -> fly(from, to));
    }

    private Leg fly(double from, double to) {
        List<ProcessNoise> noises = new ArrayList<>(disturbances.size());
        for (int index = 0; index < disturbances.size(); index++) {
            noises.add(new ProcessNoise(disturbances.get(index).term(), moments.get(index)));
        }
        DMatrixRMaj transition = null;
        double groundDistance = 0;
        List<StateTransition> flown = pieces.between(from, to);
        for (StateTransition piece : flown) {
            transition = transition == null ? piece.transition() : Matrices.times(piece.transition(), transition);
            groundDistance += piece.groundSpeed() * piece.length();
            for (int index = 0; index < noises.size(); index++) {
                Disturbance disturbance = disturbances.get(index);
                if (Double.isFinite(disturbance.hold())) {
                    continue;
                }
                DMatrixRMaj shape = window(index, piece.time()) != null
                        ? disturbance.shape().at(path, piece)
                        : new DMatrixRMaj(3, disturbance.term().size());
                double rate = disturbance.term().process().rate(piece.groundSpeed())
                        + piece.groundSpeed() / disturbance.shape().distance(path, piece);
                noises.get(index).extend(piece, shape, rate);
            }
        }
        for (int index = 0; index < noises.size(); index++) {
            Disturbance held = disturbances.get(index);
            Window window = Double.isFinite(held.hold()) ? window(index, (from + to) / 2) : null;
            if (window != null) {
                new HeldNoise(held, path).extend(noises.get(index), window.from(), new Window(from, to), flown);
            }
        }
        DMatrixRMaj block = new DMatrixRMaj(6, errorColumns.length);
        CommonOps_DDRM.insert(Objects.requireNonNull(transition), block, 0, 0);
        int column = 6;
        for (ProcessNoise noise : noises) {
            CommonOps_DDRM.insert(noise.coupling(), block, 0, column);
            column += noise.coupling().numCols;
        }
        int entersSphere = (flown.get(flown.size() - 1).bodyAtEnd().isSatellite() ? 1 : 0)
                - (flown.get(0).bodyAtStart().isSatellite() ? 1 : 0);
        return new Leg(transition, block, noises, groundDistance, waypoints(flown), entersSphere);
    }

    /** The window in which a disturbance is acting at a time, or null. */
    private @Nullable Window window(int disturbance, double time) {
        Map.Entry<Double, Window> latest = acting.get(disturbance).floorEntry(time);
        return latest != null && time < latest.getValue().to() ? latest.getValue() : null;
    }

    private static List<Double> waypoints(List<StateTransition> flown) {
        List<Double> waypoints = new ArrayList<>(0);
        for (int index = PIECES_TO_A_WAYPOINT; index < flown.size(); index += PIECES_TO_A_WAYPOINT) {
            waypoints.add(flown.get(index).time() - flown.get(index).length() / 2);
        }
        return List.copyOf(waypoints);
    }

    /** Adds the leg to a step. A transition, if there is one, replaces the leg's for the vehicle's own six states. */
    void addTo(TimeUpdate step, Leg leg, @Nullable DMatrixRMaj transition) {
        DMatrixRMaj block = leg.block();
        if (transition != null) {
            block = block.copy();
            CommonOps_DDRM.insert(transition, block, 0, 0);
        }
        for (int index = 0; index < disturbances.size(); index++) {
            ErrorTerm term = disturbances.get(index).term();
            ProcessNoise noise = leg.noises().get(index);
            if (term.hasStates()) {

                layout.decay(step, term, noise.decay());
            }
            if (noise.isNoisy()) {
                step.noise(Noise.of(inputs.get(index), term.source().index(), noise.noise()));
            }
        }
        step.block(layout.error(vehicle), errorColumns, block).block(layout.dispersion(vehicle), truthColumns, block);
    }
}

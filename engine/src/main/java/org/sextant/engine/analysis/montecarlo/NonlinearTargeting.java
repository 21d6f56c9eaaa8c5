package org.sextant.engine.analysis.montecarlo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.propagation.StateTransition;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Vehicle;

/** A burn's guidance as a vehicle would run it: fly the estimate to the target under the full forces, and correct until it hits. */
final class NonlinearTargeting {
    private static final int MOST_ITERATIONS = 30;
    private static final double TOLERANCE = 1e-5;

    private final Burn.Guidance guidance;
    private final List<StateTransition> toBurn;
    private final List<StateTransition> toAim;
    private final List<StateTransition> ofTarget;
    private final State arrival;

    NonlinearTargeting(Mission mission, Burn burn, Burn.Guidance guidance) {
        this.guidance = guidance;
        double end = guidance.time();
        toBurn = mission.trajectory().pieces(burn.decided(), burn.time());
        toAim = mission.trajectory().pieces(burn.time(), end);
        ofTarget = guidance.gains().containsKey(Vehicle.TARGET)
                ? mission.path(Vehicle.TARGET).pieces(burn.decided(), end)
                : List.of();
        State centre = mission.environment().bodies(end).state(guidance.body());
        arrival = mission.trajectory().before(end).minus(centre);
    }

    /** From each vehicle's estimated dispersion at the cut-off. Nothing if the iteration finds no solution. */
    Optional<Vector3D> correction(Function<Vehicle, State> estimates) {

        State atBurn = carry(toBurn, estimates.apply(Vehicle.OWN));
        State aim = ofTarget.isEmpty() ? arrival : arrival.plus(carry(ofTarget, estimates.apply(Vehicle.TARGET)));
        double[] wanted = guidance.miss().apply(aim);
        Vector3D correction = Vector3D.ZERO;
        for (Map.Entry<Vehicle, DMatrixRMaj> gain : guidance.gains().entrySet()) {
            double[] estimate = estimates.apply(gain.getKey()).toArray();
            correction = correction.add(new Vector3D(Matrices.apply(gain.getValue(), estimate)));
        }
        for (int iteration = 0; iteration < MOST_ITERATIONS && !correction.isNaN(); iteration++) {
            double[] miss = guidance.miss().apply(arrival.plus(carry(toAim, atBurn.boosted(correction))));
            Arrays.setAll(miss, index -> miss[index] - wanted[index]);
            Vector3D change = new Vector3D(Matrices.apply(guidance.steering(), miss));
            correction = correction.add(change);
            if (change.getNorm() < TOLERANCE) {
                return Optional.of(correction);
            }
        }
        return Optional.empty();
    }

    private static State carry(List<StateTransition> pieces, State difference) {
        State carried = difference;
        for (StateTransition piece : pieces) {
            carried = piece.carry(carried);
        }
        return carried;
    }
}

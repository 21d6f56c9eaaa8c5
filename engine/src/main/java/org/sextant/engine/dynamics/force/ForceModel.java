package org.sextant.engine.dynamics.force;

import java.util.Map;
import java.util.function.BiFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.BodyStates;

/**
 * One force on a vehicle. The reference trajectory, the state transition matrix (STM), the importer and the Monte Carlo
 * check all sum the same list of them. States are on the EME2000 axes, from the centre of the mission's frame, in metres
 * and seconds. A force is immutable, as threads share it.
 */
public interface ForceModel {
    /** The parameter that every force has: a factor on the whole of it. */
    String SCALE = "scale";

    Vector3D acceleration(BodyStates bodies, State state);

    /** A force that nearly cancels the sum may do this with less rounding. */
    default Vector3D addTo(Vector3D sum, BodyStates bodies, State state) {
        return sum.add(acceleration(bodies, state));
    }

    /** Adds ∂a/∂r and ∂a/∂v. */
    void partials(BodyStates bodies, State state, ForcePartials out);

    /** p ∂a/∂p for each parameter p that a budget may call uncertain, by its key. */
    default Map<String, BiFunction<BodyStates, State, Vector3D>> uncertainParameters() {
        return Map.of(SCALE, this::acceleration);
    }
}

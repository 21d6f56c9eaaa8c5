package org.sextant.engine.dynamics.targeting;

import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;

/**
 * A state that a trajectory should pass near.
 *
 * @param state relative to {@code body}, before the burn
 * @param deltaV zero if there is no burn, and then it stays zero
 * @param held what the corrector must not change
 */
public record PatchPoint(String name, double time, Body body, State state, Vector3D deltaV, Set<Hold> held) {

    public enum Hold {
        ALTITUDE,
        FLIGHT_PATH_ANGLE,
        BURN_SIZE
    }

    public boolean burns() {
        return deltaV.getNorm() > 0;
    }

    /** In the mission's frame. */
    public State arriving(Environment environment) {
        return state.plus(environment.bodies(time).state(body));
    }

    public State leaving(Environment environment) {
        return arriving(environment).boosted(deltaV);
    }
}

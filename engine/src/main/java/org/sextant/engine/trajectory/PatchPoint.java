package org.sextant.engine.trajectory;

import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.force.World;
import org.sextant.engine.geometry.State;
import org.sextant.engine.sky.Body;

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
    public State arriving(World world) {
        return state.plus(world.sky(time).state(body));
    }

    public State leaving(World world) {
        return arriving(world).boosted(deltaV);
    }
}

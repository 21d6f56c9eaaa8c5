package org.sextant.engine.dynamics.force;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.input.Key;
import org.sextant.engine.unit.Dimension;

/** A constant acceleration on the EME2000 axes, whose partials with respect to the state are zero. */
@Key("A known, constant acceleration, as of a steady vent or a low thrust in a fixed direction.")
@Key.Examples("{name: vent, type: steady-acceleration, acceleration: [1e-6 m/s^2, 2e-6 m/s^2, 0 m/s^2]}")
public record SteadyAcceleration(
        Listing listing,

        @Key("On the EME2000 axes.") @Key.Range(of = Dimension.ACCELERATION, min = -0.1, max = 0.1)
        Vector3D acceleration)
        implements MissionForce {
    @Override
    public Vector3D acceleration(BodyStates bodies, State state) {
        return acceleration;
    }

    @Override
    public void partials(BodyStates bodies, State state, ForcePartials out) {}
}

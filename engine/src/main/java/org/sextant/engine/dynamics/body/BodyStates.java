package org.sextant.engine.dynamics.body;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;

/**
 * The bodies at one instant, on the EME2000 axes and from the centre of a mission's frame, in metres and seconds. Each is
 * looked up when first asked for.
 */
public final class BodyStates {
    private final Body centre;
    private final double time;
    private final @Nullable State[] geocentric = new State[SolarSystem.BODIES.size()];
    private final @Nullable State[] states = new State[geocentric.length];
    private final @Nullable Axes[] axes = new Axes[geocentric.length];

    public BodyStates(Body centre, double time) {
        this.centre = centre;
        this.time = time;
        states[centre.index] = State.ZERO;
    }

    public Body centre() {
        return centre;
    }

    /** In seconds of TDB since J2000. */
    public double time() {
        return time;
    }

    public State state(Body body) {
        State known = states[body.index];
        if (known == null) {
            known = geocentric(body).minus(geocentric(centre));
            states[body.index] = known;
        }
        return known;
    }

    public Vector3D position(Body body) {
        return state(body).position();
    }

    /** Where the light comes from. */
    public Vector3D sun() {
        return position(SolarSystem.SUN);
    }

    /** The axes that turn with a body. */
    public Axes axes(Body body) {
        Axes known = axes[body.index];
        if (known == null) {
            known = body.figure().axes().apply(time);
            axes[body.index] = known;
        }
        return known;
    }

    /** The angular velocity of {@link #axes}. */
    public Vector3D spin(Body body) {
        return axes(body).z().scalarMultiply(body.figure().spin());
    }

    /** A state's velocity over the body's turning surface: v − ω × r. */
    public Vector3D overGround(Body body, State state) {
        State relative = state.minus(state(body));
        return relative.velocity().subtract(spin(body).crossProduct(relative.position()));
    }

    private State geocentric(Body body) {
        State known = geocentric[body.index];
        if (known == null) {
            known = body.geocentric.apply(time);
            geocentric[body.index] = known;
        }
        return known;
    }
}

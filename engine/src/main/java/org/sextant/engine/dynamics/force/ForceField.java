package org.sextant.engine.dynamics.force;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.BodyStates;

/**
 * The sum of the forces at one instant. The frame falls with its central body, so each third body at s takes the indirect
 * term μ s/|s|³ off the sum.
 */
public final class ForceField {
    private final Environment environment;
    private final BodyStates bodies;
    private final Vector3D indirect;

    ForceField(Environment environment, BodyStates bodies) {
        this.environment = environment;
        this.bodies = bodies;
        Vector3D fall = Vector3D.ZERO;
        for (Body body : environment.attracting()) {
            fall = body == environment.centre()
                    ? fall
                    : fall.add(
                            PointMassGravity.strength(environment.mu(body), bodies.position(body)),
                            bodies.position(body));
        }
        indirect = fall.negate();
    }

    public BodyStates bodies() {
        return bodies;
    }

    public Vector3D acceleration(State state) {
        Vector3D sum = indirect;
        for (ForceModel force : environment.forces()) {
            sum = force.addTo(sum, bodies, state);
        }
        return sum;
    }

    public ForcePartials partials(State state) {
        ForcePartials sum = new ForcePartials();
        for (ForceModel force : environment.forces()) {
            force.partials(bodies, state, sum);
        }
        return sum;
    }

    /** The time in which the pull of a body changes by its own size, for choosing steps. */
    public double timeScale(State state) {
        double shortest = 86_400;
        for (Body body : environment.attracting()) {
            if (body.hasSurface()) {
                double distance = state.position().distance(bodies.position(body));
                double speed = state.velocity().distance(bodies.state(body).velocity());
                shortest = Math.min(
                        shortest,
                        Math.min(Math.sqrt(distance * distance * distance / environment.mu(body)), distance / speed));
            }
        }
        return shortest;
    }

    public Body dominant(State state) {
        return environment.dominant(bodies, state.position());
    }

    /** Of the point beneath the vehicle, over the dominant body's turning surface. */
    public double groundSpeed(State state) {
        Body body = dominant(state);
        Vector3D relative = state.position().subtract(bodies.position(body));
        return relative.crossProduct(bodies.overGround(body, state)).getNorm()
                * environment.radius(body)
                / relative.getNormSq();
    }
}

package org.sextant.engine.force;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.geometry.State;
import org.sextant.engine.sky.Body;
import org.sextant.engine.sky.Sky;

/**
 * The sum of the forces at one instant. The frame falls with its central body, so each third body at s takes the indirect
 * term μ s/|s|³ off the sum.
 */
public final class Gravity {
    private final World world;
    private final Sky sky;
    private final Vector3D indirect;

    Gravity(World world, Sky sky) {
        this.world = world;
        this.sky = sky;
        Vector3D fall = Vector3D.ZERO;
        for (Body body : world.bodies()) {
            fall = body == world.centre()
                    ? fall
                    : fall.add(PointMassGravity.strength(world.mu(body), sky.position(body)), sky.position(body));
        }
        indirect = fall.negate();
    }

    public Sky sky() {
        return sky;
    }

    public Vector3D acceleration(State state) {
        Vector3D sum = indirect;
        for (ForceModel force : world.forces()) {
            sum = force.addTo(sum, sky, state);
        }
        return sum;
    }

    public ForcePartials partials(State state) {
        ForcePartials sum = new ForcePartials();
        for (ForceModel force : world.forces()) {
            force.partials(sky, state, sum);
        }
        return sum;
    }

    /** The time in which the pull of a body changes by its own size, for choosing steps. */
    public double timeScale(State state) {
        double shortest = 86_400;
        for (Body body : world.bodies()) {
            if (body.hasSurface()) {
                double distance = state.position().distance(sky.position(body));
                double speed = state.velocity().distance(sky.state(body).velocity());
                shortest = Math.min(
                        shortest,
                        Math.min(Math.sqrt(distance * distance * distance / world.mu(body)), distance / speed));
            }
        }
        return shortest;
    }

    public Body dominant(State state) {
        return world.dominant(sky, state.position());
    }

    /** Of the point beneath the vehicle, over the dominant body's turning surface. */
    public double groundSpeed(State state) {
        Body body = dominant(state);
        Vector3D relative = state.position().subtract(sky.position(body));
        return relative.crossProduct(sky.overGround(body, state)).getNorm() * world.radius(body) / relative.getNormSq();
    }
}

package org.sextant.engine.dynamics.force;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.BodyStates;

/**
 * The frame, the bodies and the forces in which one vehicle flies. Times are seconds since the epoch.
 *
 * @param epoch seconds of TDB since J2000
 * @param attracting those that attract, the centre among them
 */
public record Environment(double epoch, Body centre, List<Body> attracting, Terrain terrain, List<ForceModel> forces) {
    /** The body that is mapped and landed on, with the mission's own values for it. */
    public record Terrain(Body body, double mu, double radius) {
        /** From its centre. */
        public double distance(BodyStates bodies, State state) {
            return state.position().distance(bodies.position(body));
        }
    }

    /** With further forces. */
    public Environment with(List<? extends ForceModel> more) {
        return new Environment(
                epoch,
                centre,
                attracting,
                terrain,
                Stream.<ForceModel>concat(forces.stream(), more.stream()).toList());
    }

    public ForceField at(double time) {
        return new ForceField(this, bodies(time));
    }

    public BodyStates bodies(double time) {
        return new BodyStates(centre, epoch + time);
    }

    public double mu(Body body) {
        return body == terrain.body() ? terrain.mu() : body.mu();
    }

    public double radius(Body body) {
        return body == terrain.body() ? terrain.radius() : body.radius();
    }

    /** The bodies that can be hit or orbited. */
    public List<Body> planets() {
        return attracting.stream().filter(Body::hasSurface).toList();
    }

    /** The body whose sphere of influence holds a position. */
    public Body dominant(BodyStates bodies, Vector3D position) {
        Body.Orbiting own = centre.orbiting();
        Body primary = own != null && attracting.contains(own.primary()) ? own.primary() : centre;
        for (Body body : attracting) {
            Body.Orbiting orbiting = body.orbiting();
            if (orbiting != null
                    && orbiting.primary() == primary
                    && position.distance(bodies.position(body)) < orbiting.sphereOfInfluence()) {
                return body;
            }
        }
        return primary;
    }

    public Body dominant(double time, State state) {
        return dominant(bodies(time), state.position());
    }
}

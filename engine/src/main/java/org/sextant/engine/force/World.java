package org.sextant.engine.force;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.geometry.State;
import org.sextant.engine.sky.Body;
import org.sextant.engine.sky.Sky;

/**
 * The frame, the bodies and the forces in which one vehicle flies. Times are seconds since the epoch.
 *
 * @param epoch seconds of TDB since J2000
 * @param bodies those that attract, the centre among them
 */
public record World(double epoch, Body centre, List<Body> bodies, Terrain terrain, List<ForceModel> forces) {
    /** The body that is mapped and landed on, with the mission's own values for it. */
    public record Terrain(Body body, double mu, double radius) {}

    /** With further forces. */
    public World with(List<? extends ForceModel> more) {
        return new World(
                epoch,
                centre,
                bodies,
                terrain,
                Stream.<ForceModel>concat(forces.stream(), more.stream()).toList());
    }

    public Gravity at(double time) {
        return new Gravity(this, sky(time));
    }

    public Sky sky(double time) {
        return new Sky(centre, epoch + time);
    }

    public double mu(Body body) {
        return body == terrain.body() ? terrain.mu() : body.mu();
    }

    public double radius(Body body) {
        return body == terrain.body() ? terrain.radius() : body.radius();
    }

    /** The bodies that can be hit or orbited. */
    public List<Body> planets() {
        return bodies.stream().filter(Body::hasSurface).toList();
    }

    /** The body whose sphere of influence holds a position. */
    public Body dominant(Sky sky, Vector3D position) {
        Body.Orbiting own = centre.orbiting();
        Body primary = own != null && bodies.contains(own.primary()) ? own.primary() : centre;
        for (Body body : bodies) {
            Body.Orbiting orbiting = body.orbiting();
            if (orbiting != null
                    && orbiting.primary() == primary
                    && position.distance(sky.position(body)) < orbiting.sphereOfInfluence()) {
                return body;
            }
        }
        return primary;
    }

    public Body dominant(double time, State state) {
        return dominant(sky(time), state.position());
    }
}

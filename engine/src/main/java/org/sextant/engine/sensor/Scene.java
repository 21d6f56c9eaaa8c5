package org.sextant.engine.sensor;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.force.World;
import org.sextant.engine.geometry.Axes;
import org.sextant.engine.geometry.State;
import org.sextant.engine.mission.Craft;
import org.sextant.engine.mission.Mission;
import org.sextant.engine.sky.Body;
import org.sextant.engine.sky.Sky;

/**
 * The reference at one instant. As {@link Conditions} it has no errors.
 *
 * @param entry which of the sensor's listed sightings or events is due, or −1
 */
public record Scene(Mission mission, double time, Sky sky, State vehicle, int entry) implements Conditions {

    public static Scene of(Mission mission, double time) {
        return new Scene(
                mission, time, mission.world().sky(time), mission.trajectory().before(time), -1);
    }

    public Scene withEntry(int due) {
        return new Scene(mission, time, sky, vehicle, due);
    }

    public World world() {
        return mission.world();
    }

    @Override
    public State state(Craft craft) {
        return craft.navigates() ? vehicle : mission.path(craft).before(time);
    }

    @Override
    public double error(ErrorTerm term, int component) {
        return 0;
    }

    public State relativeTo(Body body) {
        return vehicle.minus(sky.state(body));
    }

    /** Axes with x at the body's centre and y along the track. */
    public Axes nadirAxes(Body body) {
        State relative = relativeTo(body);
        return Axes.along(relative.position().negate(), relative.velocity());
    }

    /** The angle from the body's centre to its limb. */
    public double angularRadius(Body body) {
        return Math.asin(
                Math.min(1, world().radius(body) / relativeTo(body).position().getNorm()));
    }

    /** The direction of the Sun from the body's centre. */
    public Vector3D sunward(Body body) {
        return sky.sun().subtract(sky.position(body)).normalize();
    }

    /** How far along a direction from the vehicle the body's surface is; infinite if the line misses it. */
    public double distanceTo(Body body, Vector3D direction) {
        Vector3D toCentre = sky.position(body).subtract(vehicle.position());
        double along = Directions.dot(toCentre, direction);
        double halfChordSquared = Math.pow(world().radius(body), 2) - (toCentre.getNormSq() - along * along);
        return along > 0 && halfChordSquared >= 0 ? along - Math.sqrt(halfChordSquared) : Double.POSITIVE_INFINITY;
    }

    /** The body that is mapped and landed on. */
    public Body terrain() {
        return world().terrain().body();
    }

    /** Above the terrain's radius. */
    public double altitude() {
        return relativeTo(terrain()).position().getNorm() - world().radius(terrain());
    }

    /** The state from the body whose sphere of influence holds the vehicle. */
    public State fromDominant() {
        return relativeTo(world().dominant(sky, vehicle.position()));
    }
}

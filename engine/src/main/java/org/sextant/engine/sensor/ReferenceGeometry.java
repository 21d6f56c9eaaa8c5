package org.sextant.engine.sensor;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Vehicle;

/**
 * The reference at one instant. As {@link MeasuredState} it has no errors.
 *
 * @param entry which of the sensor's listed sightings or events is due, or −1
 */
public record ReferenceGeometry(Mission mission, double time, BodyStates bodies, State vehicle, int entry)
        implements MeasuredState {

    public static ReferenceGeometry of(Mission mission, double time) {
        State vehicle = mission.trajectory().before(time);
        return new ReferenceGeometry(mission, time, mission.environment().bodies(time), vehicle, -1);
    }

    public ReferenceGeometry withEntry(int due) {
        return new ReferenceGeometry(mission, time, bodies, vehicle, due);
    }

    public Environment environment() {
        return mission.environment();
    }

    @Override
    public State state(Vehicle which) {
        return which.navigates() ? vehicle : mission.path(which).before(time);
    }

    @Override
    public double error(ErrorTerm term, int component) {
        return 0;
    }

    public State relativeTo(Body body) {
        return vehicle.minus(bodies.state(body));
    }

    /** Axes with x at the body's centre and y along the track. */
    public Axes nadirAxes(Body body) {
        State relative = relativeTo(body);
        return Axes.along(relative.position().negate(), relative.velocity());
    }

    /** From the body's centre. */
    public double distance(Body body) {
        return relativeTo(body).position().getNorm();
    }

    /** The angle from the body's centre to its limb. */
    public double angularRadius(Body body) {
        return Math.asin(Math.min(1, environment().radius(body) / distance(body)));
    }

    /** The direction of the Sun from the body's centre. */
    public Vector3D sunward(Body body) {
        return bodies.sun().subtract(bodies.position(body)).normalize();
    }

    /** How far along a direction from the vehicle the body's surface is; infinite if the line misses it. */
    public double distanceTo(Body body, Vector3D direction) {
        Vector3D toCentre = lineTo(bodies.position(body));
        double along = Directions.dot(toCentre, direction);
        double halfChordSquared = Math.pow(environment().radius(body), 2) - (toCentre.getNormSq() - along * along);
        return along > 0 && halfChordSquared >= 0 ? along - Math.sqrt(halfChordSquared) : Double.POSITIVE_INFINITY;
    }

    /** The body that is mapped and landed on. */
    public Body terrain() {
        return environment().terrain().body();
    }

    /** Above the terrain's radius. */
    public double altitude() {
        return distance(terrain()) - environment().radius(terrain());
    }

    /** The body whose sphere of influence holds the vehicle. */
    public Body dominant() {
        return environment().dominant(bodies, vehicle.position());
    }

    public State fromDominant() {
        return relativeTo(dominant());
    }
}

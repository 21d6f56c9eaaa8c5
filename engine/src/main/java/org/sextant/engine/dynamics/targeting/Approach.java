package org.sextant.engine.dynamics.targeting;

import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.Conic;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.FlightException;
import org.sextant.engine.input.Place;

/** The quantities of an arrival at a body, as functions of the state relative to it, for aims and metrics alike. */
public final class Approach {
    private static final double NEARLY_CIRCULAR = 1e-3;

    private final Environment environment;
    private final Body body;
    private final double time;
    private final State reference;
    private final Place place;

    /** The state is the reference's, in the mission's frame. Refusals are reported at the place. */
    public Approach(Environment environment, Body body, double time, State state, Place place) {
        this.environment = environment;
        this.body = body;
        this.time = time;
        this.reference = state.minus(environment.bodies(time).state(body));
        this.place = place;
    }

    /** Relative to the body. */
    public State reference() {
        return reference;
    }

    public Function<State, double[]> periapsisRadius() {
        if (new Conic(reference, environment.mu(body)).eccentricity().getNorm() < NEARLY_CIRCULAR) {
            throw place.fail("At " + FlightException.hours(time)
                    + " the orbit is circular, where the periapsis radius has no derivative. Use the radial position.");
        }
        return state -> new double[] {new Conic(state, environment.mu(body)).periapsisRadius()};
    }

    public Function<State, double[]> bPlane() {
        if (!(new Conic(reference, environment.mu(body)).eccentricity().getNorm() > 1.0001)) {
            throw place.fail("At " + FlightException.hours(time) + " the orbit about the " + body.label()
                    + " is closed, so it has no B-plane.");
        }
        Vector3D pole = environment.bodies(time).axes(body).z();
        return state -> new Conic(state, environment.mu(body)).bPlane(pole);
    }

    /**
     * Entry quantities, taken where the state's orbit crosses the reference's radius or else at the fixed time. They
     * are not numbers for a state that never crosses it.
     */
    public Function<State, double[]> atCrossing(boolean crossing, Function<Entry, double[]> quantities) {
        if (crossing && Math.abs(reference.flightPathAngle()) < Math.toRadians(0.1)) {
            throw place.fail("At " + FlightException.hours(time)
                    + " the trajectory is level, so it crosses no altitude there. Choose an altitude event.");
        }
        double radius = reference.position().getNorm();
        Conic.Arrival missed = new Conic.Arrival(new State(Vector3D.NaN, Vector3D.NaN), 0);
        return state -> quantities.apply(new Entry(
                crossing
                        ? new Conic(state, environment.mu(body))
                                .crossing(radius, reference.radialSpeed() < 0)
                                .orElse(missed)
                        : new Conic.Arrival(state, 0)));
    }

    /** One arrival. Speeds and angles are inertial, and latitude is geocentric. */
    public final class Entry {
        private final State state;
        private final double delay;

        private Entry(Conic.Arrival arrival) {
            state = arrival.state();
            delay = arrival.delay();
        }

        public double delay() {
            return delay;
        }

        public double flightPathAngle() {
            return state.flightPathAngle();
        }

        public double speed() {
            return state.velocity().getNorm();
        }

        public double downrange() {
            Vector3D local = Axes.rtn(reference).toLocal(state.position());
            return reference.position().getNorm() * Math.atan2(local.getY(), local.getX());
        }

        public double crossrange() {
            return Axes.rtn(reference).z().dotProduct(state.position());
        }

        public double latitude() {
            return axes(0).toLocal(state.position()).getDelta();
        }

        /** Unwrapped about the reference's. */
        public double longitude() {
            return MathUtils.normalizeAngle(
                    axes(delay).toLocal(state.position()).getAlpha(),
                    axes(0).toLocal(reference.position()).getAlpha());
        }

        /** Clockwise from north, unwrapped about the reference's. */
        public double heading() {
            return MathUtils.normalizeAngle(headingOf(state), headingOf(reference));
        }

        private double headingOf(State of) {
            Axes upNorthWest = Axes.along(of.position(), axes(0).z());
            Vector3D local = upNorthWest.toLocal(of.velocity());
            return Math.atan2(-local.getZ(), local.getY());
        }

        private Axes axes(double later) {
            BodyStates bodies = environment.bodies(time);
            return bodies.axes(body).turnedAboutZ(later * bodies.spin(body).getNorm());
        }
    }
}

package org.sextant.engine.base.geometry;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The two-body orbit through a state that is relative to the attracting body. */
public record Conic(State state, double mu) {

    /**
     * The state at a true anomaly.
     *
     * @param perifocal x towards periapsis, z along the angular momentum
     */
    public static State stateAt(
            double mu, double semiLatusRectum, double eccentricity, double anomaly, Axes perifocal) {
        double cos = Math.cos(anomaly);
        double sin = Math.sin(anomaly);
        double radius = semiLatusRectum / (1 + eccentricity * cos);
        double speed = Math.sqrt(mu / semiLatusRectum);
        return new State(
                perifocal.toInertial(new Vector3D(radius * cos, radius * sin, 0)),
                perifocal.toInertial(new Vector3D(-speed * sin, speed * (eccentricity + cos), 0)));
    }

    public Vector3D momentum() {
        return state.position().crossProduct(state.velocity());
    }

    public Vector3D eccentricity() {
        Vector3D radial = state.position().normalize();
        return new Vector3D(1 / mu, state.velocity().crossProduct(momentum()), -1, radial);
    }

    public double energy() {
        return state.velocity().getNormSq() / 2 - mu / state.position().getNorm();
    }

    /** Not a number for an open orbit. */
    public double period() {
        return 2 * Math.PI * Math.sqrt(Math.pow(-mu / (2 * energy()), 3) / mu);
    }

    public double periapsisRadius() {
        return momentum().getNormSq() / mu / (1 + eccentricity().getNorm());
    }

    /**
     * B·T and B·R, with S along the incoming asymptote, T = S × pole and R = S × T. Not numbers for a closed orbit.
     */
    public double[] bPlane(Vector3D pole) {
        Vector3D towardsPeriapsis = eccentricity();
        double e = towardsPeriapsis.getNorm();
        if (!(e > 1)) {
            return new double[] {Double.NaN, Double.NaN};
        }
        Vector3D normal = momentum().normalize();
        Vector3D s = new Vector3D(
                1 / (e * e), towardsPeriapsis, Math.sqrt(e * e - 1) / (e * e), normal.crossProduct(towardsPeriapsis));
        Vector3D b = s.crossProduct(momentum()).scalarMultiply(1 / Math.sqrt(2 * energy()));
        Vector3D t = Axes.along(s, pole).z();
        return new double[] {b.dotProduct(t), b.dotProduct(s.crossProduct(t))};
    }

    /** A state, and how many seconds later than this one it is. */
    public record Arrival(State state, double delay) {}

    /** Where this orbit crosses a radius that it is near, if it does within half an hour either way. */
    public Optional<Arrival> crossing(double radius, boolean descending) {
        State current = state;
        double delay = 0;
        for (int step = 0; step < 400; step++) {
            double speed = current.radialSpeed();
            double wanted = (radius - current.position().getNorm()) / speed;
            boolean rightBranch = speed < 0 == descending;
            if (rightBranch && Math.abs(wanted) < 1e-9) {
                return Optional.of(new Arrival(current, delay));
            }
            // Beyond periapsis, Newton's method would find the other crossing: walk back to this side first.
            double seconds = rightBranch ? Math.max(-5, Math.min(5, wanted)) : descending ? -5 : 5;
            current = current.rungeKutta(seconds, this::gravity, this::gravity, this::gravity);
            delay += seconds;
        }
        return Optional.empty();
    }

    private Vector3D gravity(State at) {
        double radius = at.position().getNorm();
        return at.position().scalarMultiply(-mu / (radius * radius * radius));
    }
}

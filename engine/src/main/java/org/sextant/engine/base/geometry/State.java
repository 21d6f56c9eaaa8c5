package org.sextant.engine.base.geometry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A position and velocity on the EME2000 axes, in metres and seconds. */
public record State(Vector3D position, Vector3D velocity) {
    public static final State ZERO = new State(Vector3D.ZERO, Vector3D.ZERO);

    public interface Acceleration {
        Vector3D at(State state);
    }

    public static State of(double[] values, int from) {
        return new State(
                new Vector3D(values[from], values[from + 1], values[from + 2]),
                new Vector3D(values[from + 3], values[from + 4], values[from + 5]));
    }

    public double[] toArray() {
        return new double[] {
            position.getX(), position.getY(), position.getZ(), velocity.getX(), velocity.getY(), velocity.getZ()
        };
    }

    public State plus(State other) {
        return new State(position.add(other.position), velocity.add(other.velocity));
    }

    public State minus(State other) {
        return new State(position.subtract(other.position), velocity.subtract(other.velocity));
    }

    public State times(double factor) {
        return new State(position.scalarMultiply(factor), velocity.scalarMultiply(factor));
    }

    public State boosted(Vector3D deltaV) {
        return new State(position, velocity.add(deltaV));
    }

    /** One step of the classical Runge-Kutta method, given the acceleration at the step's start, middle and end. */
    public State rungeKutta(double seconds, Acceleration start, Acceleration middle, Acceleration end) {
        State k1 = rate(start);
        State k2 = plus(k1.times(seconds / 2)).rate(middle);
        State k3 = plus(k2.times(seconds / 2)).rate(middle);
        State k4 = plus(k3.times(seconds)).rate(end);
        return plus(k1.plus(k2.plus(k3).times(2)).plus(k4).times(seconds / 6));
    }

    private State rate(Acceleration acceleration) {
        return new State(/* position= */ velocity, /* velocity= */ acceleration.at(this));
    }

    public double radialSpeed() {
        return position.dotProduct(velocity) / position.getNorm();
    }

    /** The angle of the velocity above the local horizontal. */
    public double flightPathAngle() {
        return Math.atan2(
                position.dotProduct(velocity), position.crossProduct(velocity).getNorm());
    }
}

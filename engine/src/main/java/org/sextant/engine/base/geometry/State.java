package org.sextant.engine.base.geometry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A position and velocity on the EME2000 axes, in metres and seconds. */
public record State(Vector3D position, Vector3D velocity) {
    public static final State ZERO = new State(Vector3D.ZERO, Vector3D.ZERO);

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

    public double radialSpeed() {
        return position.dotProduct(velocity) / position.getNorm();
    }

    /** The angle of the velocity above the local horizontal. */
    public double flightPathAngle() {
        return Math.atan2(
                position.dotProduct(velocity), position.crossProduct(velocity).getNorm());
    }
}

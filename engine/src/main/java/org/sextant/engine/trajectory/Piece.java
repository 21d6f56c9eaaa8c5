package org.sextant.engine.trajectory;

import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.geometry.Axes;
import org.sextant.engine.geometry.State;
import org.sextant.engine.sky.Body;
import org.sextant.engine.sky.Sky;

/** A short stretch of a path, with gravity at its start, middle and end. Threads may share it. */
public final class Piece {
    /** A point of the path in the gravity field of its time. */
    static final class Node {
        final Gravity gravity;
        final Vector3D position;
        final double[] gradient;
        private @Nullable Vector3D acceleration;

        Node(Gravity gravity, Vector3D position) {
            this.gravity = gravity;
            this.position = position;
            gradient = gravity.gradient(position);
        }

        /** How much harder gravity pulls at an offset from here. */
        Vector3D pull(Vector3D offset) {
            if (acceleration == null) {
                acceleration = gravity.acceleration(position);
            }
            return gravity.acceleration(position.add(offset)).subtract(acceleration);
        }

        Node shifted(Vector3D offset) {
            return new Node(gravity, position.add(offset));
        }
    }

    private final double time;
    private final double length;
    private final State state;
    private final Node first;
    private final Node middle;
    private final Node last;
    private final Vector3D thrust;
    private final DMatrixRMaj transition;
    // These two are immutable, so a race to work one out is harmless.
    private @Nullable Axes axes;
    private @Nullable Double groundSpeed;

    Piece(double time, double length, State state, Vector3D thrust, Node first, Node middle, Node last) {
        this.time = time;
        this.length = length;
        this.state = state;
        this.first = first;
        this.middle = middle;
        this.last = last;
        this.thrust = thrust;
        transition = integrate();
    }

    /** The time of the middle, which {@link #state}, {@link #gravity} and {@link #gradient} are for. */
    public double time() {
        return time;
    }

    public double length() {
        return length;
    }

    public State state() {
        return state;
    }

    public Gravity gravity() {
        return middle.gravity;
    }

    public Sky sky() {
        return middle.gravity.sky();
    }

    public double gradient(int row, int column) {
        return middle.gradient[3 * row + column];
    }

    /** Carries a difference from the path across the piece, in the full gravity field (Encke's method). */
    public State carry(State difference) {
        double h = length;
        Vector3D position = difference.position();
        Vector3D velocity = difference.velocity();
        Vector3D k1 = first.pull(position);
        Vector3D k2 = middle.pull(new Vector3D(1, position, h / 2, velocity, h * h / 8, k1));
        Vector3D k3 = last.pull(new Vector3D(1, position, h, velocity, h * h / 2, k2));
        return new State(
                new Vector3D(1, position, h, velocity, h * h / 6, k1, h * h / 3, k2),
                new Vector3D(1, velocity, h / 6, k1, 2 * h / 3, k2, h / 6, k3));
    }

    /** The same piece of a neighbouring path, given its differences from this one at the two ends. */
    public Piece beside(State atStart, State atEnd) {
        Vector3D offset = new Vector3D(
                0.5,
                atStart.position().add(atEnd.position()),
                length / 8,
                atStart.velocity().subtract(atEnd.velocity()));
        return new Piece(
                time,
                length,
                state,
                thrust,
                first.shifted(atStart.position()),
                middle.shifted(offset),
                last.shifted(atEnd.position()));
    }

    /** The transition of δr'' = G δr across the piece, by one fourth-order Runge-Kutta-Nyström step. Do not change it. */
    public DMatrixRMaj transition() {
        return transition;
    }

    /** The acceleration that is not gravity: what an accelerometer senses. */
    public Vector3D thrust() {
        return thrust;
    }

    /** RTN, about the body whose sphere of influence holds it. */
    public Axes axes() {
        Axes known = axes;
        if (known == null) {
            known = Axes.rtn(state.minus(sky().state(gravity().dominant(state.position()))));
            axes = known;
        }
        return known;
    }

    /** The body whose sphere of influence holds its start. */
    public Body bodyAtStart() {
        return first.gravity.dominant(first.position);
    }

    public Body bodyAtEnd() {
        return last.gravity.dominant(last.position);
    }

    /** The speed of the point beneath it over that body's turning surface. */
    public double groundSpeed() {
        Double known = groundSpeed;
        if (known == null) {
            known = gravity().groundSpeed(state);
            groundSpeed = known;
        }
        return known;
    }

    private DMatrixRMaj integrate() {
        DMatrixRMaj result = new DMatrixRMaj(6, 6);
        double h = length;
        double[] position = new double[3];
        double[] k1 = new double[3];
        double[] k2 = new double[3];
        double[] k3 = new double[3];
        for (int column = 0; column < 6; column++) {
            for (int i = 0; i < 3; i++) {
                position[i] = i == column ? 1 : 0;
            }
            multiply(first.gradient, position, k1);
            for (int i = 0; i < 3; i++) {
                position[i] = drift(i, column, h / 2) + h * h / 8 * k1[i];
            }
            multiply(middle.gradient, position, k2);
            for (int i = 0; i < 3; i++) {
                position[i] = drift(i, column, h) + h * h / 2 * k2[i];
            }
            multiply(last.gradient, position, k3);
            for (int i = 0; i < 3; i++) {
                result.unsafe_set(i, column, drift(i, column, h) + h * h / 6 * (k1[i] + 2 * k2[i]));
                result.unsafe_set(i + 3, column, (i + 3 == column ? 1 : 0) + h / 6 * (k1[i] + 4 * k2[i] + k3[i]));
            }
        }
        return result;
    }

    /** One component of the position that a unit change in one state would give without gravity. */
    private static double drift(int component, int column, double seconds) {
        return component == column ? 1 : component + 3 == column ? seconds : 0;
    }

    private static void multiply(double[] matrix, double[] vector, double[] result) {
        for (int row = 0; row < 3; row++) {
            result[row] =
                    matrix[3 * row] * vector[0] + matrix[3 * row + 1] * vector[1] + matrix[3 * row + 2] * vector[2];
        }
    }
}

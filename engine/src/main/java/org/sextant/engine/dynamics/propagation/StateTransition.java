package org.sextant.engine.dynamics.propagation;

import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.force.ForceField;
import org.sextant.engine.dynamics.force.ForcePartials;

/**
 * The state transition matrix (STM) Φ over one piece of a path, on the EME2000 axes: the solution of δr'' = G δr + D δv,
 * with G = ∂a/∂r and D = ∂a/∂v at the piece's start, middle and end. Threads may share it.
 */
public final class StateTransition {
    /** A point of the path among the forces of its time. */
    static final class Node {
        final ForceField gravity;
        final State state;
        final double[] byPosition;
        final double @Nullable [] byVelocity;
        private @Nullable Vector3D acceleration;

        Node(ForceField gravity, State state) {
            this.gravity = gravity;
            this.state = state;
            ForcePartials partials = gravity.partials(state);
            byPosition = partials.byPosition();
            byVelocity = partials.byVelocity();
        }

        /** How much harder the forces pull at an offset from here. */
        Vector3D pull(Vector3D position, Vector3D velocity) {
            if (acceleration == null) {
                acceleration = gravity.acceleration(state);
            }
            return gravity.acceleration(state.plus(new State(position, velocity)))
                    .subtract(acceleration);
        }

        /** The same to first order, for one column of Φ: that of unit state {@code column}, carried on by these two. */
        void pull(int column, double seconds, double curve, double[] first, double[] latest, double[] result) {
            double x = drift(0, column, seconds) + curve * first[0];
            double y = drift(1, column, seconds) + curve * first[1];
            double z = drift(2, column, seconds) + curve * first[2];
            for (int row = 0; row < 3; row++) {
                result[row] = byPosition[3 * row] * x + byPosition[3 * row + 1] * y + byPosition[3 * row + 2] * z;
                for (int i = 0; byVelocity != null && i < 3; i++) {
                    result[row] += byVelocity[3 * row + i] * ((i + 3 == column ? 1 : 0) + seconds * latest[i]);
                }
            }
        }

        /** The time in which the forces change a difference in velocity by its own size. */
        double dampingTime() {
            return byVelocity == null
                    ? Double.POSITIVE_INFINITY
                    : 1 / DoubleStream.of(byVelocity).map(Math::abs).max().orElseThrow();
        }

        Node shifted(State offset) {
            return new Node(gravity, state.plus(offset));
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

    StateTransition(double time, double length, State state, Vector3D thrust, Node first, Node middle, Node last) {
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

    public ForceField gravity() {
        return middle.gravity;
    }

    public BodyStates bodies() {
        return middle.gravity.bodies();
    }

    public double gradient(int row, int column) {
        return middle.byPosition[3 * row + column];
    }

    /** Carries a difference from the path across the piece, under the full forces (Encke's method). */
    public State carry(State difference) {
        double h = length;
        Vector3D position = difference.position();
        Vector3D velocity = difference.velocity();
        Vector3D k1 = first.pull(position, velocity);
        Vector3D halfway = new Vector3D(1, position, h / 2, velocity, h * h / 8, k1);
        Vector3D k2 = middle.pull(halfway, velocity.add(k1.scalarMultiply(h / 2)));
        Vector3D k3 = middle.byVelocity == null ? k2 : middle.pull(halfway, velocity.add(h / 2, k2));
        Vector3D k4 =
                last.pull(new Vector3D(1, position, h, velocity, h * h / 2, k3), velocity.add(k3.scalarMultiply(h)));
        Vector3D both = k2.add(k3);
        return new State(
                new Vector3D(1, position, h, velocity, h * h / 6, k1, h * h / 6, both),
                new Vector3D(1, velocity, h / 6, k1, h / 3, both, h / 6, k4));
    }

    /** The same piece of a neighbouring path, given its differences from this one at the two ends. */
    public StateTransition beside(State atStart, State atEnd) {
        Vector3D offset = new Vector3D(
                0.5,
                atStart.position().add(atEnd.position()),
                length / 8,
                atStart.velocity().subtract(atEnd.velocity()));
        State halfway =
                new State(offset, atStart.velocity().add(atEnd.velocity()).scalarMultiply(0.5));
        return new StateTransition(
                time, length, state, thrust, first.shifted(atStart), middle.shifted(halfway), last.shifted(atEnd));
    }

    /** Φ, by one fourth-order Runge-Kutta-Nyström step. Do not change it. */
    public DMatrixRMaj transition() {
        return transition;
    }

    /** The acceleration that no force model gives: what an accelerometer senses. */
    public Vector3D thrust() {
        return thrust;
    }

    /** RTN, about the body whose sphere of influence holds it. */
    public Axes axes() {
        Axes known = axes;
        if (known == null) {
            known = Axes.rtn(state.minus(bodies().state(gravity().dominant(state))));
            axes = known;
        }
        return known;
    }

    /** The body whose sphere of influence holds its start. */
    public Body bodyAtStart() {
        return first.gravity.dominant(first.state);
    }

    public Body bodyAtEnd() {
        return last.gravity.dominant(last.state);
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
        double[] k1 = new double[3];
        double[] k2 = new double[3];
        double[] k3 = middle.byVelocity == null ? k2 : new double[3];
        double[] k4 = new double[3];
        for (int column = 0; column < 6; column++) {
            first.pull(column, 0, 0, k4, k4, k1);
            middle.pull(column, h / 2, h * h / 8, k1, k1, k2);
            if (middle.byVelocity != null) {
                middle.pull(column, h / 2, h * h / 8, k1, k2, k3);
            }
            last.pull(column, h, h * h / 2, k3, k3, k4);
            for (int i = 0; i < 3; i++) {
                double both = k2[i] + k3[i];
                result.unsafe_set(i, column, drift(i, column, h) + h * h / 6 * (k1[i] + both));
                result.unsafe_set(i + 3, column, (i + 3 == column ? 1 : 0) + h / 6 * (k1[i] + 2 * both + k4[i]));
            }
        }
        return result;
    }

    /** One component of the position that a unit change in one state would give without forces. */
    private static double drift(int component, int column, double seconds) {
        return component == column ? 1 : component + 3 == column ? seconds : 0;
    }
}

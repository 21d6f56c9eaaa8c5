package org.sextant.engine.dynamics.propagation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.force.ForceField;

/**
 * A reference trajectory: arcs that meet in position, with a step in velocity where there is a burn.
 *
 * @param powered whether an engine burns all along it, and guidance holds the estimate on it
 */
public record Trajectory(Environment environment, List<Arc> arcs, boolean powered) {
    /** Times closer than this, in seconds, are one instant. */
    public static final double INSTANT = 1e-5;

    /** The longest piece, as a share of the local time scale. It keeps transitions good to about 1e-8 a revolution. */
    private static final double PIECE = 0.015;
    /** The longest piece under power, in seconds, over which the thrust counts as constant. */
    private static final double POWERED_PIECE = 0.5;

    public Trajectory {
        arcs = List.copyOf(arcs);
    }

    public Trajectory(Environment environment, List<Arc> arcs) {
        this(environment, arcs, false);
    }

    /** The state just before any burn at that time. */
    public State before(double time) {
        return arcAt(time - INSTANT).at(time);
    }

    /** The state just after any burn at that time. */
    public State after(double time) {
        return arcAt(time + INSTANT).at(time);
    }

    /** Cuts an interval into pieces over which the gravity gradient changes little, and visits them in order. */
    public void pieces(double from, double to, Consumer<StateTransition> visitor) {
        double time = from;
        State state = after(from);
        StateTransition.Node node = new StateTransition.Node(environment.at(from), state);
        while (time < to) {
            double remaining = to - time;
            // Process noise leaves ∂a/∂v out within a piece, so that must act for a shorter time still.
            double scale = Math.min(node.gravity.timeScale(state), 0.1 * node.dampingTime());
            int count = (int) Math.ceil(remaining / (powered ? POWERED_PIECE : PIECE * scale));
            double length = remaining / count;
            double middle = time + length / 2;
            State centre = before(middle);
            time = count == 1 ? to : time + length;
            Vector3D leaving = state.velocity();
            state = before(time);
            StateTransition.Node next = new StateTransition.Node(environment.at(time), state);
            ForceField gravity = environment.at(middle);
            Vector3D thrust = powered
                    ? new Vector3D(1 / length, state.velocity().subtract(leaving), -1, gravity.acceleration(centre))
                    : Vector3D.ZERO;
            visitor.accept(new StateTransition(
                    middle, length, centre, thrust, node, new StateTransition.Node(gravity, centre), next));
            node = next;
        }
    }

    public List<StateTransition> pieces(double from, double to) {
        List<StateTransition> pieces = new ArrayList<>();
        pieces(from, to, pieces::add);
        return pieces;
    }

    /** ∂x(to)/∂x(from), with {@code from} no later than {@code to}. */
    public DMatrixRMaj transition(double from, double to) {
        DMatrixRMaj transition = CommonOps_DDRM.identity(6);
        pieces(from, to, piece -> transition.setTo(Matrices.times(piece.transition(), transition)));
        return transition;
    }

    private Arc arcAt(double time) {
        int low = 0;
        int high = arcs.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (arcs.get(middle).end() < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return arcs.get(low);
    }
}

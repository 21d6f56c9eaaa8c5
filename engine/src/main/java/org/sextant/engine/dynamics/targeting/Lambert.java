package org.sextant.engine.dynamics.targeting;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.orekit.control.heuristics.lambert.LambertSolver;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.Arc;
import org.sextant.engine.dynamics.propagation.FlightException;
import org.sextant.engine.dynamics.propagation.Propagator;
import org.sextant.engine.dynamics.propagation.Trajectory;

/** Finds the transfer to a point at a time: Lambert's two-body answer, then corrected in the full gravity field. */
public final class Lambert {
    private static final double TOLERANCE = 1e-3;

    private Lambert() {}

    /**
     * The velocity with which to leave, going round in the sense of the present orbit, in less than one revolution.
     *
     * @throws FlightException if there is no such transfer
     */
    public static Vector3D departure(Environment environment, double from, State state, double to, Vector3D goal) {
        Axes axes = Axes.along(state.position(), goal);
        boolean shortWay = axes.z().dotProduct(Axes.rtn(state).z()) >= 0;
        double angle = Vector3D.angle(state.position(), goal);
        if (Math.sin(angle) < 1e-3) {
            throw new FlightException(
                    "The transfer is through 0° or 180°, where Lambert's problem has no plane. Move the burn or the arrival.");
        }
        double radius = state.position().getNorm();
        double speed = Math.sqrt(environment.mu(environment.centre()) / radius);
        Vector2D solved = LambertSolver.solveNormalized2D(
                1, goal.getNorm() / radius, shortWay ? angle : 2 * Math.PI - angle, (to - from) * speed / radius, 0);
        Vector3D velocity =
                new Vector3D(speed * solved.getX(), axes.x(), speed * solved.getY() * (shortWay ? 1 : -1), axes.y());
        for (int iteration = 0; iteration < 20 && !velocity.isNaN(); iteration++) {
            Arc arc = Propagator.propagate(environment, from, new State(state.position(), velocity), to);
            Vector3D miss = arc.at(to).position().subtract(goal);
            if (miss.getNorm() < TOLERANCE) {
                return velocity;
            }
            DMatrixRMaj change = new DMatrixRMaj(3, 1);
            if (!CommonOps_DDRM.solve(
                    Matrices.block(new Trajectory(environment, List.of(arc)).transition(from, to), 0, 3, 3, 3),
                    new DMatrixRMaj(miss.toArray()),
                    change)) {
                break;
            }
            velocity = velocity.subtract(new Vector3D(change.data));
        }
        throw new FlightException("No transfer of less than one revolution reaches the target at that time.");
    }
}

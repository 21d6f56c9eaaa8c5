package org.sextant.engine.dynamics.targeting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.Arc;
import org.sextant.engine.dynamics.propagation.FlightException;
import org.sextant.engine.dynamics.propagation.Propagator;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.unit.Digits;

/**
 * Moves patch points until the arcs flown forward and backward from them meet in the middle of each leg. No arc crosses
 * a patch point, so a flyby's sensitivity is never compounded.
 *
 * <p>Times stay fixed. Each Newton step is the least change that closes the gaps, where a point's position counts
 * against its distance from its body, and its velocity and burn against their own sizes.
 */
public final class MultipleShooting {
    private static final int MAX_ITERATIONS = 40;
    private static final int UNKNOWNS = 9;
    /** A gap in velocity counts as the distance that it covers in this time. */
    private static final double SECONDS = 1e4;

    private static final double TOLERANCE = 0.01;

    /** Where the integrator's own rounding keeps the gaps from closing further, they may stay this wide. */
    private static final double WIDEST = 0.5;

    private final Environment environment;
    private final List<PatchPoint> guess;

    /** The converged points, and the arcs between them. */
    public record Solution(List<PatchPoint> points, List<Arc> arcs) {}

    private MultipleShooting(Environment environment, List<PatchPoint> guess) {
        this.environment = environment;
        this.guess = guess;
    }

    /** Throws {@link FlightException} if the points do not converge. */
    public static Solution converge(Environment environment, List<PatchPoint> guess) {
        return new MultipleShooting(environment, guess).solve();
    }

    private Solution solve() {
        Solution current = fly(guess);
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            DMatrixRMaj gaps = gaps(current);
            if (CommonOps_DDRM.elementMaxAbs(gaps) < TOLERANCE) {
                return current;
            }
            LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.pseudoInverse(true);
            DMatrixRMaj step = new DMatrixRMaj(UNKNOWNS * guess.size(), 1);
            if (!solver.setA(partials(current, gaps.numRows))) {
                break;
            }
            solver.solve(gaps, step);
            Optional<Solution> better = backtrack(current.points(), step, NormOps_DDRM.normF(gaps));
            if (better.isEmpty()) {
                break;
            }
            current = better.get();
        }
        if (CommonOps_DDRM.elementMaxAbs(gaps(current)) < WIDEST) {
            return current;
        }
        throw new FlightException(diagnosis(current));
    }

    private Optional<Solution> backtrack(List<PatchPoint> points, DMatrixRMaj step, double toBeat) {
        for (double share = 1; share > 1e-3; share /= 2) {
            try {
                Solution trial = fly(moved(points, step, -share));
                if (NormOps_DDRM.normF(gaps(trial)) < toBeat) {
                    return Optional.of(trial);
                }
            } catch (FlightException e) {
                // A step that flies into a body is too long, like one that widens the gaps.
            }
        }
        return Optional.empty();
    }

    private Solution fly(List<PatchPoint> points) {
        List<Arc> arcs = new ArrayList<>();
        for (int leg = 0; leg + 1 < points.size(); leg++) {
            PatchPoint from = points.get(leg);
            PatchPoint to = points.get(leg + 1);
            double middle = (from.time() + to.time()) / 2;
            arcs.add(Propagator.propagate(environment, from.time(), from.leaving(environment), middle));
            arcs.add(Propagator.propagate(environment, to.time(), to.arriving(environment), middle));
        }
        return new Solution(points, arcs);
    }

    /** Six rows for each leg, then one for each held quantity, all in metres. */
    private DMatrixRMaj gaps(Solution solution) {
        DoubleStream.Builder rows = DoubleStream.builder();
        for (int leg = 0; leg + 1 < guess.size(); leg++) {
            State gap = gap(solution, leg);
            DoubleStream.of(new State(gap.position(), gap.velocity().scalarMultiply(SECONDS)).toArray())
                    .forEach(rows);
        }
        for (int index = 0; index < guess.size(); index++) {
            for (PatchPoint.Hold hold : guess.get(index).held()) {
                rows.add(held(hold, solution.points().get(index), index) - held(hold, guess.get(index), index));
            }
        }
        return new DMatrixRMaj(rows.build().toArray());
    }

    private static State gap(Solution solution, int leg) {
        Arc forward = solution.arcs().get(2 * leg);
        return forward.at(forward.end()).minus(solution.arcs().get(2 * leg + 1).at(forward.end()));
    }

    private double held(PatchPoint.Hold hold, PatchPoint point, int index) {
        return switch (hold) {
            case ALTITUDE -> point.state().position().getNorm();
            case FLIGHT_PATH_ANGLE -> point.state().flightPathAngle() * scale(index, 0);
            case BURN_SIZE -> point.deltaV().getNorm() * SECONDS;
        };
    }

    private DMatrixRMaj partials(Solution solution, int rows) {
        DMatrixRMaj partials = new DMatrixRMaj(rows, UNKNOWNS * guess.size());
        for (int leg = 0; leg + 1 < guess.size(); leg++) {
            DMatrixRMaj forward = transition(solution.arcs().get(2 * leg));
            DMatrixRMaj backward = transition(solution.arcs().get(2 * leg + 1));
            CommonOps_DDRM.invert(backward);
            for (int row = 0; row < 6; row++) {
                double weight = row < 3 ? 1 : SECONDS;
                for (int unknown = 0; unknown < UNKNOWNS; unknown++) {
                    double leaving = forward.get(row, unknown < 6 ? unknown : unknown - 3) * scale(leg, unknown);
                    double arriving = unknown < 6 ? backward.get(row, unknown) * scale(leg + 1, unknown) : 0;
                    partials.set(6 * leg + row, UNKNOWNS * leg + unknown, weight * leaving);
                    partials.set(6 * leg + row, UNKNOWNS * (leg + 1) + unknown, -weight * arriving);
                }
            }
        }
        int row = 6 * (guess.size() - 1);
        for (int index = 0; index < guess.size(); index++) {
            for (PatchPoint.Hold hold : guess.get(index).held()) {
                addHeldPartials(partials, row++, hold, solution.points().get(index), index);
            }
        }
        return partials;
    }

    private void addHeldPartials(DMatrixRMaj partials, int row, PatchPoint.Hold hold, PatchPoint point, int index) {
        for (int unknown = 0; unknown < UNKNOWNS; unknown++) {
            double[] nudge = new double[UNKNOWNS];
            nudge[unknown] = 1e-6;
            double change = held(hold, moved(point, index, nudge, 1), index)
                    - held(hold, moved(point, index, nudge, -1), index);
            partials.set(row, UNKNOWNS * index + unknown, change / 2e-6);
        }
    }

    private DMatrixRMaj transition(Arc arc) {
        return new Trajectory(environment, List.of(arc)).transition(arc.start(), arc.end());
    }

    private double scale(int index, int unknown) {
        PatchPoint point = guess.get(index);
        return (unknown < 3
                        ? point.state().position()
                        : unknown < 6 ? point.state().velocity() : point.deltaV())
                .getNorm();
    }

    private List<PatchPoint> moved(List<PatchPoint> points, DMatrixRMaj step, double share) {
        IntFunction<double[]> own = index -> Arrays.copyOfRange(step.data, UNKNOWNS * index, UNKNOWNS * (index + 1));
        return IntStream.range(0, points.size())
                .mapToObj(index -> moved(points.get(index), index, own.apply(index), share))
                .toList();
    }

    private PatchPoint moved(PatchPoint point, int index, double[] step, double share) {
        double[] change = IntStream.range(0, UNKNOWNS)
                .mapToDouble(unknown -> share * step[unknown] * scale(index, unknown))
                .toArray();
        Vector3D deltaV = point.deltaV().add(new Vector3D(change[6], change[7], change[8]));
        State state = point.state().plus(State.of(change, 0));
        return new PatchPoint(point.name(), point.time(), point.body(), state, deltaV, point.held());
    }

    private String diagnosis(Solution solution) {
        int worst = IntStream.range(0, guess.size() - 1)
                .boxed()
                .max(Comparator.comparingDouble(
                        leg -> gap(solution, leg).position().getNorm()))
                .orElseThrow();
        return "The patch points do not converge: the leg from "
                + guess.get(worst).name() + " to "
                + guess.get(worst + 1).name() + " still has a gap of "
                + Digits.significant(gap(solution, worst).position().getNorm() / 1000, 3)
                + " km. Check those points and the epoch, or hold fewer quantities.";
    }
}

package org.sextant.engine.analysis.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;

/**
 * Maximises cᵀw within bounds and limits, by Kelley's method: solve a linear program, add the tangent of each limit
 * that its answer breaks, and repeat. A largest eigenvalue is convex in w, so the answer tends to the exact optimum. A
 * ΔV quantile or total is not, and there the answer is safe but may fall short of the best.
 */
final class CuttingPlanes {
    private static final int MOST_ROUNDS = 80;
    private static final double TOLERANCE = 1e-6;

    private CuttingPlanes() {}

    /** Weights that meet every limit, given that {@code safe} ones do. */
    static double[] maximise(double[] cost, List<AllocationRequest.Bounds> bounds, List<Limit> limits, double[] safe) {
        int size = cost.length;
        // The variables are the weights' places between their bounds, from 0 to 1.
        UnaryOperator<double[]> perPlace = slope -> IntStream.range(0, size)
                .mapToDouble(
                        k -> slope[k] * (bounds.get(k).most() - bounds.get(k).least()))
                .toArray();
        List<LinearConstraint> cuts = new ArrayList<>();
        for (int source = 0; source < size; source++) {
            double[] own = new double[size];
            own[source] = 1;
            cuts.add(new LinearConstraint(own, Relationship.LEQ, 1));
        }
        double[] weights =
                bounds.stream().mapToDouble(AllocationRequest.Bounds::most).toArray();
        for (int round = 0; round < MOST_ROUNDS && addCuts(cuts, limits, weights, bounds, perPlace); round++) {
            try {
                double[] places = new SimplexSolver(1e-9, 10, 1e-12)
                        .optimize(
                                new MaxIter(10_000),
                                new LinearObjectiveFunction(perPlace.apply(cost), 0),
                                new LinearConstraintSet(cuts),
                                GoalType.MAXIMIZE,
                                new NonNegativeConstraint(true),
                                PivotSelectionRule.BLAND)
                        .getPoint();
                Arrays.setAll(
                        weights,
                        k -> bounds.get(k).least()
                                + Math.max(0, Math.min(1, places[k]))
                                        * (bounds.get(k).most() - bounds.get(k).least()));
            } catch (MathIllegalStateException e) {
                // The last answer is then drawn back until it is safe.
                break;
            }
        }
        double[] least =
                bounds.stream().mapToDouble(AllocationRequest.Bounds::least).toArray();
        return drawBack(meets(limits, least) ? least : safe, weights, limits);
    }

    static double[] between(double[] from, double[] to, double share) {
        return IntStream.range(0, from.length)
                .mapToDouble(k -> from[k] + share * (to[k] - from[k]))
                .toArray();
    }

    private static boolean addCuts(
            List<LinearConstraint> cuts,
            List<Limit> limits,
            double[] weights,
            List<AllocationRequest.Bounds> bounds,
            UnaryOperator<double[]> perPlace) {
        int known = cuts.size();
        for (Limit limit : limits) {
            Limit.Square square = limit.square();
            double allowed = limit.allowed() * limit.allowed();
            if (square != null && square.at(weights) > allowed * (1 + TOLERANCE)) {
                double[] slope = square.slope(weights);
                double atLeast = square.at(weights)
                        - IntStream.range(0, slope.length)
                                .mapToDouble(k ->
                                        slope[k] * (weights[k] - bounds.get(k).least()))
                                .sum();
                cuts.add(new LinearConstraint(perPlace.apply(slope), Relationship.LEQ, Math.max(0, allowed - atLeast)));
            }
        }
        return cuts.size() > known;
    }

    /** The furthest point on the line between two that meets every limit, with a hair's room for rounding. */
    private static double[] drawBack(double[] safe, double[] wanted, List<Limit> limits) {
        if (meets(limits, wanted)) {
            return wanted;
        }
        double low = 0;
        for (double step = 0.5; step > 1e-9; step /= 2) {
            low += meets(limits, between(safe, wanted, low + step)) ? step : 0;
        }
        return between(safe, wanted, low);
    }

    private static boolean meets(List<Limit> limits, double[] weights) {
        return limits.stream()
                .allMatch(limit -> limit.square() == null
                        || limit.square().at(weights) <= limit.allowed() * limit.allowed() * (1 - 1e-7));
    }
}

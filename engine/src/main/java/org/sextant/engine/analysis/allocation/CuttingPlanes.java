package org.sextant.engine.analysis.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.OptimizationData;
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
record CuttingPlanes(AllocationRequest request, List<Limit> limits) {
    private static final int MOST_ROUNDS = 80;
    private static final double TOLERANCE = 1e-6;

    /** An answer that breaks a limit is drawn back to within 2e-9 of the way to a safe one. */
    private static final int HALVINGS = 29;

    /** Weights that meet every limit, given that {@code safe} ones do. */
    double[] maximise(double[] cost, double[] safe) {
        List<LinearConstraint> cuts = new ArrayList<>();
        for (int source = 0; source < cost.length; source++) {
            double[] own = new double[cost.length];
            own[source] = 1;
            cuts.add(new LinearConstraint(own, Relationship.LEQ, 1));
        }
        double[] weights = request.most.clone();
        for (int round = 0; round < MOST_ROUNDS && addCuts(cuts, weights); round++) {
            try {
                OptimizationData[] program = {
                    new MaxIter(10_000),
                    new LinearObjectiveFunction(perPlace(cost), 0),
                    new LinearConstraintSet(cuts),
                    GoalType.MAXIMIZE,
                    new NonNegativeConstraint(true),
                    PivotSelectionRule.BLAND
                };
                double[] places =
                        new SimplexSolver(1e-9, 10, 1e-12).optimize(program).getPoint();
                Arrays.setAll(weights, k -> request.least[k] + Math.max(0, Math.min(1, places[k])) * width(k));
            } catch (MathIllegalStateException e) {
                // The last answer is then drawn back until it is safe.
                break;
            }
        }
        double[] start = meets(request.least) ? request.least : safe;
        return furthest(start, weights, HALVINGS, each -> Optional.of(each).filter(this::meets))
                .orElse(start);
    }

    /** The variables of the linear program are the weights' places between their bounds, from 0 to 1. */
    private double[] perPlace(double[] slope) {
        return IntStream.range(0, slope.length)
                .mapToDouble(k -> slope[k] * width(k))
                .toArray();
    }

    private double width(int source) {
        return request.most[source] - request.least[source];
    }

    /**
     * By bisection, what the furthest point that succeeds gives, on the line from safe weights to wanted ones. Nothing if
     * no point succeeds.
     */
    static <T> Optional<T> furthest(
            double[] safe, double[] wanted, int halvings, Function<double[], Optional<T>> attempt) {
        Optional<T> whole = attempt.apply(wanted);
        Optional<T> found = whole;
        double share = 0;
        for (int halving = 1; halving <= halvings && whole.isEmpty(); halving++) {
            double tried = share + Math.pow(0.5, halving);
            double[] weights = new double[safe.length];
            Arrays.setAll(weights, k -> safe[k] + tried * (wanted[k] - safe[k]));
            Optional<T> result = attempt.apply(weights);
            if (result.isPresent()) {
                found = result;
                share = tried;
            }
        }
        return found;
    }

    private boolean addCuts(List<LinearConstraint> cuts, double[] weights) {
        int known = cuts.size();
        for (Limit limit : limits) {
            Limit.Square square = limit.square();
            double allowed = limit.allowed() * limit.allowed();
            if (square != null && square.at(weights) > allowed * (1 + TOLERANCE)) {
                double[] slope = square.slope(weights);
                double rise = IntStream.range(0, slope.length)
                        .mapToDouble(k -> slope[k] * (weights[k] - request.least[k]))
                        .sum();
                double room = Math.max(0, allowed - (square.at(weights) - rise));
                cuts.add(new LinearConstraint(perPlace(slope), Relationship.LEQ, room));
            }
        }
        return cuts.size() > known;
    }

    /** With a hair's room for rounding. */
    private boolean meets(double[] weights) {
        return limits.stream()
                .allMatch(limit -> limit.square() == null
                        || limit.square().at(weights) <= limit.allowed() * limit.allowed() * (1 - 1e-7));
    }
}

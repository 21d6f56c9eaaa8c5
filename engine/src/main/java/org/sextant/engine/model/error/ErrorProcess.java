package org.sextant.engine.model.error;

import java.util.List;
import java.util.Set;
import org.sextant.engine.input.When;

/**
 * How an error varies: p' = −p/τ + u, with draws afresh at chosen moments.
 *
 * @param white whether it is drawn afresh at every use, and so needs no state
 * @param timeConstant infinite unless it is Gauss-Markov in time
 * @param distance infinite unless it is Gauss-Markov in distance over the ground
 * @param walk the variance that a random walk gains in a second
 */
public record ErrorProcess(
        boolean white, double timeConstant, double distance, double walk, Set<Occasion> occasions, List<When> redraws) {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    public static final ErrorProcess WHITE = new ErrorProcess(true, NEVER, NEVER, 0, Set.of(), List.of());

    public static final ErrorProcess CONSTANT = randomWalk(0);

    public enum Occasion {
        NEW_LANDMARK,
        NEW_PASS,
        BURN
    }

    public static ErrorProcess gaussMarkov(double timeConstant) {
        return new ErrorProcess(false, timeConstant, NEVER, 0, Set.of(), List.of());
    }

    /** From the sigma that it gains in one hour. */
    public static ErrorProcess randomWalk(double growth) {
        return new ErrorProcess(false, NEVER, NEVER, growth * growth / 3600, Set.of(), List.of());
    }

    /** 1/τ, at a speed over the ground. */
    public double rate(double groundSpeed) {
        return 1 / timeConstant + groundSpeed / distance;
    }
}

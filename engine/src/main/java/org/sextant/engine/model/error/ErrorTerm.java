package org.sextant.engine.model.error;

import org.jspecify.annotations.Nullable;

/**
 * An error that enters a measurement or the dynamics as {@code size} independent components of one sigma. Several terms
 * may share a source, as the stations of a network do.
 *
 * @param index its place among the terms of a case; −1 if it is not active
 * @param rate null, or a term of the same size whose integral adds to this one, as a gyro's bias does to the attitude
 */
public record ErrorTerm(
        int index,
        ErrorSource source,
        int size,
        double sigma,
        ErrorProcess process,
        @Nullable ErrorTerm rate) {
    /** An error of size zero takes no part. */
    public boolean isActive() {
        return index >= 0;
    }

    public boolean hasStates() {
        return isActive() && !process.white();
    }

    /** The density of the noise that drives it, which keeps a Gauss-Markov error at its sigma. */
    public double drive(double decayRate) {
        return 2 * decayRate * sigma * sigma + process.walk();
    }
}

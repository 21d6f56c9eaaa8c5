package org.sextant.engine.lincov.filter;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrals of an exponential decay, which make Gauss-Markov states exact at any step. */
final class DecayIntegrals {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(5, 0, 1);

    private DecayIntegrals() {}

    /** φₙ at the end of a piece, and the integrals of φᵢ φⱼ over it. They are worked out again only when they change. */
    static final class Moments {
        private final double[] products = new double[25];
        private double[] atEnd = new double[5];
        private double length;
        private double rate;

        void over(double exactly, double decayRate) {
            // Equal steps differ in their last digits, as they are differences of times. This keeps 33 bits.
            double seconds = Double.longBitsToDouble((Double.doubleToLongBits(exactly) + (1L << 18)) & -(1L << 19));
            if (seconds == length && decayRate == rate) {
                return;
            }
            length = seconds;
            rate = decayRate;
            atEnd = integrals(seconds, decayRate);
            Arrays.fill(products, 0);
            // A quadrature whose panels double in length, so that a fast decay costs only a few more.
            double from = 0;
            while (from < seconds) {
                double to = Math.min(seconds, Math.max(1 / rate, 2 * from));
                for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
                    double weight = (to - from) * RULE.getWeight(node);
                    double[] phi = integrals(from + (to - from) * RULE.getPoint(node), rate);
                    for (int index = 0; index < 25; index++) {
                        products[index] += weight * phi[index / 5] * phi[index % 5];
                    }
                }
                from = to;
            }
        }

        double atEnd(int order) {
            return atEnd[order];
        }

        double of(int one, int other) {
            return products[5 * one + other];
        }
    }

    /**
     * φ₀ to φ₄, where φₙ(u) is the n-fold integral of exp(−k u). They obey φₙ = uⁿ/n! − k φₙ₊₁, and each direction of
     * that recurrence is used where it is stable.
     */
    static double[] integrals(double lag, double rate) {
        double[] power = {1, lag, lag * lag / 2, lag * lag * lag / 6, lag * lag * lag * lag / 24};
        double[] phi = new double[5];
        if (rate * lag >= 1) {
            phi[0] = Math.exp(-rate * lag);
            for (int n = 0; n < 4; n++) {
                phi[n + 1] = (power[n] - phi[n]) / rate;
            }
            return phi;
        }
        double addend = power[4];
        for (int n = 5; Math.abs(addend) > 1e-17 * power[4]; n++) {
            phi[4] += addend;
            addend *= -rate * lag / n;
        }
        for (int n = 3; n >= 0; n--) {
            phi[n] = power[n] - rate * phi[n + 1];
        }
        return phi;
    }
}

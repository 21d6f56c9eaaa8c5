package org.sextant.engine.analysis.allocation;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.analysis.breakdown.ErrorBreakdown;
import org.sextant.engine.model.metric.Reduction;

/**
 * One requirement in one run, as a function of the sources' variance weights.
 *
 * @param allowed the share of the limit that may be used
 * @param used the share of the limit that the run itself uses
 * @param square the square of that share, at any weights, with the run's gains; null for a metric with no breakdown
 */
record Limit(
        String name, double allowed, double used, @Nullable Square square) {

    /** It grows with every weight. */
    interface Square {
        double at(double[] weights);

        /** By forward differences, unless a subtype knows better. */
        default double[] slope(double[] weights) {
            double base = at(weights);
            double[] slope = new double[weights.length];
            for (int source = 0; source < slope.length; source++) {
                double[] nudged = weights.clone();
                nudged[source] *= 1 + 1e-4;
                slope[source] = Math.max(0, at(nudged) - base) / (1e-4 * weights[source]);
            }
            return slope;
        }
    }

    boolean isMet() {
        return used <= allowed;
    }

    /** The trace or the largest eigenvalue of Σ wₖ Cₖ. Either is Σ wₖ times a share, which is its slope. */
    record Variance(Reduction reduction, List<DMatrixRMaj> shares) implements Square {
        @Override
        public double at(double[] weights) {
            DMatrixRMaj total = ErrorBreakdown.total(shares, weights);
            return reduction.variance(total).applyAsDouble(total);
        }

        @Override
        public double[] slope(double[] weights) {
            DMatrixRMaj total = ErrorBreakdown.total(shares, weights);
            return shares.stream().mapToDouble(reduction.variance(total)).toArray();
        }
    }
}

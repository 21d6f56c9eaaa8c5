package org.sextant.engine.analysis.allocation;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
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
            return IntStream.range(0, weights.length)
                    .mapToDouble(source -> {
                        double[] nudged = weights.clone();
                        nudged[source] *= 1 + 1e-4;
                        return Math.max(0, at(nudged) - base) / (1e-4 * weights[source]);
                    })
                    .toArray();
        }
    }

    boolean isMet() {
        return used <= allowed;
    }

    /** The trace or the largest eigenvalue of Σ wₖ Cₖ. Either is Σ wₖ times a share, which is its slope. */
    static Square of(Reduction reduction, List<DMatrixRMaj> shares) {
        return new Square() {
            @Override
            public double at(double[] weights) {
                DMatrixRMaj total = total(shares, weights);
                return reduction.variance(total).applyAsDouble(total);
            }

            @Override
            public double[] slope(double[] weights) {
                return shares.stream()
                        .mapToDouble(reduction.variance(total(shares, weights)))
                        .toArray();
            }
        };
    }

    static DMatrixRMaj total(List<DMatrixRMaj> shares, double[] weights) {
        DMatrixRMaj total = shares.get(0).createLike();
        for (int source = 0; source < weights.length; source++) {
            CommonOps_DDRM.addEquals(total, weights[source], shares.get(source));
        }
        return total;
    }
}

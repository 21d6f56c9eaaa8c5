package org.sextant.engine.model.budget;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.matrix.Spectrum;

/**
 * E[û ûᵀ] for the direction û of a Gaussian burn x with mean m and covariance C. It is not E[x xᵀ] / E[|x|²], which gives
 * the large burns too much weight. Since 1/|x|² = ∫ exp(−t |x|²) dt, on the axes of C, with dᵢ = 1 + 2 t λᵢ:
 *
 * <pre>E[ûᵢ ûⱼ] = ∫₀^∞ (δᵢⱼ λᵢ/dᵢ + mᵢ mⱼ/(dᵢ dⱼ)) Πₖ dₖ^−½ exp(−t mₖ²/dₖ) dt</pre>
 */
final class BurnDirection {
    // The trapezoid rule in ln t, with t in units of 1/E[|x|²], is good to 1e-8 with these.
    private static final double FIRST = -22;
    private static final double STEP = 0.5;
    private static final int NODES = 140;

    private BurnDirection() {}

    /** A burn of no size has no direction, so every direction is as likely as another. */
    static DMatrixRMaj secondMoment(Vector3D mean, DMatrixRMaj covariance) {
        double spread = CommonOps_DDRM.trace(covariance);
        if (!(spread > 0)) {
            return mean.getNorm() == 0
                    ? Matrices.scaledIdentity(3, 1.0 / 3)
                    : CommonOps_DDRM.multTransA(Matrices.rows(mean.normalize()), Matrices.rows(mean.normalize()), null);
        }
        double square = spread + mean.getNormSq();
        Spectrum spectrum = new Spectrum(covariance);
        DMatrixRMaj axes = new DMatrixRMaj(new double[][] {spectrum.vector(0), spectrum.vector(1), spectrum.vector(2)});
        double[] centre =
                Matrices.apply(axes, mean.scalarMultiply(1 / Math.sqrt(square)).toArray());
        double[] variances = IntStream.range(0, 3)
                .mapToDouble(axis -> Math.max(0, spectrum.value(axis)) / square)
                .toArray();
        DMatrixRMaj sum = new DMatrixRMaj(3, 3);
        double[] narrowing = new double[3];
        for (int node = 0; node < NODES; node++) {
            double t = Math.exp(FIRST + STEP * node);
            double weight = t;
            for (int axis = 0; axis < 3; axis++) {
                narrowing[axis] = 1 / (1 + 2 * t * variances[axis]);
                weight *= Math.sqrt(narrowing[axis]) * Math.exp(-t * centre[axis] * centre[axis] * narrowing[axis]);
            }
            for (int row = 0; row < 3; row++) {
                sum.add(row, row, weight * variances[row] * narrowing[row]);
                for (int column = 0; column < 3; column++) {
                    sum.add(row, column, weight * centre[row] * narrowing[row] * centre[column] * narrowing[column]);
                }
            }
        }
        return Matrices.mapped(
                CommonOps_DDRM.transpose(axes, null), Matrices.scaled(1 / CommonOps_DDRM.trace(sum), sum));
    }
}

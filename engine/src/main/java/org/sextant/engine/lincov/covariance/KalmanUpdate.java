package org.sextant.engine.lincov.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.sextant.engine.base.matrix.Matrices;

/** The measurements of one instant, as one vector update: e ← (I − K H) e + K v. */
public final class KalmanUpdate implements LinearStep {
    /** The states that any measurement depends on, and H on those alone. */
    private final int[] states;

    private final DMatrixRMaj partials;
    private final int[] measurements;
    private final DMatrixRMaj gain;
    private final List<Noise> noises;

    private KalmanUpdate(DMatrixRMaj allPartials, List<Noise.Part> noise) {
        int[] used = new int[allPartials.numCols];
        int count = 0;
        for (int state = 0; state < used.length; state++) {
            for (int row = 0; row < allPartials.numRows; row++) {
                if (allPartials.unsafe_get(row, state) != 0) {
                    used[count++] = state;
                    break;
                }
            }
        }
        states = Arrays.copyOf(used, count);
        measurements = RowKernels.first(allPartials.numRows);
        partials = CommonOps_DDRM.extract(allPartials, measurements, measurements.length, states, count, null);
        gain = new DMatrixRMaj(allPartials.numCols, allPartials.numRows);
        noises = List.of(new Noise(new NoiseInput.Gain(gain), noise));
    }

    /**
     * K = P Hᵀ (H P Hᵀ + R)⁻¹, then restricted to what the filter may update.
     *
     * @param onboard P, in its upper left corner
     * @param weights the filter's weight on each source's variance
     * @throws CovarianceException if the filter expects a measurement to have no error at all
     */
    public static KalmanUpdate optimal(
            DMatrixRMaj onboard,
            DMatrixRMaj partials,
            List<Noise.Part> noise,
            double[] weights,
            Consumer<DMatrixRMaj> restriction) {
        KalmanUpdate update = new KalmanUpdate(partials, noise);
        update.solveGain(onboard, weights);
        restriction.accept(update.gain);
        return update;
    }

    public DMatrixRMaj gain() {
        return gain;
    }

    @Override
    public List<Noise> noises() {
        return noises;
    }

    @Override
    public void forward(DMatrixRMaj matrix) {
        DMatrixRMaj residual = project(matrix, matrix.numCols);
        for (int row = 0; row < gain.numRows; row++) {
            RowKernels.combine(-1, gain, row, measurements, residual, matrix, row, matrix.numCols);
        }
    }

    @Override
    public void backward(DMatrixRMaj adjoint) {
        DMatrixRMaj pulled = noises.get(0).input().pull(adjoint);
        DMatrixRMaj byState = CommonOps_DDRM.transpose(partials, null);
        for (int index = 0; index < states.length; index++) {
            RowKernels.combine(-1, byState, index, measurements, pulled, adjoint, states[index], adjoint.numCols);
        }
    }

    /**
     * Joseph's form, as the product that it is, which damps the first factor's rounding. With X = (I − K H) C, it is
     * X − (X Hᵀ − K R) Kᵀ. Only the lower triangle of that is worked out.
     */
    @Override
    public void advance(DMatrixRMaj covariance, double[] weights) {
        forward(covariance);
        int size = covariance.numRows;
        int filter = gain.numRows;
        DMatrixRMaj left = Matrices.times(gain, noises.get(0).total(weights));
        CommonOps_DDRM.changeSign(left);
        addProjected(covariance, filter, left);
        DMatrixRMaj gainRows = CommonOps_DDRM.transpose(gain, null);
        double[] data = covariance.data;
        for (int row = 0; row < filter; row++) {
            RowKernels.combine(-1, left, row, measurements, gainRows, covariance, row, row + 1);
            for (int column = 0; column < row; column++) {
                data[column * size + row] = data[row * size + column];
            }
            // States beyond the filter's are not updated, so X already holds their covariance with this one.
            for (int column = filter; column < size; column++) {
                data[column * size + row] = data[row * size + column];
            }
        }
    }

    private void solveGain(DMatrixRMaj onboard, double[] weights) {
        int rows = measurements.length;
        DMatrixRMaj cross = project(onboard, gain.numRows);
        DMatrixRMaj innovation = noises.get(0).total(weights);
        addProjected(cross, rows, innovation);
        if (!new CholeskyDecompositionInner_DDRM(true).decompose(innovation)) {
            throw new CovarianceException(
                    "The filter expects a measurement to have no error at all, or its covariance is no longer positive."
                            + " Give each sensor a noise that the filter does not ignore.");
        }
        // S = L Lᵀ now stands in the innovation's place. Solve L Y = H P, and then Lᵀ Kᵀ = Y.
        TriangularSolver_DDRM.solveL(innovation.data, cross.data, rows, cross.numCols);
        for (int row = rows - 1; row >= 0; row--) {
            for (int later = row + 1; later < rows; later++) {
                RowKernels.add(-innovation.unsafe_get(later, row), cross, later, cross, row);
            }
            RowKernels.scale(1 / innovation.unsafe_get(row, row), cross, row);
        }
        CommonOps_DDRM.transpose(cross, gain);
    }

    /** H X, on the first {@code width} columns. */
    private DMatrixRMaj project(DMatrixRMaj matrix, int width) {
        return RowKernels.product(partials, states, matrix, width);
    }

    /** sum += X Hᵀ, on the first {@code rows} rows. */
    private void addProjected(DMatrixRMaj matrix, int rows, DMatrixRMaj sum) {
        int count = measurements.length;
        double[] weights = partials.data;
        // Three measurements go at a time. Where fewer are left, the last one is worked out again.
        for (int first = 0; first < count; first += 3) {
            int second = Math.min(first + 1, count - 1);
            int third = Math.min(first + 2, count - 1);
            for (int row = 0; row < rows; row++) {
                int at = row * count;
                double a = sum.data[at + first];
                double b = sum.data[at + second];
                double c = sum.data[at + third];
                for (int index = 0; index < states.length; index++) {
                    double entry = matrix.data[row * matrix.numCols + states[index]];
                    a += entry * weights[first * states.length + index];
                    b += entry * weights[second * states.length + index];
                    c += entry * weights[third * states.length + index];
                }
                sum.data[at + first] = a;
                sum.data[at + second] = b;
                sum.data[at + third] = c;
            }
        }
    }
}

package org.sextant.engine.base.matrix;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues and eigenvectors of a symmetric matrix, largest first. */
public final class Spectrum {
    private final EigenDecomposition_F64<DMatrixRMaj> decomposition;
    private final int[] order;

    public Spectrum(DMatrixRMaj symmetric) {
        decomposition = DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
        if (!decomposition.decompose(symmetric.copy())) {
            throw new ArithmeticException("A covariance has no eigenvalues: it holds numbers that are not finite.");
        }
        Comparator<Integer> largestFirst = Comparator.comparingDouble(at -> -decomposition.getEigenvalue(at).real);
        Stream<Integer> indices = IntStream.range(0, symmetric.numRows).boxed();
        order = indices.sorted(largestFirst).mapToInt(Integer::intValue).toArray();
    }

    public double value(int rank) {
        return decomposition.getEigenvalue(order[rank]).real;
    }

    public double[] vector(int rank) {
        DMatrixRMaj column = decomposition.getEigenVector(order[rank]);
        return Objects.requireNonNull(column).data.clone();
    }

    /**
     * The smallest eigenvalue once the diagonal is scaled to one, so that units do not matter. It is negative, beyond
     * rounding, only for a matrix that is no covariance.
     */
    public static double leastCorrelation(DMatrixRMaj symmetric) {
        return new Spectrum(correlation(symmetric, sigmas(symmetric))).value(symmetric.numRows - 1);
    }

    /** A matrix L with L Lᵀ equal to the covariance. Unlike a Cholesky factor it exists where variances are zero. */
    public static DMatrixRMaj root(DMatrixRMaj covariance) {
        double[] sigmas = sigmas(covariance);
        Spectrum spectrum = new Spectrum(correlation(covariance, sigmas));
        DMatrixRMaj root = covariance.createLike();
        for (int column = 0; column < sigmas.length; column++) {
            double size = Math.sqrt(Math.max(0, spectrum.value(column)));
            double[] direction = spectrum.vector(column);
            for (int row = 0; row < sigmas.length; row++) {
                root.unsafe_set(row, column, sigmas[row] * direction[row] * size);
            }
        }
        return root;
    }

    private static double[] sigmas(DMatrixRMaj covariance) {
        return IntStream.range(0, covariance.numRows)
                .mapToDouble(index -> Math.sqrt(Math.abs(covariance.get(index, index))))
                .toArray();
    }

    private static DMatrixRMaj correlation(DMatrixRMaj covariance, double[] sigmas) {
        DMatrixRMaj correlation = covariance.createLike();
        for (int row = 0; row < sigmas.length; row++) {
            for (int column = 0; column < sigmas.length; column++) {
                double scale = sigmas[row] * sigmas[column];
                correlation.unsafe_set(row, column, scale == 0 ? 0 : covariance.unsafe_get(row, column) / scale);
            }
        }
        return correlation;
    }
}

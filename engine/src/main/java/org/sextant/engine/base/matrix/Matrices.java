package org.sextant.engine.base.matrix;

import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Products that return a new matrix, for code outside the inner loop. */
public final class Matrices {
    private Matrices() {}

    /** A B. */
    public static DMatrixRMaj times(DMatrixRMaj left, DMatrixRMaj right) {
        return CommonOps_DDRM.mult(left, right, null);
    }

    /** M C Mᵀ: the covariance of M x. */
    public static DMatrixRMaj mapped(DMatrixRMaj map, DMatrixRMaj covariance) {
        return CommonOps_DDRM.multTransB(times(map, covariance), map, null);
    }

    public static DMatrixRMaj scaled(double factor, DMatrixRMaj matrix) {
        DMatrixRMaj result = matrix.createLike();
        CommonOps_DDRM.scale(factor, matrix, result);
        return result;
    }

    public static DMatrixRMaj block(DMatrixRMaj matrix, int row, int rows, int column, int columns) {
        return CommonOps_DDRM.extract(matrix, row, row + rows, column, column + columns);
    }

    public static DMatrixRMaj scaledIdentity(int size, double value) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int index = 0; index < size; index++) {
            matrix.unsafe_set(index, index, value);
        }
        return matrix;
    }

    /** The vectors as rows. */
    public static DMatrixRMaj rows(Vector3D... vectors) {
        return new DMatrixRMaj(Stream.of(vectors).map(Vector3D::toArray).toArray(double[][]::new));
    }

    /** M x. */
    public static double[] apply(DMatrixRMaj matrix, double[] vector) {
        double[] result = new double[matrix.numRows];
        for (int row = 0; row < matrix.numRows; row++) {
            for (int column = 0; column < matrix.numCols; column++) {
                result[row] += matrix.unsafe_get(row, column) * vector[column];
            }
        }
        return result;
    }
}

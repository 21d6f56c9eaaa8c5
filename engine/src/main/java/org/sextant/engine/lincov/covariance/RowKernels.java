package org.sextant.engine.lincov.covariance;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Operations on whole rows, which are contiguous in memory. Zero factors cost nothing, so sparse maps are cheap. */
final class RowKernels {

    private RowKernels() {}

    /** to[toRow] += factor · from[fromRow]. */
    static void add(double factor, DMatrixRMaj from, int fromRow, DMatrixRMaj to, int toRow) {
        if (factor == 0) {
            return;
        }
        int width = from.numCols;
        double[] source = from.data;
        double[] target = to.data;
        int read = fromRow * width;
        int write = toRow * width;
        for (int column = 0; column < width; column++) {
            target[write + column] += factor * source[read + column];
        }
    }

    /**
     * The first {@code width} entries of to[toRow] gain sign · Σ factors[factorRow][k] · from[rows[k]]. Four rows go at
     * a time, which saves three in four of the writes.
     */
    static void combine(
            double sign,
            DMatrixRMaj factors,
            int factorRow,
            int[] rows,
            DMatrixRMaj from,
            DMatrixRMaj to,
            int toRow,
            int width) {
        double[] source = from.data;
        double[] target = to.data;
        int write = toRow * to.numCols;
        int first = factorRow * factors.numCols;
        for (int k = 0; k < rows.length; k += 4) {
            int left = rows.length - k;
            double f0 = sign * factors.data[first + k];
            double f1 = left > 1 ? sign * factors.data[first + k + 1] : 0;
            double f2 = left > 2 ? sign * factors.data[first + k + 2] : 0;
            double f3 = left > 3 ? sign * factors.data[first + k + 3] : 0;
            if (f0 == 0 && f1 == 0 && f2 == 0 && f3 == 0) {
                continue;
            }
            int r0 = rows[k] * from.numCols;
            int r1 = rows[left > 1 ? k + 1 : k] * from.numCols;
            int r2 = rows[left > 2 ? k + 2 : k] * from.numCols;
            int r3 = rows[left > 3 ? k + 3 : k] * from.numCols;
            for (int column = 0; column < width; column++) {
                target[write + column] += f0 * source[r0 + column]
                        + f1 * source[r1 + column]
                        + f2 * source[r2 + column]
                        + f3 * source[r3 + column];
            }
        }
    }

    /** Three rows by four columns of a product. Each number is read once, and the sums stay in registers. */
    private static void tile(DMatrixRMaj factors, int[] rows, DMatrixRMaj from, DMatrixRMaj to, int row, int column) {
        double[] source = from.data;
        double[] weights = factors.data;
        int width = from.numCols;
        int stride = factors.numCols;
        int first = row * stride;
        double a0 = 0;
        double a1 = 0;
        double a2 = 0;
        double a3 = 0;
        double b0 = 0;
        double b1 = 0;
        double b2 = 0;
        double b3 = 0;
        double c0 = 0;
        double c1 = 0;
        double c2 = 0;
        double c3 = 0;
        for (int k = 0; k < rows.length; k++) {
            int read = rows[k] * width + column;
            double a = weights[first + k];
            double b = weights[first + stride + k];
            double c = weights[first + 2 * stride + k];
            double x0 = source[read];
            a0 += a * x0;
            b0 += b * x0;
            c0 += c * x0;
            double x1 = source[read + 1];
            a1 += a * x1;
            b1 += b * x1;
            c1 += c * x1;
            double x2 = source[read + 2];
            a2 += a * x2;
            b2 += b * x2;
            c2 += c * x2;
            double x3 = source[read + 3];
            a3 += a * x3;
            b3 += b * x3;
            c3 += c * x3;
        }
        put(to, row, column, a0, a1, a2, a3);
        put(to, row + 1, column, b0, b1, b2, b3);
        put(to, row + 2, column, c0, c1, c2, c3);
    }

    private static void put(DMatrixRMaj to, int row, int column, double x0, double x1, double x2, double x3) {
        int write = row * to.numCols + column;
        to.data[write] = x0;
        to.data[write + 1] = x1;
        to.data[write + 2] = x2;
        to.data[write + 3] = x3;
    }

    /** factors · from[rows], on the first {@code width} columns. Columns that are zero at either end cost nothing. */
    static DMatrixRMaj product(DMatrixRMaj factors, int[] rows, DMatrixRMaj from, int width) {
        DMatrixRMaj to = new DMatrixRMaj(factors.numRows, width);
        int first = 0;
        int end = width;
        while (end > 4 && isZero(from, rows, end - 1)) {
            end--;
        }
        while (first < end - 4 && isZero(from, rows, first)) {
            first++;
        }
        // Tiles suit a vehicle's or a camera's dense rows. Many stacked measurements are sparse, and go row by row.
        if ((to.numRows == 3 || to.numRows == 6) && end >= 4) {
            for (int row = 0; row < to.numRows; row += 3) {
                for (int column = first; column < end; column += 4) {
                    tile(factors, rows, from, to, row, Math.min(column, end - 4));
                }
            }
        } else {
            for (int row = 0; row < to.numRows; row++) {
                combine(1, factors, row, rows, from, to, row, end);
            }
        }
        return to;
    }

    private static boolean isZero(DMatrixRMaj matrix, int[] rows, int column) {
        for (int row : rows) {
            if (matrix.data[row * matrix.numCols + column] != 0) {
                return false;
            }
        }
        return true;
    }

    static void scale(double factor, DMatrixRMaj matrix, int row) {
        for (int index = row * matrix.numCols; index < (row + 1) * matrix.numCols; index++) {
            matrix.data[index] *= factor;
        }
    }

    static void copy(DMatrixRMaj from, int fromRow, DMatrixRMaj to, int toRow, int count) {
        System.arraycopy(from.data, fromRow * from.numCols, to.data, toRow * to.numCols, count * from.numCols);
    }

    /** 0, 1, 2 and so on. */
    static int[] first(int count) {
        int[] rows = new int[count];
        Arrays.setAll(rows, index -> index);
        return rows;
    }
}

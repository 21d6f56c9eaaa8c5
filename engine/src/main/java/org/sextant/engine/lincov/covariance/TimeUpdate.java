package org.sextant.engine.lincov.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.base.matrix.Matrices;

/**
 * A step whose matrix is a few small dense blocks and a diagonal: a coast, a burn or a redraw. A block reads its own
 * rows and those that the diagonal scales, as they were before the step; blocks are applied in order.
 */
public final class TimeUpdate implements LinearStep {
    private record Decay(int row, int count, double factor) {}

    /** z[row …] ← matrix · z[columns]. */
    @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared, and the kernels take an array.
    private record Block(int row, int[] columns, DMatrixRMaj matrix) {}

    private final List<Block> blocks = new ArrayList<>(2);
    private final List<Decay> decays = new ArrayList<>();
    private final List<Noise> noises = new ArrayList<>();

    /** Sets the states from {@code row} on to the matrix times the states in {@code columns}. Columns of the matrix beyond those are left out. */
    public TimeUpdate block(int row, int[] columns, DMatrixRMaj matrix) {
        blocks.add(new Block(row, columns, matrix));
        return this;
    }

    /** z[row …] ← z[row …] + factor · z[from …], on {@code count} states. */
    public TimeUpdate add(int row, double factor, int from, int count) {
        IntStream columns = IntStream.concat(IntStream.range(row, row + count), IntStream.range(from, from + count));
        DMatrixRMaj other = Matrices.scaledIdentity(count, factor);
        return block(row, columns.toArray(), CommonOps_DDRM.concatColumnsMulti(CommonOps_DDRM.identity(count), other));
    }

    public TimeUpdate decay(int row, int count, double factor) {
        if (factor != 1) {
            decays.add(new Decay(row, count, factor));
        }
        return this;
    }

    public TimeUpdate noise(Noise noise) {
        noises.add(noise);
        return this;
    }

    @Override
    public List<Noise> noises() {
        return noises;
    }

    @Override
    public void forward(DMatrixRMaj states) {
        for (Block block : blocks) {
            if (block.row < states.numRows) {
                RowKernels.copy(product(block, states), 0, states, block.row, block.matrix.numRows);
            }
        }
        scale(states);
    }

    @Override
    public void backward(DMatrixRMaj adjoint) {
        scale(adjoint);
        for (int index = blocks.size() - 1; index >= 0; index--) {
            Block block = blocks.get(index);
            DMatrixRMaj own = new DMatrixRMaj(block.matrix.numRows, adjoint.numCols);
            RowKernels.copy(adjoint, block.row, own, 0, own.numRows);
            Arrays.fill(adjoint.data, block.row * adjoint.numCols, (block.row + own.numRows) * adjoint.numCols, 0);
            DMatrixRMaj byColumn = CommonOps_DDRM.transpose(block.matrix, null);
            int[] rows = RowKernels.first(own.numRows);
            for (int column = 0; column < block.columns.length; column++) {
                RowKernels.combine(1, byColumn, column, rows, own, adjoint, block.columns[column], adjoint.numCols);
            }
        }
    }

    @Override
    public void advance(DMatrixRMaj covariance, double[] weights) {
        for (Block block : blocks) {
            if (block.row < covariance.numRows) {
                transform(block, covariance);
            }
        }
        if (!decays.isEmpty()) {
            scaleBothSides(covariance);
        }
        for (Noise noise : noises) {
            noise.addTo(covariance, weights);
        }
    }

    private static DMatrixRMaj product(Block block, DMatrixRMaj states) {
        return RowKernels.product(block.matrix, block.columns, states, states.numCols);
    }

    /** A block changes only its own rows, and the columns that mirror them. */
    private static void transform(Block block, DMatrixRMaj covariance) {
        int size = covariance.numRows;
        int count = block.matrix.numRows;
        DMatrixRMaj rows = product(block, covariance);
        double[] data = covariance.data;
        RowKernels.copy(rows, 0, covariance, block.row, count);
        for (int row = 0; row < count; row++) {
            for (int other = 0; other < size; other++) {
                data[other * size + block.row + row] = rows.data[row * size + other];
            }
        }
        for (int row = 0; row < count; row++) {
            for (int column = 0; column <= row; column++) {
                double sum = 0;
                for (int index = 0; index < block.columns.length; index++) {
                    sum += rows.data[row * size + block.columns[index]] * block.matrix.unsafe_get(column, index);
                }
                data[(block.row + row) * size + block.row + column] = sum;
                data[(block.row + column) * size + block.row + row] = sum;
            }
        }
    }

    private void scaleBothSides(DMatrixRMaj covariance) {
        int size = covariance.numRows;
        DMatrixRMaj factors = new DMatrixRMaj(size, 1);
        factors.fill(1);
        scale(factors);
        int first = size;
        int end = 0;
        for (Decay decay : decays) {
            first = Math.min(first, decay.row());
            end = Math.max(end, Math.min(size, decay.row() + decay.count()));
        }
        for (int row = 0; row < size; row++) {
            double factor = factors.data[row];
            for (int column = factor == 1 ? first : 0; column < (factor == 1 ? end : size); column++) {
                covariance.data[row * size + column] *= factor * factors.data[column];
            }
        }
    }

    private void scale(DMatrixRMaj matrix) {
        for (Decay decay : decays) {
            for (int row = decay.row(); row < Math.min(decay.row() + decay.count(), matrix.numRows); row++) {
                RowKernels.scale(decay.factor(), matrix, row);
            }
        }
    }
}

package org.sextant.engine.lincov.covariance;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The matrix G by which a random vector enters the joint state. */
public sealed interface NoiseInput {

    /** The length of the random vector. */
    int size();

    /** Gᵀ Λ. */
    DMatrixRMaj pull(DMatrixRMaj adjoint);

    /** Components that are added to, or taken from, single states. */
    final class Direct implements NoiseInput {
        private final int size;
        private int[] components = new int[0];
        private int[] rows = new int[0];
        private double[] signs = new double[0];

        public Direct(int size) {
            this.size = size;
        }

        /** Sends {@code count} components, from {@code component} on, to the states from {@code row} on. */
        public Direct send(int component, int count, int row, double sign) {
            int known = rows.length;
            components = Arrays.copyOf(components, known + count);
            rows = Arrays.copyOf(rows, known + count);
            signs = Arrays.copyOf(signs, known + count);
            for (int index = 0; index < count; index++) {
                components[known + index] = component + index;
                rows[known + index] = row + index;
                signs[known + index] = sign;
            }
            return this;
        }

        @Override
        public int size() {
            return size;
        }

        /** C ← C + w G Q Gᵀ, on the rows that C has, from the lower triangle of Q. */
        void add(double weight, DMatrixRMaj noise, DMatrixRMaj covariance) {
            int states = covariance.numRows;
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < rows.length && rows[i] < states; j++) {
                    if (rows[j] < states) {
                        int later = Math.max(components[i], components[j]);
                        double entry = noise.unsafe_get(later, Math.min(components[i], components[j]));
                        covariance.data[rows[i] * states + rows[j]] += weight * signs[i] * signs[j] * entry;
                    }
                }
            }
        }

        @Override
        public DMatrixRMaj pull(DMatrixRMaj adjoint) {
            DMatrixRMaj pulled = new DMatrixRMaj(size, adjoint.numCols);
            for (int index = 0; index < rows.length; index++) {
                RowKernels.add(signs[index], adjoint, rows[index], pulled, components[index]);
            }
            return pulled;
        }

        /** z ← z + G w, for one draw. */
        void inject(double[] draw, DMatrixRMaj state) {
            for (int index = 0; index < rows.length; index++) {
                state.data[rows[index]] += signs[index] * draw[components[index]];
            }
        }
    }

    /** Measurement noise, which enters the filter's errors through the gain. */
    record Gain(DMatrixRMaj gain) implements NoiseInput {
        @Override
        public int size() {
            return gain.numCols;
        }

        @Override
        public DMatrixRMaj pull(DMatrixRMaj adjoint) {
            DMatrixRMaj pulled = new DMatrixRMaj(gain.numCols, adjoint.numCols);
            DMatrixRMaj byComponent = CommonOps_DDRM.transpose(gain, null);
            int[] rows = RowKernels.first(gain.numRows);
            for (int component = 0; component < gain.numCols; component++) {
                RowKernels.combine(1, byComponent, component, rows, adjoint, pulled, component, adjoint.numCols);
            }
            return pulled;
        }
    }
}

package org.sextant.engine.lincov.covariance;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The backward pass for a weighted sum of variances at many times, Σ c tr(M C Mᵀ). It carries W = Σ c Λ Λᵀ through the
 * transposed steps, and a source adds tr(Gᵀ W G Q) wherever it enters, so the cost does not grow with the number of times.
 */
public final class QuadraticAdjoint {
    private final DMatrixRMaj weights;
    private final double[] shares;

    public QuadraticAdjoint(int states, int sources) {
        weights = new DMatrixRMaj(states, states);
        shares = new double[sources];
    }

    /** Counts the variance of M z, as it stands now, that many times. */
    public void add(double weight, DMatrixRMaj map) {
        CommonOps_DDRM.multAddTransA(weight, map, map, weights);
    }

    /** Takes in a branch that has been carried back to the same point. */
    public void add(QuadraticAdjoint branch) {
        CommonOps_DDRM.addEquals(weights, branch.weights);
        Arrays.setAll(shares, source -> shares[source] + branch.shares[source]);
    }

    /** Goes back to before a step: W ← Aᵀ W A. */
    public void undo(LinearStep step) {
        for (Noise noise : step.noises()) {
            DMatrixRMaj felt =
                    noise.input().pull(CommonOps_DDRM.transpose(noise.input().pull(weights), null));
            for (Noise.Part part : noise.parts()) {
                for (int index = 0; index < felt.getNumElements(); index++) {
                    shares[part.source()] += felt.data[index] * part.covariance().data[index];
                }
            }
        }
        step.backward(weights);
        CommonOps_DDRM.transpose(weights);
        step.backward(weights);
    }

    /** One source's part of the sum at unit weight, once every step has been undone. */
    public double share(int source) {
        return shares[source];
    }
}

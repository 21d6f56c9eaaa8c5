package org.sextant.engine.lincov.covariance;

import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** One linear step of the joint state: z ← A z + noise. */
public sealed interface LinearStep permits TimeUpdate, KalmanUpdate {

    /** X ← A X. Rows that X lacks are skipped, so it may hold the filter's states alone. */
    void forward(DMatrixRMaj states);

    /** Λ ← Aᵀ Λ. */
    void backward(DMatrixRMaj adjoint);

    List<Noise> noises();

    /** C ← A C Aᵀ + Q, where each source's variance is multiplied by its weight. C stays exactly symmetric. */
    void advance(DMatrixRMaj covariance, double[] weights);
}

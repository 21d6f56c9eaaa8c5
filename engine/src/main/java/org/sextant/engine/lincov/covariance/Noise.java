package org.sextant.engine.lincov.covariance;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Independent random vectors, one for each of some error sources, that enter the state by the same way. */
public record Noise(NoiseInput input, List<Part> parts) {

    /** One source's covariance, at the size that the study states. */
    public record Part(int source, DMatrixRMaj covariance) {}

    public static Noise of(NoiseInput input, int source, DMatrixRMaj covariance) {
        return new Noise(input, List.of(new Part(source, covariance)));
    }

    public DMatrixRMaj total(double[] weights) {
        DMatrixRMaj total = new DMatrixRMaj(input.size(), input.size());
        for (Part part : parts) {
            CommonOps_DDRM.addEquals(total, weights[part.source()], part.covariance());
        }
        return total;
    }

    /** z ← z + G w, for one draw of a time update's noise. */
    public void inject(double[] draw, DMatrixRMaj state) {
        ((NoiseInput.Direct) input).inject(draw, state);
    }

    void addTo(DMatrixRMaj covariance, double[] weights) {
        for (Part part : parts) {
            ((NoiseInput.Direct) input).add(weights[part.source()], part.covariance(), covariance);
        }
    }
}

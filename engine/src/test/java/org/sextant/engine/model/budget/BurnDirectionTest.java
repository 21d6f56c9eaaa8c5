package org.sextant.engine.model.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.engine.base.matrix.Matrices;

class BurnDirectionTest {
    /** In a plane, E[cos²] of a centred Gaussian's direction is σx / (σx + σy). */
    @ParameterizedTest
    @CsvSource({"1, 1", "10, 3", "1e4, 1e-3", "2, 0"})
    void aFlatBurnHasItsClosedForm(double x, double y) {
        assertThat(BurnDirection.secondMoment(Vector3D.ZERO, CommonOps_DDRM.diag(x * x, y * y, 0))
                        .get(0, 0))
                .isCloseTo(x / (x + y), within(1e-7));
    }

    @Property(seed = "12", tries = 10)
    void itAgreesWithSamplesForAnyMeanAndCovariance(@ForAll long seed) {
        Random random = new Random(seed);
        DMatrixRMaj root = DMatrixRMaj.wrap(3, 3, random.doubles(9, -1, 1).toArray());
        Vector3D mean = new Vector3D(random.doubles(3, -1, 1).toArray())
                .scalarMultiply(Math.pow(10, 2 * random.nextDouble() - 1));
        int samples = 40_000;
        DMatrixRMaj sampled = new DMatrixRMaj(3, 3);
        for (int sample = 0; sample < samples; sample++) {
            double[] normals = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
            DMatrixRMaj unit = Matrices.rows(
                    mean.add(new Vector3D(Matrices.apply(root, normals))).normalize());
            CommonOps_DDRM.multAddTransA(1.0 / samples, unit, unit, sampled);
        }
        assertThat(BurnDirection.secondMoment(mean, CommonOps_DDRM.multTransB(root, root, null)).data)
                .containsExactly(sampled.data, within(0.008));
    }
}

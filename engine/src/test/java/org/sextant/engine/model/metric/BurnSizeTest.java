package org.sextant.engine.model.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.sextant.engine.base.matrix.Matrices;

class BurnSizeTest {
    @Test
    void aCorrectionThatIsOnlyRoundingStillHasAQuantile() {
        assertThat(new BurnSize(Vector3D.ZERO, CommonOps_DDRM.diag(1e-20, -0.99e-20, 0)).quantile(0.9973))
                .isCloseTo(3e-10, withinPercentage(1));
    }

    @Test
    void anIsotropicCorrectionFollowsMaxwellsDistribution() {
        BurnSize size = new BurnSize(Vector3D.ZERO, Matrices.scaledIdentity(3, 4));

        assertThat(size.quantile(0.9973)).isCloseTo(2 * Math.sqrt(14.15625), within(1e-4));
        assertThat(size.mean()).isCloseTo(2 * Math.sqrt(8 / Math.PI), within(1e-7));
        assertThat(size.sigma()).isCloseTo(2 * Math.sqrt(3 - 8 / Math.PI), within(1e-6));
    }

    @Test
    void aCorrectionAlongOneAxisHasItsQuantileAtThreeSigma() {
        assertThat(new BurnSize(Vector3D.ZERO, CommonOps_DDRM.diag(0, 1, 0)).quantile(0.9973))
                .isCloseTo(3, within(1e-3));
    }

    @Test
    void aLargeBurnFeelsOnlyTheErrorAlongItAndOnlyOneTail() {
        assertThat(new BurnSize(new Vector3D(1e5, 0, 0), CommonOps_DDRM.diag(1, 4, 9)).quantile(0.9973) - 1e5)
                .isCloseTo(2.78215, within(1e-3));
    }

    @Test
    void aPerfectBurnHasItsNominalSize() {
        assertThat(new BurnSize(new Vector3D(3, 4, 0), new DMatrixRMaj(3, 3)).at(Level.named("99.73%")))
                .isEqualTo(5);
    }

    @Property(seed = "5", tries = 10)
    void quadratureAgreesWithSampling(@ForAll long seed, @ForAll @DoubleRange(min = 0, max = 10) double nominal) {
        SplittableRandom random = new SplittableRandom(seed);
        DMatrixRMaj root = DMatrixRMaj.wrap(3, 3, random.doubles(9, -1, 1).toArray());
        Vector3D mean = new Vector3D(nominal, 0, 0);
        double[] sizes = DoubleStream.generate(() -> mean.add(new Vector3D(Matrices.apply(
                                root,
                                new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()})))
                        .getNorm())
                .limit(200_000)
                .toArray();

        BurnSize size = new BurnSize(mean, Matrices.mapped(root, CommonOps_DDRM.identity(3)));

        for (String level : List.of("99%", "mean+3-sigma")) {
            assertThat(size.at(Level.named(level))).isCloseTo(Level.named(level).of(sizes), within(0.04));
        }
    }
}

package org.sextant.engine.lincov.covariance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

class RowsTest {
    @Property(seed = "1", tries = 500)
    void aProductIsEjmlsWhateverItsShapeAndWhereverItsZeroColumnsLie(@ForAll long seed) {
        var random = new Random(seed);
        DMatrixRMaj from = RandomMatrices_DDRM.rectangle(12, 1 + random.nextInt(14), -1, 1, random);
        for (int column = 0; column < from.numCols; column++) {
            if (random.nextBoolean()) {
                CommonOps_DDRM.insert(new DMatrixRMaj(12, 1), from, 0, column);
            }
        }
        int[] rows = random.ints(1 + random.nextInt(9), 0, 12).toArray();
        DMatrixRMaj factors = RandomMatrices_DDRM.rectangle(1 + random.nextInt(7), rows.length, -1, 1, random);
        int width = 1 + random.nextInt(from.numCols);

        DMatrixRMaj picked = CommonOps_DDRM.extract(from, rows, rows.length, RowKernels.first(width), width, null);

        assertThat(RowKernels.product(factors, rows, from, width).data)
                .containsExactly(CommonOps_DDRM.mult(factors, picked, null).data, within(1e-12));
    }
}

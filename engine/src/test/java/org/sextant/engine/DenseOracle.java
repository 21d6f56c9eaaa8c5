package org.sextant.engine;

import java.util.List;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.Timeline;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.lincov.covariance.LinearStep;
import org.sextant.engine.lincov.covariance.Noise;
import org.sextant.engine.lincov.covariance.NoiseInput;
import org.sextant.engine.lincov.filter.MeasurementMatrix;
import org.sextant.engine.lincov.filter.NavigationFilter;
import org.sextant.engine.lincov.filter.StateLayout;
import org.sextant.engine.lincov.filter.StepFactory;
import org.sextant.engine.model.metric.CovarianceKind;

/**
 * The textbook formulation: the error and the truth of every state in one dense covariance, dense F P Fᵀ + Q, and a gain
 * from an explicit inverse. It shares the product's models of motion and measurement, and none of its covariance
 * arithmetic but the placing of F and Q.
 */
public final class DenseOracle {
    private final StateLayout layout;
    private final Consumer<DMatrixRMaj> restriction;
    private final StepFactory steps;
    private final double[] actual;
    private final double[] assumed;
    private final boolean multiplies;
    private final boolean skipsZeros;
    private final DMatrixRMaj joint;
    private final DMatrixRMaj onboard;
    private final DMatrixRMaj jointWork;
    private final DMatrixRMaj onboardWork;
    private double time;

    /** Without {@code multiplies} it only builds the dense matrices, so that a benchmark can leave that time out. */
    public DenseOracle(CaseAnalysis analysis, boolean multiplies) {
        this(analysis, multiplies, false);
    }

    /** The same sums without their terms that are exactly zero, which spares a test most of the time. */
    public static DenseOracle skippingZeros(CaseAnalysis analysis) {
        return new DenseOracle(analysis, true, true);
    }

    private DenseOracle(CaseAnalysis analysis, boolean multiplies, boolean skipsZeros) {
        this.multiplies = multiplies;
        this.skipsZeros = skipsZeros;
        layout = StateLayout.forSimulation(analysis.scenario());
        steps = new StepFactory(analysis.scenario(), analysis.mission(), layout);
        actual = analysis.scenario().actualWeights();
        restriction = layout.restriction(NavigationFilter.ONBOARD);
        assumed = analysis.scenario().assumedWeights();
        joint = new DMatrixRMaj(layout.jointStates(), layout.jointStates());
        onboard = new DMatrixRMaj(layout.filterStates(), layout.filterStates());
        jointWork = joint.createLike();
        onboardWork = onboard.createLike();
        time = analysis.mission().clock().start();
        apply(steps.start());
        analysis.timeline().walk(this::visit);
    }

    /** At the end, six by six. */
    public DMatrixRMaj covariance(CovarianceKind subject) {
        return Matrices.block(
                subject == CovarianceKind.ONBOARD_ERROR ? onboard : joint,
                layout.first(subject),
                6,
                layout.first(subject),
                6);
    }

    private void visit(Timeline.Instant instant) {
        if (instant.time() > time) {
            apply(steps.coast(time, instant.time()).step());
            time = instant.time();
        }
        impose();
        if (!instant.redraws().isEmpty()) {
            apply(steps.redraw(instant.redraws()));
        }
        if (!instant.sightings().isEmpty()) {
            measure(new MeasurementMatrix(layout, instant.sightings(), instant.geometry()));
            impose();
        }
        if (instant.decided() != null) {
            apply(steps.decide(instant.decided()));
        }
        if (instant.burn() != null) {
            apply(steps.burn(instant.burn(), Vector3D.ZERO, Matrices.block(joint, layout.burn(), 3, layout.burn(), 3)));
        }
    }

    /** A textbook would fold these into its neighbours, so they are not charged as dense steps of their own. */
    private void impose() {
        for (LinearStep step : steps.imposed(time)) {
            step.advance(joint, actual);
            step.advance(onboard, assumed);
        }
    }

    private void apply(LinearStep step) {
        for (boolean filter : List.of(false, true)) {
            DMatrixRMaj covariance = filter ? onboard : joint;
            DMatrixRMaj transition = CommonOps_DDRM.identity(covariance.numRows);
            DMatrixRMaj noise = covariance.createLike();
            step.forward(transition);
            step.advance(noise, filter ? assumed : actual);
            if (multiplies) {
                transform(transition, covariance, filter ? onboardWork : jointWork);
                CommonOps_DDRM.addEquals(covariance, noise);
            }
        }
    }

    private void measure(MeasurementMatrix stacked) {
        DMatrixRMaj partials = stacked.partials();
        Noise noise = new Noise(new NoiseInput.Direct(partials.numRows), stacked.noise());
        if (!multiplies) {
            return;
        }
        DMatrixRMaj cross = CommonOps_DDRM.multTransB(onboard, partials, null);
        DMatrixRMaj inverse = noise.total(assumed);
        CommonOps_DDRM.multAdd(partials, cross, inverse);
        CommonOps_DDRM.invert(inverse);
        DMatrixRMaj gain = Matrices.times(cross, inverse);
        restriction.accept(gain);
        DMatrixRMaj kept = CommonOps_DDRM.identity(onboard.numRows);
        CommonOps_DDRM.multAdd(-1, gain, partials, kept);
        transform(kept, onboard, onboardWork);
        CommonOps_DDRM.addEquals(onboard, Matrices.mapped(gain, noise.total(assumed)));
        DMatrixRMaj wide = CommonOps_DDRM.identity(joint.numRows);
        CommonOps_DDRM.insert(kept, wide, 0, 0);
        transform(wide, joint, jointWork);
        jointWork.zero();
        CommonOps_DDRM.insert(Matrices.mapped(gain, noise.total(actual)), jointWork, 0, 0);
        CommonOps_DDRM.addEquals(joint, jointWork);
    }

    private void transform(DMatrixRMaj transition, DMatrixRMaj covariance, DMatrixRMaj work) {
        if (skipsZeros) {
            transposedProduct(transition, covariance, work);
            transposedProduct(transition, work, covariance);
        } else {
            CommonOps_DDRM.mult(transition, covariance, work);
            CommonOps_DDRM.multTransB(work, transition, covariance);
        }
    }

    private static void transposedProduct(DMatrixRMaj left, DMatrixRMaj right, DMatrixRMaj product) {
        int size = left.numRows;
        product.zero();
        for (int row = 0; row < size; row++) {
            for (int inner = 0; inner < size; inner++) {
                double factor = left.data[row * size + inner];
                if (factor != 0) {
                    for (int column = 0; column < size; column++) {
                        product.data[row * size + column] += factor * right.data[inner * size + column];
                    }
                }
            }
        }
        CommonOps_DDRM.transpose(product);
    }
}

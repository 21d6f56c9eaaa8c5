package org.sextant.engine.lincov.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.matrix.Spectrum;

/** Carries the filter's own covariance, which gives the gains, and the true covariance of the joint state. */
public final class JointCovariance {
    private final int filterStates;
    private final double[] assumed;
    private final double[] actual;
    private final DMatrixRMaj joint;
    private final DMatrixRMaj onboard;
    private final boolean tuned;

    /**
     * Starts with no uncertainty.
     *
     * @param assumed the filter's weight on each source's variance
     * @param actual the truth's
     */
    public JointCovariance(int filterStates, int jointStates, double[] assumed, double[] actual) {
        this.filterStates = filterStates;
        this.assumed = assumed.clone();
        this.actual = actual.clone();
        joint = new DMatrixRMaj(jointStates, jointStates);
        // A filter that assumes the truth has the true covariance, so it need not be carried twice.
        tuned = Arrays.equals(assumed, actual);
        onboard = tuned ? joint : new DMatrixRMaj(filterStates, filterStates);
    }

    private JointCovariance(JointCovariance other) {
        filterStates = other.filterStates;
        assumed = other.assumed;
        actual = other.actual;
        tuned = other.tuned;
        joint = other.joint.copy();
        onboard = tuned ? joint : other.onboard.copy();
    }

    public JointCovariance copy() {
        return new JointCovariance(this);
    }

    /** The update that the filter would make now. It is not yet applied. */
    public KalmanUpdate update(DMatrixRMaj partials, List<Noise.Part> noise, Consumer<DMatrixRMaj> restriction) {
        return KalmanUpdate.optimal(onboard, partials, noise, assumed, restriction);
    }

    public void apply(LinearStep step) {
        step.advance(joint, actual);
        if (!tuned) {
            step.advance(onboard, assumed);
        }
        for (int state = 0; state < joint.numRows; state++) {
            boolean negative = state < filterStates
                    && Math.min(joint.unsafe_get(state, state), onboard.unsafe_get(state, state)) < 0;
            if (negative || !Double.isFinite(joint.unsafe_get(state, state))) {
                throw lost();
            }
        }
    }

    /** The full test, which is too slow for every step. */
    public void checkPositive() {
        if (Spectrum.leastCorrelation(Matrices.block(onboard, 0, filterStates, 0, filterStates)) < -1e-6) {
            throw lost();
        }
    }

    /** The true covariance of {@code count} states from {@code first} on. */
    public DMatrixRMaj actual(int first, int count) {
        return Matrices.block(joint, first, count, first, count);
    }

    /** The true variance of the three states from {@code first} on, summed. */
    public double trace(int first) {
        return trace(first, first);
    }

    /** The same for those states less the three from {@code other} on. */
    public double traceOfDifference(int first, int other) {
        return trace(first) + trace(other) - 2 * trace(first, other);
    }

    private double trace(int row, int column) {
        return joint.unsafe_get(row, column)
                + joint.unsafe_get(row + 1, column + 1)
                + joint.unsafe_get(row + 2, column + 2);
    }

    /** The true covariance of the whole state with {@code count} of its states. */
    public DMatrixRMaj columns(int first, int count) {
        return Matrices.block(joint, 0, joint.numRows, first, count);
    }

    /** What the filter believes of its own states. */
    public DMatrixRMaj believed(int first, int count) {
        return Matrices.block(onboard, first, count, first, count);
    }

    private static CovarianceException lost() {
        return new CovarianceException(
                "The covariance is no longer positive and finite: the errors span more than double precision can hold."
                        + " Raise the smallest noise, add process noise, or lower the initial errors.");
    }
}

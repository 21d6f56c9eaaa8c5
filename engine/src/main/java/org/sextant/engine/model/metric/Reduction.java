package org.sextant.engine.model.metric;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.matrix.Spectrum;

/** How the covariances that a metric reads become its value. */
public enum Reduction {
    /** The root of the trace. */
    RSS,
    /** The root of the largest eigenvalue. */
    LARGEST_AXIS,
    /** A statistic of each burn's size, summed over the burns. */
    BURN_SIZE;

    /** A random vector. Only a burn has a mean. */
    public record Spread(Vector3D mean, DMatrixRMaj covariance) {}

    /** In SI units. */
    public double value(Level level, List<Spread> spreads) {
        if (this == BURN_SIZE) {
            return spreads.stream()
                    .mapToDouble(spread -> new BurnSize(spread.mean(), spread.covariance()).at(level))
                    .sum();
        }
        DMatrixRMaj covariance = spreads.get(0).covariance();
        // A dispersion that targeting cancels can round to just below zero.
        return level.number() * Math.sqrt(Math.max(0, variance(covariance).applyAsDouble(covariance)));
    }

    /** The part of the total's variance that a share of its covariance makes. Parts add up to the whole. */
    public ToDoubleFunction<DMatrixRMaj> variance(DMatrixRMaj total) {
        if (this != LARGEST_AXIS) {
            return CommonOps_DDRM::trace;
        }
        DMatrixRMaj axis = axes(total);
        return share -> Matrices.mapped(axis, share).get(0, 0);
    }

    /** As rows, the directions whose variances add up to the square of the value. */
    public DMatrixRMaj axes(DMatrixRMaj total) {
        return this == LARGEST_AXIS
                ? new DMatrixRMaj(new double[][] {new Spectrum(total).vector(0)})
                : CommonOps_DDRM.identity(total.numRows);
    }
}

package org.sextant.engine.model.metric;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.matrix.Spectrum;

/**
 * The distribution of |n + x|, for a nominal burn n and a Gaussian dispersion x, by quadrature and so without sampling
 * noise.
 *
 * <p>Write x = ρ L u, with L Lᵀ the covariance, u uniform on the sphere and ρ chi-distributed. Along each direction
 * the size passes a given value at one ρ, whose tail probability is known; the directions are then averaged.
 */
public final class BurnSize {
    private static final int RINGS = 24;
    private static final int SPOKES = 48;
    private static final double FURTHEST = 8;
    private static final double TABLE_STEP = 0.005;
    private static final GaussIntegrator LATITUDES = new GaussIntegratorFactory().legendre(RINGS);
    private static final GaussIntegrator RADII = new GaussIntegratorFactory().legendre(24, 0, FURTHEST);
    private static final double[] WEIGHTS = IntStream.range(0, RINGS * SPOKES)
            .mapToDouble(index -> LATITUDES.getWeight(index / SPOKES) / (2 * SPOKES))
            .toArray();
    private static final double[] TAIL = IntStream.rangeClosed(0, (int) (FURTHEST / TABLE_STEP) + 1)
            .mapToDouble(index -> index * TABLE_STEP)
            .map(radius ->
                    Erf.erfc(radius / Math.sqrt(2)) + Math.sqrt(2 / Math.PI) * radius * Math.exp(-radius * radius / 2))
            .toArray();

    private final double nominal;
    private final double rss;
    private double @Nullable [] moments;
    // Along direction i, size² = nominal² + 2 ρ along[i] + ρ² square[i].
    private final double[] along = new double[RINGS * SPOKES];
    private final double[] square = new double[RINGS * SPOKES];

    public BurnSize(Vector3D mean, DMatrixRMaj covariance) {
        nominal = mean.getNorm();

        Spectrum spectrum = new Spectrum(covariance);
        double[] variance = new double[3];
        double[] projection = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            variance[axis] = Math.max(0, spectrum.value(axis));
            projection[axis] = Math.sqrt(variance[axis]) * mean.dotProduct(new Vector3D(spectrum.vector(axis)));
        }
        // Not the trace: a correction that is only rounding has variances below zero, which would shrink it.
        rss = Math.sqrt(variance[0] + variance[1] + variance[2]);
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            double cos = Math.cos(2 * Math.PI * spoke / SPOKES);
            double sin = Math.sin(2 * Math.PI * spoke / SPOKES);
            for (int ring = 0; ring < RINGS; ring++) {
                double x = LATITUDES.getPoint(ring);
                double y = Math.sqrt(1 - x * x) * cos;
                double z = Math.sqrt(1 - x * x) * sin;
                along[ring * SPOKES + spoke] = projection[2] * x + projection[0] * y + projection[1] * z;
                square[ring * SPOKES + spoke] = variance[2] * x * x + variance[0] * y * y + variance[1] * z * z;
            }
        }
    }

    /** At a sigma level this is the RSS of the dispersion alone. */
    public double at(Level level) {
        return switch (level.kind()) {
            case SIGMA -> level.number() * rss;
            case QUANTILE -> quantile(level.number());
            case MEAN_PLUS_SIGMA -> mean() + level.number() * sigma();
            case NOMINAL -> nominal;
        };
    }

    public double mean() {
        return nominal + moments()[0];
    }

    public double sigma() {
        return Math.sqrt(Math.max(0, moments()[1] - Math.pow(moments()[0], 2)));
    }

    /** For a probability well above one half, where the quantile exceeds the nominal size. */
    public double quantile(double probability) {
        if (rss == 0) {
            return nominal;
        }
        return nominal
                + rss
                        * new BrentSolver(1e-10, 1e-12, 0)
                                .solve(200, sigmas -> beyond(sigmas * rss) - (1 - probability), 0, FURTHEST);
    }

    /** The chance that the size exceeds the nominal one by more than this. */
    private double beyond(double excess) {
        double target = excess * (2 * nominal + excess);
        double chance = 0;
        for (int index = 0; index < along.length; index++) {
            double root = Math.sqrt(along[index] * along[index] + square[index] * target);
            double radius = along[index] > 0 ? target / (along[index] + root) : (root - along[index]) / square[index];
            if (radius < FURTHEST) {
                int cell = (int) (radius / TABLE_STEP);
                chance += WEIGHTS[index] * (TAIL[cell] + (radius / TABLE_STEP - cell) * (TAIL[cell + 1] - TAIL[cell]));
            }
        }
        return chance;
    }

    /** The mean of the excess over the nominal size, and of its square. */
    private double[] moments() {
        if (moments != null) {
            return moments;
        }
        double sum = 0;
        double squares = 0;
        for (int node = 0; node < RADII.getNumberOfPoints(); node++) {
            double radius = RADII.getPoint(node);
            double density =
                    RADII.getWeight(node) * Math.sqrt(2 / Math.PI) * radius * radius * Math.exp(-radius * radius / 2);
            for (int index = 0; index < along.length; index++) {
                double excess =
                        Math.sqrt(Math.max(0, nominal * nominal + radius * (2 * along[index] + radius * square[index])))
                                - nominal;
                sum += density * WEIGHTS[index] * excess;
                squares += density * WEIGHTS[index] * excess * excess;
            }
        }
        moments = new double[] {sum, squares};
        return moments;
    }
}

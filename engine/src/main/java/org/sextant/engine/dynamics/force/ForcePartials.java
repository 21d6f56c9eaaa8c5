package org.sextant.engine.dynamics.force;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Sums ∂a/∂r and ∂a/∂v, each 3 by 3 and row by row, from outer products u wᵀ and multiples of the identity. */
public final class ForcePartials {
    private final double[] byPosition = new double[9];
    private double @Nullable [] byVelocity;

    public ForcePartials position(double factor, Vector3D u, Vector3D w) {
        return addOuter(byPosition, factor, u, w);
    }

    public ForcePartials position(double diagonal) {
        return addIdentity(byPosition, diagonal);
    }

    public ForcePartials velocity(double factor, Vector3D u, Vector3D w) {
        return addOuter(velocities(), factor, u, w);
    }

    public ForcePartials velocity(double diagonal) {
        return addIdentity(velocities(), diagonal);
    }

    public double[] byPosition() {
        return byPosition;
    }

    /** Null if no force depends on the velocity. */
    public double @Nullable [] byVelocity() {
        return byVelocity;
    }

    private double[] velocities() {
        if (byVelocity == null) {
            byVelocity = new double[9];
        }
        return byVelocity;
    }

    private ForcePartials addOuter(double[] matrix, double factor, Vector3D left, Vector3D right) {
        double[] column = left.toArray();
        for (int row = 0; row < 3; row++) {
            matrix[3 * row] += factor * column[row] * right.getX();
            matrix[3 * row + 1] += factor * column[row] * right.getY();
            matrix[3 * row + 2] += factor * column[row] * right.getZ();
        }
        return this;
    }

    private ForcePartials addIdentity(double[] matrix, double value) {
        matrix[0] += value;
        matrix[4] += value;
        matrix[8] += value;
        return this;
    }
}

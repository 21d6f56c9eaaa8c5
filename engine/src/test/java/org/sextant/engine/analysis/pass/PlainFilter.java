package org.sextant.engine.analysis.pass;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A Kalman filter that shares no code with the engine: a fixed-step Runge-Kutta flight, and every transition and partial by
 * central differences. Its states are the position, the velocity and one constant.
 */
final class PlainFilter {
    private static final double[] NUDGES = {10, 10, 10, 0.01, 0.01, 0.01, 1};

    private final BiFunction<Double, Vector3D, Vector3D> gravity;
    private final double longestStep;
    private double[] state;
    private RealMatrix covariance;
    private double time;

    PlainFilter(
            BiFunction<Double, Vector3D, Vector3D> gravity,
            double longestStep,
            double[] start,
            double position,
            double velocity) {
        this.gravity = gravity;
        this.longestStep = longestStep;
        state = Arrays.copyOf(start, 7);
        covariance = MatrixUtils.createRealDiagonalMatrix(
                DoubleStream.of(position, position, position, velocity, velocity, velocity, 0)
                        .map(sigma -> sigma * sigma)
                        .toArray());
    }

    static Vector3D position(double[] state) {
        return new Vector3D(state[0], state[1], state[2]);
    }

    static Vector3D velocity(double[] state) {
        return new Vector3D(state[3], state[4], state[5]);
    }

    double[] state() {
        return state;
    }

    void flyTo(double later) {
        RealMatrix transition = differences(start -> fly(start, later));
        covariance = transition.multiply(covariance).multiplyTransposed(transition);
        state = fly(state, later);
        time = later;
    }

    void redraw(double sigma) {
        for (int other = 0; other < 7; other++) {
            covariance.setEntry(6, other, other == 6 ? sigma * sigma : 0);
            covariance.setEntry(other, 6, other == 6 ? sigma * sigma : 0);
        }
    }

    void measure(ToDoubleFunction<double[]> measurement, double noise) {
        RealMatrix partials = differences(at -> new double[] {measurement.applyAsDouble(at)});
        RealMatrix cross = covariance.multiplyTransposed(partials);
        RealMatrix gain = cross.scalarMultiply(1 / (partials.multiply(cross).getEntry(0, 0) + noise * noise));
        RealMatrix kept = MatrixUtils.createRealIdentityMatrix(7).subtract(gain.multiply(partials));
        covariance = kept.multiply(covariance)
                .multiplyTransposed(kept)
                .add(gain.multiplyTransposed(gain).scalarMultiply(noise * noise));
    }

    double positionRss() {
        return Math.sqrt(covariance.getSubMatrix(0, 2, 0, 2).getTrace());
    }

    double velocityRss() {
        return Math.sqrt(covariance.getSubMatrix(3, 5, 3, 5).getTrace());
    }

    double sigmaOf(ToDoubleFunction<double[]> quantity) {
        RealMatrix partials = differences(at -> new double[] {quantity.applyAsDouble(at)});
        return Math.sqrt(
                partials.multiply(covariance).multiplyTransposed(partials).getEntry(0, 0));
    }

    private RealMatrix differences(UnaryOperator<double[]> function) {
        double[][] columns = new double[7][];
        for (int column = 0; column < 7; column++) {
            double nudge = NUDGES[column];
            double[] above = state.clone();
            double[] below = state.clone();
            above[column] += nudge;
            below[column] -= nudge;
            double[] high = function.apply(above);
            double[] low = function.apply(below);
            columns[column] = IntStream.range(0, high.length)
                    .mapToDouble(row -> (high[row] - low[row]) / (2 * nudge))
                    .toArray();
        }
        return MatrixUtils.createRealMatrix(columns).transpose();
    }

    private double[] fly(double[] start, double later) {
        int steps = (int) Math.ceil((later - time) / longestStep);
        double h = (later - time) / steps;
        Vector3D r = position(start);
        Vector3D v = velocity(start);
        for (int step = 0; step < steps; step++) {
            double t = time + step * h;
            Vector3D a1 = gravity.apply(t, r);
            Vector3D a2 = gravity.apply(t + h / 2, r.add(h / 2, v));
            Vector3D a3 = gravity.apply(t + h / 2, r.add(h / 2, v).add(h * h / 4, a1));
            Vector3D a4 = gravity.apply(t + h, r.add(h, v).add(h * h / 2, a2));
            r = r.add(h, v).add(h * h / 6, a1.add(a2).add(a3));
            v = v.add(h / 6, a1.add(2, a2.add(a3)).add(a4));
        }
        return new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ(), start[6]};
    }
}

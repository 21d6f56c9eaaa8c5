package org.sextant.engine.dynamics.propagation;

/** A curve through points that never overshoots them: Fritsch and Carlson's cubics, with Fritsch and Butland's slopes. */
final class MonotoneCubic {
    private final double[] times;
    private final double[] values;
    private final double[] slopes;

    MonotoneCubic(double[] times, double[] values) {
        this.times = times;
        this.values = values;
        int last = times.length - 1;
        slopes = new double[times.length];
        slopes[0] = chord(0);
        slopes[last] = chord(last - 1);
        for (int index = 1; index < last; index++) {
            double before = times[index] - times[index - 1];
            double after = times[index + 1] - times[index];
            if (chord(index - 1) * chord(index) > 0) {
                slopes[index] = 3
                        * (before + after)
                        / ((2 * after + before) / chord(index - 1) + (after + 2 * before) / chord(index));
            }
        }
    }

    /** The value and its first two derivatives, on the cubic that starts at that point. */
    double[] at(int segment, double time) {
        double length = times[segment + 1] - times[segment];
        double square = (3 * chord(segment) - 2 * slopes[segment] - slopes[segment + 1]) / length;
        double cube = (slopes[segment] + slopes[segment + 1] - 2 * chord(segment)) / (length * length);
        double t = time - times[segment];
        return new double[] {
            values[segment] + t * (slopes[segment] + t * (square + t * cube)),
            slopes[segment] + t * (2 * square + 3 * t * cube),
            2 * square + 6 * t * cube
        };
    }

    private double chord(int segment) {
        return (values[segment + 1] - values[segment]) / (times[segment + 1] - times[segment]);
    }
}

package org.sextant.engine.analysis.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.model.metric.StateMetric;

/** The mean or the maximum of a metric over its span, from readings at the instants and within the coasts. */
public final class SpanReading {
    /** How far the middle of a stretch may lie from the chord, as a share of the value, before it is halved. */
    private static final double BEND_OF_A_MEAN = 4e-3;

    private static final double BEND_OF_A_PEAK = 2e-3;

    /** In SI units: what rounding leaves of an error that is zero. */
    private static final double NOTHING = 1e-9;

    /**
     * The metric at one time.
     *
     * @param position how many steps had been taken at {@code from}, the last instant at or before that time
     * @param value in SI units, at the metric's level
     */
    public record Point(int position, double from, double time, double value, DMatrixRMaj covariance) {
        /** Whether it comes before any events of its time. */
        public boolean before() {
            return time > from;
        }
    }

    /** The metric is the sum of its nodes' values, each times its weight. */
    public record Node(Point point, double weight) {}

    private final TimedMetric timed;
    private final List<Node> nodes = new ArrayList<>();
    private boolean keepsNodes;
    private @Nullable Point latest;
    private @Nullable Point peak;
    private double sum;
    private int updates;

    SpanReading(TimedMetric timed) {
        this.timed = timed;
    }

    public StateMetric metric() {
        return timed.metric();
    }

    /** Call it before the pass, for a mean to have {@link #nodes}. */
    public void keepNodes() {
        keepsNodes = true;
    }

    /** In time order. */
    public List<Node> nodes() {
        Stream<Node> weighted = nodes.stream().map(node -> new Node(node.point(), node.weight() / total()));
        return isMean() ? weighted.toList() : List.of(new Node(peak(), 1));
    }

    public Point peak() {
        return Objects.requireNonNull(peak);
    }

    /** Whether it is a mean of the values just after measurements. With none in its span, that is the mean in time. */
    public boolean isOfUpdates() {
        return updates > 0;
    }

    /** In SI units. */
    public double value() {
        return isMean() ? sum / total() : peak().value();
    }

    /** Reads the far side of an instant's events. */
    void after(Observer.Snapshot snapshot) {
        if (!timed.window().contains(snapshot.time())) {
            return;
        }
        latest = read(snapshot, snapshot);
        if (isMean()
                && metric().isAfterUpdates()
                && !snapshot.instant().sightings().isEmpty()) {
            if (updates++ == 0) {
                sum = 0;
                nodes.clear();
            }
            add(latest, 1);
        }
    }

    boolean needs(double from, double to) {
        return updates == 0 && timed.window().contains(from) && timed.window().contains(to);
    }

    /** At the start of the coast that is being read. */
    Point start() {
        return Objects.requireNonNull(latest);
    }

    Point read(Observer.Snapshot snapshot, Observer.Snapshot lastInstant) {
        DMatrixRMaj covariance = timed.covariance(timed.function(snapshot), snapshot);
        double value = timed.value(covariance);
        Point point = new Point(lastInstant.position(), lastInstant.time(), snapshot.time(), value, covariance);
        if (peak == null || !(point.value() <= peak.value() || Double.isNaN(peak.value()))) {
            peak = point;
        }
        return point;
    }

    /** Whether a maximum can pass over a coast that is short beside the orbit: an error cannot rise by half within one, and fall again. */
    boolean isFarBelowThePeak(Point first, Point last) {
        return !isMean() && 1.5 * Math.max(first.value(), last.value()) < peak().value();
    }

    /** Whether the ends and the middle of a stretch, which has been halved that often, say enough about it. */
    boolean isResolved(Point first, Point middle, Point last, int halvings) {
        double bend = Math.abs(middle.value() - (first.value() + last.value()) / 2);
        double top = Math.max(middle.value(), Math.max(first.value(), last.value()));
        // A short stretch adds little to a mean, and a low one cannot hold the peak.
        return isMean()
                ? !(bend > NOTHING + BEND_OF_A_MEAN * (1 + halvings) * top)
                : !(bend > NOTHING + BEND_OF_A_PEAK * top) || top + 2 * bend < peak().value();
    }

    /** Simpson's rule. */
    void integrate(Point first, Point middle, Point last) {
        if (isMean()) {
            double length = last.time() - first.time();
            add(first, length / 6);
            add(middle, 2 * length / 3);
            add(last, length / 6);
        }
    }

    private void add(Point point, double weight) {
        sum += weight * point.value();
        if (keepsNodes) {
            int last = nodes.size() - 1;
            if (last >= 0 && nodes.get(last).point().equals(point)) {
                nodes.set(last, new Node(point, nodes.get(last).weight() + weight));
            } else {
                nodes.add(new Node(point, weight));
            }
        }
    }

    private double total() {
        return updates > 0 ? updates : timed.window().length();
    }

    private boolean isMean() {
        return metric().timing() == StateMetric.Timing.MEAN;
    }
}

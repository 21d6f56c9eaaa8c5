package org.sextant.engine.analysis.pass;

import java.util.List;
import java.util.stream.IntStream;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.lincov.covariance.JointCovariance;
import org.sextant.engine.lincov.filter.StepFactory;

/**
 * Reads the inside of one coast, on copies of the covariance, so that means, maxima and histories do not depend on the
 * output step. It goes from waypoint to waypoint, and halves each stretch until every metric over a span is resolved.
 */
final class CoastSampler {
    private static final int MOST_HALVINGS = 8;

    /** The covariances at one time, and what each span reads there. */
    private record Stop(Observer.Snapshot snapshot, List<SpanReading.Point> points) {}

    private final StepFactory steps;
    private final List<SpanReading> spans;
    private final List<Observer> observers;
    private final Stop start;

    /** The snapshot is of the start of the coast, and stays valid. */
    CoastSampler(StepFactory steps, List<SpanReading> spans, List<Observer> observers, Observer.Snapshot start) {
        this.steps = steps;
        this.spans = spans;
        this.observers = observers;
        this.start = new Stop(start, spans.stream().map(SpanReading::start).toList());
    }

    void sample(List<Double> waypoints, Observer.Snapshot end) {
        Stop last = read(end);
        if (waypoints.isEmpty()
                && IntStream.range(0, spans.size())
                        .allMatch(span -> spans.get(span)
                                .isFarBelowThePeak(
                                        start.points().get(span), last.points().get(span)))) {
            return;
        }
        Stop previous = start;
        for (double time : waypoints) {
            Stop next = advance(previous, time);
            resolve(previous, next, 0);
            show(next);
            previous = next;
        }
        resolve(previous, last, 0);
    }

    private void resolve(Stop first, Stop last, int halvings) {
        if (spans.isEmpty()) {
            return;
        }
        double length = last.snapshot().time() - first.snapshot().time();
        Stop middle = advance(first, first.snapshot().time() + length / 2);
        boolean resolved = halvings == MOST_HALVINGS
                || length < 100 * Trajectory.INSTANT
                || IntStream.range(0, spans.size())
                        .allMatch(span -> spans.get(span)
                                .isResolved(
                                        first.points().get(span),
                                        middle.points().get(span),
                                        last.points().get(span),
                                        halvings));
        if (resolved) {
            for (int span = 0; span < spans.size(); span++) {
                spans.get(span)
                        .integrate(
                                first.points().get(span),
                                middle.points().get(span),
                                last.points().get(span));
            }
            show(middle);
        } else {
            resolve(first, middle, halvings + 1);
            show(middle);
            resolve(middle, last, halvings + 1);
        }
    }

    private Stop advance(Stop from, double time) {
        Observer.Snapshot known = from.snapshot();
        JointCovariance core = known.core().copy();
        steps.across(known.time(), time).forEach(core::apply);
        Timeline.Instant instant =
                Timeline.Instant.quiet(known.instant().geometry().mission(), time);
        return read(new Observer.Snapshot(instant, true, core, known.layout(), known.position()));
    }

    private Stop read(Observer.Snapshot snapshot) {
        return new Stop(
                snapshot,
                spans.stream()
                        .map(span -> span.read(
                                snapshot,
                                start.snapshot().position(),
                                start.snapshot().time()))
                        .toList());
    }

    private void show(Stop stop) {
        observers.forEach(observer -> observer.between(stop.snapshot()));
    }
}

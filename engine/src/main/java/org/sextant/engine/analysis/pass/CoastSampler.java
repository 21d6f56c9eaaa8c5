package org.sextant.engine.analysis.pass;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.lincov.covariance.JointCovariance;
import org.sextant.engine.lincov.filter.StepFactory;

/**
 * Reads the inside of one coast, on copies of the covariance, so that means, maxima and histories do not depend on the
 * output step. It goes from waypoint to waypoint, and halves each stretch until every metric over a span is resolved.
 *
 * @param start the snapshot at the start of the coast, which stays valid
 */
record CoastSampler(StepFactory steps, List<SpanReading> spans, List<Observer> observers, Observer.Snapshot start) {
    private static final int MOST_HALVINGS = 8;

    /** The covariances at one time, and what each span reads there. */
    private record Reading(Observer.Snapshot snapshot, List<SpanReading.Point> points) {
        SpanReading.Point of(int span) {
            return points.get(span);
        }
    }

    void sample(List<Double> waypoints, Observer.Snapshot end) {
        Reading first =
                new Reading(start, spans.stream().map(SpanReading::start).toList());
        Reading last = read(end);
        IntPredicate isLow = span -> spans.get(span).isFarBelowThePeak(first.of(span), last.of(span));
        if (waypoints.isEmpty() && IntStream.range(0, spans.size()).allMatch(isLow)) {
            return;
        }
        Reading previous = first;
        for (double time : waypoints) {
            Reading next = advance(previous, time);
            resolve(previous, next, 0);
            show(next);
            previous = next;
        }
        resolve(previous, last, 0);
    }

    private void resolve(Reading first, Reading last, int halvings) {
        if (spans.isEmpty()) {
            return;
        }
        double length = last.snapshot().time() - first.snapshot().time();
        Reading middle = advance(first, first.snapshot().time() + length / 2);
        IntPredicate isResolved =
                span -> spans.get(span).isResolved(first.of(span), middle.of(span), last.of(span), halvings);
        boolean shortest = halvings == MOST_HALVINGS || length < 100 * Trajectory.INSTANT;
        if (shortest || IntStream.range(0, spans.size()).allMatch(isResolved)) {
            for (int span = 0; span < spans.size(); span++) {
                spans.get(span).integrate(first.of(span), middle.of(span), last.of(span));
            }
            show(middle);
        } else {
            resolve(first, middle, halvings + 1);
            show(middle);
            resolve(middle, last, halvings + 1);
        }
    }

    private Reading advance(Reading from, double time) {
        Observer.Snapshot known = from.snapshot();
        JointCovariance covariance = known.joint().copy();
        steps.across(known.time(), time).forEach(covariance::apply);
        Timeline.Instant instant =
                Timeline.Instant.quiet(known.instant().geometry().mission(), time);
        return read(new Observer.Snapshot(instant, true, covariance, known.layout(), known.position()));
    }

    private Reading read(Observer.Snapshot snapshot) {
        Stream<SpanReading.Point> points = spans.stream().map(span -> span.read(snapshot, start));
        return new Reading(snapshot, points.toList());
    }

    private void show(Reading reading) {
        observers.forEach(observer -> observer.between(reading.snapshot()));
    }
}

package org.sextant.engine.analysis.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.dynamics.propagation.FlightException;
import org.sextant.engine.lincov.covariance.CovarianceException;
import org.sextant.engine.lincov.covariance.JointCovariance;
import org.sextant.engine.lincov.covariance.LinearStep;
import org.sextant.engine.lincov.filter.MeasurementMatrix;
import org.sextant.engine.lincov.filter.NavigationFilter;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.lincov.filter.StateLayout;
import org.sextant.engine.lincov.filter.StepFactory;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.sensor.MeasurementModel;

/** Walks a timeline through the covariance core. */
public final class ForwardPass {
    private static final int CHECK_EVERY = 256;

    private record Running(NavigationFilter filter, Consumer<DMatrixRMaj> restriction, JointCovariance covariance) {}

    private final StateLayout layout;
    private final StepFactory steps;
    private final JointCovariance core;

    /** The steering one first, whose covariance is the core. The others carry their errors alone. */
    private final List<Running> filters = new ArrayList<>();

    private final List<Observer> observers;
    private final List<SpanReading> spans;
    private Timeline.@Nullable Instant latest;
    private double time;
    private int position;
    private int instants;

    private ForwardPass(Scenario scenario, Mission mission, List<SpanReading> spans, List<Observer> observers) {
        this.spans = spans;
        this.observers = observers;
        layout = new StateLayout(scenario);
        steps = new StepFactory(scenario, mission, layout);
        for (NavigationFilter filter : scenario.filters()) {
            int states = filters.isEmpty() ? layout.jointStates() : layout.filterStates();
            JointCovariance own = new JointCovariance(
                    layout.filterStates(),
                    states,
                    filter.weights(scenario.sources().all()),
                    scenario.actualWeights());
            filters.add(new Running(filter, layout.restriction(filter), own));
        }
        core = filters.get(0).covariance();
        time = mission.clock().start();
    }

    /** The progress is told the share done now and then, and may throw to stop the pass. */
    public static void run(
            Scenario scenario,
            Mission mission,
            Timeline timeline,
            List<SpanReading> spans,
            List<Observer> observers,
            DoubleConsumer progress) {
        ForwardPass pass = new ForwardPass(scenario, mission, spans, observers);
        try {
            pass.apply(pass.steps.start());
            timeline.walk(instant -> {
                if (pass.instants++ % CHECK_EVERY == 0) {
                    pass.core.checkPositive();
                    progress.accept((double) pass.instants / timeline.size());
                }
                pass.visit(instant);
            });
            pass.core.checkPositive();
        } catch (CovarianceException e) {
            throw mission.place().fail("At " + FlightException.hours(pass.time) + ": " + e.getMessage());
        }
    }

    private void visit(Timeline.Instant instant) {
        time = instant.time();
        if (latest == null) {
            impose();
        } else {
            coast(latest, instant);
        }
        latest = instant;
        show(instant, true);
        if (!instant.redraws().isEmpty()) {
            apply(steps.redraw(instant.redraws()));
        }
        measure(instant);
        Burn decided = instant.decided();
        if (decided != null) {
            apply(steps.decide(decided));
            observers.forEach(observer -> observer.decided(decided, snapshot(instant, true)));
        }
        Burn burn = instant.burn();
        if (burn != null) {
            apply(steps.burn(burn, Vector3D.ZERO, core.actual(layout.burn(), 3)));
        }
        show(instant, false);
    }

    private void measure(Timeline.Instant instant) {
        boolean measured = false;
        for (int index = 0; index < filters.size(); index++) {
            Running each = filters.get(index);
            List<MeasurementModel> sightings = instant.sightings(each.filter().uses());
            if (!sightings.isEmpty()) {
                MeasurementMatrix stacked = new MeasurementMatrix(layout, sightings, instant.geometry());
                apply(index, each.covariance().update(stacked.partials(), stacked.noise(), each.restriction()));
                measured = true;
            }
        }
        if (measured) {
            impose();
        }
    }

    private void coast(Timeline.Instant from, Timeline.Instant to) {
        StepFactory.Coasting coasting = steps.coast(from.time(), to.time());
        List<SpanReading> reading = spans.isEmpty()
                ? spans
                : spans.stream()
                        .filter(span -> span.needs(from.time(), to.time()))
                        .toList();
        boolean sampled = !reading.isEmpty()
                || (!coasting.waypoints().isEmpty() && observers.stream().anyMatch(Observer::looksBetween));
        CoastSampler sampler = sampled
                ? new CoastSampler(
                        steps, reading, observers, new Observer.Snapshot(from, false, core.copy(), layout, position))
                : null;
        apply(coasting.step());
        impose();
        if (sampler != null) {
            sampler.sample(coasting.waypoints(), snapshot(to, true));
        }
    }

    private void impose() {
        steps.imposed(time).forEach(this::apply);
    }

    private void apply(LinearStep step) {
        for (int index = 0; index < filters.size(); index++) {
            apply(index, step);
        }
    }

    private void apply(int filter, LinearStep step) {
        filters.get(filter).covariance().apply(step);
        if (filter == 0) {
            position++;
            observers.forEach(observer -> observer.stepped(step));
        }
    }

    private void show(Timeline.Instant instant, boolean before) {
        Observer.Snapshot snapshot = snapshot(instant, before);
        observers.forEach(observer -> observer.see(snapshot));
        for (Running other : filters.subList(1, filters.size())) {
            Observer.Snapshot own = new Observer.Snapshot(instant, before, other.covariance(), layout, position);
            observers.forEach(observer -> observer.seeBeside(other.filter(), own));
        }
    }

    private Observer.Snapshot snapshot(Timeline.Instant instant, boolean before) {
        return new Observer.Snapshot(instant, before, core, layout, position);
    }
}

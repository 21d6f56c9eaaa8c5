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

/** Carries the joint covariance along a timeline. */
final class ForwardPass {
    private static final int CHECK_EVERY = 256;

    private record RunningFilter(
            NavigationFilter filter, Consumer<DMatrixRMaj> restriction, JointCovariance covariance) {}

    private final Mission mission;
    private final StateLayout layout;
    private final StepFactory steps;
    private final JointCovariance steering;

    /** The steering one first, which has the whole joint state. The others carry their errors alone. */
    private final List<RunningFilter> filters = new ArrayList<>();

    private final List<Observer> observers;
    private final List<SpanReading> spans;
    private Timeline.@Nullable Instant latest;
    private double time;
    private int position;
    private int instants;

    ForwardPass(CaseAnalysis analysis, List<Observer> observers) {
        Scenario scenario = analysis.scenario();
        this.observers = observers;
        mission = analysis.mission();
        spans = analysis.readings().spans();
        layout = analysis.layout();
        steps = new StepFactory(scenario, mission, layout);
        for (NavigationFilter filter : scenario.filters()) {
            int states = filters.isEmpty() ? layout.jointStates() : layout.filterStates();
            double[] assumed = filter.weights(analysis.sources());
            JointCovariance own = new JointCovariance(layout.filterStates(), states, assumed, scenario.actualWeights());
            filters.add(new RunningFilter(filter, layout.restriction(filter), own));
        }
        steering = filters.get(0).covariance();
        time = mission.clock().start();
    }

    /** The progress is told the share done now and then, and may throw to stop the pass. */
    void run(Timeline timeline, DoubleConsumer progress) {
        try {
            apply(steps.start());
            timeline.walk(instant -> {
                if (instants++ % CHECK_EVERY == 0) {
                    steering.checkPositive();
                    progress.accept((double) instants / timeline.size());
                }
                visit(instant);
            });
            steering.checkPositive();
        } catch (CovarianceException e) {
            throw mission.place().fail("At " + FlightException.hours(time) + ": " + e.getMessage());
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
            apply(steps.burn(burn, Vector3D.ZERO, steering.actual(layout.burn(), 3)));
        }
        show(instant, false);
    }

    private void measure(Timeline.Instant instant) {
        boolean measured = false;
        for (int index = 0; index < filters.size(); index++) {
            RunningFilter each = filters.get(index);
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
        List<SpanReading> reading = new ArrayList<>(spans);
        reading.removeIf(span -> !span.needs(from.time(), to.time()));
        boolean sampled = !reading.isEmpty()
                || (!coasting.waypoints().isEmpty() && observers.stream().anyMatch(Observer::looksBetween));
        Observer.Snapshot start =
                sampled ? new Observer.Snapshot(from, false, steering.copy(), layout, position) : null;
        apply(coasting.step());
        impose();
        if (start != null) {
            new CoastSampler(steps, reading, observers, start).sample(coasting.waypoints(), snapshot(to, true));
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
        for (RunningFilter other : filters.subList(1, filters.size())) {
            Observer.Snapshot own = new Observer.Snapshot(instant, before, other.covariance(), layout, position);
            observers.forEach(observer -> observer.seeBeside(other.filter(), own));
        }
    }

    private Observer.Snapshot snapshot(Timeline.Instant instant, boolean before) {
        return new Observer.Snapshot(instant, before, steering, layout, position);
    }
}

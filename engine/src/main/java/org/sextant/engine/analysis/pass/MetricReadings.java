package org.sextant.engine.analysis.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.lincov.covariance.AdjointPass;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.lincov.filter.StateLayout;
import org.sextant.engine.model.metric.BurnMetric;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.MetricFunction;
import org.sextant.engine.model.metric.Reduction;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.sensor.ScheduledSensor;

/** Reads what a case's metrics need from its forward pass. */
public final class MetricReadings implements Observer {
    private final Mission mission;
    private final List<String> burnNames;
    private final List<Watch> watches = new ArrayList<>();
    private final Map<String, SpanReading> spans = new LinkedHashMap<>();
    private final Map<String, ObservedVector> events = new LinkedHashMap<>();
    private final Map<String, ObservedVector> burns = new LinkedHashMap<>();
    private final Map<String, ObservedVector> commanded = new HashMap<>();
    private final Map<String, Picture> planes = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    /** The ellipse of a metric, at its event or at the end of its span. */
    public record Picture(StateMetric metric, ObservedVector observed) {}

    private record Watch(StateMetric metric, Window window) {}

    public MetricReadings(Scenario scenario, Mission mission) {
        this.mission = mission;
        burnNames = mission.burns().stream().map(Burn::name).toList();
        scenario.instruments().stream()
                .filter(ScheduledSensor::measures)
                .forEach(instrument -> counts.put(instrument.name(), 0));
        for (MetricDefinition metric : scenario.metrics()) {
            if (metric instanceof StateMetric state) {
                Window window = state.window(mission);
                // Refuses a quantity that does not exist there, such as a closed orbit's B-plane, before any work.
                state.mapping(mission, window.from(), state.isBefore());
                watches.add(new Watch(state, window));
                if (state.timing() != StateMetric.Timing.AT) {
                    spans.put(state.id(), new SpanReading(state, mission));
                }
            } else {
                ((BurnMetric) metric).burns(burnNames);
            }
        }
    }

    /** Whether a metric that covers a window reads this side of an instant. A span starts after its first events. */
    public static boolean reads(StateMetric metric, Window window, Timeline.Instant instant, boolean before) {
        double time = instant.time();
        if (!window.contains(time)) {
            return false;
        }
        return metric.timing() == StateMetric.Timing.AT
                ? before == metric.isBefore()
                : !before || time > window.from() + Trajectory.INSTANT;
    }

    /** Whether that reading is the metric's last, where its ellipse is drawn. */
    public static boolean isLast(StateMetric metric, Window window, double time, boolean before) {
        return metric.timing() == StateMetric.Timing.AT || (!before && time >= window.to() - Trajectory.INSTANT);
    }

    @Override
    public void see(Snapshot snapshot) {
        for (Watch watch : watches) {
            if (reads(watch.metric(), watch.window(), snapshot.instant(), snapshot.before())
                    && isLast(watch.metric(), watch.window(), snapshot.time(), snapshot.before())) {
                read(watch.metric(), snapshot);
            }
        }
        if (snapshot.before()) {
            return;
        }
        spans.values().forEach(span -> span.after(snapshot));
        for (Timeline.Seen seen : snapshot.instant().looks()) {
            seen.look()
                    .sightings()
                    .forEach(sighting -> counts.merge(seen.instrument().name(), sighting.size(), Integer::sum));
        }
        Burn burn = snapshot.instant().burn();
        if (burn != null) {
            burns.put(burn.name(), observe("burn ", burn, snapshot));
        }
    }

    @Override
    public void decided(Burn burn, Snapshot snapshot) {
        commanded.put(burn.name(), observe("commanded burn ", burn, snapshot));
    }

    /** The executed burns, by name, in time order. */
    public Map<String, ObservedVector> burns() {
        return burns;
    }

    /** One for each metric over a span. */
    public List<SpanReading> spans() {
        return List.copyOf(spans.values());
    }

    public Optional<SpanReading> span(MetricDefinition metric) {
        return Optional.ofNullable(spans.get(metric.id()));
    }

    /** By title. */
    public Map<String, Picture> planes() {
        return planes;
    }

    /** How many scalar measurements each sensor made. */
    public Map<String, Integer> counts() {
        return counts;
    }

    /** What a metric at an event is worked out from; nothing for one over a span. */
    public List<ObservedVector> behind(MetricDefinition metric) {
        if (metric instanceof BurnMetric sizes) {
            return sizes.burns(burnNames).stream()
                    .map((sizes.isCommanded() ? commanded : burns)::get)
                    .toList();
        }
        return Stream.ofNullable(events.get(metric.id())).toList();
    }

    public static Reduction reduction(MetricDefinition metric) {
        return metric instanceof StateMetric state ? state.measure().reduction() : Reduction.BURN_SIZE;
    }

    /** In SI units. A joint total is not read here, as it needs samples. */
    public double value(MetricDefinition metric) {
        SpanReading span = spans.get(metric.id());
        return span != null
                ? span.value()
                : reduction(metric)
                        .value(
                                metric.level(),
                                behind(metric).stream()
                                        .map(ObservedVector::spread)
                                        .toList());
    }

    private void read(StateMetric metric, Snapshot snapshot) {
        if (metric.timing() == StateMetric.Timing.AT) {
            events.put(
                    metric.id(),
                    observe(
                            "metric " + metric.id(),
                            metric,
                            metric.mapping(mission, snapshot.time(), snapshot.before()),
                            snapshot));
        }
        planes.computeIfAbsent(
                metric.planeTitle(),
                title -> new Picture(
                        metric,
                        observe(
                                title,
                                metric,
                                metric.planeMapping(mission, snapshot.time(), snapshot.before()),
                                snapshot)));
    }

    private static ObservedVector observe(String kind, Burn burn, Snapshot snapshot) {
        int first = snapshot.layout().burn();
        return new ObservedVector(
                kind + burn.name(),
                new Reduction.Spread(burn.nominal(), snapshot.core().actual(first, 3)),
                false,
                new AdjointPass.Reading(
                        snapshot.position(), snapshot.layout().widen(CommonOps_DDRM.identity(3), first)));
    }

    private static ObservedVector observe(String id, StateMetric metric, MetricFunction mapping, Snapshot snapshot) {
        StateLayout layout = snapshot.layout();
        return new ObservedVector(
                id,
                spread(metric, mapping, snapshot),
                metric.subject() == CovarianceKind.ONBOARD_ERROR,
                new AdjointPass.Reading(
                        snapshot.position(),
                        layout.widen(
                                Matrices.times(
                                        mapping.jacobian(), metric.whose().selector()),
                                layout.first(metric.subject()))));
    }

    public static Reduction.Spread spread(StateMetric metric, MetricFunction mapping, Snapshot snapshot) {
        return new Reduction.Spread(
                Vector3D.ZERO,
                Matrices.mapped(mapping.jacobian(), snapshot.covariance(metric.subject(), metric.whose())));
    }
}

package org.sextant.engine.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.covariance.Tape;
import org.sextant.engine.matrix.Matrices;
import org.sextant.engine.metric.BurnMetric;
import org.sextant.engine.metric.Gauge;
import org.sextant.engine.metric.MetricDefinition;
import org.sextant.engine.metric.Reduction;
import org.sextant.engine.metric.StateMetric;
import org.sextant.engine.metric.Subject;
import org.sextant.engine.mission.Burn;
import org.sextant.engine.mission.Mission;
import org.sextant.engine.mission.Window;
import org.sextant.engine.sensor.Instrument;
import org.sextant.engine.trajectory.Trajectory;

/** Reads what a case's metrics need from its forward pass. */
public final class Readings implements Observer {
    private final Mission mission;
    private final List<String> burnNames;
    private final List<Watch> watches = new ArrayList<>();
    private final Map<String, SpanReading> spans = new LinkedHashMap<>();
    private final Map<String, Observed> events = new LinkedHashMap<>();
    private final Map<String, Observed> burns = new LinkedHashMap<>();
    private final Map<String, Observed> commanded = new HashMap<>();
    private final Map<String, Picture> planes = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    /** The ellipse of a metric, at its event or at the end of its span. */
    public record Picture(StateMetric metric, Observed observed) {}

    private record Watch(StateMetric metric, Window window) {}

    public Readings(Scenario scenario, Mission mission) {
        this.mission = mission;
        burnNames = mission.burns().stream().map(Burn::name).toList();
        scenario.instruments().stream()
                .filter(Instrument::measures)
                .forEach(instrument -> counts.put(instrument.name(), 0));
        for (MetricDefinition metric : scenario.metrics()) {
            if (metric instanceof StateMetric state) {
                Window window = state.window(mission);
                // Refuses a quantity that does not exist there, such as a closed orbit's B-plane, before any work.
                state.gauge(mission, window.from(), state.isBefore());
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
    public Map<String, Observed> burns() {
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
    public List<Observed> behind(MetricDefinition metric) {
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
                                behind(metric).stream().map(Observed::spread).toList());
    }

    private void read(StateMetric metric, Snapshot snapshot) {
        if (metric.timing() == StateMetric.Timing.AT) {
            events.put(
                    metric.id(),
                    observe(
                            "metric " + metric.id(),
                            metric,
                            metric.gauge(mission, snapshot.time(), snapshot.before()),
                            snapshot));
        }
        planes.computeIfAbsent(
                metric.planeTitle(),
                title -> new Picture(
                        metric,
                        observe(
                                title,
                                metric,
                                metric.planeGauge(mission, snapshot.time(), snapshot.before()),
                                snapshot)));
    }

    private static Observed observe(String kind, Burn burn, Snapshot snapshot) {
        int first = snapshot.layout().burn();
        return new Observed(
                kind + burn.name(),
                new Reduction.Spread(burn.nominal(), snapshot.core().actual(first, 3)),
                false,
                new Tape.Reading(snapshot.position(), snapshot.layout().widen(CommonOps_DDRM.identity(3), first)));
    }

    private static Observed observe(String id, StateMetric metric, Gauge gauge, Snapshot snapshot) {
        Layout layout = snapshot.layout();
        return new Observed(
                id,
                spread(metric, gauge, snapshot),
                metric.subject() == Subject.ONBOARD_ERROR,
                new Tape.Reading(
                        snapshot.position(),
                        layout.widen(
                                Matrices.times(gauge.jacobian(), metric.whose().selector()),
                                layout.first(metric.subject()))));
    }

    public static Reduction.Spread spread(StateMetric metric, Gauge gauge, Snapshot snapshot) {
        return new Reduction.Spread(
                Vector3D.ZERO,
                Matrices.mapped(gauge.jacobian(), snapshot.covariance(metric.subject(), metric.whose())));
    }
}

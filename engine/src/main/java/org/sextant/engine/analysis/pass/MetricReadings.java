package org.sextant.engine.analysis.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.lincov.covariance.AdjointPass;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.metric.BurnMetric;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.MetricFunction;
import org.sextant.engine.model.metric.Plane;
import org.sextant.engine.model.metric.Reduction;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.sensor.ScheduledSensor;

/** Reads what a case's metrics need from its forward pass. */
public final class MetricReadings implements Observer {

    private final List<String> burnNames;
    private final List<TimedMetric> timed = new ArrayList<>();
    private final Map<String, SpanReading> spans = new LinkedHashMap<>();
    private final Map<String, ObservedVector> events = new LinkedHashMap<>();
    private final Map<String, ObservedVector> burns = new LinkedHashMap<>();
    private final Map<String, ObservedVector> commanded = new HashMap<>();
    private final Map<String, PlaneReading> planes = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    /** The ellipse of a metric, at its event or at the end of its span. */
    public record PlaneReading(Plane plane, ObservedVector observed) {}

    public MetricReadings(Scenario scenario, Mission mission) {

        burnNames = mission.burns().stream().map(Burn::name).toList();
        scenario.instruments().stream()
                .filter(ScheduledSensor::measures)
                .forEach(sensor -> counts.put(sensor.name(), 0));
        for (MetricDefinition metric : scenario.metrics()) {
            if (metric instanceof StateMetric state) {
                TimedMetric each = new TimedMetric(state, mission);
                // Refuses a quantity that does not exist there, such as a closed orbit's B-plane, before any work.
                state.mapping(mission, each.window().from(), state.isBefore());
                timed.add(each);
                if (state.timing() != StateMetric.Timing.AT) {
                    spans.put(state.id(), new SpanReading(each));
                }
            } else {
                ((BurnMetric) metric).burns(burnNames);
            }
        }
    }

    @Override
    public void see(Snapshot snapshot) {
        for (TimedMetric each : timed) {
            if (each.endsAt(snapshot)) {
                read(each, snapshot);
            }
        }
        if (snapshot.before()) {
            return;
        }
        spans.values().forEach(span -> span.after(snapshot));
        for (Timeline.Seen seen : snapshot.instant().looks()) {
            String name = seen.instrument().name();
            seen.look().sightings().forEach(sighting -> counts.merge(name, sighting.size(), Integer::sum));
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

    Reduction.Spread executed(Burn burn) {
        return Objects.requireNonNull(burns.get(burn.name())).spread();
    }

    /** One for each metric over a span. */
    public List<SpanReading> spans() {
        return List.copyOf(spans.values());
    }

    public Optional<SpanReading> span(MetricDefinition metric) {
        return Optional.ofNullable(spans.get(metric.id()));
    }

    /** By title. */
    public Map<String, PlaneReading> planes() {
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
        List<Reduction.Spread> spreads =
                behind(metric).stream().map(ObservedVector::spread).toList();
        return span != null ? span.value() : reduction(metric).value(metric.level(), spreads);
    }

    private void read(TimedMetric timed, Snapshot snapshot) {
        StateMetric metric = timed.metric();
        if (metric.timing() == StateMetric.Timing.AT) {
            events.put(metric.id(), observe("metric " + metric.id(), timed, timed.function(snapshot), snapshot));
        }
        planes.computeIfAbsent(metric.planeTitle(), title -> {
            MetricFunction onPlane = metric.planeMapping(timed.mission(), snapshot.time(), snapshot.before());
            return new PlaneReading(metric.measure().plane(), observe(title, timed, onPlane, snapshot));
        });
    }

    private static ObservedVector observe(String kind, Burn burn, Snapshot snapshot) {
        int first = snapshot.layout().burn();
        DMatrixRMaj map = snapshot.layout().widen(CommonOps_DDRM.identity(3), first);
        Reduction.Spread spread =
                new Reduction.Spread(burn.nominal(), snapshot.joint().actual(first, 3));
        return new ObservedVector(kind + burn.name(), spread, false, new AdjointPass.Reading(snapshot.position(), map));
    }

    private static ObservedVector observe(String id, TimedMetric timed, MetricFunction function, Snapshot snapshot) {
        DMatrixRMaj map = snapshot.layout().widen(function.jacobian(), timed.metric());
        Reduction.Spread spread = new Reduction.Spread(Vector3D.ZERO, timed.covariance(function, snapshot));
        boolean believed = timed.metric().subject() == CovarianceKind.ONBOARD_ERROR;
        return new ObservedVector(id, spread, believed, new AdjointPass.Reading(snapshot.position(), map));
    }
}

package org.sextant.engine.analysis.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.pass.Rounding;
import org.sextant.engine.analysis.pass.Timeline;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.result.History;
import org.sextant.engine.sensor.ScheduledSensor;

/** Records when each sensor and station was measuring, and why not, in slices of the mission. */
public final class SensorActivity implements Observer {
    private static final int SLICES = 600;

    private final Mission mission;
    private final Window span;
    private final Map<String, Lane> lanes = new LinkedHashMap<>();

    /** The obstacles are by slice, and empty where it measured. */
    private record Lane(ScheduledSensor sensor, double interval, Map<Integer, String> obstacles) {
        Lane(ScheduledSensor sensor) {
            this(sensor, sensor.interval(), new HashMap<>());
        }
    }

    public SensorActivity(Scenario scenario, Mission mission) {
        this.mission = mission;
        span = mission.span();
        scenario.instruments().stream()
                .filter(ScheduledSensor::measures)
                .forEach(each -> lanes.put(each.name(), new Lane(each)));
    }

    @Override
    public void see(Snapshot snapshot) {
        if (snapshot.before()) {
            return;
        }
        for (Timeline.Seen seen : snapshot.instant().looks()) {
            ScheduledSensor sensor = seen.instrument();
            Map<String, String> parts = seen.look().parts();
            mark(sensor, sensor.name(), seen.look().obstacle(), snapshot.time());
            parts.forEach((part, why) -> mark(sensor, sensor.name() + ": " + part, why, snapshot.time()));
        }
    }

    /** Each sensor's lane, followed by those of its stations. */
    public List<History.Lane> lanes() {
        List<String> names = List.copyOf(lanes.keySet());
        return lanes.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.comparingInt(lane -> names.indexOf(lane.sensor.name()))))
                .map(lane -> new History.Lane(lane.getKey(), stretches(lane.getValue())))
                .toList();
    }

    /** A look stands for the interval that it ends. A slice with any measurement in it counts as measuring. */
    private void mark(ScheduledSensor sensor, String name, String obstacle, double time) {
        Lane lane = lanes.computeIfAbsent(name, absent -> new Lane(sensor));
        int last = slice(time - Trajectory.INSTANT);
        for (int slice = Math.min(last, slice(time - lane.interval + Trajectory.INSTANT)); slice <= last; slice++) {
            lane.obstacles.merge(slice, obstacle, (known, next) -> known.isEmpty() ? known : next);
        }
    }

    private List<History.Stretch> stretches(Lane lane) {
        DoubleFunction<String> idleness = lane.sensor.idleness(mission);
        IntFunction<String> obstacle = slice -> lane.obstacles.getOrDefault(slice, idleness.apply(time(slice + 0.5)));
        List<History.Stretch> stretches = new ArrayList<>();
        int first = 0;
        for (int slice = 1; slice <= SLICES; slice++) {
            if (slice == SLICES || !obstacle.apply(slice).equals(obstacle.apply(first))) {
                stretches.add(new History.Stretch(
                        Rounding.hours(time(first)), Rounding.hours(time(slice)), obstacle.apply(first)));
                first = slice;
            }
        }
        return List.copyOf(stretches);
    }

    private int slice(double time) {
        return Math.max(0, Math.min(SLICES - 1, (int) ((time - span.from()) / span.length() * SLICES)));
    }

    private double time(double slice) {
        return span.from() + span.length() * slice / SLICES;
    }
}

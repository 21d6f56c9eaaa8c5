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

    private static final class Lane {
        final ScheduledSensor instrument;
        final double interval;
        final Map<Integer, String> obstacles = new HashMap<>();

        Lane(ScheduledSensor instrument) {
            this.instrument = instrument;
            interval = instrument.interval();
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
            ScheduledSensor instrument = seen.instrument();
            mark(instrument, instrument.name(), seen.look().obstacle(), snapshot.time());
            seen.look()
                    .parts()
                    .forEach((part, obstacle) ->
                            mark(instrument, instrument.name() + ": " + part, obstacle, snapshot.time()));
        }
    }

    /** Each sensor's lane, followed by those of its stations. */
    public List<History.Lane> lanes() {
        List<String> sensors = lanes.values().stream()
                .map(lane -> lane.instrument.name())
                .distinct()
                .toList();
        return lanes.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        lane -> sensors.indexOf(lane.getValue().instrument.name())))
                .map(lane -> new History.Lane(lane.getKey(), stretches(lane.getValue())))
                .toList();
    }

    /** A look stands for the interval that it ends. A slice with any measurement in it counts as measuring. */
    private void mark(ScheduledSensor instrument, String name, String obstacle, double time) {
        Lane lane = lanes.computeIfAbsent(name, absent -> new Lane(instrument));
        int last = slice(time - Trajectory.INSTANT);
        for (int slice = Math.min(last, slice(time - lane.interval + Trajectory.INSTANT)); slice <= last; slice++) {
            lane.obstacles.merge(slice, obstacle, (known, next) -> known.isEmpty() ? known : next);
        }
    }

    private List<History.Stretch> stretches(Lane lane) {
        DoubleFunction<String> idleness = lane.instrument.idleness(mission);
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

package org.sextant.engine.sensor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.When;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Timetable;
import org.sextant.engine.model.mission.Window;

/**
 * A sensor on board: the sensor itself, its errors, and when it is meant to measure.
 *
 * @param mute whether it states no noise, and so has nothing to measure
 */
public record ScheduledSensor(SensorInputs inputs, Sensor sensor, List<ErrorTerm> terms, boolean mute) {
    /** The sensor on one mission, with the times of its measurements in order. */
    public static final class Schedule {
        private final Sensor sensor;
        private final double[] times;
        private final int[] entries;

        private Schedule(Sensor sensor, Mission mission, List<Sensor.Due> dues) {
            times = dues.stream().mapToDouble(Sensor.Due::time).toArray();
            entries = dues.stream().mapToInt(Sensor.Due::entry).toArray();
            this.sensor = sensor.aboard(mission, times);
        }

        public DoubleStream times() {
            return DoubleStream.of(times);
        }

        public int size() {
            return times.length;
        }

        public double time(int index) {
            return times[index];
        }

        public Visibility look(int index, ReferenceGeometry geometry) {
            return sensor.look(geometry.withEntry(entries[index]));
        }
    }

    /** Creates the sensor, and takes the error terms that it declares as its own. */
    public static ScheduledSensor of(SensorInputs inputs, ErrorSources sources) {
        int known = sources.terms().size();
        List<? extends Given<?>> noises = inputs instanceof SensorInputs.Measuring own ? own.noises() : List.of();
        boolean mute =
                inputs instanceof SensorInputs.Measuring && noises.stream().noneMatch(Given::isStated);
        if (mute) {
            String keys = String.join("' or '", noises.stream().map(Given::key).toList());
            String words = "states no noise, so it measures nothing. Give '" + keys + "'; a zero makes it perfect.";
            sources.cautions().add(inputs.equipment().place(), inputs.named(words));
        }
        Sensor sensor = inputs.create(sources);
        if (inputs instanceof SensorInputs.Measuring own) {
            Given<Double> interval = own.operation().interval();
            if (own.listedTimes().isPresent()) {
                Given.forbid("Listed sightings have their own times.", interval);
            } else {
                interval.need("Say how often the sensor measures, such as '60 s'.");
            }
        }
        List<ErrorTerm> all = sources.terms();
        return new ScheduledSensor(inputs, sensor, List.copyOf(all.subList(known, all.size())), mute);
    }

    /** A sensor that drives the filter can fail only if it says what follows. */
    public boolean canFail() {
        return !(inputs instanceof SensorInputs.Inertial unit)
                || unit.onceFailed().isStated();
    }

    public String name() {
        return inputs.equipment().name();
    }

    public Place place() {
        return inputs.equipment().place();
    }

    /** Empty for a sensor that only drives the filter's propagation. */
    public Optional<Operation> operation() {
        return inputs instanceof SensorInputs.Measuring own ? Optional.of(own.operation()) : Optional.empty();
    }

    public boolean measures() {
        return operation().isPresent();
    }

    /** The time that one measurement stands for; 0 for listed sightings. */
    public double interval() {
        return operation().flatMap(own -> own.interval().stated()).orElse(0.0);
    }

    /** How many measurements are due, give or take one for each pass, without working them out. */
    public double count(Timetable timetable) {
        if (interval() == 0) {
            return listed().size();
        }
        double failure = failure(timetable);
        ToDoubleFunction<Window> working = window -> Math.max(0, Math.min(window.to(), failure) - window.from());
        return windows(timetable).stream().mapToDouble(working).sum() / interval();
    }

    /** The caller has found the {@link #count} within bounds. */
    public Schedule schedule(Mission mission) {
        Window on = on(mission.timetable());
        double failure = failure(mission.timetable());
        double interval = interval();
        Stream<Sensor.Due> dues;
        if (interval == 0) {
            List<When> listed = listed();
            dues = IntStream.range(0, listed.size())
                    .mapToObj(index -> new Sensor.Due(mission.clock().within(listed.get(index)), index))
                    .filter(due -> on.contains(due.time()))
                    .sorted(Comparator.comparingDouble(Sensor.Due::time));
        } else {
            dues = windows(mission.timetable()).stream()
                    .flatMap(window -> IntStream.range(0, (int) ((window.length() + Trajectory.INSTANT) / interval))
                            .mapToObj(index -> sensor.due(
                                    mission,
                                    window.from() + index * interval,
                                    Math.min(window.to(), window.from() + (index + 1) * interval))));
        }
        Stream<Sensor.Due> made = dues.takeWhile(due -> !mute && due.time() < failure);
        return new Schedule(sensor, mission, made.toList());
    }

    /** Why no measurement is even attempted at a time. */
    public DoubleFunction<String> idleness(Mission mission) {
        Window on = on(mission.timetable());
        double failure = failure(mission.timetable());
        return time -> mute
                ? "it states no noise"
                : time >= failure
                        ? "it has failed"
                        : !on.contains(time) ? "it is switched off" : "no measurement is scheduled";
    }

    private List<When> listed() {
        return inputs instanceof SensorInputs.Measuring own ? own.listedTimes().orElse(List.of()) : List.of();
    }

    private List<Window> windows(Timetable timetable) {
        Window on = on(timetable);
        boolean inPasses = timetable.scheduled() && operation().orElseThrow().keepsToPasses();
        List<Window> allowed = inPasses ? timetable.passes() : List.of(timetable.span());
        return allowed.stream().flatMap(window -> window.overlap(on).stream()).toList();
    }

    private Window on(Timetable timetable) {
        return inputs.on().map(timetable.clock()::window).orElse(timetable.span());
    }

    private double failure(Timetable timetable) {
        return inputs.failsAt().stated().map(timetable.clock()::time).orElse(Double.POSITIVE_INFINITY)
                - Trajectory.INSTANT;
    }
}

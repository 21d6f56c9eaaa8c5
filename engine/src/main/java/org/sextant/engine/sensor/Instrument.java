package org.sextant.engine.sensor;

import static org.sextant.engine.parameter.Parameter.optional;
import static org.sextant.engine.parameter.Parameter.withDefault;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.input.Values;
import org.sextant.engine.input.When;
import org.sextant.engine.mission.Mission;
import org.sextant.engine.mission.Timetable;
import org.sextant.engine.mission.Window;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.trajectory.Trajectory;
import org.sextant.engine.unit.Dimension;

/**
 * A sensor on board: the sensor itself, its errors, and when it is meant to measure.
 *
 * @param mute whether it states no noise, and so has nothing to measure
 */
public record Instrument(Values values, Sensor sensor, List<ErrorTerm> terms, boolean mute) {

    private static final Parameter NAME = Parameter.name("The name under which results show the sensor.");
    private static final Parameter INTERVAL = optional(
            "interval",
            "Interval",
            Type.amount(Dimension.DURATION, 0.001, 400 * 86_400.0),
            "The time between measurements. The first comes one interval into a pass.");
    private static final List<Parameter> TIMING = List.of(
            withDefault(
                    "measures",
                    "Measures",
                    Type.choice("in-passes", "always"),
                    "in-passes",
                    "Whether it keeps to the mission's tracking passes, if the mission has any."),
            optional("during", "During", new Type.Span(), "When it is switched on; throughout unless given."),
            optional("fails-at", "Fails at", new Type.Time(), "It makes no measurement from this time on."));
    private static final List<Parameter> BURDEN = List.of(
            optional("mass", "Mass", Type.amount(Dimension.MASS, 0, 1e4), "For comparing suites."),
            optional("power", "Power", Type.amount(Dimension.POWER, 0, 1e5), "For comparing suites."),
            optional(
                    "cost",
                    "Cost",
                    Type.amount(Dimension.RATIO, 0, 1e12),
                    "For comparing suites, in a currency of the team's choice."));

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

        public Look look(int index, Scene scene) {
            return sensor.look(scene.withEntry(entries[index]));
        }
    }

    public Instrument {
        if (values.has("sightings")) {
            values.forbid("Listed sightings have their own times.", "interval");
        } else if (values.section().parameter("interval").isPresent()) {
            values.need("interval", "Say how often the sensor measures, such as '60 s'.");
        }
    }

    /** A type's own keys, with those that all sensors share. */
    static Section describe(SensorType type) {
        return type.measures()
                ? type.section().between(List.of(NAME, INTERVAL), TIMING).between(List.of(), BURDEN)
                : type.section().between(List.of(NAME), BURDEN);
    }

    /** When a sensor that drives the filter fails, if it does. The filter must then have something else to go by. */
    static @Nullable When failureOfDriver(Values values) {
        if (!values.has("fails-at")) {
            return null;
        }
        values.need("once-failed", "Say how large the error is without this sensor.");
        return values.when("fails-at");
    }

    /** A sensor that drives the filter can fail only if it says what follows. */
    public boolean canFail() {
        return measures() || values.has("once-failed");
    }

    public String name() {
        return values.name();
    }

    /** False for a sensor that only drives the filter's propagation. */
    public boolean measures() {
        return values.has("sightings") || values.has("interval");
    }

    /** The time that one measurement stands for; 0 for listed sightings. */
    public double interval() {
        return values.siOr("interval", 0);
    }

    /** How many measurements are due, give or take one for each pass, without working them out. */
    public double count(Timetable timetable) {
        if (!values.has("interval")) {
            return values.has("sightings") ? values.list("sightings").size() : 0;
        }
        double failure = failure(timetable);
        return windows(timetable).stream()
                        .mapToDouble(window -> Math.max(0, Math.min(window.to(), failure) - window.from()))
                        .sum()
                / interval();
    }

    /** The caller has found the {@link #count} within bounds. */
    public Schedule schedule(Mission mission) {
        Window on = on(mission.timetable());
        double failure = failure(mission.timetable());
        Stream<Sensor.Due> dues = Stream.empty();
        if (values.has("sightings")) {
            List<Values> listed = values.list("sightings");
            dues = IntStream.range(0, listed.size())
                    .mapToObj(index -> new Sensor.Due(
                            mission.clock().within(listed.get(index).when("at")), index))
                    .filter(due -> on.contains(due.time()))
                    .sorted(Comparator.comparingDouble(Sensor.Due::time));
        } else if (measures()) {
            double interval = interval();
            dues = windows(mission.timetable()).stream()
                    .flatMap(window -> IntStream.range(0, (int) ((window.length() + Trajectory.INSTANT) / interval))
                            .mapToObj(index -> sensor.due(
                                    mission,
                                    window.from() + index * interval,
                                    Math.min(window.to(), window.from() + (index + 1) * interval))));
        }
        return new Schedule(
                sensor,
                mission,
                dues.takeWhile(due -> !mute && due.time() < failure).toList());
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

    private List<Window> windows(Timetable timetable) {
        Window on = on(timetable);
        return (timetable.scheduled() && values.is("measures", "in-passes")
                        ? timetable.passes()
                        : List.of(timetable.span()))
                .stream().flatMap(window -> window.overlap(on).stream()).toList();
    }

    private Window on(Timetable timetable) {
        return values.has("during") ? timetable.clock().window(values.during("during")) : timetable.span();
    }

    private double failure(Timetable timetable) {
        return values.has("fails-at")
                ? timetable.clock().time(values.when("fails-at")) - Trajectory.INSTANT
                : Double.POSITIVE_INFINITY;
    }
}

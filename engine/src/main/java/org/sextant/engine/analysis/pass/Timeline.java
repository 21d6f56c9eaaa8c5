package org.sextant.engine.analysis.pass;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Problems;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.budget.Disturbance;
import org.sextant.engine.model.budget.StatedNavigation;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.EventTimes;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Timetable;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.ScheduledSensor;
import org.sextant.engine.sensor.Visibility;

/** Every instant of a case at which something happens or is read, in order. */
public final class Timeline {
    private static final int MOST_INSTANTS = 1_000_000;
    private static final int MOST_OF_ONE_SENSOR = 500_000;

    /**
     * One instant. Terms are redrawn first, then the sightings are made, then a correction is decided, then a burn made.
     *
     * @param looks what each sensor that was due found
     */
    public record Instant(
            double time,
            ReferenceGeometry geometry,
            List<ErrorTerm> redraws,
            List<Seen> looks,
            @Nullable Burn decided,
            @Nullable Burn burn) {
        /** One at which nothing happens. */
        public static Instant quiet(Mission mission, double time) {
            return new Instant(time, ReferenceGeometry.of(mission, time), List.of(), List.of(), null, null);
        }

        public List<MeasurementModel> sightings() {
            return sightings(sensor -> true);
        }

        public List<MeasurementModel> sightings(Predicate<ScheduledSensor> used) {
            if (looks.size() == 1 && used.test(looks.get(0).instrument())) {
                return looks.get(0).look().sightings();
            }
            List<MeasurementModel> all = new ArrayList<>();
            for (Seen seen : looks) {
                all.addAll(used.test(seen.instrument()) ? seen.look().sightings() : List.of());
            }
            return all;
        }
    }

    public record Seen(ScheduledSensor instrument, Visibility look) {}

    private record Redraw(double time, ErrorTerm term) {}

    private final Mission mission;
    private final List<ScheduledSensor> sensors;
    private final List<ScheduledSensor.Schedule> schedules = new ArrayList<>();
    private final List<Redraw> redraws = new ArrayList<>();
    private final double[] times;

    /** Throws {@link InvalidInputException} if a time lies outside the analysis, or there are too many. */
    public Timeline(Scenario scenario, Mission mission) {
        this.mission = mission;
        sensors = scenario.instruments();
        checkSize(sensors, mission.timetable());
        Problems problems = new Problems();
        EventTimes clock = mission.clock();
        DoubleStream.Builder wanted = DoubleStream.builder().add(clock.start()).add(clock.end());
        mission.burns().forEach(burn -> wanted.add(burn.decided()).add(burn.time()));
        mission.events().values().forEach(wanted::add);
        for (ScheduledSensor sensor : sensors) {
            problems.attempt(() -> sensor.schedule(mission)).ifPresent(schedules::add);
        }
        schedules.forEach(schedule -> schedule.times().forEach(wanted));

        Consumer<Window> wantEnds = window -> wanted.add(window.from()).add(window.to());
        for (Disturbance disturbance : scenario.disturbances()) {
            problems.check(() -> disturbance.windows(clock).forEach(wantEnds));
        }
        for (ErrorSources.Change change : scenario.sources().changes()) {
            problems.check(() -> wanted.add(clock.time(change.at())));
        }
        for (StatedNavigation region : scenario.budget().regions()) {
            problems.attempt(() -> clock.window(region.during())).ifPresent(wantEnds);
        }
        for (MetricDefinition metric : scenario.metrics()) {
            if (metric instanceof StateMetric state) {
                problems.attempt(() -> state.window(mission)).ifPresent(wantEnds);
            }
        }
        for (ErrorTerm term : scenario.sources().terms()) {
            problems.check(() -> redrawTimes(term).forEach(time -> redraws.add(new Redraw(time, term))));
        }
        problems.throwIfAny();
        redraws.sort(Comparator.comparingDouble(Redraw::time));
        redraws.forEach(redraw -> wanted.add(redraw.time()));

        times = filled(wanted.build().filter(mission.span()::contains).sorted().toArray());
    }

    /** Refuses too many steps, and nothing else. */
    public static void checkSize(List<ScheduledSensor> sensors, Timetable timetable) {
        double measurements = 0;
        for (ScheduledSensor sensor : sensors) {
            // A span that makes no sense is reported when the sensor is scheduled.
            double count = new Problems().attempt(() -> sensor.count(timetable)).orElse(0.0);
            if (count > MOST_OF_ONE_SENSOR) {
                Given<?> interval = sensor.operation().orElseThrow().interval();
                throw interval.fail(String.format(
                        Locale.ROOT,
                        "This makes %,.0f measurements; the limit is %,d. Lengthen the interval or shorten the passes.",
                        count,
                        MOST_OF_ONE_SENSOR));
            }
            measurements += count;
        }
        if (Math.max(measurements, timetable.span().length() / timetable.step()) > MOST_INSTANTS) {
            String limit = String.format(Locale.ROOT, "This case has more steps than the limit of %,d.", MOST_INSTANTS);
            throw timetable.place().fail(limit + " Lengthen the output step or the sensors' intervals.");
        }
    }

    public int size() {
        return times.length;
    }

    public void walk(Consumer<Instant> visitor) {
        walk(visitor, () -> false);
    }

    public void walk(Consumer<Instant> visitor, BooleanSupplier enough) {
        int[] next = new int[sensors.size()];
        Map<Integer, String> subjects = new HashMap<>();
        Deque<Redraw> laterRedraws = new ArrayDeque<>(redraws);
        Deque<Burn> undecided = new ArrayDeque<>(mission.burns());
        Deque<Burn> unmade = new ArrayDeque<>(mission.burns());
        Set<ErrorTerm> redrawn = new TreeSet<>(Comparator.comparingInt(ErrorTerm::index));
        for (double time : times) {
            if (enough.getAsBoolean()) {
                return;
            }
            double due = time + Trajectory.INSTANT;
            ReferenceGeometry geometry = ReferenceGeometry.of(mission, time);
            redrawn.clear();
            while (!laterRedraws.isEmpty() && laterRedraws.peek().time() <= due) {
                redrawn.add(laterRedraws.pop().term());
            }
            List<Seen> looks = new ArrayList<>();
            for (int index = 0; index < next.length; index++) {
                ScheduledSensor.Schedule schedule = schedules.get(index);
                while (next[index] < schedule.size() && schedule.time(next[index]) <= due) {
                    Seen seen = new Seen(sensors.get(index), schedule.look(next[index]++, geometry));
                    looks.add(seen);
                    addChanged(seen, subjects, redrawn);
                }
            }
            Burn decided = !undecided.isEmpty() && undecided.peek().decided() <= due ? undecided.pop() : null;
            Burn made = !unmade.isEmpty() && unmade.peek().time() <= due ? unmade.pop() : null;
            List<ErrorTerm> terms = redrawn.isEmpty() ? List.of() : List.copyOf(redrawn);
            visitor.accept(new Instant(time, geometry, terms, looks, decided, made));
        }
    }

    /** Adds the terms whose landmark or station's pass is not the one that they were last used for. */
    private static void addChanged(Seen seen, Map<Integer, String> subjects, Set<ErrorTerm> redrawn) {
        for (ErrorTerm term : seen.instrument().terms()) {
            for (ErrorProcess.Occasion occasion : term.process().occasions()) {
                for (MeasurementModel sighting : seen.look().sightings()) {
                    String subject = sighting.subject(occasion, term);
                    String last = subject.isEmpty() ? null : subjects.put(term.index(), subject);
                    if (last != null && !last.equals(subject)) {
                        redrawn.add(term);
                    }
                }
            }
        }
    }

    private DoubleStream redrawTimes(ErrorTerm term) {
        Set<ErrorProcess.Occasion> occasions = term.process().occasions();
        DoubleStream.Builder when = DoubleStream.builder();
        term.process().redraws().forEach(time -> when.add(mission.clock().time(time)));
        if (occasions.contains(ErrorProcess.Occasion.NEW_PASS)) {
            mission.passes().forEach(pass -> when.add(pass.from()));
        }
        if (occasions.contains(ErrorProcess.Occasion.BURN)) {
            mission.burns().forEach(burn -> when.add(burn.time()));
        }
        return when.build().filter(mission.span()::contains);
    }

    /** Joins times that are one instant, and adds samples where a gap is longer than the output step. */
    private double[] filled(double[] wanted) {
        DoubleStream.Builder all = DoubleStream.builder().add(wanted[0]);
        double last = wanted[0];
        for (double time : wanted) {
            if (time > last + Trajectory.INSTANT) {
                int steps = (int) Math.ceil((time - last) / mission.step() - 1e-6);
                for (int step = 1; step < steps; step++) {
                    all.add(last + (time - last) * step / steps);
                }
                all.add(time);
                last = time;
            }
        }
        return all.build().toArray();
    }
}

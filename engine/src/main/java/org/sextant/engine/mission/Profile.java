package org.sextant.engine.mission;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sextant.engine.document.Problem;
import org.sextant.engine.input.Problems;
import org.sextant.engine.input.Values;
import org.sextant.engine.input.When;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.sky.Body;
import org.sextant.engine.sky.Ephemeris;
import org.sextant.engine.time.EpochText;
import org.sextant.engine.time.Moment;
import org.sextant.engine.trajectory.FlightException;
import org.sextant.engine.trajectory.MultipleShooting;
import org.sextant.engine.trajectory.PatchPoint;
import org.sextant.engine.trajectory.World;
import org.sextant.engine.unit.Digits;

/** A mission profile, read and checked as far as it can be without flying it. */
public final class Profile {
    /** The longest mission, in seconds. */
    static final double LONGEST = 400 * 86_400.0;

    private static final Set<String> RESERVED = Set.of(Moment.EPOCH, Moment.START, Moment.END);

    private final Values values;
    private final World world;
    private final List<PatchPoint> points;
    private final List<Event> events = new ArrayList<>();
    private final Set<String> names = new LinkedHashSet<>();

    public Profile(Values values) {
        this.values = values;
        Values trajectory = values.group("trajectory");
        world = world(values, Origins.centre(trajectory));
        points = GivenStates.is(trajectory)
                ? GivenStates.points(trajectory, world.centre())
                : Origins.points(trajectory, world);
        checkCovered(points.get(points.size() - 1).time());
        Problems problems = new Problems();
        if (Origins.isPatched(trajectory)) {
            trajectory.list("points").forEach(point -> problems.check(() -> declare(point)));
        }
        if (GivenStates.is(trajectory)) {
            trajectory.list("states").stream()
                    .filter(state -> state.has("name"))
                    .forEach(state -> problems.check(() -> declare(state)));
        }
        for (Values event : values.list("events")) {
            problems.check(() -> declare(event));
            events.add(Event.read(event, world, points.get(0).time()));
        }
        values.list("burns").forEach(burn -> problems.check(() -> readBurn(burn)));
        When first = new When(new Moment(Moment.EPOCH, points.get(0).time(), 0), values.place());
        events.add(new Event(
                Moment.START, values.has("start") ? values.when("start") : first, null, values.place("start")));
        events.add(new Event(Moment.END, values.when("end"), null, values.place("end")));
        problems.check(this::checkKind);
        problems.addAll(unknownEvents(values));
        problems.throwIfAny();
    }

    /** A problem for each time in those inputs that names no event of this mission. */
    public List<Problem> unknownEvents(Values inputs) {
        return unknownEvents(inputs.times());
    }

    public List<Problem> unknownEvents(List<When> times) {
        List<String> known = Stream.concat(names.stream(), Stream.of(Moment.START, Moment.END, Moment.EPOCH))
                .toList();
        return times.stream()
                .filter(when -> !known.contains(when.moment().event()))
                .flatMap(when -> when
                        .place()
                        .fail("The mission has no event '" + when.moment().event() + "'. "
                                + Spelling.suggest(when.moment().event(), known))
                        .problems()
                        .stream())
                .toList();
    }

    /** The names of all burns, those of patch points included. */
    public List<String> burnNames() {
        return Stream.concat(
                        burns().stream().map(Values::name),
                        points.stream().filter(PatchPoint::burns).map(PatchPoint::name))
                .distinct()
                .toList();
    }

    public boolean isPowered() {
        return PoweredDescent.is(values.group("trajectory"));
    }

    public boolean hasTarget() {
        return values.has("target");
    }

    public List<Values> burns() {
        return values.list("burns");
    }

    /** Equal for profiles whose patch points converge to the same arcs. */
    public Object shootingKey() {
        return List.of(world, points, GivenStates.is(values.group("trajectory")));
    }

    /** Joins the patch points, which is the slow part of flying a profile that has them. */
    public MultipleShooting.Solution shoot() {
        if (GivenStates.is(values.group("trajectory"))) {
            return FlightException.at(values.place("trajectory"), () -> GivenStates.fly(world, points));
        }
        return points.size() == 1
                ? new MultipleShooting.Solution(points, List.of())
                : FlightException.at(values.place("trajectory"), () -> MultipleShooting.converge(world, points));
    }

    /** Flies the profile on the result of {@link #shoot}. */
    public Mission fly(MultipleShooting.Solution shot) {
        return new MissionBuilder(this, shot).build();
    }

    /** The times alone, on the result of {@link #shoot}. */
    public Timetable timetable(MultipleShooting.Solution shot) {
        return new MissionBuilder(this, shot).timetable();
    }

    /** Whether the timetable is slow to find, because patch points must be joined or events searched for. */
    public boolean isTimedInFlight() {
        return points.size() > 1 || events.stream().anyMatch(event -> event.trigger() != null);
    }

    Values values() {
        return values;
    }

    public World world() {
        return world;
    }

    /** Events, timed burns, the start and the end. */
    List<Event> events() {
        return events;
    }

    void checkCovered(double time) {
        checkCovered(values, world.epoch() + time);
    }

    private void checkKind() {
        for (PatchPoint point : points) {
            double depth = world.radius(point.body()) - point.state().position().getNorm();
            if (depth > 1e-6) {
                throw values.place("trajectory")
                        .fail("At " + FlightException.hours(point.time()) + " the trajectory lies "
                                + Digits.significant(depth / 1000, 4) + " km below the surface of the "
                                + point.body().label() + ".");
            }
        }
        if (PoweredDescent.is(values.group("trajectory"))) {
            values.forbid("A powered descent is one guided burn, flown alone.", "burns", "target");
            for (Values event : values.list("events")) {
                if (!event.section().name().equals("time")) {
                    throw event.place("type").fail("In a powered descent, give each event its time.");
                }
            }
        }
        if (hasTarget() && Origins.centre(values.group("target")) != world.centre()) {
            throw values.group("target").place("centre").fail("Give the target about the same body as the vehicle.");
        }
    }

    private void readBurn(Values burn) {
        if (burn.has("plan")) {
            burn.forbid("The plan works out the nominal burn.", "delta-v");
        }
        if (!burn.has("aim")) {
            burn.forbid("Only a correction has a cut-off, and this burn has no aim.", "data-cut-off");
        }
        for (String key : List.of("plan", "aim")) {
            if (!hasTarget()
                    && burn.has(key)
                    && List.of("intercept", "target")
                            .contains(burn.group(key).section().name())) {
                throw burn.place(key).fail("The mission has no target. Add one under 'target'.");
            }
        }
        boolean patched = points.size() > 1;
        if (patched) {
            burn.forbid("With patch points, a nominal burn belongs to its point.", "delta-v", "plan");
        }
        if (patched && points.stream().anyMatch(point -> point.name().equals(burn.name()))) {
            burn.forbid("This burn happens at the patch point of its name.", "at");
            return;
        }
        declare(burn);
        burn.need("at", "Say when the burn happens, such as 'TLI + 6 h'.");
        events.add(new Event(burn.name(), burn.when("at"), null, burn.place("at")));
    }

    private void declare(Values item) {
        String name = item.name();
        if (RESERVED.contains(name) || !names.add(name)) {
            throw item.place("name").fail("'" + name + "' already names a moment of the mission. Choose another name.");
        }
        if (!isUsable(name)) {
            throw item.place("name")
                    .fail("'" + name + "' would be read as a time. Start it with a letter, and leave out ' to '.");
        }
    }

    private static boolean isUsable(String name) {
        try {
            return Moment.parse(name).equals(Moment.at(name)) && !name.contains(" to ");
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static World world(Values values, Body centre) {
        double epoch = EpochText.parse(values.text("epoch"));
        checkCovered(values, epoch);
        Values gravity = values.group("gravity");
        return new World(
                epoch,
                centre,
                gravity.is("third-bodies", "yes") ? List.of(Body.values()) : List.of(centre),
                degree(gravity.choice("lunar-harmonics")),
                degree(gravity.choice("earth-harmonics")),
                gravity.si("moon-gm"),
                gravity.si("moon-radius"));
    }

    private static void checkCovered(Values values, double time) {
        if (time < Ephemeris.FIRST + 86_400 || time > Ephemeris.LAST - 86_400) {
            throw values.place("epoch")
                    .fail(
                            "The mission lies outside the DE405 ephemeris. Keep all of it between 1960-01-01 and 2059-12-31.");
        }
    }

    private static int degree(String choice) {
        return choice.equals("none") ? 0 : Integer.parseInt(choice.substring(1));
    }
}

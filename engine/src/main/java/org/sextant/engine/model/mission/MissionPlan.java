package org.sextant.engine.model.mission;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sextant.engine.base.time.Moment;
import org.sextant.engine.document.Problem;
import org.sextant.engine.dynamics.body.Ephemeris;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.force.MissionForce;
import org.sextant.engine.dynamics.propagation.FlightException;
import org.sextant.engine.dynamics.targeting.MultipleShooting;
import org.sextant.engine.dynamics.targeting.PatchPoint;
import org.sextant.engine.input.Binder;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Problems;
import org.sextant.engine.input.When;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.unit.Digits;

/** A mission profile, read and checked as far as it can be without flying it. */
public final class MissionPlan {
    private static final String NO_TARGET = "The mission has no target. Add one under 'target'.";
    private static final Set<String> RESERVED = Set.of(Moment.EPOCH, Moment.START, Moment.END);

    private final MissionProfile inputs;
    final List<Orbit> passive;
    private final Environment gravity;
    private final Environment environment;
    private final List<PatchPoint> points;
    private final List<Event> events = new ArrayList<>();
    private final Set<String> names = new LinkedHashSet<>();

    public MissionPlan(MissionProfile inputs) {
        this(inputs, inputs.target().stated().stream().toList());
    }

    /** With the orbits of any number of passive vehicles, of which the first is the target. */
    public MissionPlan(MissionProfile inputs, List<Orbit> passive) {
        this.inputs = inputs;
        this.passive = passive;
        ReferenceTrajectory trajectory = inputs.trajectory();
        double epoch = inputs.epoch().get().seconds();
        gravity = inputs.gravity().get().about(trajectory.centralBody(), epoch);
        environment = environment(Vehicle.OWN);
        checkCovered(0);
        points = trajectory.points(environment);
        checkCovered(points.get(points.size() - 1).time());
        Problems problems = new Problems();
        trajectory.names().forEach(named -> problems.check(() -> declare(named.getKey(), named.getValue())));
        for (MissionEvent event : inputs.events()) {
            problems.check(() -> declare(event.name(), event.place()));
            events.add(event.scheduled(environment, points.get(0).time()));
        }
        burns().forEach(burn -> problems.check(() -> readBurn(burn)));
        When first = new When(new Moment(Moment.EPOCH, points.get(0).time(), 0), inputs.place());
        events.add(new Event(
                Moment.START, inputs.start().or(first), null, inputs.start().place()));
        events.add(new Event(Moment.END, inputs.end(), null, inputs.end().place()));
        problems.check(this::checkKind);
        problems.addAll(unknownEvents(
                List.of(inputs.end(), inputs.start(), inputs.forces(), inputs.events(), burns(), inputs.passes())));
        problems.throwIfAny();
    }

    /** A problem for each time in that part of the model that names no event of this mission. */
    public List<Problem> unknownEvents(Object model) {
        List<String> known = Stream.concat(names.stream(), Stream.of(Moment.START, Moment.END, Moment.EPOCH))
                .toList();
        Problems problems = new Problems();
        Binder.times(model).forEach(when -> {
            String event = when.moment().event();
            if (!known.contains(event)) {
                problems.addAll(when.fail("The mission has no event '" + event + "'. " + Spelling.suggest(event, known))
                        .problems());
            }
        });
        return problems.list();
    }

    /** The names of all burns, those of patch points included. */
    public List<String> burnNames() {
        return Stream.concat(
                        burns().stream().map(PlannedBurn::name),
                        points.stream().filter(PatchPoint::burns).map(PatchPoint::name))
                .distinct()
                .toList();
    }

    public boolean isPowered() {
        return inputs.trajectory() instanceof PoweredDescent;
    }

    public boolean hasTarget() {
        return !passive.isEmpty();
    }

    /** The one that navigates, and then the passive ones. */
    public List<Vehicle> vehicles() {
        return Vehicle.first(1 + passive.size());
    }

    public List<PlannedBurn> burns() {
        return inputs.burns().get();
    }

    /** The vehicles that a listed force pushes. */
    public List<Vehicle> pushedBy(MissionForce force) {
        return switch (force.listing().actsOn().get()) {
            case VEHICLE -> List.of(Vehicle.OWN);
            case TARGET -> List.of(Vehicle.TARGET);
            case BOTH -> vehicles();
        };
    }

    /** Equal for profiles whose patch points converge to the same arcs. */
    public Object shootingKey() {
        return List.of(environment, points, inputs.trajectory().getClass());
    }

    /** Joins the patch points, which is the slow part of flying a profile that has them. */
    public MultipleShooting.Solution shoot() {
        return FlightException.at(
                inputs.trajectory().place(), () -> inputs.trajectory().join(environment, points));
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

    public MissionProfile inputs() {
        return inputs;
    }

    public Environment environment() {
        return environment;
    }

    public Environment environment(Vehicle vehicle) {
        return gravity.with(inputs.forces().stream()
                .filter(force -> pushedBy(force).contains(vehicle))
                .toList());
    }

    /** Events, timed burns, the start and the end. */
    List<Event> events() {
        return events;
    }

    void checkCovered(double time) {
        double at = environment.epoch() + time;
        boolean outside = at < Ephemeris.FIRST + 86_400 || at > Ephemeris.LAST - 86_400;
        if (outside) {
            throw inputs.epoch()
                    .fail(
                            "The mission lies outside the DE405 ephemeris. Keep all of it between 1960-01-01 and 2059-12-31.");
        }
    }

    private void checkKind() {
        for (PatchPoint point : points) {
            double depth =
                    environment.radius(point.body()) - point.state().position().getNorm();
            if (depth > 1e-6) {
                throw inputs.trajectory()
                        .fail("At " + FlightException.hours(point.time()) + " the trajectory lies "
                                + Digits.significant(depth / 1000, 4) + " km below the surface of the "
                                + point.body().label() + ".");
            }
        }
        if (isPowered()) {
            Given.forbid("A powered descent is one guided burn, flown alone.", inputs.burns(), inputs.target());
            for (MissionEvent event : inputs.events()) {
                if (!(event instanceof MissionEvent.AtTime)) {
                    throw event.place().ofType().fail("In a powered descent, give each event its time.");
                }
            }
        }
        for (Orbit orbit : passive) {
            if (orbit.centralBody() != environment.centre()) {
                throw orbit.about().body().fail("Give the target about the same body as the vehicle.");
            }
        }
        for (MissionForce force : inputs.forces()) {
            if (!vehicles().containsAll(pushedBy(force))) {
                throw force.listing().actsOn().fail(NO_TARGET);
            }
        }
    }

    private void readBurn(PlannedBurn burn) {
        if (burn.plan().isStated()) {
            Given.forbid("The plan works out the nominal burn.", burn.deltaV());
        }
        if (!burn.aim().isStated()) {
            Given.forbid("Only a correction has a cut-off, and this burn has no aim.", burn.dataCutOff());
        }
        for (Given<?> goal : List.of(burn.plan(), burn.aim())) {
            if (!hasTarget()
                    && goal.isStated()
                    && (goal.get() instanceof PlannedBurn.Intercept || goal.get() instanceof TargetingGoal.Target)) {
                throw goal.fail(NO_TARGET);
            }
        }
        boolean patched = points.size() > 1;
        if (patched) {
            Given.forbid("With patch points, a nominal burn belongs to its point.", burn.deltaV(), burn.plan());
        }
        if (patched && points.stream().anyMatch(point -> point.name().equals(burn.name()))) {
            Given.forbid("This burn happens at the patch point of its name.", burn.at());
            return;
        }
        declare(burn.name(), burn.place());
        When at = burn.at().need("Say when the burn happens, such as 'TLI + 6 h'.");
        events.add(new Event(burn.name(), at, null, at.place()));
    }

    private void declare(String name, Place owner) {
        if (RESERVED.contains(name) || !names.add(name)) {
            throw owner.ofName().fail("'" + name + "' already names a moment of the mission. Choose another name.");
        }
        if (!isUsable(name)) {
            throw owner.ofName()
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
}

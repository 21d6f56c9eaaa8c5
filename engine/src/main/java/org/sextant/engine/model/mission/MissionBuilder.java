package org.sextant.engine.model.mission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.Conic;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.time.Moment;
import org.sextant.engine.dynamics.body.Ephemeris;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.Arc;
import org.sextant.engine.dynamics.propagation.FlightException;
import org.sextant.engine.dynamics.propagation.Propagator;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.dynamics.propagation.TransitionCache;
import org.sextant.engine.dynamics.targeting.MultipleShooting;
import org.sextant.engine.dynamics.targeting.PatchPoint;
import org.sextant.engine.input.Problems;
import org.sextant.engine.unit.Digits;

/** Flies a profile: finds the time of each event, applies the nominal burns and works out their targeting. */
final class MissionBuilder {
    /** How far past its start an event is looked for. */
    private static final double SEARCH = 60 * 86_400.0;

    private final MissionPlan profile;
    private final MissionProfile inputs;
    private final Environment environment;
    private final MultipleShooting.Solution shot;
    private final EventTimes clock;
    private final List<Event> pending;
    private final Map<String, PlannedBurn> burnInputs = new LinkedHashMap<>();
    private final Map<String, Vector3D> nominal = new HashMap<>();

    MissionBuilder(MissionPlan profile, MultipleShooting.Solution shot) {
        this.profile = profile;
        this.shot = shot;
        inputs = profile.inputs();
        environment = profile.environment();
        PatchPoint first = shot.points().get(0);
        clock = new EventTimes(new Conic(first.state(), environment.mu(first.body())).period());
        for (PatchPoint point : shot.points()) {
            clock.set(point.name(), point.time());
            nominal.put(point.name(), point.deltaV());
        }
        pending = new ArrayList<>(profile.events());
        profile.burns().forEach(burn -> burnInputs.put(burn.name(), burn));
    }

    Timetable timetable() {
        FlightException.at(inputs.trajectory().place(), () -> {
            timeEvents();
            return clock;
        });
        checkSpan();
        List<Passes> rules = inputs.passes().get();
        List<Double> burns = burnNames().stream().map(clock::timeOf).toList();
        double step = inputs.step().or(clock.span().length() / 600);
        return new Timetable(clock, !rules.isEmpty(), Passes.schedule(rules, clock, burns), step, inputs.place());
    }

    Mission build() {
        Timetable timetable = timetable();
        return FlightException.at(inputs.trajectory().place(), () -> {
            List<Trajectory> paths = new ArrayList<>();
            paths.add(
                    inputs.trajectory() instanceof PoweredDescent descent
                            ? descent(descent)
                            : new Trajectory(environment, arcs(horizon())));
            profile.vehicles().stream().skip(1).forEach(vehicle -> paths.add(passive(vehicle, horizon())));
            List<Burn> burns = burns(new Targeting(paths, clock));
            List<TransitionCache> shared =
                    paths.stream().map(TransitionCache::new).toList();
            return new Mission(inputs.epoch().get().text(), shared, timetable, namedEvents(), burns);
        });
    }

    /** Events that must be searched for are settled earliest first, since a burn may hang on each. */
    private void timeEvents() {
        while (!pending.isEmpty()) {
            Optional<Event> timed = pending.stream()
                    .filter(event -> event.trigger() == null && clock.knows(event.when()))
                    .findFirst();
            if (timed.isPresent()) {
                settle(timed.get(), clock.time(timed.get().when()));
            } else {
                searchNext();
            }
        }
    }

    private void searchNext() {
        List<Event> ready = pending.stream()
                .filter(event -> clock.knows(event.when()))
                .sorted(Comparator.comparingDouble(event -> clock.time(event.when())))
                .toList();
        if (ready.isEmpty()) {
            throw pending.get(0)
                    .fail("These times depend on each other in a circle: "
                            + pending.stream().map(Event::name).collect(Collectors.joining(", ")) + ".");
        }
        Event earliest = null;
        double found = Double.POSITIVE_INFINITY;
        FlightException obstacle = null;
        for (Event event : ready) {
            try {
                OptionalDouble time = search(event, found);
                if (time.isPresent() && time.getAsDouble() < found) {
                    earliest = event;
                    found = time.getAsDouble();
                }
            } catch (FlightException e) {
                obstacle = e;
            }
        }
        if (earliest == null) {
            throw ready.get(0)
                    .fail("The trajectory never reaches this event. "
                            + (obstacle == null ? "It was looked for over 60 days." : obstacle.getMessage()));
        }
        settle(earliest, found);
    }

    private OptionalDouble search(Event event, double noLaterThan) {
        // The small delay keeps 'the next periapsis after this one' from finding this one.
        double after = clock.time(event.when()) + 1e-3;
        double limit = Math.min(Math.min(noLaterThan, after + SEARCH), Ephemeris.LAST - environment.epoch() - 86_400);
        Propagator.Trigger trigger = Objects.requireNonNull(event.trigger());
        for (Arc arc : shot.arcs()) {
            // The overlap catches a crossing that lies on a patch point itself.
            OptionalDouble time = arc.end() + 1 > after
                    ? Propagator.find(environment, arc.start(), arc.at(arc.start()), after, arc.end() + 1e-3, trigger)
                    : OptionalDouble.empty();
            if (time.isPresent()) {
                return OptionalDouble.of(
                        Math.abs(time.getAsDouble() - arc.end()) < 1e-3 ? arc.end() : time.getAsDouble());
            }
        }
        PatchPoint last = shot.points().get(shot.points().size() - 1);
        double from = last.time();
        State state = last.leaving(environment);
        for (PlannedBurn burn : nominalBurnsBefore(limit)) {
            double to = clock.timeOf(burn.name());
            OptionalDouble time = Propagator.find(environment, from, state, after, to, trigger);
            if (time.isPresent()) {
                return time;
            }
            state = boosted(
                    burn, Propagator.propagate(environment, from, state, to).at(to));
            from = to;
        }
        return from < limit ? Propagator.find(environment, from, state, after, limit, trigger) : OptionalDouble.empty();
    }

    private void settle(Event event, double time) {
        PlannedBurn burn = burnInputs.get(event.name());
        if (burn != null && time < shot.points().get(0).time() - Trajectory.INSTANT) {
            throw event.fail(
                    "This is " + FlightException.hours(time) + " after the epoch, before the trajectory starts.");
        }
        if (burn != null && burn.hasNominal()) {
            for (Event other : profile.events()) {
                if (other.trigger() != null
                        && !pending.contains(other)
                        && clock.timeOf(other.name()) > time + Trajectory.INSTANT) {
                    throw event.fail("This burn would move '" + other.name()
                            + "', on which its time depends. Time it from an earlier event.");
                }
            }
        }
        clock.set(event.name(), time);
        pending.remove(event);
    }

    private void checkSpan() {
        if (clock.start() < shot.points().get(0).time() - Trajectory.INSTANT) {
            throw inputs.start().fail("The analysis cannot start before the trajectory does.");
        }
        if (clock.end() < clock.start() + 1) {
            throw inputs.end()
                    .fail("The mission ends at " + FlightException.hours(clock.end())
                            + ", but must end at least 1 s after its start, at " + FlightException.hours(clock.start())
                            + ".");
        }
        if (horizon() > MissionProfile.LONGEST) {
            throw inputs.end().fail("The mission, with its burns' targets, is longer than the limit of 400 days.");
        }
        profile.checkCovered(horizon());
    }

    /** A target may lie past the end of the analysis. */
    private double horizon() {
        return burnInputs.values().stream()
                .filter(burn -> burn.aim().isStated() && inAnalysis(burn.name()))
                .mapToDouble(burn -> clock.time(burn.aim().get().arrival().at()))
                .reduce(clock.end(), Math::max);
    }

    private Trajectory descent(PoweredDescent descent) {
        List<Arc> arcs = descent.arcs(environment);
        double last = arcs.get(arcs.size() - 1).end();
        if (clock.end() > last + Trajectory.INSTANT) {
            throw inputs.end()
                    .fail("The descent's last knot is at " + Digits.significant(last, 6)
                            + " s, so the analysis cannot end later.");
        }
        return new Trajectory(environment, arcs, true);
    }

    private Trajectory passive(Vehicle vehicle, double until) {
        Orbit orbit = profile.passive.get(vehicle.index() - 1);
        Environment own = profile.environment(vehicle);
        return new Trajectory(
                own,
                List.of(FlightException.at(
                        orbit.place(), () -> Propagator.propagate(own, 0, orbit.state(own), until))));
    }

    private List<Arc> arcs(double until) {
        List<Arc> arcs = new ArrayList<>(shot.arcs());
        PatchPoint first = shot.points().get(0);
        arcs.add(0, Propagator.propagate(environment, first.time(), first.arriving(environment), first.time()));
        PatchPoint last = shot.points().get(shot.points().size() - 1);
        double from = last.time();
        State state = last.leaving(environment);
        for (PlannedBurn burn : nominalBurnsBefore(until + Trajectory.INSTANT)) {
            double to = clock.timeOf(burn.name());
            Arc arc = Propagator.propagate(environment, from, state, to);
            arcs.add(arc);
            state = boosted(burn, arc.at(to));
            from = to;
        }
        arcs.add(Propagator.propagate(environment, from, state, Math.max(from, until)));
        if (arcs.stream().mapToInt(arc -> arc.knots().size()).sum() > Propagator.MAX_KNOTS) {
            throw Propagator.tooLong();
        }
        return arcs;
    }

    private List<PlannedBurn> nominalBurnsBefore(double limit) {
        return burnInputs.values().stream()
                .filter(burn -> burn.hasNominal()
                        && pending.stream().noneMatch(event -> event.name().equals(burn.name())))
                .filter(burn -> clock.timeOf(burn.name()) < limit)
                .sorted(Comparator.comparingDouble(burn -> clock.timeOf(burn.name())))
                .toList();
    }

    private State boosted(PlannedBurn burn, State before) {
        double time = clock.timeOf(burn.name());
        DoubleFunction<State> target =
                arrival -> passive(Vehicle.TARGET, arrival).before(arrival);
        Axes axes = burn.frame().get().axes(environment, time, before);
        Vector3D deltaV = burn.plan().isStated()
                ? burn.plan().get().deltaV(environment, time, before, clock, target)
                : axes.toInertial(burn.deltaV().get());
        nominal.put(burn.name(), deltaV);
        return before.boosted(deltaV);
    }

    private boolean inAnalysis(String event) {
        return clock.span().contains(clock.timeOf(event));
    }

    /** Those within the analysis, in time order. */
    private List<String> burnNames() {
        return profile.burnNames().stream()
                .filter(this::inAnalysis)
                .sorted(Comparator.comparingDouble(clock::timeOf))
                .toList();
    }

    private List<Burn> burns(Targeting targeting) {
        List<Burn> burns = new ArrayList<>();
        Problems problems = new Problems();
        List<String> names = burnNames();
        for (int index = 0; index < names.size(); index++) {
            String name = names.get(index);
            double previous = index == 0 ? Double.NEGATIVE_INFINITY : clock.timeOf(names.get(index - 1));
            if (clock.timeOf(name) - previous < 1e-3) {
                throw inputs.burns()
                        .fail(names.get(index - 1) + " and " + name
                                + " happen at the same time. Move one, or make them one burn.");
            }
            problems.attempt(() -> targeting.burn(
                            name, nominal.getOrDefault(name, Vector3D.ZERO), burnInputs.get(name), previous))
                    .ifPresent(burns::add);
        }
        problems.throwIfAny();
        return List.copyOf(burns);
    }

    private Map<String, Double> namedEvents() {
        Set<String> unnamed = new HashSet<>(profile.burnNames());
        unnamed.addAll(List.of(Moment.EPOCH, Moment.START, Moment.END));
        Map<String, Double> events = new LinkedHashMap<>();
        Stream.concat(
                        shot.points().stream().map(PatchPoint::name),
                        profile.events().stream().map(Event::name))
                .filter(name -> !unnamed.contains(name) && inAnalysis(name))
                .forEach(name -> events.put(name, clock.timeOf(name)));
        return events;
    }
}

package org.sextant.engine.analysis.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.analysis.pass.Rounding;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.Arc;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.result.Flight;

/** Describes a mission's trajectory and timeline for drawing. */
public final class TrajectoryViews {
    private static final int MOST_POINTS = 1200;

    /** Takes a position in the mission's frame, at a time, to the plane of a view. */
    private interface Projection {
        Vector3D apply(double time, Vector3D position);
    }

    private final Mission mission;
    private final Environment environment;
    private final List<Flight.Mark> marks = new ArrayList<>();
    private final List<Double> times;

    private TrajectoryViews(Mission mission) {
        this.mission = mission;
        environment = mission.environment();
        mission.events().forEach((name, time) -> marks.add(new Flight.Mark(name, Rounding.hours(time), false, 0)));
        for (Burn burn : mission.burns()) {
            double size = burn.nominal().getNorm();
            marks.add(new Flight.Mark(burn.name(), Rounding.hours(burn.time()), true, size));
        }
        marks.sort(Comparator.comparingDouble(Flight.Mark::hours));
        times = times(mission);
    }

    public static Flight of(Mission mission) {
        TrajectoryViews drawn = new TrajectoryViews(mission);
        List<Flight.Pass> passes = mission.passes().stream()
                .map(pass -> new Flight.Pass(Rounding.hours(pass.from()), Rounding.hours(pass.to())))
                .toList();
        double start = Rounding.hours(mission.clock().start());
        double end = Rounding.hours(mission.clock().end());
        return new Flight(mission.epoch(), start, end, List.copyOf(drawn.marks), passes, drawn.views());
    }

    private List<Flight.View> views() {
        List<Body> visited = times.stream()
                .map(time -> environment.dominant(time, mission.trajectory().before(time)))
                .distinct()
                .toList();
        double start = mission.clock().start();
        if (visited.size() > 1) {
            return ofSystem(
                    visited.stream().filter(Body::isSatellite).findFirst().orElseThrow(), start);
        }
        if (mission.trajectory().powered()) {
            return List.of(descent());
        }
        Body body = visited.get(0);
        Axes axes = Axes.rtn(mission.trajectory().before(start).minus(state(body, start)));
        Axes edgeOn = Axes.INERTIAL.turnedAboutX(Math.PI / 2);
        Projection plane = (time, position) -> axes.toLocal(position.subtract(position(body, time)));
        Projection edge = (time, position) -> edgeOn.toLocal(plane.apply(time, position));
        String across = "Towards the start";
        Flight.View above = view("In the plane of the first orbit", across, "Along the track", plane, visited);
        Flight.View beside = view("Seen from the edge of that plane", across, "Along the orbit normal", edge, visited);
        return mission.hasTarget() ? List.of(fromTarget(body), above, beside) : List.of(above, beside);
    }

    /** For a flight between a satellite and its primary. */
    private List<Flight.View> ofSystem(Body satellite, double start) {
        Body.Orbiting orbit = Objects.requireNonNull(satellite.orbiting());
        Body primary = orbit.primary();
        DoubleFunction<State> relative = time -> state(satellite, time).minus(state(primary, time));
        Projection centred = (time, position) -> position.subtract(position(primary, time));
        Projection rotating = (time, position) -> {
            State now = relative.apply(time);
            double scale = orbit.meanDistance() / now.position().getNorm();
            return Axes.rtn(now).toLocal(centred.apply(time, position)).scalarMultiply(scale);
        };
        Axes fixed = Axes.rtn(relative.apply(start));
        Projection inertial = (time, position) -> fixed.toLocal(centred.apply(time, position));
        String name = "the " + satellite.label();
        String towards = "Towards " + name;
        String along = "Along " + name + "'s track";
        String turning = "Turning with " + name + ", scaled to its mean distance";
        String still = "Inertial, in the plane of " + name + "'s orbit";
        return List.of(
                view(turning, towards, along, rotating, List.of(primary, satellite)),
                view(still, towards + " at the start", along + " at the start", inertial, List.of(primary)));
    }

    private Flight.View descent() {
        double end = mission.clock().end();
        double radius = environment.terrain().radius();
        Projection bodyFixed = (time, position) ->
                environment.bodies(time).axes(environment.centre()).toLocal(position);
        Vector3D site = bodyFixed.apply(end, mission.trajectory().before(end).position());
        Projection unrolled = (time, position) -> new Vector3D(
                -radius * Vector3D.angle(site, bodyFixed.apply(time, position)), position.getNorm() - radius, 0);
        String title = "The descent, over the unrolled surface";
        return view(title, "Ground distance from the site", "Altitude", unrolled, List.of());
    }

    private Flight.View fromTarget(Body body) {
        Projection unrolled = (time, position) -> {
            State centre = state(body, time);
            State target = mission.path(Vehicle.TARGET).before(time).minus(centre);
            Vector3D local = Axes.rtn(target).toLocal(position.subtract(centre.position()));
            double radius = target.position().getNorm();
            return new Vector3D(radius * local.getAlpha(), local.getNorm() - radius, 0);
        };
        String title = "From the target, along its unrolled orbit";
        return view(title, "Ahead of the target", "Above the target", unrolled, List.of());
    }

    private Flight.View view(
            String title, String horizontal, String vertical, Projection projection, List<Body> bodies) {
        DoubleFunction<Vector3D> vehicle =
                time -> projection.apply(time, mission.trajectory().before(time).position());
        List<Vector3D> points = times.stream().map(vehicle::apply).toList();
        double start = mission.clock().start();
        Function<Body, Flight.Spot> ofBody =
                body -> spot(body.label(), projection.apply(start, position(body, start)), environment.radius(body));
        Function<Flight.Mark, Flight.Spot> ofMark = mark -> spot(mark.name(), vehicle.apply(mark.hours() * 3600), 0);
        return new Flight.View(
                title,
                horizontal,
                vertical,
                points.stream().map(point -> kilometres(point.getX())).toList(),
                points.stream().map(point -> kilometres(point.getY())).toList(),
                bodies.stream().map(ofBody).toList(),
                marks.stream().map(ofMark).toList());
    }

    private State state(Body body, double time) {
        return environment.bodies(time).state(body);
    }

    private Vector3D position(Body body, double time) {
        return environment.bodies(time).position(body);
    }

    /** The integrator's knots crowd where the path bends, so every so many of them draw it well. */
    private static List<Double> times(Mission mission) {
        Window span = mission.span();
        double[] knots = mission.trajectory().arcs().stream()
                .flatMap(arc -> arc.knots().stream())
                .mapToDouble(Arc.Knot::time)
                .filter(span::contains)
                .toArray();
        int stride = 1 + knots.length / MOST_POINTS;
        Set<Double> times = new TreeSet<>();
        IntStream.range(0, knots.length / stride).forEach(index -> times.add(knots[index * stride]));
        IntStream.rangeClosed(0, 50).forEach(index -> times.add(span.from() + span.length() * index / 50));
        mission.burns().forEach(burn -> times.add(burn.time()));
        return List.copyOf(times);
    }

    private static Flight.Spot spot(String name, Vector3D position, double radius) {
        return new Flight.Spot(name, kilometres(position.getX()), kilometres(position.getY()), kilometres(radius));
    }

    private static double kilometres(double metres) {
        return Math.rint(metres / 10) / 100;
    }
}

package org.sextant.engine.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.force.World;
import org.sextant.engine.geometry.Axes;
import org.sextant.engine.geometry.State;
import org.sextant.engine.mission.Burn;
import org.sextant.engine.mission.Craft;
import org.sextant.engine.mission.Mission;
import org.sextant.engine.mission.Window;
import org.sextant.engine.result.Flight;
import org.sextant.engine.sky.Body;
import org.sextant.engine.trajectory.Arc;

/** Describes a mission's trajectory and timeline for drawing. */
public final class FlightPicture {
    private static final int MOST_POINTS = 1200;

    /** Takes a position in the mission's frame, at a time, to the plane of a view. */
    private interface Projection {
        Vector3D apply(double time, Vector3D position);
    }

    private final Mission mission;
    private final World world;
    private final List<Flight.Mark> marks = new ArrayList<>();
    private final List<Double> times;

    private FlightPicture(Mission mission) {
        this.mission = mission;
        world = mission.world();
        mission.events().forEach((name, time) -> marks.add(new Flight.Mark(name, Rounding.hours(time), false, 0)));
        mission.burns()
                .forEach(burn -> marks.add(new Flight.Mark(
                        burn.name(),
                        Rounding.hours(burn.time()),
                        true,
                        burn.nominal().getNorm())));
        marks.sort(Comparator.comparingDouble(Flight.Mark::hours));
        times = times(mission);
    }

    public static Flight of(Mission mission) {
        FlightPicture picture = new FlightPicture(mission);
        return new Flight(
                mission.epoch(),
                Rounding.hours(mission.clock().start()),
                Rounding.hours(mission.clock().end()),
                List.copyOf(picture.marks),
                mission.passes().stream()
                        .map(pass -> new Flight.Pass(Rounding.hours(pass.from()), Rounding.hours(pass.to())))
                        .toList(),
                picture.views());
    }

    private List<Flight.View> views() {
        List<Body> visited = times.stream()
                .map(time -> world.dominant(time, mission.trajectory().before(time)))
                .distinct()
                .toList();
        double start = mission.clock().start();
        if (visited.size() == 1) {
            Body body = visited.get(0);
            Axes axes = Axes.rtn(
                    mission.trajectory().before(start).minus(world.sky(start).state(body)));
            Projection plane = (time, position) ->
                    axes.toLocal(position.subtract(world.sky(time).position(body)));
            if (mission.trajectory().powered()) {
                return List.of(descent());
            }
            Axes edgeOn = Axes.INERTIAL.turnedAboutX(Math.PI / 2);
            List<Flight.View> inertial = List.of(
                    view("In the plane of the first orbit", "Towards the start", "Along the track", plane, visited),
                    view(
                            "Seen from the edge of that plane",
                            "Towards the start",
                            "Along the orbit normal",
                            (time, position) -> edgeOn.toLocal(plane.apply(time, position)),
                            visited));
            return mission.hasTarget()
                    ? Stream.concat(Stream.of(fromTarget(body)), inertial.stream())
                            .toList()
                    : inertial;
        }
        return ofSystem(visited.stream().filter(Body::isSatellite).findFirst().orElseThrow(), start);
    }

    /** For a flight between a satellite and its primary. */
    private List<Flight.View> ofSystem(Body satellite, double start) {
        Body.Orbiting orbit = Objects.requireNonNull(satellite.orbiting());
        DoubleFunction<State> state =
                time -> world.sky(time).state(satellite).minus(world.sky(time).state(orbit.primary()));
        Projection centred =
                (time, position) -> position.subtract(world.sky(time).position(orbit.primary()));
        Projection rotating = (time, position) -> Axes.rtn(state.apply(time))
                .toLocal(centred.apply(time, position))
                .scalarMultiply(
                        orbit.meanDistance() / state.apply(time).position().getNorm());
        Axes fixed = Axes.rtn(state.apply(start));
        String name = "the " + satellite.label();
        return List.of(
                view(
                        "Turning with " + name + ", scaled to its mean distance",
                        "Towards " + name,
                        "Along " + name + "'s track",
                        rotating,
                        List.of(orbit.primary(), satellite)),
                view(
                        "Inertial, in the plane of " + name + "'s orbit",
                        "Towards " + name + " at the start",
                        "Along " + name + "'s track at the start",
                        (time, position) -> fixed.toLocal(centred.apply(time, position)),
                        List.of(orbit.primary())));
    }

    private Flight.View descent() {
        double end = mission.clock().end();
        Vector3D site = world.sky(end)
                .axes(world.centre())
                .toLocal(mission.trajectory().before(end).position());
        return view(
                "The descent, over the unrolled surface",
                "Ground distance from the site",
                "Altitude",
                (time, position) -> new Vector3D(
                        -world.terrain().radius()
                                * Vector3D.angle(
                                        site,
                                        world.sky(time).axes(world.centre()).toLocal(position)),
                        position.getNorm() - world.terrain().radius(),
                        0),
                List.of());
    }

    private Flight.View fromTarget(Body body) {
        return view(
                "From the target, along its unrolled orbit",
                "Ahead of the target",
                "Above the target",
                (time, position) -> {
                    State centre = world.sky(time).state(body);
                    State target = mission.path(Craft.TARGET).before(time).minus(centre);
                    Vector3D local = Axes.rtn(target).toLocal(position.subtract(centre.position()));
                    return new Vector3D(
                            target.position().getNorm() * local.getAlpha(),
                            local.getNorm() - target.position().getNorm(),
                            0);
                },
                List.of());
    }

    private Flight.View view(
            String title, String horizontal, String vertical, Projection projection, List<Body> bodies) {
        DoubleFunction<Vector3D> vehicle =
                time -> projection.apply(time, mission.trajectory().before(time).position());
        List<Vector3D> points = times.stream().map(vehicle::apply).toList();
        double start = mission.clock().start();
        return new Flight.View(
                title,
                horizontal,
                vertical,
                points.stream().map(point -> kilometres(point.getX())).toList(),
                points.stream().map(point -> kilometres(point.getY())).toList(),
                bodies.stream()
                        .map(body -> spot(
                                body.label(),
                                projection.apply(start, world.sky(start).position(body)),
                                world.radius(body)))
                        .toList(),
                marks.stream()
                        .map(mark -> spot(mark.name(), vehicle.apply(mark.hours() * 3600), 0))
                        .toList());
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
        return Stream.of(
                        IntStream.range(0, knots.length / stride).mapToDouble(index -> knots[index * stride]),
                        IntStream.rangeClosed(0, 50).mapToDouble(index -> span.from() + span.length() * index / 50),
                        mission.burns().stream().mapToDouble(Burn::time))
                .flatMap(DoubleStream::boxed)
                .distinct()
                .sorted()
                .toList();
    }

    private static Flight.Spot spot(String name, Vector3D position, double radius) {
        return new Flight.Spot(name, kilometres(position.getX()), kilometres(position.getY()), kilometres(radius));
    }

    private static double kilometres(double metres) {
        return Math.rint(metres / 10) / 100;
    }
}

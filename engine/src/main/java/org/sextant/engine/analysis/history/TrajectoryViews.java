package org.sextant.engine.analysis.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        TrajectoryViews picture = new TrajectoryViews(mission);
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
                .map(time -> environment.dominant(time, mission.trajectory().before(time)))
                .distinct()
                .toList();
        double start = mission.clock().start();
        if (visited.size() == 1) {
            Body body = visited.get(0);
            Axes axes = Axes.rtn(mission.trajectory()
                    .before(start)
                    .minus(environment.bodies(start).state(body)));
            Projection plane = (time, position) ->
                    axes.toLocal(position.subtract(environment.bodies(time).position(body)));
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
        DoubleFunction<State> state = time -> environment
                .bodies(time)
                .state(satellite)
                .minus(environment.bodies(time).state(orbit.primary()));
        Projection centred =
                (time, position) -> position.subtract(environment.bodies(time).position(orbit.primary()));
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
        Vector3D site = environment
                .bodies(end)
                .axes(environment.centre())
                .toLocal(mission.trajectory().before(end).position());
        return view(
                "The descent, over the unrolled surface",
                "Ground distance from the site",
                "Altitude",
                (time, position) -> new Vector3D(
                        -environment.terrain().radius()
                                * Vector3D.angle(
                                        site,
                                        environment
                                                .bodies(time)
                                                .axes(environment.centre())
                                                .toLocal(position)),
                        position.getNorm() - environment.terrain().radius(),
                        0),
                List.of());
    }

    private Flight.View fromTarget(Body body) {
        return view(
                "From the target, along its unrolled orbit",
                "Ahead of the target",
                "Above the target",
                (time, position) -> {
                    State centre = environment.bodies(time).state(body);
                    State target = mission.path(Vehicle.TARGET).before(time).minus(centre);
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
                                projection.apply(
                                        start, environment.bodies(start).position(body)),
                                environment.radius(body)))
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

package org.sextant.engine.dynamics.propagation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.force.Environment;

/** A powered descent along a great circle of the turning terrain, from its speeds and altitudes at a few times. */
public final class DescentPath {
    private static final double KNOT_SECONDS = 1;

    private final Environment environment;
    private final MonotoneCubic speed;
    private final MonotoneCubic altitude;
    private final Axes site;

    private DescentPath(Environment environment, MonotoneCubic speed, MonotoneCubic altitude, Axes site) {
        this.environment = environment;
        this.speed = speed;
        this.altitude = altitude;
        this.site = site;
    }

    /**
     * One arc between each two times.
     *
     * @param speeds horizontal, over the surface
     * @param site on the Moon's axes: x at the point where the descent ends, and y along its track there
     */
    public static List<Arc> arcs(
            Environment environment, double[] times, double[] speeds, double[] altitudes, Axes site) {
        DescentPath descent = new DescentPath(
                environment, new MonotoneCubic(times, speeds), new MonotoneCubic(times, altitudes), site);
        Deque<Arc> arcs = new ArrayDeque<>();
        // The site is known, so the angle along the track is integrated back from it.
        double angle = 0;
        for (int segment = times.length - 2; segment >= 0; segment--) {
            int count = (int) Math.ceil((times[segment + 1] - times[segment]) / KNOT_SECONDS);
            double step = (times[segment + 1] - times[segment]) / count;
            Deque<Arc.Knot> knots = new ArrayDeque<>(List.of(descent.knot(segment, times[segment + 1], angle)));
            for (int index = count - 1; index >= 0; index--) {
                double time = times[segment] + index * step;
                angle -= step
                        / 6
                        * (descent.rate(segment, time)
                                + 4 * descent.rate(segment, time + step / 2)
                                + descent.rate(segment, time + step));
                knots.addFirst(descent.knot(segment, time, angle));
            }
            arcs.addFirst(new Arc(List.copyOf(knots)));
        }
        return List.copyOf(arcs);
    }

    private double rate(int segment, double time) {
        return speed.at(segment, time)[0] / (environment.terrain().radius() + altitude.at(segment, time)[0]);
    }

    private Arc.Knot knot(int segment, double time, double angle) {
        double[] along = speed.at(segment, time);
        double[] height = altitude.at(segment, time);
        double radius = environment.terrain().radius() + height[0];
        BodyStates start = environment.bodies(0);
        Vector3D spin = start.spin(environment.terrain().body());
        Axes ground = start.axes(environment.terrain().body()).turnedAboutZ(spin.getNorm() * time);
        Axes track = site.turnedAboutZ(angle);
        Vector3D up = ground.toInertial(track.x());
        Vector3D ahead = ground.toInertial(track.y());
        Vector3D position = up.scalarMultiply(radius);
        Vector3D overGround = new Vector3D(height[1], up, along[0], ahead);
        Vector3D carried = spin.crossProduct(position);
        Vector3D acceleration = new Vector3D(
                        height[2] - along[0] * along[0] / radius, up, along[1] + height[1] * along[0] / radius, ahead)
                .add(spin.crossProduct(new Vector3D(2, overGround, 1, carried)));
        return new Arc.Knot(time, new State(position, overGround.add(carried)), acceleration);
    }
}

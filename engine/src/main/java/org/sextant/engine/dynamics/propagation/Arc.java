package org.sextant.engine.dynamics.propagation;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;

/** A smooth stretch of trajectory: knots in time order, joined by quintic Hermite curves. */
public final class Arc {
    public record Knot(double time, State state, Vector3D acceleration) {}

    private final List<Knot> knots;
    private final double[] times;

    public Arc(List<Knot> knots) {
        this.knots = List.copyOf(knots);
        times = knots.stream().mapToDouble(Knot::time).toArray();
    }

    public double start() {
        return times[0];
    }

    public double end() {
        return times[times.length - 1];
    }

    public List<Knot> knots() {
        return knots;
    }

    public State at(double time) {
        int found = Arrays.binarySearch(times, time);
        if (found >= 0 || times.length == 1) {
            return knots.get(Math.max(found, 0)).state();
        }
        int index = Math.max(0, Math.min(times.length - 2, -found - 2));
        return between(knots.get(index), knots.get(index + 1), time);
    }

    static State between(Knot from, Knot to, double time) {
        double h = to.time() - from.time();
        double s = (time - from.time()) / h;
        // r(s) = r0 + h v0 s + h² a0 s²/2 + c3 s³ + c4 s⁴ + c5 s⁵, with the last three fixed by the far end.
        Vector3D v0 = from.state().velocity();
        Vector3D a0 = from.acceleration();
        Vector3D position =
                new Vector3D(1, to.state().position().subtract(from.state().position()), -h, v0, -h * h / 2, a0);
        Vector3D velocity = new Vector3D(h, to.state().velocity().subtract(v0), -h * h, a0);
        Vector3D acceleration = new Vector3D(h * h, to.acceleration().subtract(a0));
        Vector3D c3 = new Vector3D(10, position, -4, velocity, 0.5, acceleration);
        Vector3D c4 = new Vector3D(-15, position, 7, velocity, -1, acceleration);
        Vector3D c5 = new Vector3D(6, position, -3, velocity, 0.5, acceleration);
        double s2 = s * s;
        return new State(
                new Vector3D(1, from.state().position(), h * s, v0, h * h * s2 / 2, a0)
                        .add(s2 * s, new Vector3D(1, c3, s, c4, s2, c5)),
                v0.add(h * s, a0).add(s2 / h, new Vector3D(3, c3, 4 * s, c4, 5 * s2, c5)));
    }
}

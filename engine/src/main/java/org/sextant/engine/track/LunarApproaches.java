package org.sextant.engine.track;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.SolarSystem;

/** Finds the closest approaches to the Moon within its sphere of influence. */
final class LunarApproaches {
    private static final double WITHIN = 60_000e3;
    /** A burn at a flyby can make two minima. Within this many seconds, the lower one counts. */
    private static final double ONE_PASS = 600;

    private LunarApproaches() {}

    static List<Survey.Approach> of(Track track, CoastPropagator coast) {
        List<Survey.Approach> found = new ArrayList<>();
        double previous = Double.NEGATIVE_INFINITY;
        for (int index = 0; index + 1 < track.samples.size(); index++) {
            Track.Sample from = track.samples.get(index);
            Track.Sample to = track.samples.get(index + 1);
            if (climb(coast, from.time(), from.state()) < 0 && climb(coast, to.time(), to.state()) >= 0) {
                // A flyby often lies within a burn, whose thrust is taken as steady between two states.
                double seconds = Math.max(1e-3, to.time() - from.time());
                State miss = to.state().minus(coast.fly(from, to.time()));
                Vector3D thrust = miss.velocity().scalarMultiply(1 / seconds);
                DoubleFunction<State> path = time -> {
                    double since = time - from.time();
                    return coast.fly(from, time)
                            .plus(new State(thrust.scalarMultiply(since * since / 2), thrust.scalarMultiply(since)));
                };
                double low = from.time();
                double high = to.time();
                while (high - low > 1e-3) {
                    double middle = (low + high) / 2;
                    if (climb(coast, middle, path.apply(middle)) < 0) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                double altitude = coast.altitude(SolarSystem.MOON, low, path.apply(low));
                if (altitude < WITHIN) {
                    Survey.Approach approach = new Survey.Approach(Times.utc(low), altitude / 1000);
                    if (low - previous > ONE_PASS) {
                        found.add(approach);
                    } else if (approach.altitude() < found.get(found.size() - 1).altitude()) {
                        found.set(found.size() - 1, approach);
                    }
                    previous = low;
                }
            }
        }
        return found;
    }

    private static double climb(CoastPropagator coast, double time, State state) {
        return coast.relative(SolarSystem.MOON, time, state).radialSpeed();
    }
}

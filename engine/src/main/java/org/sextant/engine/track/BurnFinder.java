package org.sextant.engine.track;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;

/**
 * Tells burns from jumps by coasting each state to the next. Thrust that changes the velocity by Δv within Δt moves the
 * position by at most Δv Δt, so a larger miss is a jump: two solutions spliced together.
 */
final class BurnFinder {
    private static final double LEAST_BURN = 0.1;
    private static final double LEAST_JUMP = 100;
    /** A splice changes the velocity too, by about the jump divided by this many seconds at most. */
    private static final double SPLICE_SECONDS = 1000;

    /**
     * A burn between two samples, as one impulse at the centroid of its thrust.
     *
     * @param leaving the state just after the impulse, coasted back from the last sample
     */
    record Impulse(int first, int last, double time, Vector3D deltaV, State leaving) {}

    final List<Impulse> burns = new ArrayList<>();
    final List<Survey.Jump> jumps = new ArrayList<>();

    private final Track track;
    private final CoastPropagator coast;
    private int thrustSince = -1;
    private double thrust;
    private double moment;

    BurnFinder(Track track, CoastPropagator coast) {
        this.track = track;
        this.coast = coast;
        for (int index = 0; index + 1 < track.samples.size(); index++) {
            examine(index);
        }
        endBurn(track.samples.size() - 1);
    }

    private void examine(int index) {
        Track.Sample from = track.samples.get(index);
        Track.Sample to = track.samples.get(index + 1);
        double seconds = to.time() - from.time();
        State miss = to.state().minus(coast.fly(from, to.time()));
        double distance = miss.position().getNorm();
        double speed = miss.velocity().getNorm();
        double unmodelled = Math.max(coast.unmodelled(from), coast.unmodelled(to)) * seconds;
        boolean jumped = distance > LEAST_JUMP + (1.2 * speed + unmodelled) * seconds;
        if (jumped) {
            jumps.add(new Survey.Jump(Times.utc(to.time()), distance / 1000));
        }
        if (speed > 0.005 + unmodelled + (jumped ? Math.max(3, distance / SPLICE_SECONDS) : 0)) {
            // An impulse leaves a miss of Δv times the time since; positions alone place it at the sample.
            double lead = miss.position().dotProduct(miss.velocity()) / (speed * speed);
            double since = jumped ? seconds / 2 : Math.max(0, Math.min(seconds, lead));
            thrustSince = thrustSince < 0 ? index : thrustSince;
            thrust += speed;
            moment +=
                    speed * (to.time() - since - track.samples.get(thrustSince).time());
        } else if (seconds > 0.01) {
            endBurn(index);
        }
    }

    private void endBurn(int last) {
        if (thrustSince < 0) {
            return;
        }
        Track.Sample first = track.samples.get(thrustSince);
        double time = first.time() + moment / thrust;
        State leaving = coast.fly(track.samples.get(last), time);
        State change = leaving.minus(coast.fly(first, time));
        double size = change.velocity().getNorm();
        // Without velocities a jump shows as two opposite impulses, which cancel.
        if (size >= LEAST_BURN && size > 0.3 * thrust) {
            burns.add(new Impulse(thrustSince, last, time, change.velocity(), leaving));
        } else if (track.positionsOnly && change.position().getNorm() > LEAST_JUMP) {
            jumps.add(new Survey.Jump(Times.utc(time), change.position().getNorm() / 1000));
        }
        thrustSince = -1;
        thrust = 0;
        moment = 0;
    }
}

package org.sextant.engine.track;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.force.GravityModel;

/** Free flight between a file's states, in the default forces of a profile. Times are since J2000. */
final class CoastPropagator {
    /** A step, as a share of the local time scale. */
    private static final double STEP = 0.02;

    private static final long MOST_STEPS = 5_000_000;

    final Environment environment;
    private long steps;

    CoastPropagator(Body centre, boolean oblateEarth) {
        environment = GravityModel.usual(oblateEarth).about(centre, 0);
    }

    /** By the classical Runge-Kutta method, which costs one step between close states and ignores surfaces. */
    State fly(Track.Sample from, double to) {
        double time = from.time();
        State state = from.state();
        while (time != to) {
            if (++steps > MOST_STEPS) {
                throw new BadFileException("The trajectory is too long to follow. Export a shorter span.");
            }
            var gravity = environment.at(time);
            double longest = Math.max(0.1, STEP * gravity.timeScale(state));
            double next = Math.abs(to - time) <= longest ? to : time + Math.copySign(longest, to - time);
            double seconds = next - time;
            var middle = environment.at(time + seconds / 2);
            var end = environment.at(next);
            state = state.rungeKutta(seconds, gravity::acceleration, middle::acceleration, end::acceleration);
            time = next;
        }
        return state;
    }

    Track.Sample flownTo(Track.Sample from, double to) {
        return Track.Sample.of(to, fly(from, to));
    }

    /** The state at the first sample that coasts to the second's position. */
    Track.Sample aimed(Track.Sample from, Track.Sample to) {
        double seconds = to.time() - from.time();
        Vector3D start = from.state().position();
        Vector3D chord = to.state().position().subtract(start);
        Track.Sample aimed = Track.Sample.of(from.time(), new State(start, chord.scalarMultiply(1 / seconds)));
        for (int round = 0;
                round < 40 && seconds > 0 && aimed.state().velocity().getNorm() < 1e5;
                round++) {
            Vector3D miss = to.state().position().subtract(fly(aimed, to.time()).position());
            if (miss.getNorm() < 1e-5 * seconds) {
                return aimed;
            }
            aimed = Track.Sample.of(from.time(), aimed.state().boosted(miss.scalarMultiply(1 / seconds)));
        }
        throw new BadFileException("No velocity follows from the positions at " + Times.utc(from.time()) + " and "
                + Times.utc(to.time()) + ". Export velocities too, or use a shorter step.");
    }

    State relative(Body body, double time, State state) {
        return state.minus(environment.bodies(time).state(body));
    }

    double altitude(Body body, double time, State state) {
        return relative(body, time, state).position().getNorm() - body.radius();
    }

    /** What drag, entry and the pull of J2 depend on. */
    double earthAltitude(Track.Sample sample) {
        return altitude(SolarSystem.EARTH, sample.time(), sample.state());
    }

    /** A bound on the acceleration that the forces leave out: higher harmonics, drag, sunlight and venting. */
    double unmodelled(Track.Sample sample) {
        double bound = 1e-5;
        for (Body body : SolarSystem.WITH_SURFACES) {
            bound += body.figure().roughness()
                    * Math.pow(1 + altitude(body, sample.time(), sample.state()) / body.radius(), -4);
        }
        return bound + 0.1 * Math.exp((120e3 - earthAltitude(sample)) / 12e3);
    }
}

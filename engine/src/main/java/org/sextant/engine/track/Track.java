package org.sextant.engine.track;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.body.Ephemeris;
import org.sextant.engine.dynamics.body.SolarSystem;

/** What a reader found: states in time order, about the first one's centre, on the EME2000 axes and in SI units. */
final class Track {
    private static final double FARTHEST = 2e10;
    private static final double FASTEST = 1e5;

    /** The time is in seconds of TT since J2000. Seven bare numbers take little over half the room of a state's objects. */
    record Sample(double time, double x, double y, double z, double vx, double vy, double vz) {
        static Sample of(double time, State state) {
            double[] values = state.toArray();
            return new Sample(time, values[0], values[1], values[2], values[3], values[4], values[5]);
        }

        State state() {
            return new State(new Vector3D(x, y, z), new Vector3D(vx, vy, vz));
        }
    }

    /** A burn that the file states, on the EME2000 axes unless it is in RTN. */
    record Manoeuvre(double time, Vector3D deltaV, boolean rtn) {}

    final String format;
    final List<Sample> samples = new ArrayList<>();
    final List<Manoeuvre> manoeuvres = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    Body centre = SolarSystem.EARTH;
    String frame = "";
    String timeScale = "";
    boolean positionsOnly;
    boolean oblateEarth = true;

    @Nullable
    InjectionCovariance injection;

    Track(String format) {
        this.format = format;
    }

    /** Says how the states that follow are given. A file is described by its first segment. */
    void describe(Body about, String frameName, String scaleName) {
        if (samples.isEmpty()) {
            centre = about;
            frame = frameName;
            timeScale = scaleName;
        }
    }

    Sample first() {
        return samples.get(0);
    }

    Sample last() {
        return samples.get(samples.size() - 1);
    }

    void add(double time, Body about, Axes axes, State given, int line) {
        if (samples.size() == TrajectoryFile.MAX_STATES) {
            String cause = "The file has more states than the limit of " + TrajectoryFile.MAX_STATES;
            throw new BadFileException(line, cause + ". Export it with a longer step.");
        }
        if (!(time > Ephemeris.FIRST + 86_400 && time < Ephemeris.LAST - 86_400)) {
            throw new BadFileException(
                    line, "A state lies outside the years 1960 to 2059, which the ephemeris covers.");
        }
        if (!samples.isEmpty() && time < last().time() - 1e-6) {
            throw refusal(line, time, "is earlier than the one before it. Put the states in time order.");
        }
        if (!(given.position().getNorm() < FARTHEST && given.velocity().getNorm() < FASTEST)) {
            throw refusal(line, time, "passes the limit of 20 million km or 100 km/s. Check the units.");
        }
        BodyStates bodies = new BodyStates(centre, time);
        State state = new State(axes.toInertial(given.position()), axes.toInertial(given.velocity()))
                .plus(bodies.state(about));
        for (Body body : SolarSystem.WITH_SURFACES) {
            if (state.position().distance(bodies.position(body)) < 0.99 * body.radius()) {
                String advice = "Check the centre and the units, and that the file is a spacecraft's.";
                throw refusal(line, time, "lies inside the " + body.label() + ". " + advice);
            }
        }
        samples.add(Sample.of(time, state));
    }

    private static BadFileException refusal(int line, double time, String fault) {
        return new BadFileException(line, "The state at " + Times.utc(time) + " " + fault);
    }
}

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

    /** The time is in seconds of TT since J2000. */
    record Sample(double time, State state) {}

    /** A burn that the file states, on the EME2000 axes unless it is in RTN. */
    record Manoeuvre(double time, Vector3D deltaV, boolean rtn) {}

    final String format;
    final List<Sample> samples = new SampleList();
    final List<Manoeuvre> manoeuvres = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    Body centre = SolarSystem.EARTH;
    boolean positionsOnly;
    boolean oblateEarth = true;

    @Nullable
    Injection injection;

    private String frame = "";
    private String timeScale = "";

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

    String frame() {
        return frame;
    }

    String timeScale() {
        return timeScale;
    }

    void add(double time, Body about, Axes axes, State given, int line) {
        if (samples.size() == TrajectoryFile.MAX_STATES) {
            throw new Unreadable(
                    line,
                    "The file has more states than the limit of " + TrajectoryFile.MAX_STATES
                            + ". Export it with a longer step.");
        }
        if (!(time > Ephemeris.FIRST + 86_400 && time < Ephemeris.LAST - 86_400)) {
            throw new Unreadable(line, "A state lies outside the years 1960 to 2059, which the ephemeris covers.");
        }
        if (!samples.isEmpty() && time < samples.get(samples.size() - 1).time() - 1e-6) {
            throw new Unreadable(
                    line,
                    "The state at " + Times.utc(time)
                            + " is earlier than the one before it. Put the states in time order.");
        }
        if (!(given.position().getNorm() < FARTHEST && given.velocity().getNorm() < FASTEST)) {
            throw new Unreadable(
                    line,
                    "The state at " + Times.utc(time)
                            + " passes the limit of 20 million km or 100 km/s. Check the units.");
        }
        BodyStates bodies = new BodyStates(centre, time);
        State state = new State(axes.toInertial(given.position()), axes.toInertial(given.velocity()))
                .plus(bodies.state(about));
        for (Body body : List.of(SolarSystem.EARTH, SolarSystem.MOON)) {
            if (state.position().distance(bodies.position(body)) < 0.99 * body.radius()) {
                throw new Unreadable(
                        line,
                        "The state at " + Times.utc(time) + " lies inside the " + body.label()
                                + ". Check the centre and the units, and that the file is a spacecraft's.");
            }
        }
        samples.add(new Sample(time, state));
    }
}

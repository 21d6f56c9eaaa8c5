package org.sextant.engine.track;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.time.EpochText;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.force.GravityModel;
import org.sextant.engine.dynamics.propagation.Arc;
import org.sextant.engine.dynamics.propagation.Propagator;

/** A low Earth orbit with a burn of 25 m/s at 00:20:15 and a jump of 40 km at 00:40, written in each format. */
final class Invented {
    static final double EPOCH = EpochText.parse("2027-03-14T00:00:00 UTC");
    static final List<Track.Sample> SAMPLES = fly();

    private Invented() {}

    private static List<Track.Sample> fly() {
        Environment environment = GravityModel.usual(true).about(SolarSystem.EARTH, EPOCH);
        Arc first = Propagator.propagate(
                environment, 0, new State(new Vector3D(7.2e6, 1e5, 2e5), new Vector3D(30, 6500, 3700)), 1215);
        Arc second = Propagator.propagate(environment, 1215, first.at(1215).boosted(new Vector3D(0, 15, 20)), 2400);
        Arc third = Propagator.propagate(
                environment, 2400, second.at(2400).plus(new State(new Vector3D(0, 0, 40e3), Vector3D.ZERO)), 3600);
        return IntStream.rangeClosed(0, 60)
                .mapToObj(minute -> Track.Sample.of(
                        EPOCH + 60 * minute, (minute <= 20 ? first : minute < 40 ? second : third).at(60 * minute)))
                .toList();
    }

    static String date(double time, String scale) {
        return Times.date(time).toStringWithoutUtcOffset(Times.scale(scale, 0), 6);
    }

    static String rows(Function<Track.Sample, String> row) {
        return SAMPLES.stream().map(row).collect(Collectors.joining("\n", "", "\n"));
    }

    static String numbers(State state, double unit, String separator) {
        return Arrays.stream(state.toArray())
                .mapToObj(value -> String.format(Locale.ROOT, "%.15E", value / unit))
                .collect(Collectors.joining(separator));
    }

    static String oem(Body centre, String scale) {
        return """
                CCSDS_OEM_VERS = 2.0
                CREATION_DATE = 2027-001T00:00:00
                ORIGINATOR = TEST
                META_START
                OBJECT_NAME = TEST
                OBJECT_ID = 1
                CENTER_NAME = %s
                REF_FRAME = EME2000
                TIME_SYSTEM = %s
                START_TIME = %s
                STOP_TIME = %s
                META_STOP
                """.formatted(centre.label(), scale, date(EPOCH, scale), date(EPOCH + 3600, scale))
                + rows(sample -> date(sample.time(), scale) + " "
                        + numbers(
                                sample.state().minus(new BodyStates(SolarSystem.EARTH, sample.time()).state(centre)),
                                1000,
                                " "));
    }

    static String stk() {
        return "stk.v.12.0\nBEGIN Ephemeris\nScenarioEpoch 14 Mar 2027 00:00:00.000\nCentralBody Earth\nCoordinateSystem J2000\nEphemerisTimePosVel\n"
                + rows(sample -> (sample.time() - EPOCH) + " " + numbers(sample.state(), 1, " ")) + "END Ephemeris\n";
    }

    static String horizons() {
        Axes ecliptic = Axes.INERTIAL.turnedAboutX(Math.toRadians(23.439291111111));
        return """
                Center body name: Earth (399)     {source: DE441}
                Center-site name: BODY CENTER
                Start time      : A.D. 2027-Mar-14 00:01:09.1855 TDB
                Output units    : AU-D
                Output type     : GEOMETRIC cartesian states
                Output format   : 2 (position and velocity)
                Reference frame : Ecliptic of J2000.0
                $$SOE
                """
                + rows(sample -> "2461478.5, A.D. "
                        + date(sample.time(), "TDB").replace("-03-", "-Mar-").replace('T', ' ') + ", "
                        + numbers(
                                new State(
                                        ecliptic.toLocal(sample.state().position()),
                                        ecliptic.toLocal(sample.state().velocity())
                                                .scalarMultiply(86_400)),
                                149_597_870_700.0,
                                ", "))
                + "$$EOE\n";
    }

    static String csv() {
        return "Time (UTC),X (km),Y (km),Z (km),VX (km/s),VY (km/s),VZ (km/s)\n"
                + rows(sample -> date(sample.time(), "UTC") + "," + numbers(sample.state(), 1000, ","));
    }
}

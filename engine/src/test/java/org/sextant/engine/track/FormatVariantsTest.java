package org.sextant.engine.track;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.SolarSystem;

/** The layouts that other tools write, each made here from one known orbit. */
class FormatVariantsTest {
    private static final List<String> COMPONENTS = List.of("X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");
    private static final String HEADER = "CREATION_DATE = 2027-001T00:00:00\nORIGINATOR = TEST\n";
    private static final String METADATA =
            "OBJECT_NAME = TEST\nOBJECT_ID = 1\nCENTER_NAME = EARTH\nREF_FRAME = EME2000\nTIME_SYSTEM = UTC\n";
    private static final String BURN = """
            MAN_EPOCH_IGNITION = 2027-03-14T00:10:00
            MAN_DURATION = 20
            MAN_DELTA_MASS = -1
            MAN_REF_FRAME = RTN
            MAN_DV_1 = 0.003
            MAN_DV_2 = 0.004
            MAN_DV_3 = 0
            """;

    static Stream<Named<String>> ephemerides() {
        String oem = Invented.oem(SolarSystem.EARTH, "UTC");
        return Stream.of(
                named("OEM in XML", oemInXml()),
                named("OEM in padded segments", oemInSegments()),
                named("OEM with accelerations", oem.replaceAll("(?m)^(2027.*)$", "$1 0 0 0")),
                named("OEM by day of the year", oem.replace("2027-03-14T", "2027-073T")),
                named("OEM 3.0 with tabs", oem.replace("= 2.0", "= 3.0").replace(' ', '\t')),
                named("OEM in lower case", oem.replace("EME2000", "eme2000").replace("Earth", "earth")),
                named(
                        "STK with accelerations",
                        Invented.stk().replace("PosVel", "PosVelAcc").replaceAll("(?m)^(\\d.*)$", "$1 0 0 0")),
                named("STK in kilometres", stk("DistanceUnit Kilometers\nEphemerisTimePosVel", 1000, 6)),
                named("STK positions", stk("EphemerisTimePos", 1, 3)),
                named("Horizons with labels", horizons("3", 6)),
                named("Horizons positions", horizons("1", 3)),
                named(
                        "Horizons in JSON",
                        JsonNodeFactory.instance
                                .objectNode()
                                .put("result", horizons("2", 6))
                                .toString()));
    }

    @ParameterizedTest
    @MethodSource("ephemerides")
    void eachLayoutGivesTheOrbitThatWasWritten(String text) {
        Track track = read(text).track;

        assertThat(track.samples).zipSatisfy(Invented.SAMPLES, (found, flown) -> {
            assertThat(found.time()).isCloseTo(flown.time(), within(1e-5));
            assertThat(found.state().position().distance(flown.state().position()))
                    .isLessThan(0.01);
        });
        assertThat(track.samples
                        .get(5)
                        .state()
                        .velocity()
                        .distance(Invented.SAMPLES.get(5).state().velocity()))
                .isLessThan(track.positionsOnly ? 0.01 : 1e-5);
    }

    static Stream<Named<String>> states() {
        String state = state(Invented.SAMPLES.get(0));
        return Stream.of(
                named("text", "CCSDS_OPM_VERS = 2.0\n" + HEADER + METADATA + state + "MASS = 900\n" + BURN),
                named(
                        "XML",
                        message(
                                "opm",
                                METADATA,
                                element("stateVector", state)
                                        + element("spacecraftParameters", "MASS = 900\n")
                                        + element("maneuverParameters", BURN))));
    }

    @ParameterizedTest
    @MethodSource("states")
    void anOpmGivesItsStateAndItsBurnAtTheMiddleOfTheThrust(String text) {
        TrajectoryFile file = read(text);

        assertThat(file.track.samples)
                .singleElement()
                .satisfies(found -> assertThat(found.state().toArray())
                        .containsExactly(Invented.SAMPLES.get(0).state().toArray(), within(1e-6)));
        assertThat(file.survey().burns()).singleElement().satisfies(burn -> {
            assertThat(burn.time()).isEqualTo("2027-03-14T00:10:10.000Z");
            assertThat(burn.deltaV()).isCloseTo(5, within(1e-9));
        });
        assertThat(file.profile("Orbit", List.of("trim")).text()).contains("frame: RTN");
    }

    @Test
    void whatIsLeftOutIsNoted() {
        assertThat(read(oemInSegments()).survey().notes()).hasSize(2).allMatch(note -> note.endsWith("left out: 1."));
        assertThat(read(Invented.stk().replace("END Eph", "CovarianceTimePos\n0 1 0 1 0 0 1\nEND Eph"))
                        .survey()
                        .notes())
                .singleElement()
                .asString()
                .contains("covariance of an STK file");
    }

    @Test
    void aHorizonsRefusalNamesItsCauseAndItsLine() {
        assertThatThrownBy(() -> read(horizons("2", 6).replace("$$EOE", ""))).hasMessageContaining("no $$EOE line");
        assertThatThrownBy(() -> read(horizons("2", 6).replaceFirst("(?s)(00:02:09.*?) VZ=\\S+", "$1")))
                .hasMessageContaining("line 12: Expected 6 components");
    }

    private static TrajectoryFile read(String text) {
        return TrajectoryFile.read("orbit", text.getBytes(UTF_8), TableConventions.NONE);
    }

    private static String utc(int minute) {
        return Invented.date(Invented.EPOCH + 60 * minute, "UTC");
    }

    private static String state(Track.Sample sample) {
        double[] values = sample.state().toArray();
        return "EPOCH = " + Invented.date(sample.time(), "UTC") + "\n"
                + IntStream.range(0, 6)
                        .mapToObj(at -> COMPONENTS.get(at) + " = " + values[at] / 1000 + "\n")
                        .collect(Collectors.joining());
    }

    private static String element(String name, String entries) {
        return "<" + name + ">" + entries.replaceAll("(\\w+) = (.*)\n", "<$1>$2</$1>") + "</" + name + ">\n";
    }

    private static String message(String kind, String metadata, String data) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<%s id=\"CCSDS_%s_VERS\" version=\"2.0\">%s<body><segment>%s<data>%s</data></segment></body></%s>"
                .formatted(
                        kind,
                        kind.toUpperCase(Locale.ROOT),
                        element("header", HEADER),
                        element("metadata", metadata),
                        data,
                        kind);
    }

    private static String oemInXml() {
        return message(
                "oem",
                METADATA + "START_TIME = " + utc(0) + "\nSTOP_TIME = " + utc(60) + "\n",
                Invented.rows(sample -> element("stateVector", state(sample))));
    }

    /** Each segment holds one state of the other's, outside its useable span. */
    private static String oemInSegments() {
        return "CCSDS_OEM_VERS = 2.0\n" + HEADER + segment(0, 0, 29, 30) + segment(29, 30, 60, 60);
    }

    private static String segment(int start, int useableStart, int useableStop, int stop) {
        return "META_START\n%sSTART_TIME = %s\nUSEABLE_START_TIME = %s\nUSEABLE_STOP_TIME = %s\nSTOP_TIME = %s\nMETA_STOP\nCOMMENT A segment\n"
                        .formatted(METADATA, utc(start), utc(useableStart), utc(useableStop), utc(stop))
                + IntStream.rangeClosed(start, stop)
                        .mapToObj(minute -> utc(minute) + " "
                                + Invented.numbers(Invented.SAMPLES.get(minute).state(), 1000, " ") + "\n")
                        .collect(Collectors.joining());
    }

    private static String stk(String layout, double unit, int count) {
        return Invented.stk().replaceFirst("(?s)EphemerisTimePosVel.*", layout + "\n")
                + Invented.rows(sample -> (sample.time() - Invented.EPOCH) + " "
                        + String.join(" ", numbers(sample.state(), unit).subList(0, count)))
                + "END Ephemeris\n";
    }

    private static String horizons(String format, int count) {
        List<String> labels = List.of("\n X =", " Y =", " Z =", "\n VX=", " VY=", " VZ=");
        return Invented.horizons()
                        .replaceFirst("(?s)\\$\\$SOE.*", "\\$\\$SOE\n")
                        .replace("AU-D", "KM-S")
                        .replace("2 (position and velocity)", format)
                        .replace("Ecliptic of J2000.0", "ICRF")
                + Invented.rows(sample -> "2461478.5 = A.D. "
                        + Invented.date(sample.time(), "TDB")
                                .replace("-03-", "-Mar-")
                                .replace('T', ' ') + " TDB"
                        + IntStream.range(0, count)
                                .mapToObj(at -> labels.get(at)
                                        + numbers(sample.state(), 1000).get(at))
                                .collect(Collectors.joining())
                        + (format.equals("3") ? "\n LT= 2.4E-02 RG= 7.2E+03 RR= 1.0E-01" : ""))
                + "$$EOE\n";
    }

    private static List<String> numbers(State state, double unit) {
        return List.of(Invented.numbers(state, unit, " ").split(" ", -1));
    }
}

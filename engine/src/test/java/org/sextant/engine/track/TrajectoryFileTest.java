package org.sextant.engine.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.input.Binder;
import org.sextant.engine.model.mission.MissionPlan;
import org.sextant.engine.model.mission.MissionProfile;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Flight;
import org.sextant.engine.run.MissionPreview;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.Study;

class TrajectoryFileTest {
    private static final TableConventions EARTH = new TableConventions("earth", "EME2000", "", "");

    static Stream<String> forms() {
        return Stream.of(
                Invented.oem(SolarSystem.EARTH, "UTC"),
                Invented.oem(SolarSystem.EARTH, "TAI"),
                Invented.oem(SolarSystem.EARTH, "TT"),
                Invented.oem(SolarSystem.MOON, "TDB"),
                Invented.oem(SolarSystem.MOON, "GPS"),
                Invented.stk(),
                Invented.stk()
                        .replace("CentralBody", "CovarianceFormat LowerTriangular\nCentralBody")
                        .replace("E+", "D+")
                        .replace("END Eph", "END EphemerisTimePosVel\nEND Eph")
                        .toLowerCase(Locale.ROOT),
                Invented.horizons(),
                Invented.csv().replace("2027-03-14T", "14.03.2027 "),
                Invented.csv().replace("2027-03-14T", "14/03/2027 "),
                Invented.csv()
                        .replaceAll("2027-03-14T00(:[\\d:.]+)Z?", "3/14/2027 12$1 AM")
                        .replace("2027-03-14T", "3/14/2027 "),
                Invented.csv().replaceFirst("(?i)time", "Date,Time").replace("2027-03-14T", "2027-03-14,"),
                Invented.csv(),
                "Our orbit\r\n\r\n"
                        + Invented.csv().replace(',', ';').replace('.', ',').toLowerCase(Locale.ROOT));
    }

    private static TrajectoryFile read(String text) {
        return TrajectoryFile.read("orbit", text.getBytes(StandardCharsets.UTF_16), EARTH);
    }

    @ParameterizedTest(name = "form {index}")
    @MethodSource("forms")
    void everyFormatCentreFrameAndTimeScaleGivesTheSameStatesBurnAndJump(String text) {
        TrajectoryFile file = read(text);

        assertThat(file.track.samples).zipSatisfy(Invented.SAMPLES, (found, flown) -> {
            State geocentric =
                    found.state().plus(new BodyStates(SolarSystem.EARTH, found.time()).state(file.track.centre));
            assertThat(found.time()).isCloseTo(flown.time(), within(1e-5));
            assertThat(geocentric.position().distance(flown.state().position())).isLessThan(0.01);
            assertThat(geocentric.velocity().distance(flown.state().velocity())).isLessThan(1e-5);
        });
        assertThat(file.survey().burns()).singleElement().satisfies(burn -> {
            assertThat(burn.deltaV()).isCloseTo(25, within(0.01));
            assertThat(Duration.between(Instant.parse("2027-03-14T00:20:15Z"), Instant.parse(burn.time()))
                            .abs())
                    .isLessThan(Duration.ofMillis(200));
        });
        assertThat(file.survey().jumps())
                .singleElement()
                .satisfies(jump -> assertThat(jump.distance()).isCloseTo(40, within(0.01)));
    }

    @Test
    void aProfileFollowsTheFileOnBothSidesOfItsBurnAndJump() {
        Section section = Part.MISSION.section();
        var profile = new MissionPlan(Binder.read(
                MissionProfile.class,
                section.expand(Yaml.read(read(Invented.csv()).profile("Orbit", List.of("raise")))),
                Address.ROOT));
        var mission = profile.fly(profile.shoot());

        assertThat(mission.burns())
                .singleElement()
                .satisfies(burn -> assertThat(burn.name()).isEqualTo("raise"));
        assertThat(Invented.SAMPLES)
                .allSatisfy(sample -> assertThat(mission.trajectory()
                                .after(sample.time() - Invented.EPOCH)
                                .position()
                                .distance(sample.state().position()))
                        .isLessThan(5));
    }

    @ParameterizedTest
    @CsvSource({
        "Earth, Mars, centre is 'Mars'",
        "EME2000, ITRF-97, frame is 'ITRF-97'",
        "= UTC, = MET, time system is 'MET'",
        "OEM_VERS, AEM_VERS, CCSDS AEM",
        "T00:30:00, T00:03:00, time order"
    })
    void aRefusalNamesItsCause(String from, String to, String cause) {
        assertThatThrownBy(() -> read(Invented.oem(SolarSystem.EARTH, "UTC").replace(from, to)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "Earth, Mars, line 4: The centre is 'Mars'",
        "J2000, Fixed, line 5: The frame is 'Fixed'",
        "120.0, 12O.0, line 9",
        "120.0, 1 20.0, line 9: Expected 7",
        "END Ephemeris, '', incomplete"
    })
    void anStkRefusalNamesItsCauseAndItsLine(String from, String to, String cause) {
        assertThatThrownBy(() -> read(Invented.stk().replace(from, to))).hasMessageContaining(cause);
    }

    @Test
    void theMonteCarloCheckAgreesAcrossAnImportedBurnAndJump() {
        Source profile = read(Invented.csv()).profile("Orbit", List.of("trim"));
        String text =
                Fixtures.with(Fixtures.SMALL, "mission: orbit", "suite: {}", "monte-carlo: {cases: all, samples: 300}");

        CaseResult result =
                new StudyRunner(Study.read(new Source("", text), reference -> profile)).runCase(0, Progress.NONE);

        assertThat(result.failure()).isNull();
        assertThat(result.monteCarlo().lost()).isZero();
        assertThat(result.monteCarlo().checks())
                .hasSize(3)
                .allSatisfy(
                        check -> assertThat(check.agrees()).as(check.verdict()).isTrue());
    }

    /** Two come from other orbit solutions than the table in AU. Taking TDB for UTC would move any by over 50 km. */
    @ParameterizedTest
    @CsvSource({
        "artemis2-2026-04-06.oem, 30000",
        "horizons-artemis2-icrf.txt, 1",
        "horizons-artemis2-ecliptic.txt, 5000"
    })
    void fourPublicFormsOfArtemisTwoGiveTheSamePath(String name, double metres) {
        List<Track.Sample> whole = shared("horizons-artemis2-csv-au-positions.txt").track.samples;
        CoastPropagator drift = new CoastPropagator(SolarSystem.EARTH, true);

        double[] misses = shared(name).track.samples.stream()
                .mapToDouble(sample -> {
                    Track.Sample nearest = Collections.min(
                            whole, Comparator.comparingDouble(each -> Math.abs(each.time() - sample.time())));
                    return drift.fly(nearest, sample.time())
                            .position()
                            .distance(sample.state().position());
                })
                .sorted()
                .toArray();

        assertThat(misses[misses.length / 2]).isLessThan(metres);
    }

    @Test
    void everyPublicTrajectoryFliesAsAProfileAndTheMoonsOwnEphemerisIsRefused() throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.sharedData("trajectories"))) {
            assertThat(files).isNotEmpty().allSatisfy(path -> {
                TrajectoryFile file = TrajectoryFile.read(path, TableConventions.NONE);
                double hours = Duration.between(
                                        Instant.parse(file.survey().start()),
                                        Instant.parse(file.survey().stop()))
                                .toSeconds()
                        / 3600.0;
                Flight flight = MissionPreview.of(file.profile("Public", file.burnNames()));
                assertThat(flight.end() - flight.start()).isCloseTo(hours, within(0.1));
            });
        }
        assertThatThrownBy(() -> TrajectoryFile.read(
                        Fixtures.sharedData("truth/horizons-moon-de441.json"), TableConventions.NONE))
                .hasMessageContaining("inside the Moon");
    }

    private static TrajectoryFile shared(String name) {
        return TrajectoryFile.read(Fixtures.sharedData("trajectories/" + name), TableConventions.NONE);
    }

    @Test
    void resultsNameTheFileWithItsSpanAndItsDigest() throws Exception {
        byte[] bytes = Invented.csv().getBytes(StandardCharsets.UTF_8);
        TrajectoryFile file = TrajectoryFile.read("folder/orbit.csv", bytes, EARTH);
        String text = Fixtures.with(Fixtures.SMALL, "mission: orbit", "suite: {}");
        Study study = Study.read(new Source("", text), reference -> file.profile("Orbit", List.of("trim")));
        assertThat(new StudyRunner(study).run(Progress.NONE).trajectoryFiles())
                .singleElement()
                .asString()
                .startsWith("orbit.csv (")
                .contains(file.survey().start(), file.survey().stop())
                .endsWith(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
    }

    @Test
    void whatATableDoesNotSayIsAskedForAndNotGuessed() {
        byte[] bare = Invented.csv().replaceAll(" \\(.*?\\)", "").getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(() -> TrajectoryFile.read("orbit", bare, TableConventions.NONE))
                .hasMessageContainingAll("centre", "frame", "time scale", "unit");
        assertThatThrownBy(() -> read(Invented.csv().replace("2027-03-14T", "03/04/2027 ")))
                .hasMessageContainingAll("line 2", "certainty");
    }

    @Test
    void xmlThatDeclaresEntitiesIsRefused() {
        assertThatThrownBy(() ->
                        read("<!DOCTYPE oem [<!ENTITY name \"text\">]><oem id=\"CCSDS_OEM_VERS\" version=\"2.0\"/>"))
                .hasMessageContaining("DOCTYPE");
    }

    @ParameterizedTest(name = "form {index}")
    @MethodSource("forms")
    void aDamagedFileIsReadOrRefusedAndNeverCrashes(String text) {
        Random random = new Random(1);
        for (int trial = 0; trial < Integer.getInteger("sextant.damages", 80) / 10; trial++) {
            int at = random.nextInt(700);
            try {
                assertThat(read(text.substring(0, at) + text.substring(at + 1 + random.nextInt(30)))
                                .survey()
                                .states())
                        .isPositive();
            } catch (InvalidInputException refused) {
                assertThat(refused).hasMessageStartingWith("orbit");
            }
        }
    }

    @Test
    void artemisOneHasItsSixLargeBurnsAndBothFlybys() {
        Survey survey = TrajectoryFile.read(
                        Fixtures.sharedData("trajectories/artemis1-as-flown.oem"), TableConventions.NONE)
                .survey();

        assertThat(survey.burns().stream().filter(burn -> burn.deltaV() > 5).toList())
                .zipSatisfy(
                        List.of(34.9, 179.5, 110.6, 13.2, 138.5, 292.6),
                        (burn, size) -> assertThat(burn.deltaV()).isCloseTo(size, withinPercentage(2)));
        assertThat(survey.lunarApproaches())
                .zipSatisfy(
                        List.of(130.4, 129.6),
                        (approach, altitude) -> assertThat(approach.altitude()).isCloseTo(altitude, within(1.0)));
        assertThat(survey.jumps()).hasSizeBetween(60, 70);
    }

    @Test
    void longerPassesNarrowTheEntryCorridorOfArtemisOne(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                sextant: 1
                title: Artemis I
                mission: '%s'
                suite: '%s'
                budget: '%s'
                factors:
                  - name: pass
                    sets: mission.passes
                    levels:
                      short: [{name: before burns, type: before-events, length: 10 min}]
                      long: [{name: before burns, type: before-events, length: 2 h}]
                metrics:
                  - {id: fpa, of: dispersion, quantity: entry-flight-path-angle, at: EI, unit: deg}
                """.formatted(
                Fixtures.sharedData("trajectories/artemis1-as-flown.oem").toAbsolutePath(),
                Fixtures.SAMPLES.resolve("library/orion-optical.yaml").toAbsolutePath(),
                Fixtures.SAMPLES.resolve("library/orion-em1-budget.yaml").toAbsolutePath()));

        List<CaseResult> cases =
                new StudyRunner(Study.read(study)).run(Progress.NONE).cases();

        assertThat(cases).allSatisfy(each -> assertThat(each.failure()).isNull());
        assertThat(cases.get(1).values().get("fpa"))
                .isPositive()
                .isLessThan(cases.get(0).values().get("fpa"));
    }

    @Test
    void everyPublicSampleIsReadOrRefusedForItsCentreOrClock() throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.sharedData("formats"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file);
                if (text.contains("MARS BARYCENTER") || text.contains("= MRT")) {
                    assertThatThrownBy(() -> TrajectoryFile.read(file, TableConventions.NONE))
                            .hasMessageFindingMatch("centre is 'MARS|time system is 'MRT");
                } else {
                    assertThat(TrajectoryFile.read(file, TableConventions.NONE)
                                    .survey()
                                    .states())
                            .isPositive();
                }
            }
        }
    }
}

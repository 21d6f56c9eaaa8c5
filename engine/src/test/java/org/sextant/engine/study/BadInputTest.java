package org.sextant.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Difference;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.result.ResultsJson;
import org.sextant.engine.run.StudyRunner;

class BadInputTest {

    /** What reading and then checking the study says. */
    private static List<Problem> problems(String study) {
        try {
            return new StudyRunner(Fixtures.read(study)).check();
        } catch (InvalidInputException e) {
            return e.problems();
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mission.trajectory.altitud: 5 km | mission.trajectory.altitud | Did you mean 'altitude'?
            mission.trajectory.altitude: 500 | mission.trajectory.altitude | has no unit
            mission.trajectory.altitude: 500 s | mission.trajectory.altitude | is a duration
            mission.trajectory.altitude: "1,500 km" | mission.trajectory.altitude | ambiguous
            mission.trajectory.altitude: 500 km 3-sigma | mission.trajectory.altitude | not a standard deviation
            mission.trajectory.altitude: 1e400 km | mission.trajectory.altitude | too large
            mission.trajectory.type: circle | mission.trajectory.type | circular-orbit
            suite.sensors.camera.noise: -1 arcsec | suite.sensors.camera.noise.sigma | cannot be negative
            suite.sensors.camera.camera-bias: {sigma: 1 mrad, time-constant: 1 h} | suite.sensors.camera.camera-bias.time-constant | gauss-markov
            suite.sensors.camera.interval: 0.001 s | suite.sensors.camera.interval | the limit is 500,000
            suite.sensors.camera.fails-at: trimm + 1 h | suite.sensors.camera.fails-at | Did you mean 'trim'?
            suite.sensors.camera: {name: radar, type: rendezvous-radar, interval: 1 min} | suite.sensors.radar | needs a target
            budget.initial.frame: LVLH | budget.initial.frame | two meanings
            budget.initial.knowledge.correlations: [{of: r, with: t, coefficient: 0.9}, {of: t, with: n, coefficient: 0.9}, {of: r, with: n, coefficient: -0.9}] | budget.initial.knowledge.correlations | No covariance
            budget.initial: {relation: error-independent-of-estimate, knowledge: {position-share: 2, velocity-share: 1}, dispersion: {position: [1 m, 1 m, 1 m], velocity: [1 m/s, 1 m/s, 1 m/s]}} | budget.initial.relation | impossible
            mission.trajectory: {type: elements, semi-major-axis: 3000 km, eccentricity: 0.5, true-anomaly: 180 deg} | mission.trajectory | hits the Moon at
            mission.trajectory: {type: elements, semi-major-axis: 3000 km, eccentricity: 0.42087, true-anomaly: 180 deg} | mission.trajectory | hits the Moon at
            mission.trajectory: {type: state, position: [0 km, 0 km, 0 km], velocity: [0 m/s, 0 m/s, 0 m/s]} | mission.trajectory | below the surface
            mission.epoch: 2071-01-01T00:00:00 UTC | mission.epoch | outside the DE405 ephemeris
            mission.epoch: 2027-01-01T00:00:00 | mission.epoch | needs a time scale
            mission.epoch: 2027-02-30T00:00:00 UTC | mission.epoch | not a date
            mission.burns.trim.at: 0.5 rev | mission.burns.trim.aim | singular
            mission.burns.trim.aim.at: 1 h | mission.burns.trim.aim.at | must come after the burn
            mission.burns.trim.at: trim + 1 h | mission.burns.trim.at | in a circle
            mission.burns.trim.engine: spare | mission.burns.trim.engine | no engine 'spare'
            mission.end: 500 d | mission.end | limit of 400 days
            mission.end: 390 d | mission.trajectory | limit of about 600 revolutions
            mission.step: 0.01 s | mission | more steps than the limit
            mission.events: [{name: far, type: altitude, altitude: 9000 km}] | mission.events.far | never reaches
            metrics.error.at: 2 rev | metrics.error.at | outside the analysis
            metrics.error.quantity: b-dot-t | metrics.error | has no B-plane
            metrics.error.unit: deg | metrics.error.unit | does not fit
            requirements: [{metric: eror, at-most: 1 km}] | requirements.1.metric | Did you mean 'error'?
            factors: [{name: f, sets: suite.sensors.camra.noise, levels: [1 arcsec]}] | factors.f.sets | Did you mean 'camera'?
            factors: [{name: f, sets: [suite.sensors.camera.noise, suite.sensors.camera.nois], levels: [1 arcsec]}] | factors.f.sets | Did you mean 'noise'?
            factors: [{name: f, sets: suite.sensors.camera.noise, levels: [1 arcsec, -1 arcsec]}] | suite.sensors.camera.noise.sigma | cannot be negative
            factors: [{name: f, sets: suite.sensors.camera.noise, levels: [1 arcsec, 1 arcsec]}] | factors.f.levels | listed twice
            suite: other.yaml | suite | cannot be followed
            breakdown: nonesuch | breakdown.cases | no case 'nonesuch'
            sextant: 2 | sextant | Upgrade Sextant
            """)
    void theMessageNamesThePlaceAndTheCause(String change, String address, String cause) {
        assertThat(problems(Fixtures.with(Fixtures.SMALL, change)))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.address()).hasToString(address);
                    assertThat(problem.origin().source()).isEqualTo("study.yaml");
                    assertThat(problem.origin().line()).isPositive();
                    assertThat(problem.message()).contains(cause).doesNotContain("NaN", "Exception");
                });
    }

    @Test
    void allProblemsComeAtOnceWithTheirLines() {
        String study = Fixtures.SMALL
                .replace("2000 km", "2000")
                .replace("noise: 10 arcsec", "nose: 10 arcsec")
                .replace("1e-7", "-1e-7");

        assertThat(problems(study)).map(problem -> problem.origin().line()).containsExactly(6, 17, 24);
    }

    @Test
    void aProblemInAReferencedFileNamesThatFile(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("suite.yaml"), "sensors:\n  - {name: camera, type: star-horizon, interval: 60}\n");
        Files.writeString(folder.resolve("study.yaml"), Fixtures.with(Fixtures.SMALL, "suite: suite.yaml"));

        assertThatThrownBy(() -> Study.read(folder.resolve("study.yaml")))
                .hasMessageContaining("suite.yaml, line 2: suite.sensors.camera.interval: '60' has no unit");
    }

    @Test
    void tooManyCasesAreRefusedBeforeAnyIsMade() {
        String levels = IntStream.rangeClosed(1, 101)
                .mapToObj(level -> level + " km")
                .toList()
                .toString();

        assertThat(problems(Fixtures.with(
                                Fixtures.SMALL,
                                "factors: [{name: a, sets: mission.trajectory.altitude, levels: " + levels
                                        + "}, {name: b, sets: suite.sensors.camera.horizon-noise, levels: " + levels
                                        + "}]"))
                        .toString())
                .contains("10201 cases; the limit is 10000");
    }

    @Test
    void aSensorWithNoErrorFailsItsCaseWithAMessage() {
        String study = Fixtures.with(
                Fixtures.SMALL,
                "budget.disturbances:",
                "suite.sensors.camera: {name: camera, type: star-horizon, interval: 600 s, noise: 0 rad}",
                "budget.initial.knowledge: {position: [0 m, 0 m, 0 m], velocity: [0 m/s, 0 m/s, 0 m/s]}");

        assertThat(Fixtures.run(study).cases().get(0).failure()).contains("At 0.16667 h", "Give each sensor a noise");
    }

    /** Whatever stands in place of any one value, the answer is results or a refusal. */
    @Property(seed = "10", tries = 400)
    void noMistakeGivesAStackTraceOrANumberThatIsNotOne(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Node tree = Yaml.read(new Source(
                "",
                Fixtures.with(
                        Fixtures.SMALL,
                        "breakdown: all",
                        "requirements: [{metric: error, at-most: 1 km}]",
                        "factors: [{name: f, sets: suite.sensors.camera.noise, levels: [1 arcsec]}]",
                        "mission.passes: [{name: p, type: before-events, length: 1 h, ends-before: 0 s}]")));
        List<Difference> leaves = Difference.between(Mapping.EMPTY, tree);
        Address leaf = leaves.get(random.nextInt(leaves.size())).address();
        Address address = random.nextBoolean() && leaf.segments().size() > 1 ? leaf.parent() : leaf;
        List<String> mistakes = List.of(
                "",
                "''",
                "[]",
                "{}",
                "[[]]",
                "[{}]",
                "0",
                "0 s",
                "0 m",
                "-1 h",
                "end",
                "1e-30 arcsec",
                "{value: []}",
                "{value: 0 km}",
                "{type: x}",
                "[1, 2, 3]",
                "x.y");
        String study = Fixtures.with(Yaml.write(tree), address + ": " + mistakes.get(random.nextInt(mistakes.size())));

        try {
            assertThat(ResultsJson.toJson(Fixtures.run(study))).doesNotContain("NaN", "Infinity");
        } catch (InvalidInputException e) {
            assertThat(e.problems())
                    .isNotEmpty()
                    .allSatisfy(problem -> assertThat(problem.message()).isNotBlank());
        }
    }
}

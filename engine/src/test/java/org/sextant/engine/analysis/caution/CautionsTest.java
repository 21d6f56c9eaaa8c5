package org.sextant.engine.analysis.caution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.Sensors;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.result.Caution;
import org.sextant.engine.result.ResultsJson;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.DraftCautions;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.SensorCatalogue;

/** Each kind of caution appears at its input, and only where it holds. */
class CautionsTest {
    private static final String CAMERA = "suite.sensors.camera";
    private static final String TARGET =
            "mission.target: {type: circular-orbit, altitude: 2010 km, inclination: 30 deg, argument-of-latitude: 1 deg}";
    private static final String KNOWN_TARGET =
            "budget.target: {position: [9 m, 9 m, 9 m], velocity: [0 m/s, 0 m/s, 0 m/s], updates: estimated}";
    private static final String LOW_EARTH =
            "mission.trajectory: {type: circular-orbit, centre: earth, altitude: 700 km}";
    private static final String STATION = "stations: [{name: s, latitude: 0 deg, longitude: 0 deg}]";

    private static final String LANDING = Fixtures.with(
            Fixtures.SMALL,
            "mission: {epoch: 2027-03-21T08:00:00 UTC, end: 60 s, step: 20 s, trajectory: {type: powered-descent, latitude: 10 deg, longitude: 20 deg,"
                    + " knots: [{at: 0 s, speed: 150 m/s, altitude: 3 km}, {at: 120 s, speed: 0 m/s, altitude: 0 m}]}}",
            "suite.sensors: [{name: unit, type: accelerometers, bias: 30 ug, attitude: 1 mrad}]",
            "budget.engines:",
            "metrics.trim:");

    private static Arguments orbit(String path, String words, String... changes) {
        return Arguments.of(path, words, Fixtures.with(Fixtures.SMALL, changes));
    }

    private static Arguments landing(String path, String words, String... changes) {
        return Arguments.of(path, words, Fixtures.with(LANDING, changes));
    }

    static Stream<Arguments> needingNoRun() {
        return Stream.of(
                orbit(CAMERA, "states no noise", CAMERA + ".noise:"),
                orbit(CAMERA + ".noise", "all the noise", CAMERA + ".noise:", CAMERA + ".horizon-noise: 1 km"),
                orbit(CAMERA, "no star has a lit limb", CAMERA + ".field-of-view: 0.01 deg"),
                orbit(
                        CAMERA,
                        "never on for a whole interval",
                        "mission.passes: [{name: p, type: window, from: 1 h, length: 5 min}]"),
                orbit(CAMERA + ".fails-at", "fails before its first", CAMERA + ".fails-at: start"),
                orbit(CAMERA + ".fails-at", "outside the analysis", CAMERA + ".fails-at: 9 d"),
                orbit(CAMERA + ".lowest-sun", "lighting is ignored", CAMERA + ".lowest-sun: 5 deg"),
                orbit(
                        CAMERA + ".camera-bias.redrawn-on",
                        "lists none",
                        CAMERA + ".camera-bias: {sigma: 1 mrad, redrawn-on: new-pass}"),
                orbit(
                        CAMERA + ".camera-bias.redrawn-on",
                        "new landmark",
                        CAMERA + ".camera-bias: {sigma: 1 mrad, redrawn-on: new-landmark}"),
                orbit(
                        CAMERA + ".camera-bias.redrawn-at",
                        "outside the analysis",
                        CAMERA + ".camera-bias: {sigma: 1 mrad, redrawn-at: [9 d]}"),
                orbit(CAMERA + ".horizon-bias", "No measurement", CAMERA + ".sighting-point: 0"),
                orbit(
                        CAMERA + ".stars",
                        "listed sightings",
                        CAMERA + ".interval:",
                        CAMERA + ".stars: 3",
                        CAMERA + ".sightings: [{at: 1 h, star: [0, 0, 1]}]"),
                orbit(CAMERA + ".body", "stays about the Earth", LOW_EARTH),
                orbit(
                        CAMERA,
                        "states the navigation error",
                        "budget.stated-navigation: [{name: all, during: start to end, position: 1 km, velocity: 1 m/s}]"),
                orbit(
                        "suite.sensors.c.misalignment",
                        "assumed to be off by 1 deg",
                        "suite.sensors: [{name: c, type: feature-camera, interval: 10 min, noise: 1 mrad}]"),
                orbit(
                        "suite.sensors.c.field-of-view",
                        "90 deg across",
                        "mission.trajectory.altitude: 300 km",
                        "suite.sensors: [{name: c, type: planet-disc, interval: 10 min, focal-length: 16 mm, pixel-pitch: 2 um, diameter-noise: 1 px}]"),
                orbit(
                        "suite.sensors.v.ceiling",
                        "nothing limits",
                        "suite.sensors: [{name: v, type: velocimeter, interval: 10 min, noise: 1 m/s, works-below: 3 km/s}]"),
                orbit(
                        "suite.sensors.g",
                        "no camera",
                        "suite.sensors: [{name: g, type: gyro, initial-attitude: 1 deg, bias: 1 deg/h}]"),
                orbit(
                        "suite.sensors.a",
                        "only a powered descent",
                        "suite.sensors: [{name: a, type: accelerometers, bias: 1 ug}]"),
                orbit(
                        "suite.sensors.r.shaft-bias",
                        "angle-noise",
                        TARGET,
                        KNOWN_TARGET,
                        "suite.sensors: [{name: r, type: rendezvous-radar, interval: 10 min, range-noise: 9 m, shaft-bias: 1 mrad}]"),
                orbit(
                        "suite.sensors.r.range-rate-noise",
                        "with: both",
                        TARGET,
                        KNOWN_TARGET,
                        "suite.sensors: [{name: r, type: rendezvous-radar, interval: 10 min, range-noise: 9 m, range-rate-noise: 1 m/s}]"),
                orbit(
                        "suite.sensors.g.ephemeris",
                        "sphere of influence",
                        LOW_EARTH,
                        "suite.sensors: [{name: g, type: ground-network, interval: 1 min, range-noise: 2 m, ephemeris: 9 m, "
                                + STATION + "}]"),
                orbit("budget.target", "known exactly", TARGET),
                orbit("budget.moon-ephemeris", "only on crossing", "budget.moon-ephemeris: 9 m"),
                orbit(
                        "suite.sensors.a",
                        "add to the error",
                        "suite.sensors: [{name: a, type: accelerometers, bias: 1 ug, during: start to end}]"),
                orbit("budget.target", "no target", KNOWN_TARGET),
                orbit("budget.target.updates", "throws away", TARGET, KNOWN_TARGET, "budget.target.updates:"),
                orbit("budget.engines", "every burn is perfect", "budget.engines:"),
                orbit(
                        "budget.engines.spare",
                        "no burn names it",
                        "budget.engines: [{name: main, noise: 1 cm/s}, {name: spare, noise: 1 m/s}]"),
                orbit("budget.engines.main.scale-factor", "nominal burn", "budget.engines.main.sized-on: nominal"),
                orbit("budget.disturbances", "never forgets", "budget.disturbances:"),
                orbit(
                        "budget.disturbances.vent.during",
                        "outside the analysis",
                        "budget.disturbances.vent.during: 8 d to 9 d"),
                orbit(
                        "budget.disturbances.g",
                        "Moon's gravity",
                        LOW_EARTH,
                        CAMERA + ".body: earth",
                        "budget.disturbances: [{name: g, type: unmodelled-gravity, time-constant: 9 s}]"),
                orbit(
                        "mission.burns.late.at",
                        "after the end",
                        "mission.burns: [{name: trim, at: 1 h}, {name: late, at: 9 d}]"),
                orbit(
                        "mission.passes",
                        "No sensor keeps",
                        CAMERA + ".measures: always",
                        "mission.passes: [{name: p, type: window, from: 1 h, length: 1 h}]"),
                orbit("metrics.error.sampled", "only for 'mean-over'", "metrics.error.sampled: after-updates"),
                landing("budget.thrust-error", "assumed to be 1 %", "suite.sensors: []"),
                landing("budget.thrust-error", "assumed to be 1 %", "suite.sensors.unit.during: start to 30 s"),
                landing(
                        "budget.engines.e.pointing",
                        "taken to be perfect",
                        "suite.sensors: []",
                        "budget.engines: [{name: e, scale-factor: 1 %}]"),
                landing("suite.sensors.unit.attitude", "direction of the thrust", "suite.sensors.unit.attitude:"),
                landing(
                        "suite.sensors.b",
                        "never drives",
                        "suite.sensors: [{name: a, type: accelerometers, attitude: 1 mrad}, {name: b, type: accelerometers, attitude: 1 mrad}]"),
                landing(
                        "metrics.t.quantity",
                        "Moon's own turning",
                        "mission.end: 120 s",
                        "metrics: [{id: t, of: dispersion, quantity: position-transverse, at: end}]"),
                landing("metrics.fuel", "no impulsive burn", "metrics: [{id: fuel, of: delta-v, quantity: total}]"));
    }

    static Stream<Arguments> needingARun() {
        String wild = "budget.initial.knowledge.velocity: [9 m/s, 9 m/s, 9 m/s]";
        String pointless =
                "factors: [{name: late, sets: suite.sensors.camera.horizon-bias.time-constant, levels: [1 h, 2 h]}, {name: noise, sets: suite.sensors.camera.noise, levels: [1 arcsec, 9 arcsec]}]";
        return Stream.of(
                orbit("budget.initial", "too large for the linear model", wild),
                orbit(
                        "metrics.r",
                        "orbit's curve",
                        "mission.burns:",
                        "budget.engines:",
                        "suite.sensors: []",
                        "budget.initial.knowledge.velocity: [0 m/s, 1 m/s, 0 m/s]",
                        "metrics: [{id: r, of: dispersion, quantity: position-radial, at: end}]"),
                orbit(
                        "suite.sensors.r.during",
                        "it sights from",
                        KNOWN_TARGET,
                        TARGET,
                        "mission.target.altitude: 2000 km",
                        "mission.target.argument-of-latitude: 0.01 deg",
                        "suite.sensors: [{name: r, type: rendezvous-radar, interval: 10 min, range-noise: 9 m}]"),
                orbit(
                        "metrics.m.sampled",
                        "mean in time",
                        "metrics: [{id: m, of: dispersion, quantity: position-rss, mean-over: first 5 min, sampled: after-updates}]"),
                orbit("factors.late", "moves no metric", CAMERA + ".horizon-bias.sigma: 0 m", pointless),
                orbit("factors.late", "moves no metric", CAMERA + ".horizon-bias.sigma: 0 m", pointless, "sampling: 3"),
                orbit(
                        "cases",
                        "same results",
                        "cases: [{name: a}, {name: b, set: {suite.sensors.camera.mass: 1 kg}}]"));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("needingNoRun")
    void aCheckAndARunBothGiveIt(String path, String words, String study) {
        StudyRunner runner = new StudyRunner(Fixtures.read(study));
        assertOnly(runner.review(), path, words);
        assertThat(runner.run(Progress.NONE).cautions()).containsAll(runner.review());
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("needingARun")
    void aRunGivesIt(String path, String words, String study) {
        assertOnly(Fixtures.run(study).cautions(), path, words);
    }

    private static void assertOnly(List<Caution> cautions, String path, String words) {
        assertThat(cautions).singleElement().satisfies(caution -> {
            assertThat(caution.path()).isEqualTo(path);
            assertThat(caution.message()).contains(words);
        });
    }

    @Test
    void aSoundStudyDrawsNoneAndAStatedZeroIsPerfect() {
        assertThat(Fixtures.run(Fixtures.SMALL).cautions()).isEmpty();
        assertThat(Fixtures.run(LANDING).cautions()).isEmpty();
        String perfect = Fixtures.with(Fixtures.SMALL, CAMERA + ".noise: 0 arcsec");
        assertThat(Fixtures.run(perfect).cautions()).isEmpty();
        assertThat(Fixtures.value(perfect, "error")).isLessThan(Fixtures.value(Fixtures.SMALL, "error"));
    }

    @Test
    void aCautionIsToldOnceWithTheCasesThatHaveIt() {
        StudyResults results =
                Fixtures.run(Fixtures.with(Fixtures.SMALL, "budget.engines.main.acceleration: 1 m/s^2", """
                cases: [{name: plain}, {name: "off", set: {suite.sensors.camera.fails-at: start}},
                  {name: dark, set: {suite.sensors.camera.lowest-sun: 5 deg, budget.disturbances.vent.during: 8 d to 9 d}},
                  {name: darker, set: {suite.sensors.camera.lowest-sun: 9 deg}}]"""));
        assertThat(results.cautions())
                .extracting(Caution::path, Caution::caseName)
                .containsExactly(
                        tuple("budget.engines.main.acceleration", null),
                        tuple(CAMERA + ".lowest-sun", null),
                        tuple("budget.disturbances.vent.during", "dark"));
        assertThat(results.cautions().get(1).message()).endsWith("This holds for 2 of the 4 cases: 'dark', 'darker'.");
        assertThat(ResultsJson.toJson(results)).contains("\"case\":\"dark\"");
    }

    @Test
    void aSpareInertialUnitTakesOverAndNeverAddsItsErrors() {
        String unit = "type: accelerometers, attitude: {sigma: 1 mrad, process: gauss-markov, time-constant: 0.1 s}";
        double alone = Fixtures.value(Fixtures.with(LANDING, "suite.sensors: [{name: a, " + unit + "}]"), "error");
        assertThat(Fixtures.value(
                        Fixtures.with(
                                LANDING,
                                "suite.sensors: [{name: a, " + unit + ", fails-at: 20 s, once-failed: 50 %}, {name: b, "
                                        + unit + "}]"),
                        "error"))
                .isCloseTo(alone, withinPercentage(1e-4));
    }

    @Test
    void aTradeThatFlattersShortCountsOrSparesAGyroIsWarnedOf() {
        String study = Fixtures.with(
                Fixtures.SMALL,
                "suite.sensors: [{name: g, type: ground-network, interval: 1 min, doppler-noise: 1 mm/s, mass: 1 kg, "
                        + STATION + "}]",
                "factors: [{name: count, sets: suite.sensors.g.interval, levels: [10 min, 20 min]}]",
                "requirements: [{metric: error, at-most: 1 km}]",
                "selection.each-failing-at: start",
                "selection.candidates: [{name: attitude, grades: [{name: gyro, type: gyro, initial-attitude: 1 deg, bias: 1 deg/h, mass: 1 kg}]}]");
        assertThat(DraftCautions.of(Fixtures.read(study)))
                .extracting(Caution::path)
                .containsExactly("suite.sensors.g.doppler-count-time", "selection.each-failing-at");
    }

    @Test
    void noSensorOfTheCatalogueDrawsOneByItself() {
        for (SensorCatalogue.Entry entry : SensorCatalogue.entries()) {
            String suite = Yaml.write(Mapping.EMPTY.put("sensors", Sensors.inASuite(entry.sensor())));
            assertThat(DraftCautions.of(Part.SUITE, new Source("", suite)))
                    .as(entry.label())
                    .isEmpty();
        }
    }
}

package org.sextant.engine.analysis.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.analysis.breakdown.SourceScaling;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.result.Caution;
import org.sextant.engine.study.Study;

/** The sensors that bring an error with them: leaving one out buys no accuracy, or the trade says why it seems to. */
class LeavingOutTest {
    private static final String GYRO =
            "{name: gyro, type: gyro, initial-attitude: 0.1 deg, random-walk: 0.005 deg, bias: 0.01 deg/h}";
    private static final String TARGET =
            "mission.target: {type: circular-orbit, altitude: 2010 km, inclination: 30 deg, argument-of-latitude: 1 deg}";
    private static final String NETWORK =
            "{name: ground, type: ground-network, interval: 1 h, mask: 1 deg, range-noise: 1 km, stations: [{name: a, latitude: 0 deg, longitude: 0 deg}, {name: b, latitude: 0 deg, longitude: 180 deg}]%s}";

    /** Straight out of the Moon's sphere of influence, with next to no other error. */
    private static final String LEAVING = Fixtures.with(
            Fixtures.SMALL,
            "mission: {epoch: 2027-03-14T00:00:00 UTC, end: 6 h, step: 1 h, trajectory: {type: state, centre: moon, position: [0 km, 0 km, 55000 km], velocity: [0.1 km/s, 0 km/s, 1 km/s]}}",
            "budget: {initial: {knowledge: {position: [1 m, 1 m, 1 m], velocity: [0 m/s, 0 m/s, 0 m/s]}}, disturbances: [{name: none, type: white-noise, density: 0 m^2/s^3}]}",
            "metrics.trim:",
            "suite.sensors: []");

    private static double error(String study, String... sensors) {
        return Fixtures.value(Fixtures.with(study, "suite.sensors: " + List.of(sensors)), "error");
    }

    private static List<Caution> ofATrade(String study, List<String> kept, String added) {
        List<String> all = Stream.concat(kept.stream(), Stream.of(added)).toList();
        return Fixtures.run(Fixtures.with(
                        study,
                        "cases: [{name: without, set: {suite.sensors: " + kept
                                + "}}, {name: with, set: {suite.sensors: " + all + "}}]"))
                .cautions()
                .stream()
                .filter(caution -> caution.message().contains("seems to buy"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        feature-camera, noise: 0.1 mrad, lighting: ignored                               | misalignment
        landmark-imager, noise: 1 px, field-of-view: 5 deg, landmarks: 2, lighting: ignored | pointing
        planet-disc, focal-length: 16 mm, pixel-pitch: 2 um, centroid-noise: 0.2 px      | misalignment
        optical-tracker, noise: 0.1 mrad                                                 | bias
        """)
    void aCameraThatStatesNoPointingIsBetterWithAGyroAndBestWithAStatedZero(String type, String key) {
        String study = Fixtures.with(Fixtures.SMALL, TARGET);
        String camera = "{name: camera, interval: 10 min, type: " + type;
        double withAGyro = error(study, camera + "}", GYRO);

        assertThat(withAGyro)
                .isLessThan(error(study, camera + "}"))
                .isGreaterThan(error(study, camera + ", " + key + ": 0 deg}"));
        assertThat(ofATrade(study, List.of(camera + "}"), GYRO)).isEmpty();
    }

    @Test
    void anAssumedPointingErrorScalesAsATypedOneDoes() {
        String camera = "{name: camera, type: feature-camera, interval: 10 min, noise: 0.1 mrad, lighting: ignored";
        Study study = Fixtures.read(Fixtures.with(Fixtures.SMALL, "suite.sensors: [" + camera + "}]"));
        Mapping scaled = SourceScaling.apply(
                study.document(),
                Fixtures.analysis(study, 0).scenario().sources().all(),
                Map.of("suite.camera.misalignment", 0.01),
                "Smaller");

        assertThat(Fixtures.value(Yaml.write(scaled), "error"))
                .isCloseTo(
                        error(
                                Fixtures.SMALL,
                                camera + ", misalignment: {sigma: 0.01 deg, process: random-walk, growth: 0.01 deg}}"),
                        withinPercentage(1e-6));
    }

    @Test
    void accelerometersAddNothingToACoastUnlessTheySayWhenTheyDrive() {
        String unit = "{name: unit, type: accelerometers, bias: 1e-5 m/s^2";
        assertThat(error(LEAVING, unit + "}")).isCloseTo(error(LEAVING), withinPercentage(1e-6));
        assertThat(error(Fixtures.with(LEAVING, "mission.end: 1 h"), unit + ", during: start to end}"))
                .isCloseTo(Math.sqrt(3) * 1e-5 * 3600 * 3600 / 2, withinPercentage(1));
    }

    @Test
    void theBudgetsErrorOfTheEphemerisHoldsWithOrWithoutANetwork() {
        String study = Fixtures.with(LEAVING, "budget.moon-ephemeris: 100 m");
        assertThat(error(study)).isCloseTo(100 * Math.sqrt(3), withinPercentage(1));
        assertThat(error(study, NETWORK.formatted(""))).isLessThan(error(study));
        assertThat(Fixtures.run(study).cautions()).isEmpty();
    }

    @Test
    void aTradeInWhichASensorSeemsToHarmNamesItAndTheRemedy() {
        assertThat(ofATrade(LEAVING, List.of(), NETWORK.formatted(", ephemeris: 100 m")))
                .singleElement()
                .satisfies(caution -> {
                    assertThat(caution.path()).isEqualTo("suite.sensors.ground");
                    assertThat(caution.message()).contains("smaller in 'without' than in 'with'", "'moon-ephemeris'");
                });
        String aligned =
                "{name: camera, type: feature-camera, interval: 10 min, noise: 0.01 mrad, misalignment: 0.01 mrad, lighting: ignored}";
        assertThat(ofATrade(Fixtures.SMALL, List.of(aligned), GYRO))
                .singleElement()
                .satisfies(caution -> assertThat(caution.message()).contains("Give every case a gyro"));
        String trusted =
                "{name: camera, type: star-horizon, interval: 10 min, lighting: ignored, noise: 1 arcsec, camera-bias: {sigma: 1 deg, filter: ignored}}";
        assertThat(ofATrade(Fixtures.SMALL, List.of(), trusted))
                .singleElement()
                .satisfies(caution -> assertThat(caution.message()).contains("trusts it too far"));
    }
}

package org.sextant.engine.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.result.History;

/** Lighting, fields of view, the Sun and the bodies in the way. */
class VisibilityTest {
    /** The Sun lies in the plane of this polar orbit, over its ascending node. */
    private static final String POLAR = Fixtures.with(
            Fixtures.SMALL,
            "mission.epoch: 2027-03-21T08:00:00 UTC",
            "mission.burns:",
            "metrics.trim:",
            "mission.trajectory: {type: circular-orbit, altitude: 2000 km, inclination: 90 deg}",
            "mission.step:");

    private static double shareBlocked(String sensor, String obstacle, String... changes) {
        History history = Fixtures.only(Fixtures.with(
                        Fixtures.with(POLAR, changes), "suite.sensors: [{name: s, interval: 20 s, " + sensor + "}]"))
                .history();
        List<History.Stretch> stretches = history.activity().get(0).stretches();
        return stretches.stream()
                        .filter(each -> each.obstacle().contains(obstacle))
                        .mapToDouble(each -> each.to() - each.from())
                        .sum()
                / stretches.get(stretches.size() - 1).to();
    }

    @Test
    void cratersAreDarkWhileTheWholeVisibleCapIsOnTheNightSide() {
        double cap = Math.acos(1737.4 / 3737.4);

        assertThat(shareBlocked("type: feature-camera, noise: 1 mrad", "dark"))
                .isCloseTo((Math.PI - 2 * cap) / (2 * Math.PI), within(0.02));
    }

    @Test
    void aNarrowFieldOfViewHoldsOnlyLandmarksNearTheNadir() {
        String sensor =
                "type: feature-camera, noise: 1 mrad, lighting: ignored, field-of-view: 20 deg, landmark-catalogue: [{name: pole, latitude: 90 deg, longitude: 0 deg}]";
        double half = Math.toRadians(10);
        double around = Math.asin(3737.4 / 1737.4 * Math.sin(half)) - half;

        assertThat(1 - shareBlocked(sensor, "no landmark")).isCloseTo(around / Math.PI, within(0.005));
    }

    @Test
    void theSunBlindsACameraOnlyWhileTheMoonDoesNotHideIt() {
        double hidden = Math.asin(1737.4 / 3737.4);

        assertThat(shareBlocked(
                        "type: planet-disc, focal-length: 16 mm, pixel-pitch: 2 µm, centroid-noise: 1 px, diameter-noise: 1 px, sun-exclusion: 60 deg",
                        "Sun"))
                .isCloseTo((Math.toRadians(60) - hidden) / Math.PI, within(0.01));
    }

    @Test
    void theMoonHidesTheEarthForItsOwnWidth() {
        assertThat(shareBlocked(
                        "type: planet-disc, focal-length: 16 mm, pixel-pitch: 2 µm, centroid-noise: 1 px, diameter-noise: 1 px, moon-within: 0 km",
                        "Moon is in the way",
                        "mission.trajectory.inclination: 0 deg"))
                .isCloseTo(Math.asin(1737.4 / 3737.4) / Math.PI, within(0.01));
    }

    @Test
    void theMoonHidesTheVehicleFromTheGroundForItsOwnWidth() {
        assertThat(shareBlocked(
                        "type: ground-network, stations: [{name: a, latitude: 0 deg, longitude: 0 deg}, {name: b, latitude: 0 deg, longitude: 120 deg}, {name: c, latitude: 0 deg, longitude: -120 deg}], doppler-noise: 1 mm/s, range-noise: 1 m",
                        "Moon is in the way",
                        "mission.trajectory.inclination: 0 deg"))
                .isCloseTo(Math.asin(1737.4 / 3737.4) / Math.PI, within(0.01));
    }

    /** The vehicle looks straight down on its target, at noon and at midnight. */
    @ParameterizedTest
    @CsvSource({"0 deg, 1800 km, 1", "180 deg, 1800 km, 0", "0 deg, 1950 km, 0"})
    void onlyADistantTargetIsLostAgainstTheLitMoon(String place, String targetAltitude, double share) {
        assertThat(shareBlocked(
                        "type: optical-tracker, noise: 1 mrad",
                        "lit Moon",
                        "mission.end: 2 min",
                        "mission.trajectory.argument-of-latitude: " + place,
                        "mission.target: {type: circular-orbit, inclination: 90 deg, altitude: " + targetAltitude
                                + ", argument-of-latitude: " + place + "}",
                        "budget.target: {position: [1 km, 1 km, 1 km], velocity: [1 m/s, 1 m/s, 1 m/s]}"))
                .isCloseTo(share, within(0.2));
    }

    @Test
    void anOccultationIsTimedWhereTheStarGrazesTheLimb() {
        CaseAnalysis analysis = Fixtures.analysis(
                Fixtures.read(Fixtures.with(
                        POLAR,
                        "suite.sensors: [{name: s, type: star-occultation, interval: 5 min, horizon-noise: 1 km}]")),
                0);
        List<Double> heights = new ArrayList<>();

        analysis.timeline()
                .walk(instant ->
                        instant.sightings().forEach(sighting -> heights.add(sighting.measure(instant.geometry())[0])));

        assertThat(heights)
                .hasSizeGreaterThan(50)
                .allSatisfy(height -> assertThat(height).isCloseTo(0, within(0.05)));
    }

    @Test
    void oneStationTransmitsAtATimeAndAHandoverLosesItsTime() {
        CaseAnalysis analysis = Fixtures.analysis(Fixtures.sample("altair-cruise"), 3);
        List<String> transmitters = new ArrayList<>();

        analysis.timeline()
                .walk(instant -> instant.looks()
                        .forEach(seen -> transmitters.add(seen.look().parts().entrySet().stream()
                                .filter(part -> part.getValue().isEmpty())
                                .map(Map.Entry::getKey)
                                .collect(Collectors.joining("+")))));

        assertThat(transmitters).containsOnly("", "Goldstone", "Madrid", "Canberra");
        for (int index = 0; index + 10 < transmitters.size(); index++) {
            if (!transmitters.get(index).isEmpty()) {
                assertThat(transmitters.subList(index, index + 11)).isSubsetOf("", transmitters.get(index));
            }
        }
    }
}

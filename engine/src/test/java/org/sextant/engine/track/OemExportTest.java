package org.sextant.engine.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.sextant.engine.Fixtures;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.run.OemExport;

class OemExportTest {
    private static final String STUDY = """
            sextant: 1
            title: Export
            mission:
              epoch: 2027-03-14T00:00:00 UTC
              trajectory: {type: circular-orbit, altitude: 500 km}
              end: 2 h
              burns: [{name: raise, at: 1 h, frame: RTN, delta-v: [0 m/s, 30 m/s, 0 m/s]}]
            suite: {title: None}
            budget:
              initial: {knowledge: {position: [1 km, 2 km, 3 km], velocity: [1 m/s, 1 m/s, 1 m/s]}}
            metrics:
              - {id: final, of: navigation-error, quantity: position-rss, at: end, unit: m, level: 1-sigma}
            """;

    private final String oem = OemExport.of(Fixtures.read(STUDY), 0, OemExport.Covariance.NAVIGATION_ERROR);

    @Test
    void orekitReadsBackTheCovarianceThatTheStudyReports() {
        // Orekit would want an ephemeris for a centre that it knows.
        DataSource source = new DataSource(
                "export", (DataSource.ReaderOpener) () -> new StringReader(oem.replace("= MOON", "= LUNA")));
        List<OemSegment> segments = new ParserBuilder(Times.CONTEXT)
                .withMu(SolarSystem.MOON.mu())
                .buildOemParser()
                .parseMessage(source)
                .getSegments();
        double[] sigmas = segments.stream()
                .flatMap(segment -> segment.getCovarianceMatrices().stream())
                .mapToDouble(each -> Math.sqrt(
                        each.getCovarianceMatrix().getSubMatrix(0, 2, 0, 2).getTrace()))
                .toArray();

        assertThat(segments).hasSize(2);
        assertThat(sigmas[0]).isCloseTo(1000 * Math.sqrt(14), within(1e-6));
        assertThat(sigmas[sigmas.length - 1]).isCloseTo(Fixtures.value(STUDY, "final"), within(1e-3));
    }

    @Test
    void aMissionFlownWithoutTheEarthsJ2ImportsWithoutFalseBurns() {
        String spherical = Fixtures.with(
                STUDY,
                "mission.gravity: {earth-harmonics: none}",
                "mission.trajectory: {type: elements, centre: earth, semi-major-axis: 7000 km, eccentricity: 0.01}");
        TrajectoryFile file = TrajectoryFile.read(
                "export",
                OemExport.of(Fixtures.read(spherical), 0, OemExport.Covariance.DISPERSION)
                        .getBytes(StandardCharsets.UTF_8),
                TableConventions.NONE);

        assertThat(file.survey().burns())
                .singleElement()
                .satisfies(burn -> assertThat(burn.deltaV()).isCloseTo(30, within(1e-3)));
        assertThat(file.profile("Orbit", List.of("raise")).text()).contains("earth-harmonics: none");
    }

    @Test
    void anExportImportsWithItsEpochAndItsBurn() {
        Survey survey = TrajectoryFile.read("export", oem.getBytes(StandardCharsets.UTF_8), TableConventions.NONE)
                .survey();

        assertThat(survey.start()).isEqualTo("2027-03-14T00:00:00.000Z");
        assertThat(survey.jumps()).isEmpty();
        assertThat(survey.burns())
                .singleElement()
                .satisfies(burn -> assertThat(burn.deltaV()).isCloseTo(30, within(1e-3)));
    }
}

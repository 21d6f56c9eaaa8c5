package org.sextant.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sextant.reports.figure.Words.unbroken;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sextant.engine.document.Source;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Units;
import org.sextant.reports.study.Answer;
import org.sextant.reports.study.StudyFigures;

/** The sentences and figures of selections, solved values and samples, from real runs of a small study. */
class TradeSpaceAnswerTest {
    private static final String ORBIT = """
            sextant: 1
            title: Small
            mission: {epoch: 2027-03-14T00:00:00 UTC, trajectory: {type: circular-orbit, altitude: 2000 km, inclination: 30 deg}, end: 1 rev, step: 1 h}
            budget: {initial: {knowledge: {position: [300 m, 300 m, 300 m], velocity: [0.1 m/s, 0.1 m/s, 0.1 m/s]}}}
            metrics: [{id: error, title: Final error, of: navigation-error, quantity: position-rss, at: end, unit: m}]
            """;
    private static final String CAMERA =
            unbroken("type: star-horizon, interval: 600 s, lighting: ignored, noise: 10 arcsec");
    private static final String ONE_CAMERA = "suite: {sensors: [{name: camera, " + CAMERA + "}]}\n";
    private static final String CANDIDATES =
            "selection: {each-failing-at: start, candidates: [{name: main, grades: [{name: heavy, mass: 3 kg, " + CAMERA
                    + "}]}, {name: spare, grades: [{name: light, mass: 1 kg, " + CAMERA + "}]}]}";

    private static StudyResults run(String limit, String rest) {
        String text = ORBIT + "requirements: [{metric: error, at-most: " + limit + "}]\n" + rest;
        return new StudyRunner(Study.read(new Source("study", text), References.NONE)).run(Progress.NONE);
    }

    @Test
    void aSelectionNamesTheLightestTheRunnersUpAndTheOneThatSurvivesAFailure() {
        StudyResults results = run("5 km", CANDIDATES);

        assertThat(Answer.of(results).text())
                .startsWith(unbroken("The lightest suite that meets the requirement is light, at 1 kg."))
                .contains(unbroken(
                        "Of the four suites, three pass. Next are heavy, at 3 kg, and “heavy + light”, at 4 kg."))
                .contains(unbroken(
                                "With any one sensor failed at start, one suite still passes; the lightest is “heavy + light”, at 4 kg, whose worst failure leaves a margin of ")
                        + Numbers.share(results.caseNamed("light")
                                .orElseThrow()
                                .verdicts()
                                .get(0)
                                .margin()) + ". The first choice cannot lose light.");
        StudyFigures figures = new StudyFigures(results);
        assertThat(figures.sensorFailures().orElseThrow().rows())
                .map(row -> row.get(0).text() + ": " + row.get(2).text())
                .containsExactly("light: Fail", "heavy: Fail", "heavy + light: Pass");
        assertThat(((Plot) figures.answerChart().orElseThrow()).series())
                .map(Plot.Series::x)
                .containsExactly(List.of(0.0), List.of(1.0, 3.0), List.of(4.0));
        assertThat(figures.leadCase().orElseThrow().name()).isEqualTo("light");
    }

    @Test
    void whenNoSuitePassesTheClosestIsNamed() {
        assertThat(Answer.of(run("1 m", CANDIDATES)).headline())
                .startsWith(unbroken(
                        "None of the four suites meets the requirement. The closest is “heavy + light”, at 4 kg"));
    }

    @Test
    void theValueInTheSentenceStillPassesInOtherUnits() {
        StudyResults results = run(
                "2 km",
                ONE_CAMERA
                        + "findings: [{id: worst, solve-for: suite.sensors.camera.horizon-noise, between: [1 m, 50 km], spacing: logarithmic}]");

        String sentence = Answer.of(results, Units.US_CUSTOMARY).headline();

        assertThat(sentence).matches("The largest camera horizon noise that meets the requirement is [\\d,.]+\\hft\\.");
        double metres = Double.parseDouble(sentence.replaceAll("[^\\d.]|\\.$", "")) * 0.3048;
        double found = results.solutions().get(0).boundaries().get(0).at();
        assertThat(metres).isBetween(0.99 * found, found);
    }

    @Test
    void aRangeWithNoBoundarySaysWhichWayItGoes() {
        String finding = ONE_CAMERA
                + "findings: [{id: worst, solve-for: suite.sensors.camera.noise, between: [1 arcsec, 9 arcsec]}]";

        assertThat(Answer.of(run("1 m", finding)).headline())
                .isEqualTo(unbroken("No camera noise that was tried from 1 arcsec to 9 arcsec meets the requirement."));
        assertThat(Answer.of(run("900 km", finding)).headline()).startsWith("Every camera noise");
    }

    @Test
    void aSampleNamesTheFactorThatMattersAndNotOneThatDoesNothing() {
        StudyResults results = run(
                "2 km",
                ONE_CAMERA
                        + "sampling: 30\nfactors: [{name: weight, sets: suite.sensors.camera.mass, between: [1 kg, 9 kg]}, {name: noise, sets: suite.sensors.camera.noise, between: [1 arcsec, 99 arcsec]}]");

        assertThat(Answer.of(results).headline())
                .startsWith("22 of the 30 cases meet")
                .contains("Over 30 sampled cases")
                .endsWith("it follows noise (1).");
        assertThat(new StudyFigures(results).answerChart().orElseThrow().title())
                .isEqualTo("Final error against noise");
    }
}

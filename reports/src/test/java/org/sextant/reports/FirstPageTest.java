package org.sextant.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.sextant.engine.document.Source;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Words;
import org.sextant.reports.study.Answer;
import org.sextant.reports.study.DecisionDraft;

/** What the Word report opens with, and what its default leaves to the workbook. */
class FirstPageTest {
    private static final StudyResults RESULTS =
            new StudyRunner(Study.read(new Source("", """
            sextant: 1
            title: Two cameras
            question: Which will do?
            mission: {epoch: 2027-03-14T00:00:00 UTC, end: 1 rev, trajectory: {type: circular-orbit, altitude: 2000 km}, source: "orbit.oem, SHA-256 0123"}
            suite: {sensors: [{name: camera, type: star-horizon, interval: 10 min, lighting: ignored, noise: 10 arcsec, camera-bias: {sigma: 20 arcsec, basis: assumed}}]}
            budget: {initial: {knowledge: {position: [1 km, 1 km, 1 km], velocity: [1 m/s, 1 m/s, 1 m/s]}}}
            cases: [{name: fine}, {name: coarse, set: {suite.sensors.camera.noise: 1 deg}}]
            metrics: [{id: error, title: Final error, of: navigation-error, quantity: position-rss, at: end, unit: km}]
            requirements: [{metric: error, at-most: 10 km}]
            """), References.NONE)).run(Progress.NONE);

    private static String words(RunRecord.Decision decision, ReportOptions options) throws IOException {
        var out = new ByteArrayOutputStream();
        Report.of(
                        RESULTS,
                        new RunRecord(
                                "Run 1",
                                "Author",
                                Instant.EPOCH,
                                "abc",
                                "Approved",
                                List.of(new RunRecord.SignOff("Reviewer", "Approved", Instant.EPOCH, "Agreed")),
                                decision,
                                List.of("Sensor suite “Ours”, revision 4"),
                                List.of()),
                        options)
                .writeWord(out);
        try (var reader = new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(out.toByteArray())))) {
            return reader.getText();
        }
    }

    @Test
    void itStandsAloneAndWordsTypedAtDownloadAreNotReviewed() throws IOException {
        String words = words(
                new RunRecord.Decision(
                        "fine", "Because. ".repeat(100) + "Last word.", "It holds.", "It may not.", "Revision 2"),
                ReportOptions.DEFAULT.withRecommendation("Fly both."));
        assertThat(words)
                .containsSubsequence(
                        "Two cameras",
                        "Which will do?",
                        "Decision",
                        "Choose “fine”.",
                        "Because. … (continued overleaf)",
                        "It holds.",
                        "It may not.",
                        "Revision 2",
                        "Margins on final error (km, 3σ)",
                        "coarse",
                        "Fail",
                        "Cautions",
                        "no disturbances",
                        "Signatures",
                        "Reviewer",
                        "Agreed",
                        "Last word.",
                        "Recommendation (not reviewed)",
                        "Fly both.",
                        "orbit.oem",
                        "SHA-256 0123",
                        "revision 4")
                .doesNotContain("All inputs", "Contents");
    }

    @Test
    void withNoDecisionItShowsADraftAsSuchAndSectionsComeInFullOnRequest() throws IOException {
        assertThat(words(null, ReportOptions.DEFAULT.withSections(Set.of(ReportOptions.Section.INPUTS))))
                .containsSubsequence(
                        "Draft decision (not reviewed)",
                        "Choose “fine”.",
                        "no other case passes",
                        "Nobody has adopted it",
                        "Contents",
                        "All inputs");
    }

    @Test
    void aCrossoverIsNoChoiceAmongTheCasesThatBracketIt() {
        StudyResults results = Invented.twoSensors()
                .crossover(Map.of(), null, new Finding.Crossing[0])
                .build();

        assertThat(DecisionDraft.of(results).chosenCase()).isEmpty();
        assertThat(DecisionDraft.of(results).reasons())
                .isEqualTo(Words.unbroken(Answer.of(results).headline()));
    }

    @Test
    void theShortReportKeepsOnlyTheStartOfALongTable() {
        Table table = new Table(
                "long", "Long", "", List.of(Table.Column.text("Case")), Collections.nCopies(41, List.of(Cell.of("a"))));

        assertThat(new Chapters(true).chapter("").figure(table).toList().toString())
                .contains("the first 12 of 41 rows");
        assertThat(new Chapters().chapter("").figure(table).toList().toString()).doesNotContain("the first");
    }
}

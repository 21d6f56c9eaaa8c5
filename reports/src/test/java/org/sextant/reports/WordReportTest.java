package org.sextant.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.sextant.reports.OfficeFiles.UNREVIEWED;
import static org.sextant.reports.OfficeFiles.document;
import static org.sextant.reports.OfficeFiles.inStyle;
import static org.sextant.reports.OfficeFiles.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFChart;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.junit.jupiter.api.Test;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.ReportOptions.Paper;
import org.sextant.reports.ReportOptions.Section;

class WordReportTest {
    private static final StudyResults RESULTS = Invented.twoSensors()
            .limit(2)
            .flown("TCM")
            .input("Noise", "6.5 km", Basis.CALIBRATED)
            .published("horizon / 100 km", 3, 3, true)
            .build();

    private static XWPFDocument of(ReportOptions options) {
        return document(Report.of(RESULTS, UNREVIEWED, options));
    }

    @Test
    void itHasEverySectionThatAReviewBoardExpectsAndListsThemInTheContents() {
        XWPFDocument document = of(ReportOptions.DEFAULT
                .withSections(List.of(ReportOptions.Section.values()))
                .withRecommendation("Fly both.\n\nSwitch at the crossover."));

        List<String> headings = inStyle(document, "Heading1");
        assertThat(headings)
                .containsSubsequence(
                        "The question",
                        "The answer",
                        "Recommendation (not reviewed)",
                        "Requirement compliance",
                        "Comparison of cases",
                        "ΔV",
                        "Errors over time",
                        "Trajectory",
                        "Published figures",
                        "Inputs",
                        "Method and its limits",
                        "Sign-offs",
                        "The run’s identity");
        assertThat(inStyle(document, "TOC1"))
                .zipSatisfy(headings, (entry, heading) -> assertThat(entry).contains(heading));
        assertThat(inStyle(document, "Normal")).contains("Fly both.", "Switch at the crossover.");
        assertThat(text(document)).contains("Calibrated: no validation");
    }

    @Test
    void captionsAreNumberedHeadersRepeatAndPagesAreCounted() throws Exception {
        XWPFDocument document = of(ReportOptions.DEFAULT);

        List<String> figures = inStyle(document, "Caption").stream()
                .filter(each -> each.startsWith("Figure"))
                .toList();
        assertThat(figures).hasSizeGreaterThan(3).last().asString().startsWith("Figure " + figures.size() + ". ");

        assertThat(document.getTables().subList(1, document.getTables().size() - 1))
                .allMatch(table -> table.getRow(0).isRepeatHeader());
        assertThat(document.getFooterList().get(0)._getHdrFtr().xmlText())
                .contains(" PAGE ", "A trade · Run 1 · Not reviewed");
        for (XWPFChart chart : document.getCharts()) {
            assertThat(chart.getWorkbook().getSheet("Chart data").getLastRowNum())
                    .isGreaterThan(1);
        }
    }

    @Test
    void leavingOutEverySectionKeepsTheAnswerItsCautionsAndTheSignOffs() {
        RunRecord approved = new RunRecord(
                "Run 4",
                "author",
                Instant.EPOCH,
                "9f2c",
                "Approved",
                List.of(new RunRecord.SignOff(
                        "reviewer", "Approved", Instant.parse("2026-03-01T10:15:00Z"), "Checked by hand.")));

        XWPFDocument document = document(Report.of(RESULTS, approved, ReportOptions.DEFAULT.withSections(List.of())));

        assertThat(inStyle(document, "Heading1"))
                .containsExactly("The question", "The answer", "Sign-offs", "The run’s identity");
        assertThat(text(document))
                .contains(
                        "The calibrated input is",
                        "reviewer\tApproved\t1 March 2026, 10:15 UTC\tChecked by hand.",
                        "9f2c");
    }

    @Test
    void aTableWithManyColumnsIsCutIntoPartsThatFitThePage() {
        Invented study = Invented.twoSensors();
        IntStream.range(0, 30).forEach(at -> study.metric("burn-" + at, "Correction " + at));

        XWPFDocument document = document(Report.of(
                study.build(),
                UNREVIEWED,
                ReportOptions.DEFAULT.withPaper(Paper.LETTER).withSections(List.of(Section.CASES))));

        assertThat(document.getDocument().getBody().getSectPr().getPgSz().getW())
                .isEqualTo(BigInteger.valueOf(12240));
        assertThat(document.getTables()).extracting(XWPFTable::getWidth).allMatch(width -> width <= 12240 - 2 * 1247);
        assertThat(document.getTables().stream()
                        .filter(table -> table.getRow(0).getCell(0).getText().equals("Case")))
                .hasSizeGreaterThan(2)
                .allMatch(table -> table.getRow(0).getTableCells().size() > 2)
                .anyMatch(table -> table.getText().contains("Correction 29"));
    }

    @Test
    void aTemplateGivesItsStylesAndLetterheadButNotItsText() throws IOException {
        XWPFDocument template = new XWPFDocument();
        CTStyle heading = CTStyle.Factory.newInstance();
        heading.setType(STStyleType.PARAGRAPH);
        heading.setStyleId("berschrift1");
        heading.addNewName().setVal("heading 1");
        template.createStyles().addStyle(new XWPFStyle(heading));
        template.createHeader(HeaderFooterType.DEFAULT)
                .createParagraph()
                .createRun()
                .setText("Flight dynamics office");
        template.createParagraph().createRun().setText("Replace this text");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        template.write(file);

        XWPFDocument document = of(ReportOptions.DEFAULT.withTemplate(file.toByteArray()));

        assertThat(inStyle(document, "berschrift1")).contains("The answer");
        assertThat(text(document)).contains("Flight dynamics office").doesNotContain("Replace this text");
    }

    @Test
    void aTemplateThatIsNoDocumentOrIsTooLargeIsRefusedInPlainWords() throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        Report.of(RESULTS, UNREVIEWED, ReportOptions.DEFAULT).writeExcel(workbook);
        ByteArrayOutputStream swollen = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(swollen)) {
            zip.putNextEntry(new ZipEntry("word/document.xml"));
            zip.write(new byte[31 << 20]);
        }

        for (byte[] file : List.of(new byte[0], "text".getBytes(StandardCharsets.UTF_8), workbook.toByteArray())) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> ReportOptions.DEFAULT.withTemplate(file))
                    .withMessageContaining("cannot be read");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ReportOptions.DEFAULT.withTemplate(swollen.toByteArray()))
                .withMessageContaining("30 MB");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ReportOptions.DEFAULT.withTemplate(new byte[11 << 20]))
                .withMessageContaining("10 MB");
    }

    @Test
    void aCaseThatTheRunLacksIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Report.of(RESULTS, UNREVIEWED, ReportOptions.DEFAULT.withCases(List.of("radar"))))
                .withMessage("There is no case named 'radar'.");
    }
}

package org.sextant.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sextant.reports.OfficeFiles.UNREVIEWED;
import static org.sextant.reports.OfficeFiles.sheetNames;
import static org.sextant.reports.OfficeFiles.texts;
import static org.sextant.reports.OfficeFiles.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.engine.parameter.Basis;
import org.sextant.reports.ReportOptions.Section;
import org.sextant.reports.figure.Units;

class ExcelReportTest {
    private static XSSFWorkbook of(ReportOptions options) {
        Invented study = Invented.twoSensors().limit(2).flown("TCM").input("Noise", "1 px", Basis.ASSUMED);
        return workbook(Report.of(study.build(), UNREVIEWED, options));
    }

    @Test
    void theSummaryComesFirstAndEveryListIsFrozenAndFiltered() {
        XSSFWorkbook workbook = of(ReportOptions.DEFAULT);

        assertThat(sheetNames(workbook))
                .startsWith("Summary")
                .containsSubsequence("Cases", "ΔV", "Histories", "Inputs");
        for (String name : List.of("Cases", "Requirements", "ΔV", "Histories", "Inputs")) {
            XSSFSheet sheet = workbook.getSheet(name);
            assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
            assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).endsWith("" + (sheet.getLastRowNum() + 1));
        }
    }

    @Test
    void factorsAndMetricsAreNumbersWithTheirUnitsInTheHeader() {
        XSSFSheet cases = of(ReportOptions.DEFAULT).getSheet("Cases");

        assertThat(texts(cases.getRow(0)))
                .containsExactly("Case", "Sensor", "Altitude (km)", "Position error (km, 3σ)", "Result");
        assertThat(cases.getRow(2).getCell(2).getNumericCellValue()).isEqualTo(1000);
        assertThat(cases.getRow(2).getCell(3).getNumericCellValue()).isEqualTo(0.4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    3.35 arcsec | 3.35 | arcsec
    -1.5e-3 m/s 3-sigma | -0.0015 | m/s, 3σ
    15 | 15 | ''
    2 rev to 3 rev | | ''
    2027-03-14T00:00:00 UTC | | ''
    """)
    void aLoneQuantityAmongTheInputsIsANumberBesideItsUnit(String typed, Double number, String unit) {
        Invented study = Invented.twoSensors().input("Noise", typed, Basis.ASSUMED);
        Row row = workbook(Report.of(study.build(), UNREVIEWED, ReportOptions.DEFAULT))
                .getSheet("Inputs")
                .getRow(1);

        if (number == null) {
            assertThat(row.getCell(2).getStringCellValue()).isEqualTo(typed);
        } else {
            assertThat(row.getCell(2).getNumericCellValue()).isEqualTo(number);
        }
        assertThat(row.getCell(3).getStringCellValue()).isEqualTo(unit);
    }

    @Test
    void marginAndOutcomeAreStoredAndFollowAChangedLimit() {
        XSSFWorkbook workbook = of(ReportOptions.DEFAULT);
        Row row = workbook.getSheet("Requirements").getRow(3);
        assertThat(row.getCell(5).getCellType()).isEqualTo(CellType.FORMULA);
        assertThat(row.getCell(5).getNumericCellValue()).isEqualTo(-3.5);
        assertThat(row.getCell(6).getStringCellValue()).isEqualTo("Fail");

        row.getCell(4).setCellValue(10);
        XSSFFormulaEvaluator.evaluateAllFormulaCells(workbook);

        assertThat(row.getCell(5).getNumericCellValue()).isCloseTo(0.1, within(1e-12));
        assertThat(row.getCell(6).getStringCellValue()).isEqualTo("Pass");
    }

    @Test
    void theAnswersChartIsNativeLogarithmicAndBoundToCells() {
        XSSFWorkbook workbook = of(ReportOptions.DEFAULT);
        var area = workbook.getSheet("Summary")
                .getDrawingPatriarch()
                .getCharts()
                .get(0)
                .getCTChart()
                .getPlotArea();
        String formula = area.getScatterChartArray(0)
                .getSerArray(1)
                .getYVal()
                .getNumRef()
                .getF();

        assertThat(numbersAt(workbook, formula)).containsExactly(3.0, 2.5, 2.2);
        assertThat(area.getValAxList()).allMatch(axis -> axis.getScaling().isSetLogBase());
    }

    @Test
    void aChartFollowsAnEditOfTheCasesEvenAfterTheyAreSorted() {
        XSSFWorkbook workbook = of(ReportOptions.DEFAULT);
        XSSFSheet cases = workbook.getSheet("Cases");
        String formula = workbook.getSheet("Summary")
                .getDrawingPatriarch()
                .getCharts()
                .get(0)
                .getCTChart()
                .getPlotArea()
                .getScatterChartArray(0)
                .getSerArray(1)
                .getYVal()
                .getNumRef()
                .getF();

        cases.getRow(4).getCell(0).setCellValue(cases.getRow(1).getCell(0).getStringCellValue());
        cases.getRow(1).getCell(0).setCellValue("horizon / 100 km");
        cases.getRow(1).getCell(3).setCellValue(7);
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();

        assertThat(numbersAt(workbook, formula)).containsExactly(7.0, 2.5, 2.2);
    }

    @Test
    void namesThatExcelWouldConfuseKeepTheirOwnNumbersInAChart() {
        XSSFWorkbook workbook = OfficeFiles.workbook(Report.of(
                new Invented()
                        .result("wide", 1)
                        .result("WIDE", 2)
                        .result("w*", 3)
                        .result("narrow", 4)
                        .build(),
                UNREVIEWED,
                ReportOptions.DEFAULT));
        String formula = workbook.getSheet("Summary")
                .getDrawingPatriarch()
                .getCharts()
                .get(0)
                .getCTChart()
                .getPlotArea()
                .getBarChartArray(0)
                .getSerArray(0)
                .getVal()
                .getNumRef()
                .getF();

        workbook.getSheet("Cases").getRow(4).getCell(1).setCellValue(5);
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();

        assertThat(numbersAt(workbook, formula)).containsExactly(1.0, 2.0, 3.0, 5.0);
    }

    private static List<Double> numbersAt(XSSFWorkbook workbook, String range) {
        return Stream.of(new AreaReference(range, workbook.getSpreadsheetVersion()).getAllReferencedCells())
                .map(cell -> workbook.getSheet(cell.getSheetName())
                        .getRow(cell.getRow())
                        .getCell(cell.getCol())
                        .getNumericCellValue())
                .toList();
    }

    @Test
    void theAuthorChoosesSectionsCasesAndUnits() {
        XSSFWorkbook workbook = of(ReportOptions.DEFAULT
                .withSections(List.of(Section.CASES))
                .withCases(List.of("horizon / 100 km"))
                .withUnits(Units.US_CUSTOMARY));
        XSSFSheet cases = workbook.getSheet("Cases");

        assertThat(sheetNames(workbook)).doesNotContain("Inputs", "Histories", "ΔV");
        assertThat(cases.getLastRowNum()).isEqualTo(1);
        assertThat(texts(cases.getRow(0))).contains("Position error (nmi, 3σ)");
        assertThat(cases.getRow(1).getCell(3).getNumericCellValue()).isCloseTo(3 / 1.852, within(1e-12));
    }

    @Test
    void tenThousandCasesAreWrittenWithinHalfAGigabyte(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("large.xlsx");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeStudy.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();

        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("log")))
                .isZero();
        try (var zip = new ZipFile(file.toFile())) {
            byte[] cases =
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml")).readAllBytes();
            assertThat(new String(cases, StandardCharsets.UTF_8).contains("<row r=\"10001\""))
                    .isTrue();
        }
    }

    /** Runs in a process of its own, whose heap can be limited. */
    static final class LargeStudy {
        private LargeStudy() {}

        public static void main(String[] arguments) throws IOException {
            Invented study = new Invented()
                    .factor(
                            "suite",
                            IntStream.range(0, 100)
                                    .mapToObj(at -> "suite " + at)
                                    .toArray(String[]::new))
                    .altitudes(IntStream.rangeClosed(1, 100).toArray())
                    .limit(50)
                    .limit(90);
            IntStream.range(0, 12).forEach(at -> study.metric("metric-" + at, "Metric " + at));
            IntStream.range(0, 10_000)
                    .forEach(at -> study.result("suite " + at / 100 + " / " + (at % 100 + 1) + " km", 1 + at / 97.0));
            Report report = Report.of(study.flown("TCM").build(), UNREVIEWED, ReportOptions.DEFAULT);
            try (OutputStream out = Files.newOutputStream(Path.of(arguments[0]))) {
                report.writeExcel(out);
            }
            report.writeWord(OutputStream.nullOutputStream());
        }
    }
}

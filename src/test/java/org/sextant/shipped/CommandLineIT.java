package org.sextant.shipped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.engine.result.ResultsJson;
import org.sextant.machine.Product;

/** The packaged jar, started in an empty folder, in the C locale and with a 512 MB heap. */
class CommandLineIT {
    private static final String SAMPLE =
            Path.of("sample-studies/lunar-orbit-500km.yaml").toAbsolutePath().toString();

    @TempDir
    Path workingFolder;

    @TempDir
    Path logs;

    private record Outcome(int status, String out, String err) {}

    private Outcome sextant(String... arguments) throws IOException, InterruptedException {
        Path out = logs.resolve("out");
        Path err = logs.resolve("err");
        int status = Product.asShippedIn(workingFolder, arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Outcome(status, Files.readString(out), Files.readString(err));
    }

    @Test
    void runPrintsTheAnswerAndWritesFourFilesThatAgreeAndNothingElse() throws Exception {
        Outcome outcome = sextant("run", SAMPLE, "--out", "out");

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.err().lines()).isNotEmpty().allMatch(line -> line.matches(" *\\d+%.*"));
        assertThat(workingFolder.toFile().list()).containsExactly("out");
        Path out = workingFolder.resolve("out");
        List<String> csv = Files.readAllLines(out.resolve("results.csv"));
        assertThat(csv.get(0)).isEqualTo("case,metric,value,unit,level");
        double first = Double.parseDouble(csv.get(1).split(",", -1)[2]);
        assertThat(ResultsJson.readStudy(Files.readString(out.resolve("results.json")))
                        .cases()
                        .get(0)
                        .values()
                        .get("steady-position-error"))
                .isCloseTo(first, withinPercentage(1e-7));
        try (InputStream file = Files.newInputStream(out.resolve("report.xlsx"));
                XSSFWorkbook workbook = new XSSFWorkbook(file)) {
            assertThat(workbook.getSheet("Cases").getRow(1).getCell(1).getNumericCellValue())
                    .isCloseTo(first, withinPercentage(1e-7));
        }
        String headline = outcome.out()
                .lines()
                .filter(line -> line.contains("km (3σ)"))
                .findFirst()
                .orElseThrow();
        try (InputStream file = Files.newInputStream(out.resolve("report.docx"));
                XWPFDocument document = new XWPFDocument(file)) {
            assertThat(new XWPFWordExtractor(document).getText()).contains(headline);
        }
        assertThat(outcome.out()).doesNotContain("DEBUG");
    }

    @Test
    void checkExitsWithZeroOrWithTwoAndNoStackTrace() throws Exception {
        Files.writeString(workingFolder.resolve("bad.yaml"), "sextant: 1\ntitel: A slip\n");

        Outcome bad = sextant("check", "bad.yaml");

        assertThat(bad.status()).isEqualTo(2);
        assertThat(bad.err()).contains("bad.yaml, line 2", "titel").doesNotContain("Exception");
        assertThat(sextant("check", SAMPLE).status()).isZero();
    }
}

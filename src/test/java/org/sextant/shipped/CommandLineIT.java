package org.sextant.shipped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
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
    private static final String READY = "Sextant is ready at ";

    @TempDir
    Path workingFolder;

    @TempDir
    Path logs;

    private record Outcome(int status, String out, String err) {}

    private ProcessBuilder command(String... arguments) {
        var builder = new ProcessBuilder(Product.asShipped(Product.BRIEF, arguments));
        builder.environment().put("LC_ALL", "C");
        // The JVM announces these on the error stream, which the tests read.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.directory(workingFolder.toFile());
    }

    private Outcome sextant(String... arguments) throws IOException, InterruptedException {
        Path out = logs.resolve("out");
        Path err = logs.resolve("err");
        int status = command(arguments)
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

    @Test
    void withNoCommandThePortalStartsAndKeepsItsFolderToItself() throws Exception {
        Process portal = command("--port", "0", "--sextant.samples=none")
                .redirectErrorStream(true)
                .start();
        try {
            BufferedReader log = portal.inputReader(StandardCharsets.UTF_8);
            String ready =
                    log.lines().filter(line -> line.contains(READY)).findFirst().orElseThrow();
            URI address = URI.create(
                    ready.substring(ready.indexOf(READY) + READY.length()).strip());
            HttpResponse<String> health = HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(address.resolve("actuator/health"))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());
            assertThat(health.body()).contains("UP");

            Outcome second = sextant("serve", "--port", "0");

            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err().lines())
                    .singleElement()
                    .asString()
                    .startsWith("Another Sextant is using the folder data.");
        } finally {
            portal.destroy();
            portal.waitFor();
        }
    }
}

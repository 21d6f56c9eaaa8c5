package org.sextant.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sextant.ui.cli.ReleasedCommandsTest.sextant;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.domain.Paging;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.SignIns;
import org.sextant.domain.item.Revisions;
import org.sextant.domain.review.Comment;
import org.sextant.domain.review.DiscussionFilter;
import org.sextant.domain.review.Discussions;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.domain.run.WorkerProcess;
import org.sextant.engine.result.ResultsJson;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.study.Study;
import org.sextant.reports.Report;
import org.sextant.reports.ReportOptions;
import org.sextant.reports.RunRecord;
import org.sextant.ui.release.FirstToken;
import org.sextant.ui.release.Release;

/** Stored numbers must read back exactly. Those of a new run may differ, as the models improve. */
class ReleasedFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void itsSampleStudiesStillRead(Release release) throws IOException {
        try (FileSystem samples = FileSystems.newFileSystem(release.file("sample-studies.zip"));
                Stream<Path> files = Files.walk(samples.getPath("sample-studies"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.createDirectories(folder.resolve(file.getParent().toString()));
                Files.copy(file, folder.resolve(file.toString()));
            }
        }

        try (Stream<Path> studies = Files.list(folder.resolve("sample-studies"))) {
            assertThat(studies.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(study -> assertThat(Study.read(study).inputs()).isNotEmpty());
        }
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void itsResultsReadBackWholeAndGiveReports(Release release) throws IOException {
        StudyResults results = ResultsJson.readStudy(release.text("results.json.gz"));

        assertHolds(release, results);
        Report report =
                Report.of(results, new RunRecord("Run 1", "", Instant.now(), "", "", List.of()), ReportOptions.DEFAULT);
        try (OutputStream out = Files.newOutputStream(folder.resolve("report.xlsx"))) {
            report.writeExcel(out);
        }
        release.assertKept(layout(release.file("report.xlsx")), layout(folder.resolve("report.xlsx")));
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void itsBundleRunsAndTheResultsHaveEveryFieldRowAndColumnThatTheyHad(Release release) throws IOException {
        sextant("run", release.file("study.zip"), "--out", folder);

        release.assertKept(
                fields(release.json("results.json.gz")),
                fields(JSON.readTree(folder.resolve("results.json").toFile())));
        List<String> then = release.text("results.csv").lines().toList();
        List<String> today = Files.readAllLines(folder.resolve("results.csv"));
        assertThat(today.get(0)).startsWith(then.get(0));
        release.assertKept(rows(then), rows(today));
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void itsWorkbooksStillImport(Release release) throws IOException {
        for (String part : List.of("suite", "budget")) {
            Path changed = Files.writeString(
                    folder.resolve(part + ".yaml"), release.text(part + ".yaml").replaceAll("\\b13 ", "99 "));

            assertThat(sextant(
                            "import-table",
                            release.file(part + ".xlsx"),
                            "--into",
                            changed,
                            "--answer",
                            "outdated=overwrite"))
                    .contains("13 ")
                    .doesNotContain("99 ");
        }
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void itsBackupRestoresWithItsAccountStudyRunAndComment(Release release) throws IOException {
        sextant("restore", release.file("backup.zip"), "--data", folder);

        try (var services = WorkerProcess.start("--sextant.data=" + folder, "--sextant.threads=0")) {
            Actor author = services.getBean(SignIns.class)
                    .signIn(FirstToken.ACCOUNT.username(), FirstToken.ACCOUNT.password(), "desk");
            Runs runs = services.getBean(Runs.class);
            Run run = runs.all(author, Set.of(RunState.FINISHED), Paging.first(1))
                    .items()
                    .get(0);
            assertThat(run.engineVersion()).isEqualTo(release.version());
            assertHolds(release, runs.results(author, run.id()));
            String text = services.getBean(Revisions.class).text(author, run.studyId(), 1);
            assertThat(text).isEqualTo(release.text("stored-study.yaml"));
            assertThat(services.getBean(Discussions.class)
                            .list(author, run.studyId(), new DiscussionFilter(null, true), Paging.first(1))
                            .items()
                            .get(0)
                            .comments())
                    .extracting(Comment::text)
                    .containsExactly("Is 3σ enough?");
        }
    }

    private static void assertHolds(Release release, StudyResults results) throws IOException {
        release.assertKept(values(release.json("results.json.gz")), values(JSON.readTree(ResultsJson.toJson(results))));
    }

    /** Each value, after its place. */
    private static Set<String> values(JsonNode results) {
        Set<String> lines = new TreeSet<>();
        collect("", results, lines);
        return lines;
    }

    private static void collect(String place, JsonNode node, Set<String> lines) {
        if (node.isValueNode()) {
            lines.add(place + " = " + node);
        }
        node.forEachEntry((name, field) -> collect(place + "." + name, field, lines));
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            collect(place + "[" + index + "]", node.get(index), lines);
        }
    }

    private static Set<String> fields(JsonNode results) {
        return values(results).stream()
                .map(line -> line.substring(0, line.indexOf(" = ")).replaceAll("\\[\\d+]", "[]"))
                .collect(Collectors.toSet());
    }

    /** The case, metric, unit and level of each. */
    private static Set<String> rows(List<String> csv) {
        return csv.stream()
                .map(line -> line.split(",", -1))
                .map(cells -> String.join(",", cells[0], cells[1], cells[3], cells[4]))
                .collect(Collectors.toSet());
    }

    /** The sheets, and the headings of the cases, by which a team's formulas find their numbers. */
    private static Set<String> layout(Path report) throws IOException {
        Set<String> lines = new TreeSet<>();
        try (InputStream in = Files.newInputStream(report);
                var workbook = new XSSFWorkbook(in)) {
            for (Sheet sheet : workbook) {
                lines.add("sheet " + sheet.getSheetName());
            }
            for (Cell heading : workbook.getSheet("Cases").getRow(0)) {
                lines.add("column " + heading.getStringCellValue());
            }
        }
        return lines;
    }
}

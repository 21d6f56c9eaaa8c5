package org.sextant.domain.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.domain.Paging;
import org.sextant.domain.TestDatabase;
import org.sextant.domain.TestPortal;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.SignIns;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.review.Reviews;
import org.sextant.domain.review.RunReview;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.ResultsJson;
import org.sextant.engine.run.StudyRunner;

/** Each folder under {@code upgrade} was written by the version that names it. Add one at each release, and never change one. */
@ExtendWith(TestDatabase.class)
class UpgradeTest {
    private static final Path KILLED = Path.of("src/test/resources/upgrade/0.1.0-killed");
    private static final long SIGNED_OFF = 2;
    private static final long PART_DONE = 3;

    @ParameterizedTest
    @ValueSource(strings = "0.1.0")
    void whatAnEarlierVersionWroteStillOpensAndRuns(String version, @TempDir Path data) throws IOException {
        Path written = Path.of("src/test/resources/upgrade", version);
        unpack(written, data);
        CaseResult then = ResultsJson.readStudy(Files.readString(written.resolve("results.json")))
                .cases()
                .get(0);

        try (var portal = TestPortal.start(data)) {
            Actor admin = portal.getBean(SignIns.class).signIn("admin", TestPortal.PASSWORD, "desk");
            Runs runs = portal.getBean(Runs.class);
            Run old = runs.all(admin, Set.of(RunState.FINISHED), Paging.first(1))
                    .items()
                    .get(0);
            assertThat(old.engineVersion()).isEqualTo(version);
            assertThat(old.engineBuild()).isNull();
            assertThat(old.byAnotherEngine()).isTrue();
            assertThat(runs.cases(admin, old.id()).get(0).values())
                    .containsKey("error")
                    .isEqualTo(then.values());
            assertThat(portal.getBean(Items.class)
                            .check(admin, ItemKind.STUDY, Files.readString(written.resolve("study.yaml"))))
                    .isEmpty();

            for (Run again : List.of(runs.start(admin, old.studyId()), runs.repeat(admin, old.id()))) {
                await().atMost(Duration.ofMinutes(2))
                        .until(() -> !runs.get(admin, again.id()).state().isActive());
                assertThat(runs.results(admin, again.id()).cases())
                        .singleElement()
                        .matches(CaseResult::succeeded);
                assertThat(runs.get(admin, again.id()))
                        .extracting(Run::casesReused, Run::byAnotherEngine)
                        .containsExactly(0, false);
            }
        }
    }

    /** The released jar was killed in the middle of a run. Its own backup of that folder says what the folder holds. */
    @Test
    void aKilledPortalsFolderOpensWithEveryRowAndIsCopiedFirst(@TempDir Path data) throws IOException {
        byte[] original = unpack(KILLED, data);

        Backups.save(TestDatabase.database(data), data.resolve("now.zip"));
        Map<String, List<String>> rows = rows(data.resolve("now.zip"));

        assertThat(rows).hasSize(20).isEqualTo(rows(KILLED.resolve("backup.zip")));
        try (var portal = TestPortal.start(data, "sextant.silence-limit=1s")) {
            Actor admin = portal.getBean(SignIns.class).signIn("admin", TestPortal.PASSWORD, "desk");
            Runs runs = portal.getBean(Runs.class);
            Run signed = runs.get(admin, SIGNED_OFF);
            List<CaseResult> numbers = runs.cases(admin, SIGNED_OFF);

            long again = runs.start(admin, signed.studyId()).id();
            await().atMost(Duration.ofMinutes(2)).until(() -> runs.queue(admin).activeRuns() == 0);

            assertThat(runs.get(admin, again))
                    .extracting(Run::state, Run::casesDone, Run::casesReused, Run::byAnotherEngine)
                    .containsExactly(RunState.FINISHED, 3, 0, false);
            assertThat(runs.get(admin, SIGNED_OFF)).isEqualTo(signed).matches(Run::byAnotherEngine);
            assertThat(runs.cases(admin, SIGNED_OFF)).hasSize(3).isEqualTo(numbers);
            assertThat(portal.getBean(Reviews.class).ofRun(admin, SIGNED_OFF))
                    .extracting(RunReview::state, RunReview::outdated)
                    .containsExactly(RunReview.State.APPROVED, false);
            assertThat(runs.get(admin, PART_DONE).failure()).contains("changed from version 0.1.0 to");
        }
        try (Stream<Path> folders = Files.list(data).filter(Files::isDirectory)) {
            assertThat(folders).singleElement().satisfies(kept -> {
                assertThat(kept).hasFileName("before-" + StudyRunner.engineVersion());
                assertThat(kept.resolve(H2File.NAME)).hasBinaryContent(original);
            });
        }
    }

    @Test
    void aFolderThatCannotBeCopiedIsLeftAsItWas(@TempDir Path data) throws IOException {
        byte[] original = unpack(KILLED, data);
        Files.createFile(data.resolve("before-" + StudyRunner.engineVersion()));

        assertThatThrownBy(TestDatabase.database(data)::check)
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("a copy");
        assertThat(data.resolve(H2File.NAME)).hasBinaryContent(original);
    }

    /** Version 0.1.0 let one title with a NUL character into it. */
    @Test
    @Tag(TestDatabase.BOTH)
    void anEarlierVersionsBackupIsRestoredWhole(@TempDir Path data) throws IOException {
        Backups.restore(KILLED.resolve("backup.zip"), TestDatabase.database(data));
        Backups.save(TestDatabase.database(data), data.resolve("now.zip"));

        Map<String, List<String>> now = rows(data.resolve("now.zip"));
        assertThat(rows(KILLED.resolve("backup.zip")))
                .allSatisfy(
                        (table, rows) -> assertThat(now.get(table)).as(table).hasSameSizeAs(rows));
        assertThat(now.get("item.jsonl")).anyMatch(row -> row.contains("With\uFFFDNUL"));
    }

    private static byte[] unpack(Path written, Path data) throws IOException {
        try (var database = new GZIPInputStream(Files.newInputStream(written.resolve("sextant.mv.db.gz")))) {
            byte[] bytes = database.readAllBytes();
            Files.write(data.resolve(H2File.NAME), bytes);
            return bytes;
        }
    }

    private static Map<String, List<String>> rows(Path backup) throws IOException {
        Map<String, List<String>> rows = new TreeMap<>();
        try (var zip = new ZipInputStream(Files.newInputStream(backup))) {
            for (ZipEntry table = zip.getNextEntry(); table != null; table = zip.getNextEntry()) {
                rows.put(
                        table.getName(),
                        new String(zip.readAllBytes(), UTF_8).lines().sorted().toList());
            }
        }
        return rows;
    }
}

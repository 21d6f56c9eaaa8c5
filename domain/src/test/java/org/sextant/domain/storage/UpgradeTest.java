package org.sextant.domain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.domain.Paging;
import org.sextant.domain.TestPortal;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.SignIns;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.ResultsJson;

/** Each folder under {@code upgrade} was written by the version that names it. Add one at each release, and never change one. */
class UpgradeTest {
    @ParameterizedTest
    @ValueSource(strings = "0.1.0")
    void whatAnEarlierVersionWroteStillOpensAndRuns(String version, @TempDir Path data) throws IOException {
        Path written = Path.of("src/test/resources/upgrade", version);
        try (var database = new GZIPInputStream(Files.newInputStream(written.resolve("sextant.mv.db.gz")))) {
            Files.copy(database, data.resolve("sextant.mv.db"));
        }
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
}

package org.sextant.domain.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.domain.TestDatabase;
import org.sextant.domain.TestPortal;
import org.sextant.domain.Texts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.NewAccount;
import org.sextant.domain.account.Setup;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.storage.Outage;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag(TestDatabase.POSTGRESQL)
@ExtendWith(TestDatabase.class)
class SilentWorkerTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int CASES = 3;

    @TempDir
    Path data;

    @Test
    void anotherTakesOverFromAWorkerWhoseLinkIsCutInsideATransaction() throws Exception {
        int port = TestDatabase.server().port();
        try (var portal = TestPortal.start(data, "sextant.threads=0", "sextant.silence-limit=2s");
                var link = new Link(port, "insert into run_part")) {
            Runs runs = portal.getBean(Runs.class);
            var sql = portal.getBean(JdbcTemplate.class);
            Actor author = portal.getBean(Setup.class)
                    .createFirstAccount(new NewAccount("author", "Author", TestPortal.PASSWORD), true, "");
            long study = portal.getBean(Items.class)
                    .create(author, ItemKind.STUDY, Texts.study("Shared", CASES), "")
                    .id();
            assertThat(runs.queue(author)).isEqualTo(new QueueStatus(0, 0, null));
            long run = runs.start(author, study).id();
            assertThat(runs.queue(author).warning()).contains("no worker is alive");
            assertThat(runs.get(author, run).activity()).isEqualTo("No worker is alive");

            try (var silent = worker(TestDatabase.url(data).replace(":" + port, ":" + link.port()), "20s")) {
                try {
                    await().atMost(PATIENCE).until(link::wasCut);
                    await().atMost(PATIENCE).until(() -> runs.queue(author).warning() != null);
                    assertThat(sql.queryForList("select id from run for update skip locked"))
                            .as("runs that the silent worker has not locked")
                            .isEmpty();

                    try (var other = worker(TestDatabase.url(data), "2s")) {
                        await().atMost(PATIENCE)
                                .until(() -> runs.get(author, run).state() == RunState.FINISHED);
                        await().atMost(PATIENCE).until(() -> runs.queue(author).workers() == 1);
                        idleTransactionsAndLocksHaveLimits(other, sql);
                    }
                } finally {
                    link.mend();
                }
                long later = runs.repeat(author, run).id();
                await().atMost(PATIENCE).until(() -> runs.get(author, later).state() == RunState.FINISHED);
            }

            assertThat(runs.get(author, run))
                    .extracting(Run::casesDone, Run::casesFailed)
                    .containsExactly(CASES, 0);
            assertThat(sql.queryForList("select part from run_part where run_id = ? order by part", Integer.class, run))
                    .containsExactly(RunArchive.RESULTS, RunArchive.INPUTS, 0, 1, 2);
        }
    }

    private static void idleTransactionsAndLocksHaveLimits(ConfigurableApplicationContext worker, JdbcTemplate portal)
            throws Exception {
        String lock = "select id from item for update";
        try (Connection idle = worker.getBean(DataSource.class).getConnection();
                Statement statement = idle.createStatement()) {
            assertThat(idle.getNetworkTimeout()).isPositive();
            idle.setAutoCommit(false);
            statement.execute(lock);
            await().atMost(PATIENCE)
                    .until(() -> !portal.queryForList(lock + " skip locked").isEmpty());
            assertThat(Outage.behind(catchThrowable(idle::commit))).contains(Outage.UNREACHABLE);
        }
        // A portal's transaction may be idle for longer than others will wait for it.
        try (Connection slow = portal.getDataSource().getConnection();
                Statement statement = slow.createStatement()) {
            slow.setAutoCommit(false);
            statement.execute(lock);
            assertThat(Outage.behind(catchThrowable(() -> portal.execute(lock))))
                    .contains(Outage.BUSY);
            slow.rollback();
        }
    }

    private static ConfigurableApplicationContext worker(String url, String silenceLimit) {
        return WorkerProcess.start(
                "--spring.datasource.url=" + url, "--sextant.threads=1", "--sextant.silence-limit=" + silenceLimit);
    }
}

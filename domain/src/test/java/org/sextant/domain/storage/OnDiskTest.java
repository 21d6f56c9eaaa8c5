package org.sextant.domain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.domain.TestDatabase;
import org.sextant.domain.TestPortal;
import org.sextant.domain.Texts;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.NewAccount;
import org.sextant.domain.account.Setup;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Revisions;
import org.sextant.domain.review.Anchor;
import org.sextant.domain.review.Discussions;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** What H2's data folder keeps through a power cut and a full disk, and in its scheduled backups. */
class OnDiskTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @TempDir
    static Path data;

    private static ConfigurableApplicationContext portal;
    private static Actor author;

    @TempDir
    Path elsewhere;

    @BeforeAll
    static void start() {
        TestDisk.watch(data);
        portal = TestPortal.start(data, "sextant.silence-limit=2s", "sextant.backup.every=1h", "sextant.backup.keep=2");
        author = portal.getBean(Setup.class)
                .createFirstAccount(new NewAccount("author", "Author", TestPortal.PASSWORD), true, "");
    }

    @AfterAll
    static void stop() {
        portal.close();
        TestDisk.remove();
    }

    @Test
    void whatWasAcknowledgedOutlastsAPowerCut() throws Exception {
        long study = study("Typed");
        assertThat(afterAPowerCut("select name from item")).contains("Typed");

        portal.getBean(Revisions.class).save(author, study, 1, Texts.study("Typed again", 1), "");
        assertThat(afterAPowerCut("select name from item")).contains("Typed again");

        portal.getBean(Discussions.class).start(author, study, Anchor.STUDY, "Why this orbit?");
        assertThat(afterAPowerCut("select content from discussion_comment")).contains("Why this orbit?");

        portal.getBean(Accounts.class).rename(author, "Lead author");
        assertThat(afterAPowerCut("select name from account")).contains("Lead author");
    }

    @Test
    void aWriteThatFailsIsReportedLosesNothingEarlierAndPassesOnceThereIsRoom() throws Exception {
        Revisions revisions = portal.getBean(Revisions.class);
        Runs runs = portal.getBean(Runs.class);
        long study = study("Before");

        TestDisk.setFull(true);
        try {
            Throwable underWay = catchThrowable(() -> study("Under way"));
            Throwable later = catchThrowable(() -> revisions.save(author, study, 1, Texts.study("Refused", 1), ""));

            assertThat(Outage.behind(underWay)).contains(Outage.DISK_FULL);
            assertThat(Outage.behind(later)).contains(Outage.DISK_FULL);
            assertThat(revisions.text(author, study, 1)).isEqualTo(Texts.study("Before", 1));
            Files.copy(data.resolve(H2File.NAME), elsewhere.resolve(H2File.NAME));
            assertThat(query(elsewhere, "select name from item"))
                    .as("after a crash now")
                    .contains("Before");
        } finally {
            TestDisk.setFull(false);
        }

        assertThat(revisions.save(author, study, 1, Texts.study("After", 1), "").number())
                .isEqualTo(2);
        assertThat(afterAPowerCut("select name from item")).contains("After").doesNotContain("Refused");
        long run = runs.start(author, study).id();
        await().atMost(PATIENCE).until(() -> runs.get(author, run).state() == RunState.FINISHED);
    }

    @Test
    void aDiskThatIsNearlyFullRefusesWritesAndAllowsReads() {
        var room = new AtomicBoolean();
        var sql = new JdbcTemplate(new DurableWrites(portal.getBean(DataSource.class), room::get));
        String write = "update account set generation = generation where id = ?";

        assertThat(Outage.behind(catchThrowable(() -> sql.update(write, 0)))).contains(Outage.DISK_FULL);
        assertThat(sql.queryForObject("select name from account where id = ?", String.class, 0))
                .isEqualTo("Sextant");
        room.set(true);
        assertThat(sql.update(write, 0)).isOne();
    }

    @Test
    void theScheduleKeepsTheLastFewBackupsAndTouchesNoOtherFile() throws Exception {
        Path folder = data.resolve("backups");
        var clock = portal.getBean(TestPortal.MovableClock.class);
        Runnable look = () -> portal.getBean(ScheduledBackups.class)
                .takeIfDue(portal.getBean(Database.class).backupSchedule().orElseThrow());
        await().atMost(PATIENCE)
                .until(() -> Files.exists(folder) && zips(folder).size() == 1);
        Path first = zips(folder).get(0);
        Path others = Files.writeString(folder.resolve("sextant-by-hand.part"), "");
        Path cutShort = Files.writeString(folder.resolve(first.getFileName() + "123.part"), "");

        clock.advance(Duration.ofMinutes(59));
        look.run();
        assertThat(zips(folder)).containsExactly(first);

        clock.advance(Duration.ofMinutes(1));
        look.run();
        assertThat(zips(folder)).hasSize(2).startsWith(first);

        study("Backed up");
        clock.advance(Duration.ofHours(1));
        look.run();
        assertThat(zips(folder)).hasSize(2).doesNotContain(first);
        assertThat(others).exists();
        assertThat(cutShort).doesNotExist();
        Backups.restore(zips(folder).get(1), TestDatabase.database(elsewhere));
        assertThat(query(elsewhere, "select name from item")).contains("Backed up");
    }

    private static long study(String title) {
        return portal.getBean(Items.class)
                .create(author, ItemKind.STUDY, Texts.study(title, 1), "")
                .id();
    }

    private List<String> afterAPowerCut(String query) throws Exception {
        Path left = Files.createTempDirectory(elsewhere, "left");
        Files.write(left.resolve(H2File.NAME), TestDisk.afterAPowerCut());
        return query(left, query);
    }

    private static List<String> query(Path folder, String query) throws Exception {
        try (var connection = TestDatabase.database(folder).connect()) {
            return new JdbcTemplate(new SingleConnectionDataSource(connection, true)).queryForList(query, String.class);
        }
    }

    private static List<Path> zips(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".zip"))
                    .sorted()
                    .toList();
        }
    }
}

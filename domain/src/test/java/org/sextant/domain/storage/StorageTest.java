package org.sextant.domain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.domain.Paging;
import org.sextant.domain.TestDatabase;
import org.sextant.domain.TestPortal;
import org.sextant.domain.Texts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.NewAccount;
import org.sextant.domain.account.Setup;
import org.sextant.domain.activity.History;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Revisions;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.mock.env.MockEnvironment;

@ExtendWith(TestDatabase.class)
class StorageTest {
    private static final NewAccount ADMIN = new NewAccount("admin", "Admin", TestPortal.PASSWORD);

    @TempDir
    Path folder;

    @Test
    @Tag(TestDatabase.BOTH)
    void aBackupTakenAmidSavesIsOneMomentAndADamagedOneLeavesNothing() throws Exception {
        Path backup = folder.resolve("backup.zip");
        Actor admin;
        long suite;
        try (var portal = TestPortal.start(folder.resolve("live"))) {
            admin = portal.getBean(Setup.class).createFirstAccount(ADMIN, true, "");
            suite = portal.getBean(Items.class)
                    .create(admin, ItemKind.SUITE, Texts.suite("Δv ☾", "1 arcsec"), "")
                    .id();
            var done = new AtomicBoolean();
            CompletableFuture<Void> saving = CompletableFuture.runAsync(() -> {
                for (int next = 2; !done.get(); next++) {
                    portal.getBean(Revisions.class)
                            .save(admin, suite, next - 1, Texts.suite("Δv ☾", next + " arcsec"), "");
                }
            });
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> portal.getBean(Items.class).get(admin, suite).revision() > 2);
            Backups.save(in("live"), backup);
            done.set(true);
            saving.join();
        }
        byte[] whole = Files.readAllBytes(backup);
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));

        assertThatThrownBy(() -> Backups.save(in("live"), backup)).hasMessageContaining("already exists");
        assertThatThrownBy(() -> Backups.save(in("nowhere"), folder.resolve("other.zip")))
                .hasMessageContaining("no Sextant data");
        assertThatThrownBy(() -> Backups.restore(Path.of("pom.xml"), in("copy")))
                .hasMessageContaining("not a Sextant backup");
        assertThatThrownBy(() -> Backups.restore(backup, in("live"))).hasMessageContaining("already data");
        assertThatThrownBy(() -> Backups.restore(cut, in("copy"))).hasMessageContaining("cut short");
        Backups.restore(backup, in("copy"));

        try (var portal = TestPortal.start(folder.resolve("copy"))) {
            Item restored = portal.getBean(Items.class).get(admin, suite);
            Paging one = Paging.first(1);
            assertThat(restored.name()).isEqualTo("Δv ☾");
            assertThat(portal.getBean(Revisions.class).list(admin, suite, one).total())
                    .isEqualTo(restored.revision())
                    .isEqualTo(
                            portal.getBean(History.class).of(admin, suite, one).total());
            assertThat(portal.getBean(Items.class).copy(admin, suite, "New").id())
                    .isGreaterThan(suite);
        }
    }

    @Test
    @Tag(TestDatabase.BOTH)
    void dataFromANewerVersionIsRefused() throws SQLException {
        Database database = in("future");
        database.flyway().load().migrate();
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            assertThat(Schema.version(connection)).isEqualTo(Schema.LATEST);
            statement.execute("update \"flyway_schema_history\" set \"version\" = '99' where \"version\" = '"
                    + Schema.LATEST + "'");
        }

        assertThatThrownBy(database::check).hasMessageContaining("newer Sextant");
        assertThatThrownBy(() -> TestPortal.start(folder.resolve("future"), "logging.level.org.springframework=off"))
                .rootCause()
                .hasMessageContaining("newer Sextant");
    }

    @Test
    void theFileStopsGrowingUnderRepeatedRunsAndDeletes() {
        try (var portal = TestPortal.start(folder)) {
            // H2 reuses freed space after 45 seconds, which is too long to wait here.
            portal.getBean(JdbcTemplate.class).execute("set retention_time 0");
            Actor admin = portal.getBean(Setup.class).createFirstAccount(ADMIN, true, "");
            long study = portal.getBean(Items.class)
                    .create(admin, ItemKind.STUDY, Texts.study("Churn", 6), "")
                    .id();
            Runs runs = portal.getBean(Runs.class);
            // This run stays, so the others store its cases again without computing them.
            long kept = runs.start(admin, study).id();
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> runs.get(admin, kept).state() == RunState.FINISHED);
            long[] sizes = IntStream.range(0, 40)
                    .mapToLong(round -> {
                        long run = runs.start(admin, study).id();
                        await().atMost(Duration.ofMinutes(2))
                                .pollInterval(Duration.ofMillis(20))
                                .until(() -> runs.get(admin, run).state() == RunState.FINISHED);
                        runs.delete(admin, run);
                        return folder.resolve("sextant.mv.db").toFile().length();
                    })
                    .toArray();

            // Steady growth would come close to four times.
            assertThat(sizes[39])
                    .as(Arrays.toString(sizes))
                    .isLessThan(2 * LongStream.of(sizes).limit(10).max().orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sextant.silence-limit, soon, from 1s to 10m",
        "sextant.silence-limit, 11m, from 1s to 10m",
        "sextant.backup.every, 59s, from 1m to 366d",
        "sextant.backup.keep, 0, from 1 to 1000",
        "sextant.backup.keep, few, from 1 to 1000"
    })
    void aWrongSettingIsRefusedWithItsLimits(String name, String value, String limits) {
        assertThatThrownBy(() -> new Database(new MockEnvironment().withProperty(name, value)))
                .isInstanceOf(StorageException.class)
                .hasMessageContainingAll(name, value, limits);
    }

    private Database in(String name) {
        return TestDatabase.database(folder.resolve(name));
    }
}

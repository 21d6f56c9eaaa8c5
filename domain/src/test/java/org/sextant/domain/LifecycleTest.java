package org.sextant.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Invitations;
import org.sextant.domain.account.NewAccount;
import org.sextant.domain.account.Setup;
import org.sextant.domain.account.SignIns;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemFilter;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.CaseResult;

/** A portal on disk, from its first start to its second. */
@ExtendWith(TestDatabase.class)
class LifecycleTest {
    private static final int CASES = 8;
    private static final NewAccount ADMIN = new NewAccount("admin", "Admin", TestPortal.PASSWORD);
    private static final ItemFilter SAMPLES = ItemFilter.of(ItemKind.STUDY).withScope(ItemFilter.Scope.SAMPLES);

    @TempDir
    Path folder;

    @Test
    @Tag(TestDatabase.BOTH)
    void workSurvivesARestartAndAnInterruptedRunGoesOn() {
        Path data = folder.resolve("données du portail");
        Actor admin;
        Run run;
        try (var portal = TestPortal.start(data, "sextant.samples=lunar-orbit-500km", "sextant.threads=1")) {
            Runs runs = portal.getBean(Runs.class);
            admin = portal.getBean(Setup.class).createFirstAccount(ADMIN, true, "");
            run = runs.start(
                    admin,
                    portal.getBean(Items.class)
                            .create(admin, ItemKind.STUDY, Texts.slowStudy(CASES), "")
                            .id());
            await().atMost(ServiceTest.PATIENCE)
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> runs.get(admin, run.id()).casesDone() > 0);
        }

        try (var paused = TestPortal.start(data, "sextant.threads=0")) {
            assertThat(paused.getBean(Runs.class).get(admin, run.id()).casesDone())
                    .isStrictlyBetween(0, CASES);
            assertThat(paused.getBean(Runs.class).queue(admin).warning()).contains("no worker is alive");
        }

        try (var portal = TestPortal.start(data, "sextant.samples=lunar-orbit-500km")) {
            Runs runs = portal.getBean(Runs.class);
            assertThat(portal.getBean(SignIns.class).signIn("admin", TestPortal.PASSWORD, "desk"))
                    .isEqualTo(admin);
            await().atMost(ServiceTest.PATIENCE)
                    .until(() -> runs.all(admin, Set.of(RunState.QUEUED, RunState.RUNNING), ServiceTest.ALL)
                                    .total()
                            == 0);

            assertThat(runs.results(admin, run.id()).cases())
                    .allMatch(CaseResult::succeeded)
                    .extracting(CaseResult::index)
                    .isEqualTo(IntStream.range(0, CASES).boxed().toList());
            assertThat(portal.getBean(Items.class)
                            .list(admin, SAMPLES, ServiceTest.ALL)
                            .items())
                    .singleElement()
                    .satisfies(sample -> assertThat(runs.list(admin, sample.id(), ServiceTest.ALL)
                                    .items())
                            .extracting(Run::state)
                            .containsExactly(RunState.FINISHED));
        }
    }

    @Test
    void anInterruptedThreadLeavesTheDatabaseOpen() {
        try (var portal = TestPortal.start(folder)) {
            Actor admin = portal.getBean(Setup.class).createFirstAccount(ADMIN, true, "");
            Accounts accounts = portal.getBean(Accounts.class);

            Thread.currentThread().interrupt();
            try {
                accounts.rename(admin, "Interrupted");
            } finally {
                Thread.interrupted();
            }

            assertThat(accounts.rename(admin, "Still here").name()).isEqualTo("Still here");
        }
    }

    @Test
    @Tag(TestDatabase.BOTH)
    void theFirstAccountNeedsTheTokenFromElsewhereAndOwnsEverySample() throws IOException {
        // Reading them all takes long, and once is enough.
        String wanted = TestDatabase.IS_POSTGRESQL ? "lunar-orbit-*" : "*";
        try (var portal = TestPortal.start(folder, "sextant.samples=" + wanted, "sextant.threads=0");
                var files = Files.newDirectoryStream(Path.of("../sample-studies"), wanted + ".yaml")) {
            Setup setup = portal.getBean(Setup.class);
            Items items = portal.getBean(Items.class);
            Invitations invitations = portal.getBean(Invitations.class);
            ServiceTest.refused(RefusedException.Reason.INVALID, () -> setup.createFirstAccount(ADMIN, false, ""));

            Actor admin = setup.createFirstAccount(ADMIN, false, setup.token().orElseThrow());
            Actor member = invitations.accept(
                    invitations.invite(admin, "", false).secret(),
                    new NewAccount("member", "Member", TestPortal.PASSWORD));

            assertThat(setup.token()).isEmpty();
            ServiceTest.refused(RefusedException.Reason.CONFLICT, () -> setup.createFirstAccount(ADMIN, true, ""));
            List<Item> samples = items.list(member, SAMPLES, ServiceTest.ALL).items();
            assertThat(samples)
                    .hasSize((int)
                            StreamSupport.stream(files.spliterator(), false).count())
                    .allSatisfy(sample -> {
                        assertThat(sample.role()).isEqualTo(Role.VIEWER);
                        assertThat(items.get(admin, sample.id()).role()).isEqualTo(Role.OWNER);
                        assertThat(items.copy(member, sample.id(), "Mine").role())
                                .isEqualTo(Role.OWNER);
                        assertThat(portal.getBean(Runs.class).latest(member, sample.id()))
                                .map(Run::state)
                                .contains(RunState.QUEUED);
                    });
        }
    }
}

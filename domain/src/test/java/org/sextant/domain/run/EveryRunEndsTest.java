package org.sextant.domain.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.domain.ServiceTest;
import org.sextant.domain.Texts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.engine.result.CaseResult;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;

/** These start from the records that dead workers leave. The soak kills real ones. */
class EveryRunEndsTest extends ServiceTest {
    @Autowired
    private TransactionTemplate transaction;

    @Autowired
    private JdbcTemplate sql;

    @Autowired
    private RunQueue queue;

    @Autowired
    private CrashIsolation isolation;

    private Actor.Member author;

    @BeforeEach
    void joinAsAuthor() {
        author = join("author");
    }

    @Test
    void aCaseThatKilledThreeWorkersFailsAloneAndOneThatKilledTwoIsTriedAgain() {
        Item study = study(author, Texts.study("Fatal", 3).replace("10 arcsec", "13.1 arcsec"));
        Run run = ended(author, transaction.execute(status -> {
            Run started = runs.start(author, study.id());
            killedWorkers(started, 0, CrashIsolation.MOST_DEATHS - 1);
            killedWorkers(started, 1, CrashIsolation.MOST_DEATHS);
            return started;
        }));

        assertThat(run).extracting(Run::state, Run::casesFailed).containsExactly(RunState.FINISHED, 1);
        List<CaseResult> cases = runs.cases(author, run.id());
        assertThat(cases).extracting(CaseResult::succeeded).containsExactly(true, false, true);
        assertThat(cases.get(1).failure()).contains("Its worker died during this case", "3 times");
    }

    @ParameterizedTest
    @CsvSource({RunArchive.INPUTS + ", inputs", RunArchive.RESULTS + ", last step"})
    void aStepThatKillsItsWorkersFailsTheRunByName(int part, String words) {
        Item study = study(author);
        Run run = ended(author, transaction.execute(status -> {
            Run started = runs.start(author, study.id());
            killedWorkers(started, part, CrashIsolation.MOST_DEATHS);
            return started;
        }));

        assertThat(run.state()).isEqualTo(RunState.FAILED);
        assertThat(run.failure()).contains("Its worker died", words);
    }

    @Test
    void suspectWorkRunsAloneAndIsOnRecordOnlyWhileItRuns() {
        long run = ran(author, study(author)).id();
        var ranBeside = new AtomicBoolean();
        var other = new Thread(() -> isolation.amongOthers(() -> ranBeside.getAndSet(true)));

        assertThatThrownBy(() -> isolation.alone(run, 0, () -> {
                    other.start();
                    await().atMost(PATIENCE).until(() -> other.getState() == Thread.State.WAITING || !other.isAlive());
                    assertThat(ranBeside).isFalse();
                    assertThat(CompletableFuture.supplyAsync(() -> attempts(run))
                                    .join())
                            .isOne();
                    throw new OutOfMemoryError("survived");
                }))
                .hasMessage("survived");

        assertThat(attempts(run)).isZero();
        await().atMost(PATIENCE).untilTrue(ranBeside);
    }

    @Test
    void aSampleThatCannotBeStoredFailsAndTheNextOneRuns() {
        Item next = study(author);
        Item faulty = study(author, Texts.study("Unstorable", 7));
        sql.execute("alter table run add constraint stores_nothing check (study_id <> " + faulty.id()
                + " or cases_done = 0)");
        try {
            transaction.executeWithoutResult(status -> {
                queue.addSample(next.id());
                queue.addSample(faulty.id());
                sql.update(
                        "update scheduled_tasks set consecutive_failures = ? where task_name = 'samples'",
                        QueueConfiguration.MOST_FAILURES);
            });

            assertThat(ended(author, runs.latest(author, next.id()).orElseThrow())
                            .state())
                    .isEqualTo(RunState.FINISHED);
            Run failed = runs.latest(author, faulty.id()).orElseThrow();
            assertThat(failed.state()).isEqualTo(RunState.FAILED);
            assertThat(failed.failure()).contains("could not compute or store this run");
        } finally {
            sql.execute("alter table run drop constraint stores_nothing");
        }
    }

    private void killedWorkers(Run run, int part, int deaths) {
        for (int worker = 0; worker < deaths; worker++) {
            sql.update("insert into attempt values (?, ?, ?)", run.id(), part, "dead-" + worker);
        }
        sql.update("update scheduled_tasks set consecutive_failures = 2 where task_instance like ?", run.id() + ":%");
    }

    private int attempts(long run) {
        return sql.queryForObject("select count(*) from attempt where run_id = ?", Integer.class, run);
    }
}

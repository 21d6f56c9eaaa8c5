package org.sextant.domain.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;
import static org.sextant.domain.RefusedException.Reason.CONFLICT;
import static org.sextant.domain.RefusedException.Reason.NOT_FOUND;
import static org.sextant.domain.RefusedException.Reason.TOO_MANY;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sextant.domain.Change;
import org.sextant.domain.ServiceTest;
import org.sextant.domain.Texts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.activity.Subscription;
import org.sextant.domain.item.Item;
import org.sextant.domain.review.Anchor;
import org.sextant.domain.review.DiscussionFilter;
import org.sextant.engine.document.Difference;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Source;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.ResultsJson;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;

class RunsTest extends ServiceTest {
    @Autowired
    private Worker worker;

    @Autowired
    private RunTransitions transitions;

    @Autowired
    private TransactionTemplate transaction;

    @Autowired
    private RunRow.Store rows;

    private Actor.Member analyst;

    @BeforeEach
    void joinAsAnalyst() {
        analyst = join("analyst");
    }

    @Test
    void theQueueGivesWhatTheEngineGivesForTheRecordedInputs() {
        Item suite = suite(analyst, "Recorded");
        Run run = ran(analyst, study(analyst, Texts.study("Recorded", suite.reference(), 5)));

        StudyResults direct = new StudyRunner(
                        Study.read(new Source("", runs.inputs(analyst, run.id())), References.NONE))
                .run(Progress.NONE);

        assertThat(ResultsJson.toJson(runs.results(analyst, run.id()))).isEqualTo(ResultsJson.toJson(direct));
        assertThat(run)
                .extracting(Run::state, Run::casesDone, Run::casesFailed, Run::progress, Run::engineVersion)
                .containsExactly(RunState.FINISHED, 5, 0, 1.0, StudyRunner.engineVersion());
        assertThat(run.engineBuild()).isEqualTo(StudyRunner.engineBuild());
        assertThat(run.byAnotherEngine()).isFalse();
        assertThat(run.startedBy().id()).isEqualTo(analyst.accountId());
    }

    @Test
    void aRepeatUsesTheOldInputsAndGivesTheSameNumbers() {
        Item study = study(analyst);
        Run first = ran(analyst, study);
        revisions.save(analyst, study.id(), 1, Texts.study("Study", 2).replace("10 arcsec", "20 arcsec"), "");

        Run repeated = ended(analyst, runs.repeat(analyst, first.id()));
        Run fresh = ran(analyst, study);

        assertThat(values(repeated)).isEqualTo(values(first)).isNotEqualTo(values(fresh));
        assertThat(runs.list(analyst, study.id(), ALL).items())
                .extracting(Run::number, Run::revision, Run::stale)
                .containsExactly(tuple(3, 2, false), tuple(2, 1, true), tuple(1, 1, true));
        assertThat(runs.compare(analyst, first.id(), fresh.id()))
                .extracting(Difference::before, Difference::after)
                .containsExactly(tuple("10 arcsec", "20 arcsec"));
    }

    @Test
    void anExtendedStudyComputesOnlyItsNewCasesAndGetsTheSameResults() {
        Item study = study(analyst, Texts.study("Extended", 2).replace("10 arcsec", "11.5 arcsec"));
        Run first = ran(analyst, study);
        revisions.save(
                analyst, study.id(), 1, Texts.study("Extended further", 5).replace("10 arcsec", "11.5 arcsec"), "");

        Run extended = ran(analyst, study);
        Run anew = ended(analyst, runs.repeat(analyst, extended.id()));

        assertThat(List.of(first, extended, anew)).extracting(Run::casesReused).containsExactly(0, 2, 0);
        assertThat(ResultsJson.toJson(runs.results(analyst, extended.id())))
                .isEqualTo(ResultsJson.toJson(runs.results(analyst, anew.id())));
    }

    @Test
    void aDeletedRunsNumberIsNotGivenAgainAndAReviewedRunStays() {
        Item study = study(analyst);
        Run reviewed = ran(analyst, study);
        Run spare = ran(analyst, study);
        reviews.request(analyst, reviewed.id(), Set.of(admin().accountId()), "");
        discussions.start(analyst, study.id(), new Anchor(Anchor.Kind.CASE, "500 km", spare.id()), "Outlives its run");

        runs.delete(analyst, spare.id());

        refused(NOT_FOUND, () -> runs.results(analyst, spare.id()));
        refused(CONFLICT, () -> runs.delete(analyst, reviewed.id()));
        assertThat(ran(analyst, study).number()).isEqualTo(3);
        assertThat(discussions
                        .list(analyst, study.id(), DiscussionFilter.ALL, ALL)
                        .total())
                .isOne();
    }

    @Test
    void onePersonCannotQueueMoreCasesThanTheLimit() {
        Item study = study(analyst);

        transaction.executeWithoutResult(status -> {
            rows.findById(runs.start(analyst, study.id()).id()).orElseThrow().cases =
                    RunQueue.MOST_CASES_PER_PERSON - 2;
            runs.start(analyst, study.id());
            assertThat(refused(TOO_MANY, () -> runs.start(analyst, study.id()))).hasMessageContaining("20,000");
            status.setRollbackOnly();
        });
    }

    @Test
    void aStudyWithTooManyStepsIsRefusedBeforeItIsQueued() {
        Item study = study(analyst, Texts.slowStudy(3).replace("interval: 5 s", "interval: 0.001 s"));

        assertThatThrownBy(() -> runs.start(analyst, study.id()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("suite.sensors.camera.interval", "the limit is 500,000");
        assertThat(runs.latest(analyst, study.id())).isEmpty();
    }

    @Test
    void oneFailedCaseShowsItsCauseAndSparesTheOthers() {
        Run run = ran(analyst, study(analyst, Texts.studyWithOneImpact()));

        assertThat(run).extracting(Run::state, Run::casesFailed).containsExactly(RunState.FINISHED, 1);
        List<CaseResult> cases = runs.results(analyst, run.id()).cases();
        assertThat(cases).extracting(CaseResult::succeeded).containsExactly(true, false, true);
        assertThat(cases.get(1).failure()).contains("Moon");
    }

    @Test
    void aSmallRunOvertakesALargeOneWhichCanThenBeCancelled() {
        Item sweep = study(analyst, Texts.slowStudy(400));
        List<Change.Topic> heard = new CopyOnWriteArrayList<>();
        Run large = runs.start(analyst, sweep.id());
        try (Subscription ignored = updates.watch(analyst, sweep.id(), change -> heard.add(change.topic()))) {
            await().atMost(PATIENCE)
                    .until(() -> heard.contains(Change.Topic.PROGRESS)
                            && runs.get(analyst, large.id()).casesDone() > 0);
        }
        refused(CONFLICT, () -> runs.results(analyst, large.id()));

        assertThat(ran(admin(), study(admin())).state()).isEqualTo(RunState.FINISHED);
        Run cancelled = runs.cancel(analyst, large.id());

        assertThat(cancelled.state()).isEqualTo(RunState.CANCELLED);
        assertThat(cancelled.progress()).isStrictlyBetween(0.0, 1.0);
        await().atMost(PATIENCE).until(() -> worker.live(large.id()).isEmpty());
        assertThat(runs.cases(analyst, large.id())).hasSize(cancelled.casesDone());
        assertThat(runs.latestFinished(analyst, sweep.id())).isEmpty();
    }

    @Test
    void cancellingStopsACaseInTheMiddleOfItsWork() {
        // Left alone, the simulation would take many times the test's patience.
        Item study = study(
                analyst,
                Texts.study("Endless", 1).replace("300 s", "3 s") + "monte-carlo: {cases: all, samples: 20000}\n");
        long run = runs.start(analyst, study.id()).id();
        await().atMost(PATIENCE).until(() -> runs.get(analyst, run).activity().startsWith("Simulating"));
        LiveRun live = worker.live(run).orElseThrow();

        runs.cancel(analyst, run);

        await().atMost(PATIENCE).until(() -> worker.live(run).isEmpty());
        assertThat(live.fraction(0, 1)).as("work still under way").isZero();
        assertThat(runs.cases(analyst, run)).isEmpty();
    }

    @Test
    void workThatIsHandedOutTwiceCountsOnce() {
        Item study = study(analyst);
        List<DoneCase> cases = runs.cases(analyst, ran(analyst, study).id()).stream()
                .map(result -> new DoneCase(result, null, false))
                .toList();

        // The queue cannot see a run that is never committed, so only this test works on it.
        transaction.executeWithoutResult(status -> {
            long run = runs.start(analyst, study.id()).id();
            var first = new Slice(run, 0, 1);
            worker.work(first, false);
            worker.work(first, false);
            transitions.store(first, cases.subList(0, 1));
            assertThat(runs.get(analyst, run))
                    .extracting(Run::state, Run::casesDone)
                    .containsExactly(RunState.RUNNING, 1);

            // The last case was stored, but its worker died before finishing the run.
            transitions.store(new Slice(run, 1, 2), cases.subList(1, 2));
            worker.work(new Slice(run, 1, 2), false);
            assertThat(runs.results(analyst, run).cases()).hasSize(2);
            status.setRollbackOnly();
        });
    }

    @Test
    void aRunBegunByAnotherBuildOfTheSameVersionFailsAndSaysWhy() {
        Item study = study(analyst);
        transaction.executeWithoutResult(status -> {
            long run = runs.start(analyst, study.id()).id();
            worker.work(new Slice(run, 0, 1), false);
            rows.findById(run).orElseThrow().engineBuild = "0123456789ab";

            worker.work(new Slice(run, 1, 2), false);

            Run mixed = runs.get(analyst, run);
            assertThat(mixed)
                    .extracting(Run::state, Run::casesDone, Run::byAnotherEngine)
                    .containsExactly(RunState.FAILED, 1, true);
            assertThat(mixed.failure()).contains("0123456789ab", StudyRunner.engineBuild());
            status.setRollbackOnly();
        });
    }

    @Test
    void onePersonCannotFillTheQueue() {
        Item study = study(analyst);

        transaction.executeWithoutResult(status -> {
            IntStream.range(0, Runs.MOST_ACTIVE_PER_PERSON).forEach(n -> runs.start(analyst, study.id()));
            refused(TOO_MANY, () -> runs.start(analyst, study.id()));
            status.setRollbackOnly();
        });
    }

    @Test
    void onlyAStudyThatIsNotArchivedRuns() {
        Item study = study(analyst);
        items.setArchived(analyst, study.id(), true);

        refused(CONFLICT, () -> runs.start(analyst, study.id()));
        refused(NOT_FOUND, () -> runs.start(analyst, suite(analyst, "No study").id()));
    }

    private List<Map<String, Double>> values(Run run) {
        return runs.cases(analyst, run.id()).stream().map(CaseResult::values).toList();
    }
}

package org.sextant.domain.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sextant.domain.RefusedException.Reason;
import org.sextant.domain.ServiceTest;
import org.sextant.domain.Texts;
import org.sextant.domain.access.Audience;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.FurtherAnalysis;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class DecisionTest extends ServiceTest {
    private static final Decision.Words LOW = new Decision.Words("500 km", "It is lower.", "The camera holds.", "");
    private static final Decision.Words HIGH = new Decision.Words("501 km", "It is higher.", "", "Untried.");

    private Actor.Member author;
    private Actor.Member reviewer;
    private Item study;
    private long run;

    @BeforeEach
    void runAStudy() {
        author = join("author");
        reviewer = join("reviewer");
        study = study(author);
        run = ran(author, study).id();
    }

    private void ask() {
        reviews.request(author, run, Set.of(reviewer.accountId()), "");
    }

    @Test
    void aChangeToTheDecisionOutdatesItsApprovalWhichStaysOnTheRecord() {
        decisions.save(author, run, 0, LOW);
        ask();
        assertThat(reviews.approve(reviewer, run, "Agreed"))
                .returns(true, RunReview::decisionApproved)
                .returns(false, RunReview::outdated);
        assertThat(decisions.save(author, run, 1, LOW).revision())
                .as("saving the same words")
                .isEqualTo(1);

        decisions.save(author, run, 1, HIGH);
        assertThat(reviews.ofRun(author, run))
                .returns(false, RunReview::decisionApproved)
                .returns(true, RunReview::outdated);
        ask();
        assertThat(reviews.withdraw(author, run, reviewer.accountId()).reviews())
                .singleElement()
                .returns("Agreed", Review::remark)
                .returns(1, Review::decisionRevision);

        ask();
        RunReview again = reviews.approve(reviewer, run, "Agreed again");
        assertThat(again).returns(true, RunReview::decisionApproved).returns(false, RunReview::outdated);
        assertThat(again.reviews().get(0).earlier())
                .extracting(Review.EarlierVerdict::remark, Review.EarlierVerdict::decisionRevision)
                .containsExactly(tuple("Agreed", 1));
        assertThat(decisions.revisions(reviewer, study.id()))
                .extracting(Decision::words, Decision::superseded)
                .containsExactly(tuple(HIGH, false), tuple(LOW, true));

        revisions.save(author, study.id(), 1, Texts.study("Study", 3), "");
        assertThat(reviews.ofRun(author, run).outdated()).isTrue();
    }

    @Test
    void nobodySignsWordsThatTheyHaveNotReadOrThatTheyWrote() {
        decisions.save(author, run, 0, LOW);
        ask();
        decisions.save(author, run, 1, HIGH);
        assertThat(refused(Reason.CONFLICT, () -> reviews.approve(reviewer, run, "")))
                .hasMessageContaining("revision 2");
        refused(Reason.CONFLICT, () -> reviews.answer(reviewer, run, ReviewVerdict.APPROVED, "", 1));

        sharing.share(author, study.id(), Audience.person(reviewer.accountId()), Role.EDITOR);
        decisions.save(reviewer, run, 2, LOW);
        refused(Reason.FORBIDDEN, () -> reviews.answer(reviewer, run, ReviewVerdict.APPROVED, "", 3));
    }

    @Test
    void anApprovalOfTheRunAloneNeverCoversALaterDecision() {
        ask();
        reviews.approve(reviewer, run, "");
        decisions.save(author, run, 0, LOW);
        assertThat(reviews.ofRun(author, run))
                .returns(false, RunReview::decisionApproved)
                .returns(true, RunReview::outdated);
        assertThat(reviews.answer(reviewer, run, ReviewVerdict.APPROVED, "", 1).decisionApproved())
                .isTrue();
    }

    @Test
    void anApprovalFromBeforeThereWereDecisionsStaysAsItWasGiven(@Autowired JdbcTemplate sql) {
        ask();
        reviews.approve(reviewer, run, "");
        sql.update("update review set asked_at_decision = null, decided_at_decision = null where run_id = ?", run);
        decisions.save(author, run, 0, LOW);
        assertThat(reviews.ofRun(author, run))
                .returns(RunReview.State.APPROVED, RunReview::state)
                .returns(false, RunReview::outdated)
                .returns(false, RunReview::decisionApproved);
    }

    @Test
    void aDecisionNamesACaseOfItsRunStartsFromTheLatestAndKeepsThatRun() {
        assertThat(refused(
                        Reason.INVALID,
                        () -> decisions.save(author, run, 0, new Decision.Words("50 km", "Why", "", ""))))
                .hasMessageContaining("500 km");
        refused(Reason.INVALID, () -> decisions.save(author, run, 0, new Decision.Words("", " ", "", "")));
        decisions.save(author, run, 0, LOW);
        refused(Reason.CONFLICT, () -> decisions.save(author, run, 0, HIGH));
        refused(Reason.CONFLICT, () -> runs.delete(author, run));
    }

    @Test
    void aReviewerAttachesAnalysesAndNeitherTheStudyNorItsApprovalChanges() {
        ask();
        reviews.approve(reviewer, run, "");
        StudyResults before = runs.results(author, run);

        for (FurtherAnalysis request :
                List.of(FurtherAnalysis.breakdown("501 km", true), FurtherAnalysis.monteCarlo("501 km", "50", ""))) {
            Run analysis = ended(reviewer, analyses.request(reviewer, run, request));
            assertThat(analysis)
                    .returns(RunState.FINISHED, Run::state)
                    .returns(run, Run::analysisOf)
                    .returns(1, Run::number);
            assertThat(analyses.request(author, run, request).id())
                    .as("asking again")
                    .isEqualTo(analysis.id());
        }

        List<CaseResult> cases = analyses.results(reviewer, run).cases();
        assertThat(cases.get(1).breakdown().overTime()).isNotNull();
        assertThat(cases.get(1).monteCarlo().samples()).isEqualTo(50);
        assertThat(cases.get(0)).isEqualTo(before.cases().get(0));
        assertThat(runs.results(author, run)).isEqualTo(before);
        assertThat(items.get(author, study.id()).revision()).isEqualTo(1);
        assertThat(reviews.ofRun(author, run).outdated()).isFalse();
        assertThat(runs.list(author, study.id(), ALL).items())
                .extracting(Run::id)
                .containsExactly(run);
        assertThat(runs.latestFinished(author, study.id()).orElseThrow().id()).isEqualTo(run);
        assertThat(ran(author, study).number()).isEqualTo(2);
    }

    @Test
    void aRunGoesWithItsAnalyses() {
        Run analysis = ended(author, analyses.request(author, run, FurtherAnalysis.breakdown("500 km", false)));
        runs.delete(author, run);
        refused(Reason.NOT_FOUND, () -> runs.get(author, analysis.id()));
    }
}

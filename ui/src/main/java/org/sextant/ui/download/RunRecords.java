package org.sextant.ui.download;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Pins;
import org.sextant.domain.review.Decision;
import org.sextant.domain.review.Review;
import org.sextant.domain.review.ReviewVerdict;
import org.sextant.domain.review.Reviews;
import org.sextant.domain.review.RunReview;
import org.sextant.domain.run.Analyses;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.reports.RunRecord;
import org.springframework.stereotype.Component;

/** What a report says of a run besides its results: its decision, sign-offs and sources as they stand now. */
@Component
class RunRecords {
    private final Reviews reviews;
    private final Analyses analyses;
    private final Pins pins;

    RunRecords(Reviews reviews, Analyses analyses, Pins pins) {
        this.reviews = reviews;
        this.analyses = analyses;
        this.pins = pins;
    }

    RunRecord of(Actor actor, Run run) {
        RunReview review = reviews.ofRun(actor, run.id());
        Decision decision = review.decision();
        return new RunRecord(
                "Run " + run.number(),
                run.startedBy().name(),
                run.finishedAt(),
                run.fingerprint(),
                state(run, review),
                review.reviews().stream()
                        .flatMap(each -> signOffs(each, decision != null))
                        .toList(),
                decision == null
                        ? null
                        : new RunRecord.Decision(
                                decision.chosenCase(),
                                decision.reasons(),
                                decision.conditions(),
                                decision.risks(),
                                standing(decision, review)),
                pins.ofRevision(actor, run.studyId(), run.revision()).stream()
                        .map(pin -> pin.kind().part().orElseThrow().section().label() + " “" + pin.name()
                                + "”, revision " + pin.revision())
                        .toList(),
                analyses.list(actor, run.id()).stream()
                        .filter(each -> each.state() == RunState.FINISHED)
                        .map(each -> each.analysis() + ", asked for by "
                                + each.startedBy().name())
                        .toList());
    }

    private static String standing(Decision decision, RunReview review) {
        return "Revision " + decision.revision() + ", by " + decision.author().name() + ". "
                + (review.decisionApproved()
                        ? "Approved with the run."
                        : review.state() == RunReview.State.IN_REVIEW ? "In review." : "Not approved.")
                + (decision.superseded() ? " A later revision, on another run, has taken its place." : "");
    }

    private static Stream<RunRecord.SignOff> signOffs(Review review, boolean decided) {
        String reviewer = review.reviewer().name();
        return Stream.concat(
                Stream.of(new RunRecord.SignOff(
                        reviewer,
                        words(review.decision(), review.decisionRevision(), decided),
                        review.decidedAt(),
                        review.remark())),
                review.earlier().stream()
                        .map(each -> new RunRecord.SignOff(
                                reviewer,
                                "Earlier: " + words(each.verdict(), each.decisionRevision(), decided),
                                each.decidedAt(),
                                each.remark())));
    }

    private static String state(Run run, RunReview review) {
        String state = switch (review.state()) {
            case NOT_REQUESTED -> "Not reviewed";
            case IN_REVIEW -> "In review";
            case CHANGES_REQUESTED -> "Changes requested";
            case APPROVED -> "Approved";
        };
        if (review.outdated()) {
            return state + " (outdated: "
                    + (run.stale()
                            ? "the study's inputs have changed since this run)"
                            : "the decision has changed since)");
        }
        return review.state() == RunReview.State.APPROVED && review.decision() != null && !review.decisionApproved()
                ? "Approved (the run alone, and not its decision)"
                : state;
    }

    private static String words(ReviewVerdict verdict, @Nullable Integer decisionRevision, boolean decided) {
        String of =
                decisionRevision != null ? ": run and decision " + decisionRevision : decided ? ": the run alone" : "";
        return switch (verdict) {
            case PENDING -> "Not yet answered";
            case APPROVED -> "Approved" + of;
            case CHANGES_REQUESTED -> "Changes requested" + of;
        };
    }
}

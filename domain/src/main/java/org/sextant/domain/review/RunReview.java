package org.sextant.domain.review;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.run.Run;

/**
 * The review of one run, as its page and its reports show it.
 *
 * @param outdated whether the study's inputs have moved on from the run's, or its decision has changed since a verdict
 * @param decision the latest one that rests on this run, if any
 * @param decisionApproved whether every reviewer has approved that very revision
 */
public record RunReview(
        long runId,
        State state,
        boolean outdated,
        List<Review> reviews,
        @Nullable Decision decision,
        boolean decisionApproved) {
    public enum State {
        NOT_REQUESTED,
        IN_REVIEW,
        /** By any one reviewer. */
        CHANGES_REQUESTED,
        /** By every reviewer who was asked. */
        APPROVED
    }

    public RunReview {
        reviews = List.copyOf(reviews);
    }

    static RunReview of(Run run, List<Review> reviews, @Nullable Decision decision) {
        List<ReviewVerdict> decisions = reviews.stream().map(Review::decision).toList();
        State state;
        if (decisions.isEmpty()) {
            state = State.NOT_REQUESTED;
        } else if (decisions.contains(ReviewVerdict.CHANGES_REQUESTED)) {
            state = State.CHANGES_REQUESTED;
        } else {
            state = decisions.contains(ReviewVerdict.PENDING) ? State.IN_REVIEW : State.APPROVED;
        }
        boolean signed = decision != null
                && state == State.APPROVED
                && reviews.stream().allMatch(each -> Objects.equals(each.decisionRevision(), decision.revision()));
        return new RunReview(
                run.id(), state, run.stale() || reviews.stream().anyMatch(Review::outdated), reviews, decision, signed);
    }
}

package org.sextant.domain.review;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.account.Person;

/**
 * One reviewer's part in the review of one run.
 *
 * @param message from whoever asked
 * @param remark from the reviewer
 * @param outdated whether the study's inputs have moved on from the run's, or its decision has changed since the verdict
 * @param decisionRevision the revision of the decision that the verdict is on; null if it is on the run alone
 * @param earlier this reviewer's earlier verdicts on the run, the oldest first
 */
public record Review(
        long id,
        long studyId,
        long runId,
        int runNumber,
        Person reviewer,
        Person requestedBy,
        String message,
        Instant requestedAt,
        ReviewVerdict decision,
        String remark,
        @Nullable Instant decidedAt,
        boolean outdated,
        @Nullable Integer decisionRevision,
        List<EarlierVerdict> earlier) {

    /** It stays on the record as it was given. */
    public record EarlierVerdict(
            ReviewVerdict verdict,
            String remark,
            Instant decidedAt,
            @Nullable Integer decisionRevision) {}

    /** Whether this reviewer has nothing left to say on the run and that decision. */
    public boolean approves(@Nullable Decision current) {
        return decision == ReviewVerdict.APPROVED
                && (current == null || current.superseded() || Objects.equals(decisionRevision, current.revision()));
    }
}

package org.sextant.domain.review;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.run.Run;
import org.springframework.data.jpa.repository.JpaRepository;

@Entity
@Table(name = "review")
class ReviewRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long runId;
    long studyId;
    long reviewerId;
    long requestedBy;
    String message = "";
    Instant requestedAt = Instant.EPOCH;

    @Enumerated(EnumType.STRING)
    ReviewVerdict verdict = ReviewVerdict.PENDING;

    String remark = "";

    @Nullable
    Instant decidedAt;

    /** The revision of the study's decision when the reviewer was asked: 0 for none, and null in version 0.1.0. */
    @Nullable
    Integer askedAtDecision;

    /** The same when they answered. */
    @Nullable
    Integer decidedAtDecision;

    ReviewRow() {}

    ReviewRow(Run run, long reviewerId) {
        this.runId = run.id();
        this.studyId = run.studyId();
        this.reviewerId = reviewerId;
    }

    void ask(long asker, String text, Instant now, int decision) {
        askedAtDecision = decision;
        requestedBy = asker;
        message = text;
        requestedAt = now;
    }

    void answer(ReviewVerdict given, String words, @Nullable Instant at, @Nullable Integer decision) {
        verdict = given;
        remark = words;
        decidedAt = at;
        decidedAtDecision = decision;
    }

    interface Store extends JpaRepository<ReviewRow, Long> {
        List<ReviewRow> findByRunIdOrderById(long runId);

        Optional<ReviewRow> findByRunIdAndReviewerId(long runId, long reviewerId);
    }
}

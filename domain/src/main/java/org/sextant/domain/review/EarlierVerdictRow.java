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
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;

@Entity
@Table(name = "earlier_verdict")
class EarlierVerdictRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long reviewId;

    @Enumerated(EnumType.STRING)
    ReviewVerdict verdict;

    String remark;
    Instant decidedAt;

    @Nullable
    Integer decidedAtDecision;

    EarlierVerdictRow() {}

    EarlierVerdictRow(ReviewRow review) {
        reviewId = review.id;
        verdict = review.verdict;
        remark = review.remark;
        decidedAt = Objects.requireNonNull(review.decidedAt);
        decidedAtDecision = review.decidedAtDecision;
    }

    interface Store extends JpaRepository<EarlierVerdictRow, Long> {
        List<EarlierVerdictRow> findByReviewIdOrderById(long reviewId);
    }
}

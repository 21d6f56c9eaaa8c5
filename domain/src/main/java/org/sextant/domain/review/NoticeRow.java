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
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

@Entity
@Table(name = "notice")
class NoticeRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long accountId;

    @Enumerated(EnumType.STRING)
    Notice.Kind kind;

    long itemId;

    @Nullable
    Long runId;

    @Nullable
    Long discussionId;

    long senderId;
    String content;
    Instant sentAt;
    boolean done;

    NoticeRow() {}

    NoticeRow(
            long senderId, long accountId, Notice.Kind kind, Notifier.Subject subject, String content, Instant sentAt) {
        this.senderId = senderId;
        this.accountId = accountId;
        this.kind = kind;
        this.itemId = subject.itemId();
        this.runId = subject.runId();
        this.discussionId = subject.discussionId();
        this.content = content;
        this.sentAt = sentAt;
    }

    interface Store extends JpaRepository<NoticeRow, Long> {
        Optional<NoticeRow> findByIdAndAccountId(long id, long accountId);

        List<NoticeRow> findByAccountIdAndRunIdAndKind(long accountId, long runId, Notice.Kind kind);

        @Modifying
        @Query(
                "update NoticeRow n set n.done = true where n.accountId = :me and not n.done and n.kind <> REVIEW_REQUESTED")
        void dismissAll(long me);
    }
}

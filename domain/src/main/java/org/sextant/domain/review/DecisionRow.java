package org.sextant.domain.review;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.sextant.domain.run.Run;
import org.springframework.data.jpa.repository.JpaRepository;

@Entity
@Table(name = "decision")
class DecisionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long studyId;
    int revision;
    long runId;
    String chosenCase;
    String reasons;
    String conditions;
    String risks;
    long authorId;
    Instant savedAt;

    DecisionRow() {}

    DecisionRow(Run run, int revision, Decision.Words words, long authorId, Instant savedAt) {
        this.studyId = run.studyId();
        this.revision = revision;
        this.runId = run.id();
        this.chosenCase = words.chosenCase();
        this.reasons = words.reasons();
        this.conditions = words.conditions();
        this.risks = words.risks();
        this.authorId = authorId;
        this.savedAt = savedAt;
    }

    interface Store extends JpaRepository<DecisionRow, Long> {
        List<DecisionRow> findByStudyIdOrderByRevisionDesc(long studyId);
    }
}

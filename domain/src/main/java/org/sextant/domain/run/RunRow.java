package org.sextant.domain.run;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.account.People;
import org.sextant.engine.run.StudyRunner;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

@Entity
@Table(name = "run")
class RunRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long studyId;
    int number;
    int revision;
    String fingerprint;
    String engineVersion;

    /** Null for a run of version 0.1.0. */
    @Nullable
    String engineBuild;

    long startedBy;

    @Enumerated(EnumType.STRING)
    RunState state = RunState.QUEUED;

    int cases;
    int casesDone;
    int casesFailed;
    /** Whether it may take cases that other runs have computed. */
    boolean reuses;

    int casesReused;

    /** For an analysis: the id of the run that it is attached to, its title, and the case if it needs only one. */
    @Nullable
    Long analysisOf;

    @Nullable
    String analysis;

    @Nullable
    String analysedCase;

    @Nullable
    String failure;

    Instant queuedAt;

    @Nullable
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    RunRow() {}

    RunRow(long studyId, int revision, String fingerprint, long startedBy, Instant queuedAt) {
        this.studyId = studyId;
        this.revision = revision;
        this.fingerprint = fingerprint;
        this.engineVersion = StudyRunner.engineVersion();
        this.engineBuild = StudyRunner.engineBuild();
        this.startedBy = startedBy;
        this.queuedAt = queuedAt;
    }

    boolean isByThisEngine() {
        return StudyRunner.engineBuild().equals(engineBuild);
    }

    record StateSummary(long id, long studyId, RunState state, int casesDone) {}

    interface Store extends JpaRepository<RunRow, Long> {
        String ACTIVE = "x.state in (QUEUED, RUNNING)";

        @Lock(LockModeType.PESSIMISTIC_WRITE)
        @Nullable
        RunRow findLockedById(long id);

        Optional<RunRow> findFirstByStudyIdAndAnalysisOfIsNullOrderByNumberDesc(long studyId);

        Optional<RunRow> findFirstByStudyIdAndStateAndAnalysisOfIsNullOrderByNumberDesc(long studyId, RunState state);

        Optional<RunRow> findFirstByStudyIdOrderByNumber(long studyId);

        List<RunRow> findByAnalysisOfOrderById(long runId);

        @Query("select x.studyId from RunRow x where x.id = :id")
        Optional<Long> studyOf(long id);

        @Query("select x.id from RunRow x where x.startedBy = :account and " + ACTIVE + " order by x.id desc")
        List<Long> activeOf(long account);

        @Query("select count(x) > 0 from RunRow x where x.id = :id and " + ACTIVE)
        boolean isActive(long id);

        @Query("select count(x) > 0 from RunRow x where x.state = QUEUED and x.startedBy <> " + People.SEXTANT)
        boolean isAnyoneWaiting();

        @Query("select x.id, x.studyId, x.state, x.casesDone from RunRow x where " + ACTIVE)
        List<StateSummary> standings();

        long countByState(RunState state);

        @Query("select coalesce(sum(x.cases - x.casesDone), 0) from RunRow x where " + ACTIVE)
        long casesWaiting();

        @Query("select coalesce(sum(x.cases - x.casesDone), 0) from RunRow x where x.startedBy = :account and "
                + ACTIVE)
        long casesWaitingFor(long account);

        @Query("select count(r) > 0 from ReviewRow r where r.runId = :id")
        boolean isReviewed(long id);

        @Query("select count(d) > 0 from DecisionRow d where d.runId = :id")
        boolean isDecidedOn(long id);

        @Query(
                "select count(x) > 0 from RunRow x where x.id = :id and x.startedBy = :account and x.analysisOf is not null")
        boolean isAnalysisBy(long id, long account);
    }
}

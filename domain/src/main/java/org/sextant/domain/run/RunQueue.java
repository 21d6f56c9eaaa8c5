package org.sextant.domain.run;

import com.github.kagkarlsson.scheduler.Scheduler;
import java.time.Clock;
import java.time.Instant;
import java.util.Locale;
import org.sextant.domain.Change;
import org.sextant.domain.Event;
import org.sextant.domain.Internal;
import org.sextant.domain.RefusedException;
import org.sextant.domain.account.People;
import org.sextant.domain.item.StoredStudies;
import org.sextant.engine.document.Source;
import org.sextant.engine.run.FurtherAnalysis;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Records a run and queues its work, in the caller's transaction. */
@Internal
@Component
public class RunQueue {
    static final int MOST_CASES_PER_PERSON = 2 * Study.MAX_CASES;

    private final RunRow.Store runs;
    private final RunArchive archive;
    private final StoredStudies studies;
    private final Scheduler scheduler;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    RunQueue(
            RunRow.Store runs,
            RunArchive archive,
            StoredStudies studies,
            Scheduler scheduler,
            ApplicationEventPublisher events,
            Clock clock) {
        this.runs = runs;
        this.archive = archive;
        this.studies = studies;
        this.scheduler = scheduler;
        this.events = events;
        this.clock = clock;
    }

    /** Queues a sample. One task runs all the samples that wait when it starts. */
    public void addSample(long studyId) {
        record(ofLatest(studyId, People.SEXTANT), studies.read(studyId));
        queueSamples();
    }

    /** A worker may end the samples' task just as a portal adds a sample to it. */
    void keepSamplesQueued() {
        if (!runs.activeOf(People.SEXTANT).isEmpty()) {
            queueSamples();
        }
    }

    private void queueSamples() {
        scheduler.scheduleIfNotExists(
                QueueConfiguration.SAMPLES
                        .instance("all")
                        .priority(Short.MIN_VALUE)
                        .build(),
                Instant.now());
    }

    RunRow add(long studyId, long starter) {
        return add(ofLatest(studyId, starter), studies.read(studyId));
    }

    RunRow repeat(RunRow earlier, long starter) {
        return add(
                new RunRow(earlier.studyId, earlier.revision, earlier.fingerprint, starter, clock.instant()),
                earlier.isByThisEngine()
                        ? archive.study(earlier.id)
                        : Study.read(new Source("", archive.inputs(earlier.id)), References.NONE));
    }

    RunRow attach(RunRow analysed, FurtherAnalysis request, long starter) {
        var run = new RunRow(analysed.studyId, analysed.revision, analysed.fingerprint, starter, clock.instant());
        run.reuses = true;
        run.analysisOf = analysed.id;
        run.analysis = request.title();
        run.analysedCase = request.loneCase().orElse(null);
        return add(run, request.study(archive.study(analysed.id)));
    }

    private RunRow ofLatest(long studyId, long starter) {
        StoredStudies.LatestRevision head = studies.head(studyId);
        var run = new RunRow(studyId, head.revision(), head.fingerprint(), starter, clock.instant());
        run.reuses = true;
        return run;
    }

    private RunRow add(RunRow run, Study study) {
        long waiting = runs.casesWaitingFor(run.startedBy);
        if (waiting + study.cases().size() > MOST_CASES_PER_PERSON) {
            throw new RefusedException(
                    RefusedException.Reason.TOO_MANY,
                    String.format(
                            Locale.ROOT,
                            "You have %,d cases in the queue, and this run would pass the limit of %,d. Wait, or cancel a run.",
                            waiting,
                            MOST_CASES_PER_PERSON));
        }
        new StudyRunner(study).checkSize();
        record(run, study);
        // Every run's first cases go before any run's later ones, so a large sweep cannot starve a small run.
        for (Slice slice : Slice.of(run.id, run.cases)) {
            int priority = Math.max(1, Short.MAX_VALUE - slice.first());
            scheduler.scheduleIfNotExists(
                    QueueConfiguration.SLICE
                            .instance(slice.taskId())
                            .priority(priority)
                            .build(),
                    Instant.now());
        }
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                scheduler.triggerCheckForDueExecutions();
            }
        });
        return run;
    }

    private void record(RunRow run, Study study) {
        run.number = run.analysisOf == null
                ? studies.nextRunNumber(run.studyId)
                : Math.min(0, runs.findFirstByStudyIdOrderByNumber(run.studyId).orElseThrow().number) - 1;
        run.cases = study.cases().size();
        runs.save(run);
        archive.saveInputs(run.id, study.frozen());
        events.publishEvent(new Event.Action(
                Change.Topic.RUN,
                run.studyId,
                run.id,
                run.startedBy,
                run.analysisOf == null
                        ? "started run " + run.number
                        : "asked for an analysis of run "
                                + runs.findById(run.analysisOf).orElseThrow().number + ": " + run.analysis));
    }
}

package org.sextant.domain.run;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Change;
import org.sextant.domain.Event;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.run.StudyRunner;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Every change of a run's state, each in one transaction under the run's lock. Each may be repeated safely, because the
 * queue hands out a task again when its worker dies.
 */
@Component
@Transactional
class RunTransitions {
    private static final Logger LOG = LoggerFactory.getLogger(RunTransitions.class);

    private final RunRow.Store runs;
    private final RunArchive archive;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    RunTransitions(RunRow.Store runs, RunArchive archive, ApplicationEventPublisher events, Clock clock) {
        this.runs = runs;
        this.archive = archive;
        this.events = events;
        this.clock = clock;
    }

    /** Whether there is still work to do. */
    boolean begin(long runId) {
        RunRow run = runs.findLockedById(runId);
        if (run == null) {
            return false;
        }
        if (run.state == RunState.QUEUED) {
            run.state = RunState.RUNNING;
            run.startedAt = clock.instant();
            run.engineVersion = StudyRunner.engineVersion();
            run.engineBuild = StudyRunner.engineBuild();
            announce(run);
        } else if (run.state == RunState.RUNNING && !run.isByThisEngine()) {
            fail(
                    runId,
                    "Sextant changed from " + engine(run.engineVersion, run.engineBuild) + " to "
                            + engine(StudyRunner.engineVersion(), StudyRunner.engineBuild())
                            + " during this run. See that the portal and every worker have the same jar, and run the study again.");
        }
        return run.state.isActive();
    }

    /** Stores the results that are new, and tells whether the run now lacks only its last step. */
    boolean store(Slice slice, List<DoneCase> results) {
        RunRow run = runs.findLockedById(slice.runId());
        if (run == null || !run.state.isActive()) {
            return false;
        }
        Set<Integer> stored = archive.storedCases(run.id, slice.first(), slice.end());
        for (DoneCase done : results) {
            CaseResult result = done.result();
            if (!stored.contains(result.index())) {
                archive.saveCase(run.id, done);
                run.casesReused += done.reused() ? 1 : 0;
                run.casesDone++;
                run.casesFailed += result.succeeded() ? 0 : 1;
            }
        }
        return run.casesDone == run.cases;
    }

    void finish(RunPartRow results) {
        if (end(results.runId, RunState.FINISHED)) {
            archive.save(results);
        }
    }

    void fail(long runId, String cause) {
        if (end(runId, RunState.FAILED)) {
            runs.findById(runId).orElseThrow().failure = cause.replace('\0', '\uFFFD');
        }
    }

    /** False if the run had already ended. */
    boolean end(long runId, RunState state) {
        RunRow run = runs.findLockedById(runId);
        if (run == null || !run.state.isActive()) {
            return false;
        }
        run.state = state;
        run.finishedAt = clock.instant();
        LOG.info(
                "Run {} of study {} (id {}) is {}: {} of {} cases done, {} failed, {} reused",
                run.number,
                run.studyId,
                run.id,
                state,
                run.casesDone,
                run.cases,
                run.casesFailed,
                run.casesReused);
        announce(run);
        return true;
    }

    private static String engine(String version, @Nullable String build) {
        return "version " + version + (build == null ? "" : " (build " + build + ")");
    }

    private void announce(RunRow run) {
        events.publishEvent(new Event.RunMoved(Change.Topic.RUN, run.studyId, run.id));
    }
}

package org.sextant.domain.run;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sextant.domain.Change;
import org.sextant.domain.Event;
import org.sextant.domain.Page;
import org.sextant.domain.PagedQuery;
import org.sextant.domain.Paging;
import org.sextant.domain.RefusedException;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.People;
import org.sextant.domain.item.StoredStudies;
import org.sextant.engine.document.Difference;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Starts, follows, cancels and reads runs. Whoever can see a study can see its runs; editors start and cancel them. */
@Service
@Transactional
public class Runs {
    public static final int MOST_ACTIVE_PER_PERSON = 20;

    private static final String OF_A_STUDY = "x.analysisOf is null";

    private final RunRow.Store runs;
    private final RunQueue queue;
    private final RunArchive archive;
    private final RunTransitions transitions;
    private final Worker worker;
    private final Workers workers;
    private final StoredStudies studies;
    private final Permissions permissions;
    private final People people;
    private final EntityManager database;
    private final ApplicationEventPublisher events;

    Runs(
            RunRow.Store runs,
            RunQueue queue,
            RunArchive archive,
            RunTransitions transitions,
            Worker worker,
            Workers workers,
            StoredStudies studies,
            Permissions permissions,
            People people,
            EntityManager database,
            ApplicationEventPublisher events) {
        this.runs = runs;
        this.queue = queue;
        this.archive = archive;
        this.transitions = transitions;
        this.worker = worker;
        this.workers = workers;
        this.studies = studies;
        this.permissions = permissions;
        this.people = people;
        this.database = database;
        this.events = events;
    }

    /** Freezes the study's latest revision and queues it. */
    public Run start(Actor actor, long studyId) {
        return describe(queue.add(studyId, starter(actor, studyId)));
    }

    /** Queues a new run with exactly the inputs of an earlier one, and computes every case anew. */
    public Run repeat(Actor actor, long runId) {
        people.member(actor);
        RunRow earlier = find(actor, runId);
        if (earlier.analysisOf != null) {
            throw RefusedException.conflict("This is an analysis. Ask for it again on the run that it is attached to.");
        }
        return describe(queue.repeat(earlier, starter(actor, earlier.studyId)));
    }

    /** Stops a run. The cases that it has stored stay readable. A run that has ended is left as it is. */
    public Run cancel(Actor actor, long runId) {
        people.member(actor);
        // The run is not loaded before it is locked, or a worker's change in between would be missed.
        long studyId = permissions.find(actor, "run", runs.studyOf(runId), Long::longValue);
        long me = permissions.require(
                actor, studyId, runs.isAnalysisBy(runId, people.member(actor)) ? Role.REVIEWER : Role.EDITOR);
        boolean stopped = transitions.end(runId, RunState.CANCELLED);
        Run run = get(actor, runId);
        if (stopped) {
            events.publishEvent(new Event.Action(
                    Change.Topic.RUN,
                    studyId,
                    runId,
                    me,
                    "cancelled " + (run.analysisOf() == null ? "" : "an analysis of ") + "run " + run.number()));
        }
        return run;
    }

    /** Removes a run and its results for good. One that is active, or that anyone was asked to review, stays. */
    public void delete(Actor actor, long runId) {
        people.member(actor);
        RunRow run = find(actor, runId);
        long me = permissions.requireAndLock(actor, run.studyId, Role.OWNER);
        if (run.state.isActive()) {
            throw RefusedException.conflict("This run has not ended. Cancel it first.");
        }
        if (runs.isReviewed(runId)) {
            throw RefusedException.conflict("This run has a review, which must stay on the record.");
        }
        if (runs.isDecidedOn(runId)
                || (run.analysisOf != null && run.state == RunState.FINISHED && runs.isReviewed(run.analysisOf))) {
            throw RefusedException.conflict("A decision or a review rests on this, so it must stay on the record.");
        }
        List<RunRow> analyses = runs.findByAnalysisOfOrderById(runId);
        if (analyses.stream().anyMatch(each -> each.state.isActive())) {
            throw RefusedException.conflict("An analysis of this run has not ended. Cancel it first.");
        }
        String name = (run.analysisOf == null ? "" : "an analysis of ") + "run "
                + describe(run).number();
        runs.deleteAll(analyses);
        runs.delete(run);
        events.publishEvent(new Event.Action(Change.Topic.RUN, run.studyId, me, "deleted " + name));
    }

    public Run get(Actor actor, long runId) {
        return describe(find(actor, runId));
    }

    /** A study's runs, newest first. */
    public Page<Run> list(Actor actor, long studyId, Paging paging) {
        permissions.requireReader(actor, studyId);
        return new PagedQuery<>(database, RunRow.class)
                .where("x.studyId = :study", "study", studyId)
                .where(OF_A_STUDY)
                .fetch("x.number desc", paging)
                .map(this::describe);
    }

    /** The newest run, in whatever state. */
    public Optional<Run> latest(Actor actor, long studyId) {
        permissions.requireReader(actor, studyId);
        return runs.findFirstByStudyIdAndAnalysisOfIsNullOrderByNumberDesc(studyId)
                .map(this::describe);
    }

    /** The newest run that has results. */
    public Optional<Run> latestFinished(Actor actor, long studyId) {
        permissions.requireReader(actor, studyId);
        return runs.findFirstByStudyIdAndStateAndAnalysisOfIsNullOrderByNumberDesc(studyId, RunState.FINISHED)
                .map(this::describe);
    }

    /** The runs in these states, of all the studies that the actor can see: the active ones first, and then the newest. */
    public Page<Run> all(Actor actor, Set<RunState> states, Paging paging) {
        return new PagedQuery<>(database, RunRow.class)
                .where(Permissions.visible("x.studyId"), "me", people.member(actor))
                .whereAny("x.state", states)
                .where(OF_A_STUDY)
                .fetch("case when " + RunRow.Store.ACTIVE + " then 0 else 1 end, x.id desc", paging)
                .map(this::describe);
    }

    /** The runs and analyses that wait or run, of all the studies that the actor can see, the newest first. */
    public Page<Run> active(Actor actor, Paging paging) {
        return activeFor(actor).fetch("x.id desc", paging).map(this::describe);
    }

    public QueueStatus queue(Actor actor) {
        return QueueStatus.of(activeFor(actor).count(), workers.countAlive());
    }

    private PagedQuery<RunRow> activeFor(Actor actor) {
        return new PagedQuery<>(database, RunRow.class)
                .where(Permissions.visible("x.studyId"), "me", people.member(actor))
                .where(RunRow.Store.ACTIVE);
    }

    /** The run's complete inputs, as a study file that refers to nothing. */
    public String inputs(Actor actor, long runId) {
        return archive.inputs(find(actor, runId).id);
    }

    /** Only the inputs that differ between two runs, of one study or two. */
    public List<Difference> compare(Actor actor, long runId, long otherRunId) {
        return Difference.between(
                Yaml.read(new Source("", inputs(actor, runId))), Yaml.read(new Source("", inputs(actor, otherRunId))));
    }

    /** Refuses with {@code CONFLICT} unless the run has finished. Recent results are cached, so this is cheap to repeat. */
    public StudyResults results(Actor actor, long runId) {
        RunRow run = find(actor, runId);
        return switch (run.state) {
            case FINISHED -> archive.results(runId);
            case QUEUED, RUNNING -> throw RefusedException.conflict("This run has not finished yet.");
            case CANCELLED -> throw RefusedException.conflict("This run was cancelled, so it has no results.");
            case FAILED -> throw RefusedException.conflict("This run failed, so it has no results. " + run.failure);
        };
    }

    /** The cases that are done so far, in order, whatever the run's state. */
    public List<CaseResult> cases(Actor actor, long runId) {
        RunRow run = find(actor, runId);
        return run.state == RunState.FINISHED ? archive.results(runId).cases() : archive.cases(runId);
    }

    private long starter(Actor actor, long studyId) {
        return starter(actor, studyId, Role.EDITOR);
    }

    long starter(Actor actor, long studyId, Role needed) {
        long me = permissions.requireAndLock(actor, studyId, needed);
        if (studies.head(studyId).archived()) {
            throw RefusedException.conflict("This study is archived. Its owner can bring it back.");
        }
        if (runs.activeOf(me).size() >= MOST_ACTIVE_PER_PERSON) {
            throw new RefusedException(
                    RefusedException.Reason.TOO_MANY,
                    "You have " + MOST_ACTIVE_PER_PERSON
                            + " runs in the queue, which is the limit. Wait for one, or cancel one.");
        }
        return me;
    }

    RunRow find(Actor actor, long runId) {
        return permissions.find(actor, "run", runs.findById(runId), run -> run.studyId);
    }

    Run describe(RunRow run) {
        StoredStudies.LatestRevision study = studies.head(run.studyId);
        Optional<LiveRun> live = run.state == RunState.RUNNING ? worker.live(run.id) : Optional.empty();
        return new Run(
                run.id,
                run.studyId,
                study.name(),
                run.analysisOf == null
                        ? run.number
                        : runs.findById(run.analysisOf).orElseThrow().number,
                run.revision,
                run.state,
                run.fingerprint,
                !run.fingerprint.equals(study.fingerprint()),
                run.engineVersion,
                run.engineBuild,
                people.person(run.startedBy),
                run.cases,
                run.casesDone,
                run.casesFailed,
                run.casesReused,
                live.map(now -> now.fraction(run.casesDone, run.cases)).orElse((double) run.casesDone / run.cases),
                run.state.isActive() && !workers.isAnyAlive()
                        ? QueueStatus.NO_WORKER
                        : live.map(LiveRun::activity).orElse(""),
                run.failure,
                run.queuedAt,
                run.startedAt,
                run.finishedAt,
                run.analysisOf,
                run.analysis);
    }
}

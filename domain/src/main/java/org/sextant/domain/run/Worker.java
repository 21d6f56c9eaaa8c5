package org.sextant.domain.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sextant.domain.Change;
import org.sextant.domain.Event;
import org.sextant.domain.account.People;
import org.sextant.domain.storage.Outage;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.FurtherAnalysis;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.StudyCase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Computes slices of runs, outside any transaction. Whoever stores a run's last case also finishes the run. */
@Component
class Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    /** The most finished work that a crash can cost. */
    private static final long STORE_EVERY_NANOS = Duration.ofSeconds(2).toNanos();

    private enum Outcome {
        GAVE_WAY,
        SLICE_DONE,
        ALL_CASES_DONE
    }

    /** Work that the whole run needs kills every worker that tries it. */
    private static final class Fatal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Fatal(String work) {
            super(diedDuring(work));
        }
    }

    private final Cache<Long, LiveRun> live = Caffeine.newBuilder()
            .expireAfterAccess(Duration.ofMinutes(2))
            .scheduler(Scheduler.systemScheduler())
            .build();
    private final RunRow.Store runs;
    private final RunArchive archive;
    private final RunTransitions transitions;
    private final CrashIsolation isolation;
    private final RequestPriority priority;
    private final ApplicationEventPublisher events;
    private volatile boolean stopping;

    Worker(
            RunRow.Store runs,
            RunArchive archive,
            RunTransitions transitions,
            CrashIsolation isolation,
            RequestPriority priority,
            ApplicationEventPublisher events) {
        this.priority = priority;
        this.runs = runs;
        this.archive = archive;
        this.transitions = transitions;
        this.isolation = isolation;
        this.events = events;
    }

    /**
     * False if the slice must stay in the queue: it gave way to a run that has not begun, or the process is stopping.
     *
     * @param suspect whether it may be what killed earlier workers
     */
    boolean work(Slice slice, boolean suspect) {
        // Giving way would clear the suspicion.
        return work(slice, suspect, () -> !suspect && runs.isAnyoneWaiting());
    }

    private boolean work(Slice slice, boolean suspect, BooleanSupplier giveWay) {
        long runId = slice.runId();
        try {
            if (!stopping && transitions.begin(runId)) {
                LiveRun run = live.get(runId, this::open);
                StudyRunner runner = step(runId, RunArchive.INPUTS, suspect, run::runner)
                        .orElseThrow(() -> new Fatal("the reading of this run's inputs"));
                Outcome outcome = runCases(run, slice, suspect, giveWay);
                if (outcome == Outcome.GAVE_WAY) {
                    return false;
                }
                if (outcome == Outcome.ALL_CASES_DONE) {
                    // It is packed before the run is locked, as a large one takes seconds.
                    transitions.finish(step(
                                    runId,
                                    RunArchive.RESULTS,
                                    suspect,
                                    () -> RunArchive.packed(
                                            runId,
                                            checked(runId, runner.finish(archive.cases(runId), run.ofAnalyses()))))
                            .orElseThrow(
                                    () -> new Fatal("this run's last step, which refines findings and varies inputs")));
                }
            }
        } catch (CancellationException e) {
            LOG.debug("Run {} was interrupted", runId);
        } catch (InvalidInputException | Fatal e) {
            transitions.fail(runId, e.getMessage() == null ? "The inputs are not valid." : e.getMessage());
        } catch (OutOfMemoryError e) {
            live.invalidate(runId);
            transitions.fail(runId, "Sextant ran out of memory. Run fewer cases, or give it a larger heap.");
        } catch (RuntimeException | StackOverflowError e) {
            transitions.fail(runId, fault(runId, e));
        }
        if (!runs.isActive(runId)) {
            live.invalidate(runId);
        }
        return !stopping;
    }

    /** An analysis is kept only if it agrees with the run that it is attached to. */
    private StudyResults checked(long runId, StudyResults found) {
        RunRow run = runs.findById(runId).orElseThrow();
        if (run.analysisOf != null) {
            FurtherAnalysis.objection(archive.results(run.analysisOf), Optional.ofNullable(run.analysedCase), found)
                    .ifPresent(cause -> {
                        throw new InvalidInputException(new Problem(Origin.NONE, Address.ROOT, cause));
                    });
        }
        return found;
    }

    /** Runs the queued samples one after another, so that they never take more than one thread from people's own runs. */
    boolean workOnSamples(boolean suspect) {
        for (long id : runs.activeOf(People.SEXTANT)) {
            var whole = new Slice(id, 0, runs.findById(id).map(run -> run.cases).orElse(0));
            // Suspicion falls on one sample, and is cleared as the task goes back in the queue.
            if (!work(whole, suspect, () -> false) || suspect) {
                return false;
            }
        }
        return true;
    }

    void giveUp(Slice slice) {
        giveUp(slice.runId());
    }

    /** Fails the sample that holds up the others. */
    void giveUpSample() {
        runs.activeOf(People.SEXTANT).stream().findFirst().ifPresent(this::giveUp);
    }

    private void giveUp(long runId) {
        transitions.fail(
                runId,
                "Sextant tried several times, and could not compute or store this run. The log of the portal or of a"
                        + " worker has the cause.");
        live.invalidate(runId);
    }

    Optional<LiveRun> live(long runId) {
        return Optional.ofNullable(live.getIfPresent(runId));
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
    }

    private Outcome runCases(LiveRun run, Slice slice, boolean suspect, BooleanSupplier giveWay) {
        Set<Integer> stored = archive.storedCases(slice.runId(), slice.first(), slice.end());
        Map<Integer, String> keys = IntStream.range(slice.first(), slice.end())
                .boxed()
                .collect(Collectors.toMap(index -> index, run.runner()::caseKey));
        Set<String> known =
                runs.findById(slice.runId()).filter(row -> row.reuses).isPresent()
                        ? archive.known(keys.values())
                        : Set.of();
        List<DoneCase> batch = new ArrayList<>();
        long lastStore = System.nanoTime();
        try {
            for (int index = slice.first(); index < slice.end(); index++) {
                if (stored.contains(index)) {
                    continue;
                }
                if (!run.isWanted()) {
                    throw new CancellationException();
                }
                String key = Objects.requireNonNull(keys.get(index));
                // The run that had it may have been deleted since.
                Optional<CaseResult> earlier = known.contains(key) ? archive.computed(key) : Optional.empty();
                batch.add(
                        earlier.isPresent()
                                ? new DoneCase(run.runner().adopt(index, earlier.get()), key, true)
                                : runCase(run, slice, index, key, batch.size(), suspect));
                if (index + 1 < slice.end() && (suspect || System.nanoTime() - lastStore > STORE_EVERY_NANOS)) {
                    transitions.store(slice, batch);
                    if (giveWay.getAsBoolean()) {
                        return Outcome.GAVE_WAY;
                    }
                    run.forget(slice);
                    batch.clear();
                    lastStore = System.nanoTime();
                }
            }
            return transitions.store(slice, batch) ? Outcome.ALL_CASES_DONE : Outcome.SLICE_DONE;
        } finally {
            run.forget(slice);
        }
    }

    private DoneCase runCase(LiveRun run, Slice slice, int index, String key, int unstored, boolean suspect) {
        long runId = slice.runId();
        String failure;
        try {
            Optional<CaseResult> result =
                    step(runId, index, suspect, () -> run.runner().runCase(index, run.ofCase(slice, unstored)));
            if (result.isPresent()) {
                return new DoneCase(result.get(), key, false);
            }
            failure = diedDuring("this case");
        } catch (CancellationException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            failure = "This case ran out of memory. Give it fewer steps or samples, or give Sextant a larger heap.";
        } catch (RuntimeException | StackOverflowError e) {
            failure = fault(runId, e);
        }
        StudyCase failed = archive.study(runId).cases().get(index);
        return new DoneCase(CaseResult.failed(index, failed.name(), failed.levels(), failure), null, false);
    }

    /** Empty if this part of the run kills every worker that tries it. */
    private <T> Optional<T> step(long runId, int part, boolean suspect, Supplier<T> work) {
        if (!suspect) {
            try {
                return Optional.of(isolation.amongOthers(work));
            } catch (OutOfMemoryError e) {
                LOG.warn("Run {} ran out of memory, which other work may have taken. It tries again alone", runId);
            }
        }
        return isolation.alone(runId, part, work);
    }

    private static String diedDuring(String work) {
        return "Its worker died during " + work + ", each of the " + CrashIsolation.MOST_DEATHS
                + " times that it ran alone. The likely cause is too little memory: see the worker's log.";
    }

    private LiveRun open(long runId) {
        long studyId = runs.studyOf(runId).orElseThrow();
        return new LiveRun(() -> new StudyRunner(archive.study(runId)), priority, () -> {
            var unused = live.getIfPresent(runId); // Keeps the entry from expiring during a long analysis.
            events.publishEvent(new Event.RunMoved(Change.Topic.PROGRESS, studyId, runId));
            // The database is asked because another process may have cancelled the run.
            return !stopping && runs.isActive(runId);
        });
    }

    /** A failure of the database is thrown on, for the queue to try again. */
    private static String fault(long runId, Throwable cause) {
        if (cause instanceof RuntimeException failure
                && (failure instanceof DataAccessException
                        || Outage.behind(failure).isPresent())) {
            throw failure;
        }
        LOG.error("Run {} met a fault in Sextant", runId, cause);
        return "Sextant met a fault of its own, not one in the inputs. The portal's log has the details, under run "
                + runId + ".";
    }
}

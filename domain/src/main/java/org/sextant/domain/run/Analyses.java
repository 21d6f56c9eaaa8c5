package org.sextant.domain.run;

import java.util.List;
import java.util.Optional;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Text;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.People;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.FurtherAnalysis;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Breakdowns, tornadoes and Monte Carlo checks that are attached to a finished run. They change neither the study nor the
 * run, so no approval is outdated, and reviewers may ask for them too.
 */
@Service
@Transactional
public class Analyses {
    private static final int MOST_PER_RUN = 100;

    private final RunRow.Store rows;
    private final Runs runs;
    private final RunQueue queue;
    private final RunArchive archive;
    private final People people;

    Analyses(RunRow.Store rows, Runs runs, RunQueue queue, RunArchive archive, People people) {
        this.rows = rows;
        this.runs = runs;
        this.queue = queue;
        this.archive = archive;
        this.people = people;
    }

    /**
     * Queues it, unless the same one is there already. It is followed and cancelled as a run is.
     *
     * @throws InvalidInputException if it names what the run does not have
     */
    public Run request(Actor actor, long runId, FurtherAnalysis request) {
        people.member(actor);
        RunRow run = runs.find(actor, runId);
        long me = runs.starter(actor, run.studyId, Role.REVIEWER);
        if (run.state != RunState.FINISHED || run.analysisOf != null) {
            throw RefusedException.conflict("Only a finished run can be analysed.");
        }
        Text.line("analysis", request.title(), Text.NOTE_LIMIT);
        List<RunRow> earlier = rows.findByAnalysisOfOrderById(runId);
        Optional<RunRow> same = earlier.stream()
                .filter(each -> request.title().equals(each.analysis)
                        && (each.state.isActive() || each.state == RunState.FINISHED))
                .findFirst();
        if (same.isEmpty() && earlier.size() >= MOST_PER_RUN) {
            throw RefusedException.conflict("This run has " + MOST_PER_RUN
                    + " analyses, which is the limit. Repeat the run, and analyse the new one.");
        }
        return runs.describe(same.orElseGet(() -> queue.attach(run, request, me)));
    }

    /** In the order in which they were asked for. */
    public List<Run> list(Actor actor, long runId) {
        return rows.findByAnalysisOfOrderById(runs.find(actor, runId).id).stream()
                .map(runs::describe)
                .toList();
    }

    /** The run's results, with all that its finished analyses found. */
    public StudyResults results(Actor actor, long runId) {
        StudyResults results = runs.results(actor, runId);
        for (RunRow analysis : rows.findByAnalysisOfOrderById(runId)) {
            if (analysis.state == RunState.FINISHED) {
                results = FurtherAnalysis.attach(
                        results, Optional.ofNullable(analysis.analysedCase), archive.results(analysis.id));
            }
        }
        return results;
    }
}

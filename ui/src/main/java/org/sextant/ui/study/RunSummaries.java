package org.sextant.ui.study;

import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sextant.domain.account.Actor;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.study.Answer;
import org.sextant.reports.study.StudyFigures;
import org.sextant.ui.figure.Thumbnail;

/** The gist of each finished run, kept so that a list need not read whole results again. */
@SpringComponent
class RunSummaries {
    private static final int MOST_KEPT = 1000;

    record RunSummary(String headline, List<Compliance.Mark> marks, int cautions, Optional<Thumbnail> chart) {}

    private final Runs runs;
    private final Map<Long, RunSummary> kept = new ConcurrentHashMap<>();

    RunSummaries(Runs runs) {
        this.runs = runs;
    }

    /** The run must be one that a service has just given to this actor. */
    RunSummary of(Actor actor, Run run) {
        if (kept.size() > MOST_KEPT) {
            kept.clear();
        }
        return kept.computeIfAbsent(run.id(), id -> {
            StudyResults results = runs.results(actor, id);
            return new RunSummary(
                    Answer.of(results).headline(),
                    Compliance.of(results),
                    results.cautions().size(),
                    new StudyFigures(results).answerChart().map(Thumbnail::new));
        });
    }
}

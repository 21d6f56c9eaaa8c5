package org.sextant.ui.study;

import java.util.List;
import org.sextant.domain.Change;
import org.sextant.domain.run.Analyses;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.StudyResults;

/** A tab that shows a run's results with the analyses attached to it, and is drawn anew as one of them ends. */
public abstract class AnalysedTab extends ResultsTab {
    private final Analyses analyses;
    private List<Long> shown = List.of();

    protected AnalysedTab(Runs runs, Analyses analyses) {
        super(runs);
        this.analyses = analyses;
    }

    /** Fills the tab, which is empty. */
    protected abstract void showAnalysed(OpenStudy open, Run run, StudyResults results);

    /** Called after each drawing and each change, with all the analyses in whatever state. */
    protected abstract void keepUp(OpenStudy open, Run run, List<Run> attached);

    @Override
    protected final void showResults(OpenStudy open, Run run, StudyResults results) {
        List<Run> attached = analyses.list(open.actor(), run.id());
        shown = finished(attached);
        showAnalysed(open, run, shown.isEmpty() ? results : analyses.results(open.actor(), run.id()));
        keepUp(open, run, attached);
    }

    @Override
    protected final void changed(OpenStudy before, OpenStudy now, Change change) {
        super.changed(before, now, change);
        now.finished().ifPresent(run -> {
            List<Run> attached = analyses.list(now.actor(), run.id());
            if (finished(attached).equals(shown)) {
                keepUp(now, run, attached);
            } else {
                show(now);
            }
        });
    }

    private static List<Long> finished(List<Run> attached) {
        return attached.stream()
                .filter(each -> each.state() == RunState.FINISHED)
                .map(Run::id)
                .toList();
    }
}

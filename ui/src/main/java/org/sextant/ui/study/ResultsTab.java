package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.link;

import com.vaadin.flow.component.Component;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.StudyResults;
import org.sextant.ui.widget.EmptyState;
import org.sextant.ui.widget.StatusColour;

/** A tab that shows a finished run's results, and says why if there are none. */
public abstract class ResultsTab extends StudyTab {
    private final Runs runs;

    protected ResultsTab(Runs runs) {
        this.runs = runs;
    }

    /** Fills the tab, which is empty. */
    protected abstract void showResults(OpenStudy open, Run run, StudyResults results);

    @Override
    protected final void show(OpenStudy open) {
        removeAll();
        open.finished()
                .ifPresentOrElse(
                        run -> showResults(open, run, runs.results(open.actor(), run.id())), () -> add(whyEmpty(open)));
    }

    private static Component whyEmpty(OpenStudy open) {
        Run run = open.run() != null ? open.run() : open.latest();
        String next = open.editable() ? "Press Run to get the answer." : "Someone who can edit it has to run it.";
        if (run == null) {
            return new EmptyState(
                    "This study has not been run yet", next, link(open.place("inputs"), "See its inputs"));
        }
        String name = "Run " + run.number();
        return switch (run.state()) {
            case QUEUED, RUNNING, FINISHED ->
                new EmptyState("The answer is on its way", "It appears here as soon as the run ends.");
            case CANCELLED -> new EmptyState(name + " was cancelled", next);
            case FAILED ->
                StatusColour.BAD.banner(
                        name + " failed. " + run.failure(), link(open.place("inputs"), "See the inputs"));
        };
    }
}

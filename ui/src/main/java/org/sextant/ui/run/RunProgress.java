package org.sextant.ui.run;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.Locale;
import java.util.Objects;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.ui.widget.Widgets;

/** How far an active run has come. It is updated in place, so that its button can be aimed at. */
public final class RunProgress extends Div {
    private final Span words = new Span();
    private final Span activity = muted("");
    private final ProgressBar bar = new ProgressBar();

    public RunProgress(Component... actions) {
        addClassName("run-progress");
        bar.getElement().setAttribute("aria-label", "Progress");
        add(div("grow", div("words", words, activity), bar));
        add(actions);
    }

    /** Hides itself once the run has ended. */
    public void show(Run run) {
        setVisible(run.state().isActive());
        bar.setValue(Math.max(0, Math.min(1, run.progress())));
        String analysis = run.analysis();
        words.setText(
                run.state() == RunState.QUEUED
                        ? Objects.requireNonNullElse(analysis, "Run " + run.number()) + " is waiting in the queue"
                        : analysis != null
                                ? analysis
                                : String.format(
                                        Locale.ROOT,
                                        "Run %d: %,d of %s done",
                                        run.number(),
                                        run.casesDone(),
                                        Widgets.count(run.cases(), "case")));
        // An analysis runs a study of one case, whose name says nothing here.
        activity.setText(analysis != null && run.activity().equals("baseline") ? "" : run.activity());
    }
}

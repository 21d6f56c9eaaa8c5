package org.sextant.ui.run;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.heading;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sextant.domain.item.Items;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.reports.comparison.Comparison;
import org.sextant.ui.export.ReportDialogs;
import org.sextant.ui.figure.Figures;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Live;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.shell.Shell;
import org.sextant.ui.widget.EmptyState;
import org.sextant.ui.widget.Headline;
import org.sextant.ui.widget.StatusColour;

/** Runs, of one study or several, each set against the first. */
@Route(value = ScreenPaths.COMPARE, layout = Shell.class)
@PageTitle("Compare runs · Sextant")
class CompareScreen extends Div implements BeforeEnterObserver {
    private final CurrentActor actor;
    private final Items items;
    private final Runs runs;
    private final ReportDialogs reports;
    private final Live live;
    private Registration watch = () -> {};
    private boolean waiting;
    private final List<RunPicker> pickers = new ArrayList<>();
    private final Div choices = div("columns");
    private final Button another = button("Add a run", () -> addPicker(Optional.empty()));
    private final Div actions = row();
    private final Div result = div("stack");

    CompareScreen(CurrentActor actor, Items items, Runs runs, ReportDialogs reports, Live live) {
        this.live = live;
        this.actor = actor;
        this.items = items;
        this.runs = runs;
        this.reports = reports;
        addClassName("stack");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        QueryParameters query = event.getLocation().getQueryParameters();
        pickers.clear();
        choices.removeAll();
        addPicker(ScreenPaths.number(query, "a"));
        ScreenPaths.numbers(query, "b").stream()
                .limit(Comparison.MAX_RUNS - 1)
                .forEach(id -> addPicker(Optional.of(id)));
        if (pickers.size() < 2) {
            addPicker(Optional.empty());
        }
        removeAll();
        add(
                heading("Compare runs", "Only what differs, from one study or several.", another, actions),
                choices,
                result);
        compare();
    }

    /** A watch begins only once the screen is shown, and the run may have ended by then. */
    @Override
    protected void onAttach(AttachEvent event) {
        if (waiting) {
            compare();
        }
    }

    private void addPicker(Optional<Long> runId) {
        Run run = runId.map(id -> runs.get(actor.get(), id)).orElse(null);
        String label = pickers.isEmpty() ? "Baseline" : pickers.size() == 1 ? "Compared with" : "And with";
        var picker = new RunPicker(label, actor.get(), items, runs, run, this::changed);
        if (pickers.size() >= 2) {
            picker.add(quiet("Remove", () -> {
                pickers.remove(picker);
                choices.remove(picker);
                another.setEnabled(true);
                changed();
            }));
        }
        pickers.add(picker);
        choices.add(picker);
        another.setEnabled(pickers.size() < Comparison.MAX_RUNS);
    }

    private void changed() {
        List<Run> chosen = compare();
        if (chosen.size() >= 2) {
            ScreenPaths.remember(
                    ScreenPaths.compare(chosen.stream().map(Run::id).toList()));
        }
    }

    private List<Run> compare() {
        List<Run> chosen =
                pickers.stream().flatMap(picker -> picker.chosen().stream()).toList();
        watch.remove();
        waiting = false;
        actions.removeAll();
        result.removeAll();
        if (chosen.size() < 2) {
            result.add(new EmptyState(
                    "Choose two runs", "Cases are matched by name, so runs of related studies compare best."));
            return chosen;
        }
        for (Run run : chosen) {
            if (run.state() != RunState.FINISHED && !await(run)) {
                return chosen;
            }
        }
        boolean oneStudy = chosen.stream().map(Run::studyId).distinct().count() == 1;
        var comparison = new Comparison(chosen.stream()
                .map(run -> new Comparison.Run(
                        "Run " + run.number() + (oneStudy ? "" : " of “" + run.studyName() + "”"),
                        runs.results(actor.get(), run.id())))
                .toList());
        actions.add(button("Download", () -> reports.openForComparison(chosen)));
        result.add(div("card", new Headline(comparison.summary())));
        if (!comparison.inputs().rows().isEmpty()) {
            result.add(Figures.brief(comparison.inputs()));
        }
        Div charts = div("columns");
        comparison.charts().forEach(chart -> charts.add(Figures.card(chart)));
        result.add(charts, Figures.card(comparison.metrics()));
        return chosen;
    }

    /** Whether the run has finished since it was chosen. If it has not, shows how it stands until it does. */
    private boolean await(Run chosen) {
        // The watch begins before the look, so that an end between the two is not missed.
        RunProgress progress = new RunProgress();
        watch = live.watch(this, chosen.studyId(), change -> {
            Run now = runs.get(actor.get(), chosen.id());
            if (now.state().isActive()) {
                progress.show(now);
            } else {
                compare();
            }
        });
        Run run = runs.get(actor.get(), chosen.id());
        if (run.state().isActive()) {
            progress.show(run);
            waiting = true;
            result.add(new EmptyState(
                    "The comparison is on its way",
                    "It appears here as soon as run " + run.number() + " ends.",
                    progress));
            return false;
        }
        watch.remove();
        if (run.state() != RunState.FINISHED) {
            result.add(StatusColour.BAD.banner("Run " + run.number()
                    + (run.state() == RunState.FAILED ? " failed. " + run.failure() : " was cancelled.")));
        }
        return run.state() == RunState.FINISHED;
    }
}

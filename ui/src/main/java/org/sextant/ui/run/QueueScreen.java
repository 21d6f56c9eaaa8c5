package org.sextant.ui.run;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.heading;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sextant.domain.Change;
import org.sextant.domain.access.Role;
import org.sextant.domain.item.Items;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Live;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.shell.Shell;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.EmptyState;
import org.sextant.ui.widget.KeptButtons;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Timestamp;
import org.sextant.ui.widget.Widgets;

@Route(value = ScreenPaths.QUEUE, layout = Shell.class)
@PageTitle("Queue · Sextant")
class QueueScreen extends Div {
    private static final int PAGE_SIZE = 20;

    private final CurrentActor actor;
    private final Runs runs;
    private final Items items;
    private final Map<Long, RunProgress> bars = new HashMap<>();
    private final KeptButtons buttons = new KeptButtons();
    private final Div stalled = new Div();
    private final PagedList<Run> active;
    private final PagedList<Run> ended;

    QueueScreen(CurrentActor actor, Runs runs, Items items, Live live) {
        this.actor = actor;
        this.runs = runs;
        this.items = items;
        addClassName("stack");
        active = new PagedList<>(
                PAGE_SIZE,
                paging -> runs.active(actor.get(), paging),
                this::drawActive,
                () -> new EmptyState(
                        "Nothing is running",
                        "Open a study and press Run.",
                        link(ScreenPaths.STUDIES, "Go to the studies")));
        Columns<Run> columns = new Columns<Run>("Recent runs")
                .add("Study", run -> link(ScreenPaths.run(run.studyId(), run.id()), run.studyName()))
                .text("Run", run -> Integer.toString(run.number()))
                .add("State", run -> row(RunBadges.state(run), RunBadges.stale(run)))
                .text("Cases", run -> String.format(Locale.ROOT, "%,d", run.cases()))
                .text("Started by", run -> run.startedBy().name())
                .add("Queued", run -> new Timestamp(run.queuedAt()))
                .add("Took", run -> Widgets.span("nowrap", RunBadges.duration(run)));
        ended = new PagedList<>(
                PAGE_SIZE,
                paging -> runs.all(actor.get(), Set.of(RunState.FINISHED, RunState.FAILED, RunState.CANCELLED), paging),
                columns::draw,
                () -> muted("No run has ended yet."));
        add(
                heading("Queue", "The runs of all the studies that you can see."),
                stalled,
                card("Running and waiting", active),
                card("Recent runs", ended));
        live.watchAll(this, this::changed);
        addAttachListener(attach -> refresh());
    }

    private void changed(Change change) {
        Long runId = change.runId();
        if (change.topic() == Change.Topic.RUN || change.topic() == Change.Topic.SHARING) {
            refresh();
        } else if (change.topic() == Change.Topic.PROGRESS && runId != null) {
            RunProgress bar = bars.get(runId);
            if (bar != null) {
                bar.show(runs.get(actor.get(), runId));
            }
        }
    }

    private void refresh() {
        String warning = runs.queue(actor.get()).warning();
        stalled.removeAll();
        stalled.setVisible(warning != null);
        if (warning != null) {
            stalled.add(StatusColour.WARNING.banner(warning));
        }
        bars.clear();
        buttons.redraw();
        active.refresh();
        ended.refresh();
    }

    private Component drawActive(List<Run> list) {
        Div drawn = div("stack");
        for (Run run : list) {
            Button cancel = buttons.quiet(run.id(), "Cancel", () -> runs.cancel(actor.get(), run.id()));
            cancel.setVisible(items.get(actor.get(), run.studyId()).role().includes(Role.EDITOR));
            var bar = new RunProgress(cancel);
            bar.show(run);
            bars.put(run.id(), bar);
            drawn.add(new Div(
                    row(
                            link(ScreenPaths.study(run.studyId()), run.studyName()),
                            muted("started by " + run.startedBy().name())),
                    bar));
        }
        return drawn;
    }
}

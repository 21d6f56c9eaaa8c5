package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sextant.domain.Change;
import org.sextant.domain.access.Role;
import org.sextant.domain.review.Reviews;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.ui.export.ReportDialogs;
import org.sextant.ui.review.ReviewBadges;
import org.sextant.ui.run.RunBadges;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.EmptyState;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.KeptButtons;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.Timestamp;
import org.sextant.ui.widget.Widgets;

@Route(value = "runs", layout = StudyPage.class)
class RunsTab extends StudyTab {
    private static final int PAGE_SIZE = 25;

    private final Runs runs;
    private final Reviews reviews;
    private final ReportDialogs reports;
    private final KeptButtons buttons = new KeptButtons();
    private Runnable refresh = () -> {};

    RunsTab(Runs runs, Reviews reviews, ReportDialogs reports) {
        this.runs = runs;
        this.reviews = reviews;
        this.reports = reports;
    }

    @Override
    protected void show(OpenStudy open) {
        var list = new PagedList<Run>(
                PAGE_SIZE,
                paging -> runs.list(open.actor(), open.id(), paging),
                page -> draw(open, page),
                () -> new EmptyState(
                        "No runs yet", "Each run freezes the study's inputs, and keeps its results for good."));
        refresh = list::refresh;
        list.refresh();
        removeAll();
        add(card("Runs", list));
    }

    @Override
    protected void changed(OpenStudy before, OpenStudy now, Change change) {
        if (change.topic() != Change.Topic.PROGRESS) {
            refresh.run();
        }
    }

    private Component draw(OpenStudy open, List<Run> page) {
        buttons.redraw();
        return new Columns<Run>("Runs")
                .add("Run", run -> Widgets.div("nowrap", link(open.place("", run), "Run " + run.number())))
                .add("State", run -> state(open, run))
                .text("Revision", run -> Integer.toString(run.revision()))
                .text("Cases", run -> String.format(Locale.ROOT, "%,d", run.cases()))
                .add(
                        "Started",
                        run -> new Div(
                                new Timestamp(run.queuedAt()),
                                new Text(" by " + run.startedBy().name())))
                .add("Took", run -> Widgets.span("nowrap", RunBadges.duration(run)))
                .add("", run -> actions(open, run, page))
                .draw(page);
    }

    private Component state(OpenStudy open, Run run) {
        Div state = row(
                RunBadges.state(run),
                RunBadges.olderEngine(run),
                RunBadges.stale(run),
                ReviewBadges.of(reviews.ofRun(open.actor(), run.id())));
        String failure = run.failure();
        if (failure != null) {
            state.add(span("muted prose", failure));
        }
        return state;
    }

    private Component actions(OpenStudy open, Run run, List<Run> page) {
        Div actions = row();
        if (run.state() == RunState.FINISHED) {
            if (open.member()) {
                actions.add(buttons.quiet(run.id(), "Compare", () -> ScreenPaths.go(comparison(run, page))));
            }
            actions.add(buttons.quiet(run.id(), "Download", () -> reports.open(run)));
        }
        if (open.editable()) {
            actions.add(
                    run.state().isActive()
                            ? buttons.quiet(run.id(), "Cancel", () -> runs.cancel(open.actor(), run.id()))
                            : buttons.quiet(run.id(), "Repeat", () -> runs.repeat(open.actor(), run.id())));
        }
        if (open.study().role() == Role.OWNER && !run.state().isActive()) {
            actions.add(buttons.quiet(
                    run.id(),
                    "Delete",
                    () -> Feedback.confirm(
                            "Delete run " + run.number() + "?",
                            "Its results go for good. The study and its revisions stay.",
                            "Delete run",
                            () -> runs.delete(open.actor(), run.id()))));
        }
        return actions;
    }

    /** Against the newest other run, with the older of the two as the baseline. */
    private static String comparison(Run run, List<Run> page) {
        return page.stream()
                .filter(other -> other.state() == RunState.FINISHED && other.id() != run.id())
                .findFirst()
                .map(other -> ScreenPaths.compare(
                        Stream.of(run.id(), other.id()).sorted().toList()))
                .orElseGet(() -> ScreenPaths.with(ScreenPaths.COMPARE, "a", run.id()));
    }
}

package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Locale;
import org.sextant.domain.Change;
import org.sextant.domain.activity.History;
import org.sextant.domain.review.Anchor;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.reports.figure.Chart;
import org.sextant.ui.review.Comments;
import org.sextant.ui.review.DecisionPanel;
import org.sextant.ui.review.HistoryList;
import org.sextant.ui.review.SignOffs;
import org.sextant.ui.session.ScreenPaths;

/** Sign-offs, comments and history. */
@Route(value = "review", layout = StudyPage.class)
class ReviewTab extends StudyTab {
    private final SignOffs signOffs;
    private final Comments comments;
    private final History history;
    private final Runs runs;
    private final DecisionPanel decision;
    private final Div verdicts = new Div();
    private List<Object> verdictState = List.of();
    private Runnable refreshHistory = () -> {};

    ReviewTab(SignOffs signOffs, Comments comments, History history, Runs runs, DecisionPanel decision) {
        this.decision = decision;
        this.runs = runs;
        this.signOffs = signOffs;
        this.comments = comments;
        this.history = history;
    }

    @Override
    protected void show(OpenStudy open) {
        removeAll();
        showVerdicts(open);
        if (!open.member()) {
            add(decision, verdicts);
            return;
        }
        var entries = new HistoryList(history, open.actor(), open.id());
        refreshHistory = entries::refresh;
        Component threads = comments.all(
                open.id(),
                ScreenPaths.number(open.query(), "discussion").orElse(null),
                anchor -> subject(open, anchor));
        add(div("with-aside", div("stack", decision, verdicts, card("Comments", threads)), card("History", entries)));
    }

    @Override
    protected void changed(OpenStudy before, OpenStudy now, Change change) {
        if (before.study().role() != now.study().role()
                || before.study().archived() != now.study().archived()) {
            show(now);
        } else if (change.topic() != Change.Topic.PROGRESS) {
            showVerdicts(now);
            refreshHistory.run();
        }
    }

    private Component subject(OpenStudy open, Anchor anchor) {
        Long runId = anchor.runId();
        Run run = runId == null ? null : runs.get(open.actor(), runId);
        String tab = switch (anchor.kind()) {
            case INPUT -> "inputs";
            case CASE -> "cases";
            case STUDY, CHART -> "";
        };
        String name = anchor.key();
        if (anchor.kind() == Anchor.Kind.CHART && run != null && run.state() == RunState.FINISHED) {
            name = RunCharts.find(runs.results(open.actor(), run.id()), name)
                    .map(Chart::title)
                    .orElse(name);
        }
        String kind = anchor.kind().name().toLowerCase(Locale.ROOT);
        String place = ScreenPaths.with(run == null ? open.place(tab) : open.place(tab, run), kind, anchor.key());
        return row(link(place, "On the " + kind + " “" + name + "”"), muted(run == null ? "" : "run " + run.number()));
    }

    /** The buttons stay unless they must change, because a click on one that has just been replaced would be lost. */
    private void showVerdicts(OpenStudy open) {
        open.finished()
                .ifPresentOrElse(run -> decision.show(open.study(), run, false), () -> decision.setVisible(false));
        List<Object> state =
                open.finished().map(run -> signOffs.state(open.study(), run)).orElse(List.of());
        if (!state.isEmpty() && state.equals(verdictState)) {
            return;
        }
        verdictState = state;
        verdicts.removeAll();
        verdicts.add(open.finished()
                .map(run -> signOffs.of(open.study(), run))
                .orElseGet(() -> card("Review", muted("A review belongs to one finished run. Run the study first."))));
    }
}

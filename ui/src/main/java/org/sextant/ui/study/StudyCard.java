package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.review.Decisions;
import org.sextant.domain.review.Reviews;
import org.sextant.domain.review.RunReview;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.reports.study.DecisionDraft;
import org.sextant.ui.review.ReviewBadges;
import org.sextant.ui.run.RunBadges;
import org.sextant.ui.run.RunProgress;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Timestamp;
import org.sextant.ui.widget.Widgets;

/** One study in the list, with its answer. */
final class StudyCard extends Article {
    private final Actor actor;
    private final Item study;
    private final Runs runs;
    private final Reviews reviews;
    private final RunSummaries summaries;
    private final Decisions decisions;
    private final Div picture = new Div();
    private final Div answer = div("stack tight");
    private final RunProgress progress = new RunProgress();

    StudyCard(Actor actor, Item study, Runs runs, Reviews reviews, Decisions decisions, RunSummaries summaries) {
        this.decisions = decisions;
        this.actor = actor;
        this.study = study;
        this.runs = runs;
        this.reviews = reviews;
        this.summaries = summaries;
        addClassNames("card", "study-card");
        Div about = div("row muted", new Span(study.owner().name() + " ·"), new Timestamp(study.updatedAt()));
        if (study.sample()) {
            about.removeAll();
            about.add(StatusColour.NEUTRAL.badge("Sample"));
        }
        study.tags().forEach(tag -> about.add(StatusColour.NEUTRAL.badge(tag)));
        add(
                div(
                        "stack tight",
                        new H3(link(ScreenPaths.study(study.id()), study.name())),
                        span("question", study.description()),
                        about),
                div("stack tight", answer, progress),
                picture);
        showAnswer();
    }

    void showAnswer() {
        answer.removeAll();
        picture.removeAll();
        Optional<Run> latest = showProgress();
        Run run = runs.latestFinished(actor, study.id()).orElse(null);
        if (run == null) {
            answer.add(latest.filter(each -> !each.state().isActive())
                    .map(each -> row(RunBadges.state(each)))
                    .orElseGet(() -> row(muted("No answer yet."))));
            return;
        }
        RunSummaries.RunSummary summary = summaries.of(actor, run);
        Div marks = row();
        summary.marks().forEach(mark -> marks.add(mark.badge()));
        if (summary.cautions() > 0) {
            marks.add(StatusColour.WARNING.badge(Widgets.count(summary.cautions(), "caution")));
        }
        RunReview review = reviews.ofRun(actor, run.id());
        marks.add(RunBadges.olderEngine(run), RunBadges.stale(run), ReviewBadges.of(review));
        decisions
                .latest(actor, study.id())
                .ifPresent(decision -> answer.add(row(
                        span("strong", "Decision: " + DecisionDraft.inWords(decision.chosenCase())),
                        decision.runId() == run.id()
                                ? ReviewBadges.ofDecision(review)
                                : StatusColour.WARNING.badge("Rests on run " + decision.runNumber()))));
        answer.add(span("gist", summary.headline()), marks);
        summary.chart().ifPresent(chart -> picture.add(chart.draw()));
    }

    Optional<Run> showProgress() {
        Optional<Run> latest = runs.latest(actor, study.id());
        latest.ifPresentOrElse(progress::show, () -> progress.setVisible(false));
        return latest;
    }
}

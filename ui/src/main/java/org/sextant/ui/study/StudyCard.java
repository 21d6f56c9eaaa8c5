package org.sextant.ui.study;

import static org.sextant.ui.widget.Blocks.div;
import static org.sextant.ui.widget.Blocks.link;
import static org.sextant.ui.widget.Blocks.muted;
import static org.sextant.ui.widget.Blocks.row;
import static org.sextant.ui.widget.Blocks.span;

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
import org.sextant.ui.session.Places;
import org.sextant.ui.widget.Blocks;
import org.sextant.ui.widget.Tone;
import org.sextant.ui.widget.When;

/** One study in the list, with its answer. */
final class StudyCard extends Article {
    private final Actor actor;
    private final Item study;
    private final Runs runs;
    private final Reviews reviews;
    private final Glances glances;
    private final Decisions decisions;
    private final Div picture = new Div();
    private final Div answer = div("stack tight");
    private final RunProgress progress = new RunProgress();

    StudyCard(Actor actor, Item study, Runs runs, Reviews reviews, Decisions decisions, Glances glances) {
        this.decisions = decisions;
        this.actor = actor;
        this.study = study;
        this.runs = runs;
        this.reviews = reviews;
        this.glances = glances;
        addClassNames("card", "study-card");
        Div about = div("row muted", new Span(study.owner().name() + " ·"), new When(study.updatedAt()));
        if (study.sample()) {
            about.removeAll();
            about.add(Tone.NEUTRAL.badge("Sample"));
        }
        study.tags().forEach(tag -> about.add(Tone.NEUTRAL.badge(tag)));
        add(
                div(
                        "stack tight",
                        new H3(link(Places.study(study.id()), study.name())),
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
        Glances.Glance glance = glances.of(actor, run);
        Div marks = row();
        glance.marks().forEach(mark -> marks.add(mark.badge()));
        if (glance.cautions() > 0) {
            marks.add(Tone.WARNING.badge(Blocks.count(glance.cautions(), "caution")));
        }
        RunReview review = reviews.ofRun(actor, run.id());
        marks.add(RunBadges.olderEngine(run), RunBadges.stale(run), ReviewBadges.of(review));
        decisions
                .latest(actor, study.id())
                .ifPresent(decision -> answer.add(row(
                        span("strong", "Decision: " + DecisionDraft.inWords(decision.chosenCase())),
                        decision.runId() == run.id()
                                ? ReviewBadges.ofDecision(review)
                                : Tone.WARNING.badge("Rests on run " + decision.runNumber()))));
        answer.add(span("gist", glance.headline()), marks);
        glance.chart().ifPresent(chart -> picture.add(chart.draw()));
    }

    Optional<Run> showProgress() {
        Optional<Run> latest = runs.latest(actor, study.id());
        latest.ifPresentOrElse(progress::show, () -> progress.setVisible(false));
        return latest;
    }
}

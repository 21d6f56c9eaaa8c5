package org.sextant.ui.study;

import static org.sextant.ui.widget.Blocks.div;
import static org.sextant.ui.widget.Blocks.link;
import static org.sextant.ui.widget.Blocks.muted;
import static org.sextant.ui.widget.Blocks.row;
import static org.sextant.ui.widget.Blocks.span;

import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.review.Reviews;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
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
    private final Div answer = div("stack tight");
    private final RunProgress progress = new RunProgress();

    StudyCard(Actor actor, Item study, Runs runs, Reviews reviews, Glances glances) {
        this.actor = actor;
        this.study = study;
        this.runs = runs;
        this.reviews = reviews;
        this.glances = glances;
        addClassNames("card", "study-card");
        Div about = div("row muted", new Span(study.owner().name() + " ·"), new When(study.updatedAt()));
        if (study.sample()) {
            about.add(Tone.NEUTRAL.badge("Sample"));
        }
        study.tags().forEach(tag -> about.add(Tone.NEUTRAL.badge(tag)));
        add(
                div(
                        "stack tight",
                        new H2(link(Places.study(study.id()), study.name())),
                        span("question", study.description()),
                        about),
                div("stack tight", answer, progress));
        showAnswer();
    }

    void showAnswer() {
        answer.removeAll();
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
        marks.add(RunBadges.olderEngine(run), RunBadges.stale(run), ReviewBadges.of(reviews.ofRun(actor, run.id())));
        answer.add(span("gist", glance.headline()), marks);
    }

    Optional<Run> showProgress() {
        Optional<Run> latest = runs.latest(actor, study.id());
        latest.ifPresentOrElse(progress::show, () -> progress.setVisible(false));
        return latest;
    }
}

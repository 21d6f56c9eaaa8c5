package org.sextant.ui.review;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.primary;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.sextant.domain.access.Role;
import org.sextant.domain.item.Item;
import org.sextant.domain.review.Decision;
import org.sextant.domain.review.Decisions;
import org.sextant.domain.review.Reviews;
import org.sextant.domain.review.RunReview;
import org.sextant.domain.run.Run;
import org.sextant.reports.figure.Words;
import org.sextant.reports.study.DecisionDraft;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Timestamp;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.context.annotation.Scope;

/** A study's decision as it bears on one run, with how far it is signed and the next step. It is updated in place. */
@SpringComponent
@Scope(ConfigurableBeanFactory.SCOPE_PROTOTYPE)
public class DecisionPanel extends Section {
    private final CurrentActor actor;
    private final Decisions decisions;
    private final Reviews reviews;
    private final Div title = row();
    private final Div body = div("stack tight");
    private final Button write;
    private final Button edit;
    private final Button ask;
    private Optional<Run> shown = Optional.empty();
    private List<Object> drawn = List.of();

    DecisionPanel(CurrentActor actor, Decisions decisions, Reviews reviews, DecisionForms forms, SignOffs signOffs) {
        this.actor = actor;
        this.decisions = decisions;
        this.reviews = reviews;
        write = button("Write the decision", () -> shown.ifPresent(forms::open));
        edit = quiet("Edit the decision", () -> shown.ifPresent(forms::open));
        ask = primary("Ask for review", () -> shown.ifPresent(signOffs::ask));
        addClassNames("card", "study-decision");
        setAriaLabel("Decision");
        add(div("card-heading", title, div("row actions", write, edit, ask)), body);
    }

    /** With no decision, only those who could write one see the card. */
    public void show(Item study, Run run, boolean withRequest) {
        shown = Optional.of(run);
        RunReview review = reviews.ofRun(actor.get(), run.id());
        List<Decision> revisions = decisions.revisions(actor.get(), study.id());
        Decision own = review.decision();
        boolean editor = study.role().includes(Role.EDITOR) && !study.archived();
        setVisible(editor || !revisions.isEmpty());
        write.setVisible(editor && own == null);
        edit.setVisible(editor && own != null);
        ask.setVisible(withRequest
                && editor
                && study.role() == Role.OWNER
                && own != null
                && !own.superseded()
                && !review.decisionApproved()
                && review.state() != RunReview.State.IN_REVIEW);
        if (!drawn.equals(List.of(review, revisions))) {
            drawn = List.of(review, revisions);
            draw(run, review, revisions);
        }
    }

    private void draw(Run run, RunReview review, List<Decision> revisions) {
        title.removeAll();
        body.removeAll();
        setClassName("undecided", revisions.isEmpty());
        if (revisions.isEmpty()) {
            title.add(muted("No decision rests on this answer yet. A draft is ready to edit."));
            return;
        }
        Decision decision = Objects.requireNonNullElse(review.decision(), revisions.get(0));
        title.add(
                new H2("Decision"),
                decision.runId() == run.id()
                        ? ReviewBadges.ofDecision(review)
                        : StatusColour.WARNING.badge("Rests on run " + decision.runNumber() + ", not on this one"),
                byline(decision));
        body.add(words(decision));
        List<Decision> others = revisions.stream()
                .filter(each -> each.revision() != decision.revision())
                .toList();
        if (!others.isEmpty()) {
            Div list = div("stack");
            others.forEach(each -> list.add(div("thread", byline(each), words(each))));
            body.add(new Details("Other revisions (" + others.size() + ")", list));
        }
    }

    private static Component byline(Decision decision) {
        return div(
                "muted",
                new Text("Revision " + decision.revision() + ", on run " + decision.runNumber() + ", by "
                        + decision.author().name() + " · "),
                new Timestamp(decision.savedAt()));
    }

    static Component words(Decision decision) {
        Div parts = div("decision-parts");
        BiConsumer<String, String> part = (label, text) -> {
            if (!text.isEmpty()) {
                parts.add(new Div(new H3(label), span("prose", Words.unbroken(text))));
            }
        };
        part.accept("Reasons", decision.reasons());
        part.accept("Conditions", decision.conditions());
        part.accept("Open risks", decision.risks());
        return div("stack tight", span("choice", DecisionDraft.inWords(decision.chosenCase())), parts);
    }
}

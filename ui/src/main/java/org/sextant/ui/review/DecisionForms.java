package org.sextant.ui.review;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.sextant.domain.RefusedException;
import org.sextant.domain.review.Decision;
import org.sextant.domain.review.Decisions;
import org.sextant.domain.run.Analyses;
import org.sextant.domain.run.Run;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.study.DecisionDraft;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.widget.Form;

/** Opens the form in which a decision is written. */
@SpringComponent
class DecisionForms {
    private final CurrentActor actor;
    private final Decisions decisions;
    private final Analyses analyses;

    DecisionForms(CurrentActor actor, Decisions decisions, Analyses analyses) {
        this.actor = actor;
        this.decisions = decisions;
        this.analyses = analyses;
    }

    /** It starts from the study's decision or, if there is none, from a draft of the run's results. */
    void open(Run run) {
        StudyResults results = analyses.results(actor.get(), run.id());
        List<String> cases = results.cases().stream()
                .filter(CaseResult::succeeded)
                .map(CaseResult::name)
                .toList();
        var chosen = new ComboBox<String>("Chosen case", cases);
        chosen.setPlaceholder("None of them");
        chosen.setClearButtonVisible(true);
        var reasons = new TextArea("Reasons");
        var conditions = new TextArea("Conditions");
        conditions.setHelperText("What must hold for the decision to stand");
        var risks = new TextArea("Open risks");
        Consumer<Decision.Words> show = words -> {
            chosen.setValue(cases.contains(words.chosenCase()) ? words.chosenCase() : null);
            reasons.setValue(words.reasons());
            conditions.setValue(words.conditions());
            risks.setValue(words.risks());
        };
        DecisionDraft draft = DecisionDraft.of(results);
        var drafted = new Decision.Words(draft.chosenCase(), draft.reasons(), draft.conditions(), draft.risks());
        Optional<Decision> latest = decisions.latest(actor.get(), run.studyId());
        show.accept(latest.map(Decision::words).orElse(drafted));
        var base = new AtomicInteger(latest.map(Decision::revision).orElse(0));
        Div news = div("stack tight");
        new Form("Save decision", () -> {
                    try {
                        decisions.save(
                                actor.get(),
                                run.id(),
                                base.get(),
                                new Decision.Words(
                                        chosen.getOptionalValue().orElse(""),
                                        reasons.getValue(),
                                        conditions.getValue(),
                                        risks.getValue()));
                    } catch (RefusedException refusal) {
                        decisions
                                .latest(actor.get(), run.studyId())
                                .filter(theirs -> base.getAndSet(theirs.revision()) != theirs.revision())
                                .ifPresent(theirs -> news.add(
                                        DecisionPanel.words(theirs),
                                        muted("That is theirs. Saving again puts yours after it.")));
                        throw refusal;
                    }
                })
                .with(
                        latest.isEmpty()
                                ? muted("This draft is computed from the results. Put it in your own words.")
                                : row(
                                        muted("A change outdates the verdicts given so far."),
                                        quiet("Start again from the computed draft", () -> show.accept(drafted))))
                .field("chosenCase", chosen)
                .field("reasons", reasons)
                .field("conditions", conditions)
                .field("risks", risks)
                .with(news)
                .openAs("The decision, on run " + run.number())
                .setWidth("44rem");
    }
}

package org.sextant.ui.analysis;

import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.primary;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Revisions;
import org.sextant.domain.run.Analyses;
import org.sextant.domain.run.Runs;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.run.FurtherAnalysis;
import org.sextant.engine.run.WhatIf;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.sextant.reports.figure.Words;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Feedback;

/** What the tab's buttons do. */
@org.springframework.stereotype.Component
class AnalysisRequests {
    private static final int LONGEST_COPIED_TITLE = 190;

    private final Items items;
    private final Revisions revisions;
    private final Runs runs;
    private final Analyses analyses;

    AnalysisRequests(Items items, Revisions revisions, Runs runs, Analyses analyses) {
        this.analyses = analyses;
        this.items = items;
        this.revisions = revisions;
        this.runs = runs;
    }

    /** A button that attaches an analysis to the run. A viewer, who may add nothing to it, gets a private study of that analysis. */
    Component attaching(AnalysisTarget subject, String label, Supplier<FurtherAnalysis> request) {
        if (!subject.open().member()) {
            return muted("Someone with an account can ask for this.");
        }
        Actor actor = subject.open().actor();
        Item study = subject.open().study();
        if (study.role().includes(Role.REVIEWER) && !study.archived()) {
            return row(
                    primary(label, () -> analyses.request(actor, subject.run().id(), request.get())),
                    muted("The result will be attached to run " + subject.run().number()
                            + ". The study and its sign-offs stay as they are."));
        }
        return row(
                primary(label, () -> {
                    Study copy = request.get()
                            .study(Study.thaw(runs.inputs(actor, subject.run().id())));
                    Item made = items.create(
                            actor,
                            ItemKind.STUDY,
                            Yaml.write(copy.document()
                                    .put("title", Words.shortened(study.name(), LONGEST_COPIED_TITLE) + " (copy)")),
                            origin(subject));
                    runs.start(actor, made.id());
                    ScreenPaths.go(subject.placeIn(made.id()));
                }),
                muted("You can only read this study, so this runs a private copy."));
    }

    /** A button that sets one key of the study, from the study as it then is, with a word on what pressing it does. */
    Component button(AnalysisTarget subject, String label, String key, Function<Mapping, Node> value) {
        if (!subject.open().member()) {
            return muted("Someone with an account can ask for this.");
        }
        return row(
                primary(label, () -> ask(subject, label, key, value)),
                muted(
                        subject.open().editable()
                                ? "Saves a new revision of the study and runs it."
                                : "You cannot change this study, so this runs a private copy."));
    }

    /** Makes a study of the case as it is and as scaled, and runs it. */
    void rerun(AnalysisTarget subject, Map<String, Double> multipliers) {
        Actor actor = subject.open().actor();
        Study study = Study.read(new Source("", runs.inputs(actor, subject.run().id())), References.NONE);
        Item made = items.create(
                actor, ItemKind.STUDY, WhatIf.rerun(study, subject.shown().index(), multipliers), origin(subject));
        runs.start(actor, made.id());
        ScreenPaths.go(ScreenPaths.study(made.id()));
    }

    void saveToLibrary(AnalysisTarget subject, ItemKind kind, String yaml, String title) {
        String text = Yaml.write(Yaml.read(new Source("", yaml)).put("title", title));
        Item made = items.create(subject.open().actor(), kind, text, origin(subject));
        Feedback.done("Saved to the library.");
        ScreenPaths.go(ScreenPaths.item(kind, made.id()));
    }

    private void ask(AnalysisTarget subject, String note, String key, Function<Mapping, Node> value) {
        Actor actor = subject.open().actor();
        Item study = items.get(actor, subject.open().id());
        String text = revisions.text(actor, study.id(), study.revision());
        if (!subject.open().editable()) {
            study = items.copy(actor, study.id(), Words.shortened(study.name(), LONGEST_COPIED_TITLE) + " (copy)");
            text = revisions.text(actor, study.id(), study.revision());
        }
        Mapping tree = Yaml.read(new Source("", text));
        String changed = StudyText.with(text, key, value.apply(tree));
        if (!changed.equals(text)) {
            revisions.save(actor, study.id(), study.revision(), changed, note);
        }
        runs.start(actor, study.id());
        Feedback.done("Queued. The result appears here when the run ends.");
        ScreenPaths.go(subject.placeIn(study.id()));
    }

    private static String origin(AnalysisTarget subject) {
        return "From run " + subject.run().number() + " of "
                + subject.open().study().name();
    }
}

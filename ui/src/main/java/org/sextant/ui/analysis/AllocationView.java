package org.sextant.ui.analysis;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.domain.item.ItemKind;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.result.Allocation;
import org.sextant.reports.analysis.AllocationFigures;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;
import org.sextant.ui.figure.Figures;
import org.sextant.ui.figure.TableView;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.EmptyState;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.StatusColour;

/** A case's allocation, to save to the library; or the action that asks for one. */
final class AllocationView extends Div {
    private static final String KEY = "allocation";

    private final AnalysisTarget subject;
    private final AnalysisRequests requests;

    AllocationView(AnalysisTarget subject, AnalysisRequests requests) {
        this.subject = subject;
        this.requests = requests;
        addClassName("stack");
        Allocation allocation = subject.shown().allocation();
        if (allocation != null) {
            show(
                    allocation,
                    AllocationFigures.of(subject.results(), subject.shown(), Units.AS_TYPED)
                            .orElseThrow());
        } else if (subject.results().requirements().isEmpty()) {
            add(new EmptyState(
                    "There is nothing to allocate against",
                    "An allocation says how large each error may be while every requirement is met, and this study has no requirement.",
                    link(input("requirements"), "Add a requirement")));
        } else {
            offer();
        }
    }

    private void offer() {
        var margin = new TextField("Margin", "10 %", "");
        margin.setMaxLength(20);
        add(card(
                "How good must each part be?",
                muted(
                        "Finds, for every case, how large each error source may be while every requirement is still met, and proves it by a fresh run."),
                row(margin),
                requests.button(
                        subject,
                        "Allocate",
                        KEY,
                        study -> (study.entries().get(KEY) instanceof Mapping present ? present : Mapping.EMPTY)
                                .put("margin", margin.getValue())),
                settings()));
    }

    private void show(Allocation allocation, AllocationFigures figures) {
        Div actions = row();
        if (subject.open().member() && allocation.budget() != null) {
            actions.add(saver("budget", ItemKind.BUDGET, allocation.budget()));
        }
        if (subject.open().member()
                && allocation.suite() != null
                && allocation.sources().stream().anyMatch(source -> source.id().startsWith("suite."))) {
            actions.add(saver("suite", ItemKind.SUITE, allocation.suite()));
        }
        add(
                (allocation.feasible() ? StatusColour.GOOD : StatusColour.BAD)
                        .banner(Words.unbroken(figures.sentence())),
                Figures.card(figures.sources(), new TableView(figures.sources()), List.of(actions)),
                subject.grid(Stream.<Chart>concat(
                                Stream.of(figures.multipliers(), figures.use()), figures.ellipses().stream())
                        .toList()),
                Figures.card(figures.requirements()));
        AllocationFigures.acrossCases(subject.results(), subject.results().cases())
                .ifPresent(table -> add(Figures.card(table)));
        add(settings());
    }

    private Component saver(String noun, ItemKind kind, String yaml) {
        return button("Save as a new " + noun, () -> {
            String from = subject.results().cases().size() == 1
                    ? subject.results().title()
                    : subject.shown().name();
            var title = new TextField("Name", "Allocated " + noun + ": " + Words.shortened(from, 150), "");
            title.setMaxLength(200);
            new Form("Save to the library", () -> requests.saveToLibrary(subject, kind, yaml, title.getValue()))
                    .field("title", title)
                    .openAs("Save the allocated " + noun);
        });
    }

    private Component settings() {
        return div("row", link(input(KEY), "Set bounds, presets, fixed sources and ellipses"));
    }

    private String input(String address) {
        return ScreenPaths.with(subject.open().place("inputs"), "input", address);
    }
}

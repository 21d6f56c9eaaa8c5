package org.sextant.ui.explore;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Locale;
import org.sextant.reports.tradespace.Selection;
import org.sextant.reports.tradespace.Standing;
import org.sextant.reports.tradespace.TradeSpace;
import org.sextant.ui.widget.Widgets;

/** Stays in view, and says what is selected and picked. Each part of that can be taken away again. */
final class SelectionBar extends Div {
    private final Exploration exploration;
    private final Span count = span("grow tally", "");
    private final Div chips = div("row chips");
    private final TextField search;
    private final Button addRange;
    private final Button clear;

    SelectionBar(Exploration exploration) {
        this.exploration = exploration;
        addClassName("selection-bar");
        count.getElement().setAttribute("role", "status");
        search = Widgets.search(
                "Search case names",
                words -> exploration.select(exploration.selection().withWords(words)));
        search.setValue(exploration.selection().words());
        addRange = button("Set a range", () -> new RangeDialog(exploration).open());
        clear = button("Clear", () -> {
            search.clear();
            exploration.clear();
            addRange.focus();
        });
        add(div("row", count, search, addRange, clear), chips);
        exploration.onSelection(this::draw);
        exploration.onPick(this::draw);
        draw();
    }

    private void draw() {
        TradeSpace space = exploration.space();
        Selection selection = exploration.selection();
        boolean all = selection.equals(Selection.ALL);
        long passing = exploration.selected().stream().filter(space::passes).count();
        long broken = exploration.selected().stream()
                .filter(at -> space.standing(at) == Standing.FAILED_TO_RUN)
                .count();
        count.setText((all
                        ? ""
                        : String.format(
                                Locale.ROOT, "%,d of ", exploration.selected().cardinality()))
                + Widgets.count(space.size(), "case")
                + (all ? "" : " selected")
                + (space.hasRequirements()
                        ? String.format(Locale.ROOT, " · %,d %s", passing, passing == 1 ? "passes" : "pass")
                        : "")
                + (broken == 0 ? "" : String.format(Locale.ROOT, " · %,d failed to run", broken)));
        clear.setEnabled(!all || !exploration.picked().isEmpty());
        chips.removeAll();
        if (selection.ranges().isEmpty() && exploration.picked().isEmpty()) {
            chips.add(Widgets.muted(
                    "Drag in a chart to select a range, or click a case to pick it. Every view follows."));
        }
        selection
                .ranges()
                .forEach(range ->
                        chips.add(chip(range.text(), () -> exploration.select(selection.without(range.dimension())))));
        exploration.picked().forEach((position, colour) -> {
            NativeButton chip = chip(space.name(position), () -> exploration.toggle(position));
            Span swatch = span("swatch", "");
            swatch.getStyle().setColor(colour);
            chip.addComponentAsFirst(swatch);
            chips.add(chip);
        });
    }

    private NativeButton chip(String text, Runnable remove) {
        var chip = new NativeButton();
        chip.add(new Span(text));
        chip.setAriaLabel("Remove " + text);
        chip.addClickListener(click -> {
            remove.run();
            addRange.focus();
        });
        return chip;
    }
}

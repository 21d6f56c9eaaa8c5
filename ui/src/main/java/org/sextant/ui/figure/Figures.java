package org.sextant.ui.figure;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Figure;
import org.sextant.reports.figure.Table;
import org.sextant.ui.widget.Widgets;

/** A figure on a card, with its title and its note. */
public final class Figures {
    private static final int BRIEF_PAGE = 15;

    private Figures() {}

    public static Section card(Figure figure, Component... actions) {
        return card(
                figure,
                figure instanceof Chart chart ? new ChartView(chart) : new TableView((Table) figure),
                List.of(actions));
    }

    /** In short pages, so that a long table does not hide what follows it. */
    public static Section brief(Table table) {
        return card(table, new TableView(table, BRIEF_PAGE), List.of());
    }

    /** For a view that has been given listeners or links. */
    public static Section card(Figure figure, Component view, List<Component> actions) {
        Component csv = CsvLink.of(view instanceof ChartView chart ? chart::shown : () -> figure);
        Section card = Widgets.card(
                figure.title(), Stream.concat(actions.stream(), Stream.of(csv)).toList(), view);
        if (!figure.note().isEmpty()) {
            card.add(muted(figure.note()));
        }
        return card;
    }

    /** A table behind its title, drawn only when it is opened. */
    public static Details folded(Table table) {
        return folded(table, () -> new TableView(table));
    }

    /** The same, with each row leading to a place. */
    public static Details folded(Table table, IntFunction<String> placeOfRow) {
        return folded(table, () -> new TableView(table).withLinks(placeOfRow));
    }

    private static Details folded(Table table, Supplier<TableView> view) {
        var details = new Details(table.title() + " (" + table.rows().size() + ")");
        details.addOpenedChangeListener(change -> {
            if (details.getContent().findAny().isEmpty()) {
                details.add(div("stack tight", muted(table.note()), view.get(), CsvLink.of(() -> table)));
            }
        });
        return details;
    }
}

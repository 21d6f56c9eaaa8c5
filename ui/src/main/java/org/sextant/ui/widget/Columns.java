package org.sextant.ui.widget;

import static org.sextant.ui.widget.Widgets.div;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Describes a plain table of things, and draws it for any list of them. */
public final class Columns<T> {
    private record Column<T>(String title, Function<T, Component> cell) {}

    private final String label;
    private final List<Column<T>> columns = new ArrayList<>();

    /** The label names the table for a screen reader. */
    public Columns(String label) {
        this.label = label;
    }

    public Columns<T> text(String title, Function<T, String> cell) {
        return add(title, thing -> new Text(cell.apply(thing)));
    }

    /** A column without a title holds a row's actions, and keeps to the right. */
    public Columns<T> add(String title, Function<T, Component> cell) {
        columns.add(new Column<>(title, cell));
        return this;
    }

    public Component draw(List<T> things) {
        var table = new NativeTable();
        table.getElement().setAttribute("aria-label", label);
        NativeTableRow titles = table.getHead().addRow();
        columns.forEach(column -> titles.add(new NativeTableHeaderCell(column.title())));
        for (T thing : things) {
            NativeTableRow line = table.getBody().addRow();
            for (Column<T> column : columns) {
                var cell = new NativeTableCell(column.cell().apply(thing));
                cell.setClassName("actions", column.title().isEmpty());
                line.add(cell);
            }
        }
        return div("table", table);
    }
}

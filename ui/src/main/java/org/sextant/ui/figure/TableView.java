package org.sextant.ui.figure;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Page;
import org.sextant.domain.Paging;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Table;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Widgets;

/** A table that sorts by any column, and that is filtered and paged once it is long. */
public final class TableView extends Div {
    private static final int PAGE_SIZE = 50;
    private static final int FILTER_FROM = 24;
    private static final int LONGEST_UNBROKEN = 12;

    private Table table;
    private RowOrder order;
    private final NativeTable drawn = new NativeTable();
    private final Div frame = div("table", drawn);
    private final List<NativeTableHeaderCell> headings = new ArrayList<>();
    private final PagedList<Integer> pages;
    private @Nullable IntFunction<String> places;
    private @Nullable IntFunction<Component> actions;
    private @Nullable IntFunction<Component> marks;
    private UnaryOperator<List<Integer>> arrangement = UnaryOperator.identity();
    private String filter = "";
    private int sortColumn = -1;
    private boolean descending;

    public TableView(Table table) {
        this(table, PAGE_SIZE);
    }

    TableView(Table table, int pageSize) {
        this.table = table;
        order = new RowOrder(table);
        addClassNames("stack", "tight");
        drawn.getElement().setAttribute("aria-label", table.title());
        drawHeadings();
        pages = new PagedList<>(
                pageSize,
                this::page,
                this::draw,
                () -> muted(this.table.rows().isEmpty() ? "None." : "No row matches."));
        if (table.rows().size() >= FILTER_FROM) {
            add(Widgets.search("Filter rows", this::filterBy));
        }
        add(pages);
        addAttachListener(attach -> pages.refresh());
    }

    /** Makes each row's first cell a link. The function is given the row's position in the description. */
    public TableView withLinks(IntFunction<String> placeOfRow) {
        places = placeOfRow;
        frame.addClassName("linked");
        return this;
    }

    /** Adds a last column of actions. The function is given the row's position in the description. */
    public TableView withActions(IntFunction<Component> actionsOfRow) {
        actions = actionsOfRow;
        drawHeadings();
        return this;
    }

    /** Puts something before the text of each row's first cell. */
    public TableView withMarks(IntFunction<Component> markOfRow) {
        marks = markOfRow;
        return this;
    }

    /** In place of the filter: the function is given the sorted rows' positions, and gives those to show. */
    public TableView arrangedBy(UnaryOperator<List<Integer>> choice) {
        arrangement = choice;
        removeAll();
        add(pages);
        return this;
    }

    /** Draws another table. It stays sorted by a column that both have. */
    public void show(Table other) {
        sortColumn =
                sortColumn < 0 ? -1 : other.columns().indexOf(table.columns().get(sortColumn));
        table = other;
        order = new RowOrder(other);
        drawHeadings();
        rearrange();
    }

    /** Asks again which rows to show, and goes to the first page. */
    public void rearrange() {
        pages.restart();
    }

    /** The rows of all pages, in the order shown. */
    public Table shown() {
        return new Table(
                table.id(),
                table.title(),
                table.note(),
                table.columns(),
                rows().stream().map(table.rows()::get).toList());
    }

    private void drawHeadings() {
        drawn.getHead().removeAllRows();
        headings.clear();
        NativeTableRow titles = drawn.getHead().addRow();
        IntStream.range(0, table.columns().size()).forEach(column -> titles.add(title(column)));
        if (actions != null) {
            titles.add(new NativeTableHeaderCell());
        }
        markOrder();
    }

    private NativeTableHeaderCell title(int index) {
        Table.Column column = table.columns().get(index);
        var sort = new NativeButton(column.name(), click -> sortBy(index));
        if (!column.unit().isEmpty()) {
            sort.add(new Text(" "), span("unit", column.unit()));
        }
        var cell = new NativeTableHeaderCell(sort);
        cell.setClassName("number", column.numeric());
        headings.add(cell);
        return cell;
    }

    private void filterBy(String words) {
        filter = words.strip().toLowerCase(Locale.ROOT);
        pages.restart();
    }

    /** Ascending, then descending, then as described. */
    private void sortBy(int column) {
        boolean again = column == sortColumn;
        sortColumn = again && descending ? -1 : column;
        descending = again && !descending;
        markOrder();
        pages.restart();
    }

    private void markOrder() {
        headings.forEach(heading -> heading.getElement().removeAttribute("aria-sort"));
        if (sortColumn >= 0) {
            headings.get(sortColumn).getElement().setAttribute("aria-sort", descending ? "descending" : "ascending");
        }
    }

    private List<Integer> rows() {
        return arrangement.apply(order.of(filter, sortColumn, descending));
    }

    private Page<Integer> page(Paging paging) {
        List<Integer> rows = rows();
        return new Page<>(
                rows.stream().skip(paging.offset()).limit(paging.limit()).toList(), rows.size());
    }

    private Component draw(List<Integer> rows) {
        drawn.getBody().removeAll();
        for (int index : rows) {
            NativeTableRow line = drawn.getBody().addRow();
            List<Cell> cells = table.rows().get(index);
            for (int column = 0; column < cells.size(); column++) {
                Cell value = cells.get(column);
                Component content =
                        column == 0 && places != null ? link(places.apply(index), value.text()) : content(value);
                var cell = new NativeTableCell(
                        column == 0 && marks != null ? div("marked", marks.apply(index), content) : content);
                cell.setClassName("number", table.columns().get(column).numeric());
                cell.setClassName("nowrap", value.text().length() <= LONGEST_UNBROKEN);
                line.add(cell);
            }
            if (actions != null) {
                var cell = new NativeTableCell(actions.apply(index));
                cell.addClassName("actions");
                line.add(cell);
            }
        }
        return frame;
    }

    private static Component content(Cell cell) {
        return switch (cell.tone()) {
            case PLAIN -> new Text(cell.text());
            case STRONG -> span("strong", cell.text());
            case GOOD -> toned(StatusColour.GOOD, cell);
            case BAD -> toned(StatusColour.BAD, cell);
            case CAUTION -> toned(StatusColour.WARNING, cell);
        };
    }

    private static Component toned(StatusColour colour, Cell cell) {
        Span badge = colour.badge(cell.text());
        badge.setClassName("bare", cell instanceof Cell.Numeric || cell.text().length() > 30);
        return badge;
    }
}

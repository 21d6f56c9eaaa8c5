package org.sextant.ui.widget;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.quiet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sextant.domain.Page;
import org.sextant.domain.Paging;

/** A list that is fetched a page at a time. Call {@link #refresh()} to fill it. */
public final class PagedList<T> extends Div {
    private final int pageSize;
    private final Function<Paging, Page<T>> source;
    private final Function<List<T>, Component> drawing;
    private final Supplier<Component> whenEmpty;
    private final Div content = new Div();
    private final Span position = muted("");
    private final Button previous = quiet("Previous", () -> turn(-1));
    private final Button next = quiet("Next", () -> turn(1));
    private final Div pager = div("row pager", position, previous, next);
    private int offset;

    public PagedList(
            int pageSize,
            Function<Paging, Page<T>> source,
            Function<List<T>, Component> drawing,
            Supplier<Component> whenEmpty) {
        this.pageSize = pageSize;
        this.source = source;
        this.drawing = drawing;
        this.whenEmpty = whenEmpty;
        add(content, pager);
    }

    /** Fetches the same page again. */
    public void refresh() {
        Page<T> page = source.apply(new Paging(offset, pageSize));
        if (page.items().isEmpty() && offset > 0) {
            restart();
            return;
        }
        Component drawn = page.items().isEmpty() ? whenEmpty.get() : drawing.apply(page.items());
        // A drawing that is reused stays in place, and so keeps the keyboard's focus.
        if (drawn.getParent().isEmpty()) {
            content.removeAll();
            content.add(drawn);
        }
        int end = offset + page.items().size();
        position.setText(String.format(Locale.ROOT, "%,d–%,d of %,d", offset + 1, end, page.total()));
        previous.setEnabled(offset > 0);
        next.setEnabled(end < page.total());
        pager.setVisible(page.total() > pageSize);
    }

    /** Goes back to the first page, as after a new search. */
    public void restart() {
        offset = 0;
        refresh();
    }

    private void turn(int pages) {
        offset = Math.max(0, offset + pages * pageSize);
        refresh();
    }
}

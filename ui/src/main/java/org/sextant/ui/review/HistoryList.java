package org.sextant.ui.review;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import org.sextant.domain.account.Actor;
import org.sextant.domain.activity.History;
import org.sextant.domain.activity.HistoryEntry;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.Timestamp;

/** Who did what to a study or library item, newest first. */
public final class HistoryList extends Div {
    private static final int PAGE_SIZE = 20;

    private final PagedList<HistoryEntry> pages;

    public HistoryList(History history, Actor actor, long itemId) {
        pages = new PagedList<>(
                PAGE_SIZE, paging -> history.of(actor, itemId, paging), HistoryList::draw, () -> muted("Nothing yet."));
        add(pages);
        refresh();
    }

    public void refresh() {
        pages.refresh();
    }

    private static Component draw(List<HistoryEntry> entries) {
        var list = new UnorderedList();
        list.addClassName("history");
        for (HistoryEntry entry : entries) {
            list.add(new ListItem(
                    span("strong", entry.person().name()),
                    new Text(" " + entry.description()),
                    div("muted", new Timestamp(entry.at()))));
        }
        return list;
    }
}

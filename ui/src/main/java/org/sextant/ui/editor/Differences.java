package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Page;
import org.sextant.engine.document.Difference;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.PagedList;

/** A table of only what differs. */
final class Differences {
    private Differences() {}

    static Component table(List<Difference> differences, String before, String after) {
        if (differences.isEmpty()) {
            return muted("No value differs.");
        }
        var columns = new Columns<Difference>("What differs")
                .text("Input", each -> String.join(" › ", each.address().segments()))
                .add(before, each -> value(each.before()))
                .add(after, each -> value(each.after()));
        var pages = new PagedList<Difference>(
                50,
                paging -> new Page<>(
                        differences.stream()
                                .skip(paging.offset())
                                .limit(paging.limit())
                                .toList(),
                        differences.size()),
                columns::draw,
                Div::new);
        pages.refresh();
        return pages;
    }

    private static Component value(@Nullable String text) {
        return text == null ? muted("not set") : new Text(text);
    }
}

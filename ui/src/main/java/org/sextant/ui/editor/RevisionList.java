package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.IntegerField;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.domain.access.Role;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.Revision;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.Timestamp;

/** Every save of an item. Any two can be compared, and an old one restored. */
final class RevisionList extends Div {
    private static final int PAGE_SIZE = 15;

    private final EditorServices services;
    private final Item item;
    private final IntegerField from = new IntegerField("From revision");
    private final IntegerField to = new IntegerField("To revision");
    private final Div differences = new Div();

    RevisionList(EditorServices services, Item item, Runnable requireSaved) {
        this.services = services;
        this.item = item;
        addClassName("stack");
        Columns<Revision> columns = new Columns<Revision>("Revisions")
                .text("Revision", revision -> Integer.toString(revision.number()))
                .text("Note", Revision::note)
                .text("Saved by", revision -> revision.author().name())
                .add("Saved", revision -> new Timestamp(revision.savedAt()))
                .add("", revision -> actions(revision.number(), requireSaved));
        var list = new PagedList<Revision>(
                PAGE_SIZE,
                paging -> services.revisions().list(services.actor(), item.id(), paging),
                columns::draw,
                Div::new);
        list.refresh();
        add(list);
        if (item.revision() > 1) {
            for (IntegerField field : List.of(from, to)) {
                field.setMin(1);
                field.setMax(item.revision());
                field.setStepButtonsVisible(true);
                field.addValueChangeListener(change -> compare());
            }
            add(new H3("What differs"), div("row fields", from, to), differences);
            showChangeOf(item.revision());
        }
    }

    private Component actions(int number, Runnable requireSaved) {
        Div actions = row();
        if (number > 1) {
            actions.add(quiet("What changed", () -> showChangeOf(number)));
        }
        if (number < item.revision() && item.role().includes(Role.EDITOR) && !item.archived()) {
            actions.add(quiet("Restore", () -> {
                requireSaved.run();
                Revision saved = services.revisions().restore(services.actor(), item.id(), number);
                Feedback.done("Revision " + number + " is restored, as revision " + saved.number() + ".");
            }));
        }
        return actions;
    }

    private void showChangeOf(int number) {
        from.setValue(number - 1);
        to.setValue(number);
    }

    private void compare() {
        differences.removeAll();
        if (Stream.of(from, to)
                .allMatch(field -> !field.isEmpty() && field.getValue() >= 1 && field.getValue() <= item.revision())) {
            differences.add(Differences.table(
                    services.revisions().compare(services.actor(), item.id(), from.getValue(), to.getValue()),
                    "Revision " + from.getValue(),
                    "Revision " + to.getValue()));
        }
    }
}

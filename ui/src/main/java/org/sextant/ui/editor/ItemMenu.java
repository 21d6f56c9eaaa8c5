package org.sextant.ui.editor;

import com.vaadin.flow.component.contextmenu.SubMenu;
import com.vaadin.flow.component.textfield.TextField;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.Items;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Form;

/** What can be done to a study and to a library item alike: copy, tag and archive. */
public record ItemMenu(Items items, Actor actor, Item item) {
    public void addTo(SubMenu menu) {
        menu.addItem("Make a copy", click -> copy(copy -> ScreenPaths.item(copy.kind(), copy.id())));
        if (item.role().includes(Role.EDITOR) && !item.archived()) {
            menu.addItem("Edit tags", click -> tag());
        }
        if (item.role() == Role.OWNER) {
            menu.addItem(
                    item.archived() ? "Bring back from the archive" : "Archive",
                    click -> items.setArchived(actor, item.id(), !item.archived()));
        }
    }

    /** Asks for a title, and then goes to the place that the function gives for the copy. */
    public void copy(Function<Item, String> then) {
        var title = new TextField("Title", item.name() + " (copy)", "");
        title.setHelperText("The copy is yours, and private until you share it");
        new Form("Make the copy", () -> ScreenPaths.go(then.apply(items.copy(actor, item.id(), title.getValue()))))
                .field("title", title)
                .openAs("Make a copy");
    }

    private void tag() {
        var tags = new TextField("Tags", String.join(", ", item.tags()), "");
        tags.setHelperText("Separate them with commas");
        new Form(
                        "Save tags",
                        () -> items.setTags(
                                actor,
                                item.id(),
                                Pattern.compile(",")
                                        .splitAsStream(tags.getValue())
                                        .filter(tag -> !tag.isBlank())
                                        .collect(Collectors.toSet())))
                .field("tag", tags)
                .openAs("Edit tags");
    }
}

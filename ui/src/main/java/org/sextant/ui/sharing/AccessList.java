package org.sextant.ui.sharing;

import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import org.sextant.domain.access.Audience;
import org.sextant.domain.access.Role;
import org.sextant.domain.access.Share;
import org.sextant.domain.access.Sharing;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.reports.figure.Words;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.Feedback;

/** Who has which role. */
final class AccessList extends Div {
    private final Actor actor;
    private final Item item;
    private final Sharing sharing;
    private final Runnable afterTransfer;

    AccessList(Actor actor, Item item, Sharing sharing, Runnable afterTransfer) {
        this.actor = actor;
        this.item = item;
        this.sharing = sharing;
        this.afterTransfer = afterTransfer;
        refresh();
    }

    static Select<Role> roles(Role chosen) {
        var select = new Select<Role>();
        select.setItems(Role.VIEWER, Role.REVIEWER, Role.EDITOR);
        select.setItemLabelGenerator(AccessList::title);
        select.setValue(chosen);
        select.setWidth("8rem");
        return select;
    }

    void refresh() {
        removeAll();
        add(new Columns<Share>("Who has access")
                .text(
                        "Who has access",
                        share -> share.name() + (share.audience().kind() == Audience.Kind.TEAM ? " (team)" : ""))
                .add("Role", this::role)
                .add("", this::actions)
                .draw(sharing.list(actor, item.id())));
    }

    private boolean changeable(Share share) {
        return item.role() == Role.OWNER && share.role() != Role.OWNER;
    }

    private Component role(Share share) {
        if (!changeable(share)) {
            return new Text(title(share.role()));
        }
        Select<Role> select = roles(share.role());
        select.addThemeVariants(SelectVariant.LUMO_SMALL);
        select.setAriaLabel("Role of " + share.name());
        select.addValueChangeListener(change -> sharing.share(actor, item.id(), share.audience(), change.getValue()));
        return select;
    }

    private Component actions(Share share) {
        Div actions = row();
        if (!changeable(share)) {
            return actions;
        }
        if (share.audience().kind() == Audience.Kind.PERSON) {
            actions.add(quiet(
                    "Make owner",
                    () -> Feedback.confirm(
                            "Make " + share.name() + " the owner?",
                            "You become an editor, and only the new owner can share it.",
                            "Make owner",
                            () -> {
                                sharing.transfer(
                                        actor, item.id(), share.audience().id());
                                afterTransfer.run();
                            })));
        }
        actions.add(quiet("Remove", () -> {
            sharing.unshare(actor, item.id(), share.audience());
            refresh();
        }));
        return actions;
    }

    private static String title(Role role) {
        return Words.capitalised(role.word());
    }
}

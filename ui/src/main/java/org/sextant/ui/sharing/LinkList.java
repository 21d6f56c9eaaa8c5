package org.sextant.ui.sharing;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.time.Instant;
import org.sextant.domain.access.Link;
import org.sextant.domain.access.Links;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.CopyField;
import org.sextant.ui.widget.Lifetime;
import org.sextant.ui.widget.Timestamp;

/** An item's read-only links. */
final class LinkList extends Div {
    private final Actor actor;
    private final Item item;
    private final Links links;
    private final Div list = div("stack tight");

    LinkList(Actor actor, Item item, Links links) {
        this.actor = actor;
        this.item = item;
        this.links = links;
        addClassNames("stack", "tight");
        var lifetime = new Lifetime();
        Button create = button("Create link", () -> {
            links.create(actor, item.id(), lifetime.end());
            refresh();
        });
        add(
                new H3("Read-only links"),
                muted("Whoever has a link can read and download without an account. Comments and history stay hidden."),
                list,
                div("row fields", lifetime, create));
        refresh();
    }

    private void refresh() {
        list.removeAll();
        for (Link link : links.list(actor, item.id())) {
            Instant end = link.expiresAt();
            Div expiry = end == null
                    ? div("muted", new Text("Never expires"))
                    : div("muted", new Text(link.expired() ? "Expired " : "Expires "), new Timestamp(end));
            CopyField address = CopyField.ofPlace("Read-only link", ScreenPaths.LINK + "/" + link.secret());
            address.addClassName("grow");
            list.add(row(address, expiry, quiet("Revoke", () -> {
                links.revoke(actor, link.id());
                refresh();
            })));
        }
    }
}

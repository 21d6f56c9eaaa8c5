package org.sextant.ui.sharing;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.primary;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sextant.domain.Paging;
import org.sextant.domain.RefusedException;
import org.sextant.domain.access.Audience;
import org.sextant.domain.access.Links;
import org.sextant.domain.access.Role;
import org.sextant.domain.access.Share;
import org.sextant.domain.access.Sharing;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Teams;
import org.sextant.domain.item.Item;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.PeopleChoices;

/** Opens the dialog that shows who has access to an item, and lets its owner change that. */
@SpringComponent
public class ShareDialogs {
    private final CurrentActor actor;
    private final Sharing sharing;
    private final Links links;
    private final Accounts accounts;
    private final Teams teams;

    ShareDialogs(CurrentActor actor, Sharing sharing, Links links, Accounts accounts, Teams teams) {
        this.actor = actor;
        this.sharing = sharing;
        this.links = links;
        this.accounts = accounts;
        this.teams = teams;
    }

    public void open(Item item) {
        Dialog dialog = Feedback.dialog("Share “" + item.name() + "”");
        dialog.setWidth("42rem");
        var access = new AccessList(actor.get(), item, sharing, dialog::close);
        Div content = div("stack");
        if (item.role() == Role.OWNER) {
            content.add(adder(item, access), access, new LinkList(actor.get(), item, links));
        } else {
            content.add(access, muted("Only the owner can change who has access."));
        }
        dialog.add(content);
        dialog.open();
    }

    private Component adder(Item item, AccessList access) {
        var who = new ComboBox<Share>("Person or team");
        who.addClassName("grow");
        who.setItemLabelGenerator(Share::name);
        who.setItems(query -> audiences(item, query.getFilter().orElse(""))
                .skip(query.getOffset())
                .limit(query.getLimit()));
        Select<Role> role = AccessList.roles(Role.VIEWER);
        role.setLabel("Role");
        Button add = primary("Add", () -> {
            Share chosen = who.getOptionalValue()
                    .orElseThrow(() -> RefusedException.invalid("audience", "Choose a person, a team or everyone."));
            sharing.share(actor.get(), item.id(), chosen.audience(), role.getValue());
            who.clear();
            access.refresh();
        });
        return div(
                "stack tight",
                div("row fields", who, role, add),
                muted(
                        "A viewer reads, downloads and copies. A reviewer also comments. An editor also saves and runs."));
    }

    private Stream<Share> audiences(Item item, String search) {
        Paging some = Paging.first(100);
        Stream<Share> everyone = Stream.of(new Share(Audience.EVERYONE, "Everyone", Role.VIEWER))
                .filter(share -> "everyone".contains(search.toLowerCase(Locale.ROOT)));
        Stream<Share> groups = teams.list(actor.get(), search, some).items().stream()
                .map(team -> new Share(Audience.team(team.id()), team.name() + " (team)", Role.VIEWER));
        Stream<Share> people = accounts.people(actor.get(), search, some).items().stream()
                .filter(person -> person.id() != item.owner().id())
                .map(person -> new Share(Audience.person(person.id()), PeopleChoices.label(person), Role.VIEWER));
        return Stream.of(everyone, groups, people).flatMap(Function.identity());
    }
}

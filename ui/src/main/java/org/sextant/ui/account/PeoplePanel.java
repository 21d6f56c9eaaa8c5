package org.sextant.ui.account;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.sextant.domain.RefusedException;
import org.sextant.domain.access.Sharing;
import org.sextant.domain.account.Account;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Person;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.PeopleChoices;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Timestamp;
import org.sextant.ui.widget.Widgets;

/** Every account, and what an admin can do to it. */
final class PeoplePanel extends Div {
    private static final int PAGE_SIZE = 20;

    private final Actor actor;
    private final Accounts accounts;
    private final Sharing sharing;
    private final InvitationsPanel invitations;
    private final PagedList<Account> list;
    private String search = "";

    PeoplePanel(Actor actor, Accounts accounts, Sharing sharing, InvitationsPanel invitations) {
        this.actor = actor;
        this.accounts = accounts;
        this.sharing = sharing;
        this.invitations = invitations;
        Columns<Account> columns = new Columns<Account>("People")
                .text("Name", Account::name)
                .text("Username", account -> "@" + account.username())
                .add("Status", PeoplePanel::status)
                .add("Joined", account -> new Timestamp(account.createdAt()))
                .add("", this::actions);
        list = new PagedList<>(
                PAGE_SIZE,
                paging -> accounts.list(actor, search, paging),
                columns::draw,
                () -> muted("Nobody matches."));
        add(card("People", List.of(Widgets.search("Search people", this::find)), list));
        list.refresh();
    }

    private void find(String words) {
        search = words;
        list.restart();
    }

    private static Component status(Account account) {
        if (!account.enabled()) {
            return StatusColour.BAD.badge("Disabled");
        }
        return account.admin() ? StatusColour.INFO.badge("Admin") : StatusColour.NEUTRAL.badge("Member");
    }

    private Component actions(Account account) {
        if (actor instanceof Actor.Member me && me.accountId() == account.id()) {
            return muted("You");
        }
        if (!account.enabled()) {
            return row(
                    quiet("Hand over work", () -> handOver(account)), quiet("Enable", () -> setEnabled(account, true)));
        }
        return row(
                quiet("Reset password", () -> invitations.resetPassword(account)),
                quiet(account.admin() ? "Remove admin" : "Make admin", () -> {
                    accounts.setAdmin(actor, account.id(), !account.admin());
                    list.refresh();
                }),
                quiet(
                        "Disable",
                        () -> Feedback.confirm(
                                "Disable " + account.name() + "?",
                                "Their sessions and tokens end at once. Their work stays.",
                                "Disable account",
                                () -> setEnabled(account, false))));
    }

    private void setEnabled(Account account, boolean enabled) {
        accounts.setEnabled(actor, account.id(), enabled);
        list.refresh();
        invitations.refresh();
    }

    private void handOver(Account account) {
        var heir = new ComboBox<Person>("New owner");
        PeopleChoices.fill(heir, accounts, actor);
        heir.setHelperText("Gets every study and library item that " + account.name() + " owns, private ones too");
        new Form("Hand over", () -> {
                    Person chosen = heir.getOptionalValue()
                            .orElseThrow(() -> RefusedException.invalid("heir", "Choose the new owner."));
                    int items = sharing.handOver(actor, account.id(), chosen.id());
                    Feedback.done("Handed " + Widgets.count(items, "item") + " to " + chosen.name() + ".");
                })
                .field("heir", heir)
                .openAs("Hand over the work of " + account.name());
    }
}

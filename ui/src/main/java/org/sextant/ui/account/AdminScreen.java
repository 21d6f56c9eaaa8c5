package org.sextant.ui.account;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.heading;
import static org.sextant.ui.widget.Widgets.primary;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.sextant.domain.access.Sharing;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Invitations;
import org.sextant.domain.account.Teams;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.shell.Shell;

@Route(value = ScreenPaths.ADMIN, layout = Shell.class)
@PageTitle("Admin · Sextant")
class AdminScreen extends Div implements BeforeEnterObserver {
    private final CurrentActor actor;
    private final Accounts accounts;
    private final Invitations invitations;
    private final Teams teams;
    private final Sharing sharing;

    AdminScreen(CurrentActor actor, Accounts accounts, Invitations invitations, Teams teams, Sharing sharing) {
        this.actor = actor;
        this.accounts = accounts;
        this.invitations = invitations;
        this.teams = teams;
        this.sharing = sharing;
        addClassName("stack");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        var links = new InvitationsPanel(actor.get(), invitations, accounts.sendsMail(actor.get()));
        removeAll();
        add(
                heading(
                        "Admin",
                        "Who can sign in, and the teams that work can be shared with.",
                        primary("Invite someone", links::invite)),
                new PeoplePanel(actor.get(), accounts, sharing, links),
                div("columns", links, new TeamsPanel(actor.get(), teams, accounts)));
    }
}

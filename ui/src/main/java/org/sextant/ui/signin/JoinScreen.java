package org.sextant.ui.signin;

import static org.sextant.ui.widget.Widgets.link;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.sextant.domain.account.Invitation;
import org.sextant.domain.account.Invitations;
import org.sextant.domain.account.Person;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.NewPassword;

/** Where an admin's link leads: to a new account, or to a new password. */
@Route(ScreenPaths.JOIN + "/:secret")
@PageTitle("Welcome · Sextant")
@AnonymousAllowed
class JoinScreen extends SignedOutScreen {
    private final Invitations invitations;

    JoinScreen(CurrentActor actor, Invitations invitations) {
        super(actor);
        this.invitations = invitations;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String secret = event.getRouteParameters().get("secret").orElse("");
        Invitation invitation = invitations.find(secret).orElse(null);
        if (invitation == null) {
            show(
                    "This link no longer works",
                    "It was used, has expired or was revoked. Ask an admin for a new one.",
                    link(ScreenPaths.SIGN_IN, "Sign in"));
            return;
        }
        Person resetFor = invitation.resetFor();
        if (resetFor == null) {
            var account = new AccountFields();
            var form = new Form(
                    "Create account", () -> enter(invitations.accept(secret, account.value()), ScreenPaths.STUDIES));
            show("Join your team", invitation.createdBy().name() + " has invited you.", account.addTo(form));
        } else {
            var password = new NewPassword("New password");
            var form = new Form(
                    "Set password",
                    () -> enter(invitations.resetPassword(secret, password.getValue()), ScreenPaths.STUDIES));
            show(
                    "Choose a new password",
                    "For the account " + resetFor.username() + ". Its other sessions and its tokens will end.",
                    form.field("password", password));
        }
    }
}

package org.sextant.ui.signin;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.sextant.domain.account.Setup;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Form;

@Route(ScreenPaths.SETUP)
@PageTitle("Welcome · Sextant")
@AnonymousAllowed
class SetupScreen extends SignedOutScreen {
    private final Setup setup;

    SetupScreen(CurrentActor actor, Setup setup) {
        super(actor);
        this.setup = setup;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (!setup.isNeeded()) {
            event.forwardTo(ScreenPaths.SIGN_IN);
            return;
        }
        var account = new AccountFields();
        var token = new TextField("Setup token");
        token.setHelperText("Sextant printed it on the server's console when it started");
        token.setVisible(!isLocal());
        var form = new Form(
                "Create account",
                () -> enter(
                        setup.createFirstAccount(account.value(), isLocal(), token.getValue()), ScreenPaths.STUDIES));
        show(
                "Create the first account",
                "It will be the admin, who invites everyone else.",
                account.addTo(form).field("setupToken", token));
    }

    private static boolean isLocal() {
        VaadinServletRequest request = VaadinServletRequest.getCurrent();
        return request != null && LocalRequests.sent(request);
    }
}

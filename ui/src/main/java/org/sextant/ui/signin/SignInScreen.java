package org.sextant.ui.signin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import org.sextant.domain.account.Setup;
import org.sextant.domain.account.SignIns;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.session.SingleSignOn;
import org.sextant.ui.widget.Form;

@Route(ScreenPaths.SIGN_IN)
@PageTitle("Sign in · Sextant")
@AnonymousAllowed
class SignInScreen extends SignedOutScreen {
    private final CurrentActor actor;
    private final SignIns signIns;
    private final Setup setup;
    private final Optional<SingleSignOn> provider;

    SignInScreen(CurrentActor actor, SignIns signIns, Setup setup, Optional<SingleSignOn> provider) {
        super(actor);
        this.provider = provider;
        this.actor = actor;
        this.signIns = signIns;
        this.setup = setup;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String next = event.getLocation()
                .getQueryParameters()
                .getSingleParameter("next")
                .orElse("");
        if (setup.isNeeded()) {
            event.forwardTo(ScreenPaths.SETUP);
            return;
        }
        if (actor.isSignedIn()) {
            event.forwardToUrl(ScreenPaths.orHome(next));
            return;
        }
        TextField username = username();
        username.setAutofocus(true);
        var password = new PasswordField("Password");
        password.setAutocomplete(Autocomplete.CURRENT_PASSWORD);
        var form = new Form("Sign in", () -> {
            String address = VaadinRequest.getCurrent().getRemoteAddr();
            enter(signIns.signIn(username.getValue(), password.getValue(), address), next);
        });
        show(
                "Sign in",
                "No account, or a forgotten password? An admin can send you a link.",
                form.field("username", username).field("password", password),
                new Div(provider.stream()
                        .<Component>map(each -> {
                            var link = new Anchor(each.start(next), "Sign in with " + each.name());
                            link.setRouterIgnore(true);
                            return link;
                        })
                        .toArray(Component[]::new)));
    }
}

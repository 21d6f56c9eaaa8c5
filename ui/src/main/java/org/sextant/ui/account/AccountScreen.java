package org.sextant.ui.account;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.heading;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.quiet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.account.Account;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Issued;
import org.sextant.domain.account.SignIns;
import org.sextant.domain.account.Token;
import org.sextant.domain.account.Tokens;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.shell.Shell;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.CopyField;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.Lifetime;
import org.sextant.ui.widget.NewPassword;
import org.sextant.ui.widget.Timestamp;

@Route(value = ScreenPaths.ACCOUNT, layout = Shell.class)
@PageTitle("Account · Sextant")
class AccountScreen extends Div {
    private final CurrentActor actor;
    private final Accounts accounts;
    private final SignIns signIns;
    private final Tokens tokens;
    private final Div tokenList = new Div();

    AccountScreen(CurrentActor actor, Accounts accounts, SignIns signIns, Tokens tokens) {
        this.actor = actor;
        this.accounts = accounts;
        this.signIns = signIns;
        this.tokens = tokens;
        addClassName("stack");
        addAttachListener(attach -> draw());
    }

    private void draw() {
        Account me = accounts.me(actor.get());
        removeAll();
        add(
                heading("Account", "Signed in as @" + me.username() + (me.admin() ? ", an admin." : ".")),
                div("columns", div("stack", card("Name", nameForm(me)), mail(me)), card("Password", passwordForm())),
                card(
                        "Personal tokens",
                        List.of(button("New token", this::newToken)),
                        muted("A token lets a script use the REST API under /api/v1 with all of your rights."),
                        tokenList));
        listTokens();
    }

    private Component nameForm(Account me) {
        var name = new TextField("Your name", me.name(), "");
        return new Form("Save name", () -> {
                    accounts.rename(actor.get(), name.getValue());
                    UI.getCurrent().refreshCurrentRoute(true);
                    Feedback.done("Your name is saved.");
                })
                .field("name", name);
    }

    private Component mail(Account me) {
        var email = new TextField("E-mail address", me.email(), "");
        email.setHelperText(
                "Requests for review, verdicts and mentions are mailed here, as links. Leave it empty for none.");
        Component card = card(
                "Mail",
                new Form("Save address", () -> {
                            accounts.setEmail(actor.get(), email.getValue());
                            Feedback.done("Your address is saved.");
                        })
                        .field("email", email));
        card.setVisible(accounts.sendsMail(actor.get()));
        return card;
    }

    private Component passwordForm() {
        var current = new PasswordField("Current password");
        current.setAutocomplete(Autocomplete.CURRENT_PASSWORD);
        var wanted = new NewPassword("New password");
        return new Form("Change password", () -> {
                    actor.renew(signIns.changePassword(actor.get(), current.getValue(), wanted.getValue()));
                    current.clear();
                    wanted.clear();
                    Feedback.done("Your password is changed, and your other sessions have ended.");
                })
                .field("currentPassword", current)
                .field("password", wanted);
    }

    private void listTokens() {
        List<Token> mine = tokens.list(actor.get());
        tokenList.removeAll();
        if (!mine.isEmpty()) {
            tokenList.add(new Columns<Token>("Personal tokens")
                    .text("Name", Token::name)
                    .add("Created", token -> new Timestamp(token.createdAt()))
                    .add("Last used", token -> orNever(token.lastUsedAt()))
                    .add("Expires", token -> orNever(token.expiresAt()))
                    .add("", token -> quiet("Revoke", () -> revoke(token)))
                    .draw(mine));
        }
    }

    private void revoke(Token token) {
        Feedback.confirm(
                "Revoke “" + token.name() + "”?", "Scripts that use it stop working at once.", "Revoke", () -> {
                    tokens.revoke(actor.get(), token.id());
                    listTokens();
                });
    }

    private void newToken() {
        var name = new TextField("What it is for");
        var lifetime = new Lifetime();
        new Form("Create token", () -> {
                    Issued<Token> token = tokens.create(actor.get(), name.getValue(), lifetime.end());
                    listTokens();
                    SecretDialog.open(
                            "Your new token",
                            "Send it in the header “Authorization: Bearer …”.",
                            CopyField.ofText("Token", token.secret()));
                })
                .field("name", name)
                .with(lifetime)
                .openAs("New token");
    }

    private static Component orNever(@Nullable Instant instant) {
        return instant == null ? muted("Never") : new Timestamp(instant);
    }
}

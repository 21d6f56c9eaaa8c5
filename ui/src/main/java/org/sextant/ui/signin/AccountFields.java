package org.sextant.ui.signin;

import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import org.sextant.domain.account.NewAccount;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.NewPassword;

/** What a newcomer fills in. */
final class AccountFields {
    private final TextField name = new TextField("Your name");
    private final TextField username = SignedOutScreen.username();
    private final NewPassword password = new NewPassword("Password");

    Form addTo(Form form) {
        name.setAutofocus(true);
        name.setAutocomplete(Autocomplete.NAME);
        username.setHelperText("For signing in, and for colleagues to @mention you");
        return form.field("name", name).field("username", username).field("password", password);
    }

    NewAccount value() {
        return new NewAccount(username.getValue(), name.getValue(), password.getValue());
    }
}

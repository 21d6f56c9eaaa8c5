package org.sextant.ui.signin;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.Autocapitalize;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterObserver;
import org.sextant.domain.account.Actor;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.ScreenPaths;

/** The look that the screens before sign-in share. */
abstract class SignedOutScreen extends Main implements BeforeEnterObserver {
    private final CurrentActor actor;

    SignedOutScreen(CurrentActor actor) {
        this.actor = actor;
        addClassName("entrance");
    }

    final void show(String title, String words, Component... content) {
        Div panel = div("card", new H1(title), new Paragraph(words));
        panel.add(content);
        removeAll();
        add(span("brand", "Sextant"), panel, muted("Linear covariance trades for spacecraft navigation"));
    }

    /** Loads the page anew, because the connection for live updates still belongs to the old session id. */
    final void enter(Actor.Member member, String place) {
        actor.signIn(member);
        UI.getCurrent().getPage().setLocation(ScreenPaths.orHome(place));
    }

    static TextField username() {
        var field = new TextField("Username");
        field.setAutocomplete(Autocomplete.USERNAME);
        field.setAutocapitalize(Autocapitalize.NONE);
        return field;
    }
}

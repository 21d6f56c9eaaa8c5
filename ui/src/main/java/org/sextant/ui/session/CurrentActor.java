package org.sextant.ui.session;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.spring.annotation.SpringComponent;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.SignIns;

/** On whose behalf the open screen calls the services. */
@SpringComponent
public class CurrentActor {
    private final SignIns signIns;

    CurrentActor(SignIns signIns) {
        this.signIns = signIns;
    }

    /** A visitor while the screen shows an item that only a read-only link opens; otherwise whoever is signed in. */
    public Actor get() {
        UI ui = UI.getCurrent();
        Actor.Visitor visitor = ui == null ? null : ComponentUtil.getData(ui, Actor.Visitor.class);
        return visitor != null ? visitor : member();
    }

    /** Whoever is signed in, even while they look at something through a link. */
    public Actor member() {
        VaadinSession session = VaadinSession.getCurrent();
        return session == null
                ? Actor.NOBODY
                : SessionCredentials.in(session.getSession()).member();
    }

    public boolean isSignedIn() {
        return signIns.isSignedIn(member());
    }

    /** Starts a session under a new id, so that an id that someone planted earlier is worth nothing. */
    public void signIn(Actor.Member member) {
        VaadinServletRequest.getCurrent().changeSessionId();
        renew(member);
    }

    /** Goes on as the same person after a change of password. */
    public void renew(Actor.Member member) {
        SessionCredentials.in(VaadinSession.getCurrent().getSession()).setMember(member);
    }

    public void signOut() {
        UI.getCurrent().getPage().setLocation(ScreenPaths.SIGN_IN);
        VaadinSession.getCurrent().getSession().invalidate();
    }
}

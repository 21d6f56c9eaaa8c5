package org.sextant.ui.session;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.sextant.domain.RefusedException;
import org.sextant.domain.access.Links;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Items;

/** Before each screen, settles who is acting, and sends strangers to sign in. */
@SpringComponent
class NavigationGuard implements VaadinServiceInitListener {
    private final CurrentActor actor;
    private final Links links;
    private final Items items;

    NavigationGuard(CurrentActor actor, Links links, Items items) {
        this.actor = actor;
        this.links = links;
        this.items = items;
    }

    @Override
    public void serviceInit(ServiceInitEvent service) {
        service.getSource().addUIInitListener(page -> page.getUI().addBeforeEnterListener(this::admit));
    }

    private void admit(BeforeEnterEvent event) {
        SessionCredentials credentials =
                SessionCredentials.in(event.getUI().getSession().getSession());
        event.getLocation()
                .getQueryParameters()
                .getSingleParameter(ScreenPaths.LINK_PARAMETER)
                .ifPresent(secret -> links.open(secret).ifPresent(itemId -> credentials.addLink(itemId, secret)));

        boolean signedIn = actor.isSignedIn();
        Optional<Actor.Visitor> visitor = event.getRouteParameters()
                .get("id")
                .filter(id -> id.matches("[0-9]{1,18}"))
                .map(Long::valueOf)
                .flatMap(id -> credentials.linkTo(id).filter(link -> !signedIn || !canSee(credentials.member(), id)));
        ComponentUtil.setData(event.getUI(), Actor.Visitor.class, visitor.orElse(null));

        if (visitor.isPresent() && links.open(visitor.get().linkSecret()).isEmpty()) {
            event.forwardTo(ScreenPaths.LINK + "/" + visitor.get().linkSecret());
        } else if (!signedIn
                && visitor.isEmpty()
                && !event.getNavigationTarget().isAnnotationPresent(AnonymousAllowed.class)) {
            event.forwardTo(
                    ScreenPaths.SIGN_IN,
                    QueryParameters.of("next", event.getLocation().getPathWithQueryParameters()));
        }
    }

    private boolean canSee(Actor member, long itemId) {
        try {
            items.get(member, itemId);
            return true;
        } catch (RefusedException refusal) {
            return false;
        }
    }
}

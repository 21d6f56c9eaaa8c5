package org.sextant.ui.signin;

import static org.sextant.ui.widget.Widgets.link;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.sextant.domain.access.Links;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Items;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.ScreenPaths;

/** Where a read-only link leads. The secret stays in the address, so that a bookmark goes on working. */
@Route(ScreenPaths.LINK + "/:secret")
@PageTitle("Sextant")
@AnonymousAllowed
class LinkScreen extends SignedOutScreen {
    private final Links links;
    private final Items items;

    LinkScreen(CurrentActor actor, Links links, Items items) {
        super(actor);
        this.links = links;
        this.items = items;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String secret = event.getRouteParameters().get("secret").orElse("");
        links.open(secret)
                .map(itemId -> items.get(new Actor.Visitor(secret), itemId))
                .ifPresentOrElse(
                        item -> event.forwardTo(
                                ScreenPaths.item(item.kind(), item.id()),
                                QueryParameters.of(ScreenPaths.LINK_PARAMETER, secret)),
                        () -> show(
                                "This link no longer works",
                                "It has expired or was revoked. Ask whoever sent it for a new one.",
                                link(ScreenPaths.SIGN_IN, "Sign in")));
    }
}

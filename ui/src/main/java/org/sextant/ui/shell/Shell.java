package org.sextant.ui.shell;

import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.shared.Registration;
import java.util.Set;
import org.sextant.domain.account.Account;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.review.Inbox;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Live;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.TabLinks;

/** The bar at the top, and the room beneath it. A screen names this as its layout. */
public class Shell extends Div implements RouterLayout, AfterNavigationObserver {
    private final CurrentActor actor;
    private final Accounts accounts;
    private final Inbox inbox;
    private final Live live;
    private final Header bar = new Header();
    private final Main content = new Main();
    private final Span waiting = span("count", "");
    private Actor watching = Actor.NOBODY;
    private Registration watch = () -> {};

    Shell(CurrentActor actor, Accounts accounts, Inbox inbox, Live live) {
        this.actor = actor;
        this.accounts = accounts;
        this.inbox = inbox;
        this.live = live;
        addClassName("shell");
        bar.addClassName("bar");
        content.getElement().setAttribute("tabindex", "-1");
        var skip = new NativeButton(
                "Skip to the content", click -> content.getElement().callJsFunction("focus"));
        skip.addClassName("skip");
        add(skip, bar, content);
    }

    @Override
    public void showRouterLayoutContent(HasElement screen) {
        content.getElement().appendChild(screen.getElement());
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        Anchor home = link(ScreenPaths.STUDIES, "Sextant");
        home.addClassName("brand");
        bar.removeAll();
        bar.add(home);
        if (actor.isSignedIn()) {
            Account me = accounts.me(actor.member());
            bar.add(sections(me, event.getLocation().getFirstSegment()), row(themeSwitch(), menu(me)));
            countWaiting();
            watchAccount();
        } else {
            bar.add(row(
                    themeSwitch(), link(ScreenPaths.signIn(event.getLocation().getPath()), "Sign in")));
        }
    }

    private Component sections(Account me, String current) {
        var tabs = new TabLinks("Main");
        tabs.tab(
                "Studies",
                ScreenPaths.STUDIES,
                Set.of("", ScreenPaths.STUDIES, ScreenPaths.COMPARE).contains(current));
        tabs.tab("Library", ScreenPaths.LIBRARY, current.equals(ScreenPaths.LIBRARY));
        tabs.tab("Queue", ScreenPaths.QUEUE, current.equals(ScreenPaths.QUEUE));
        tabs.tab("Inbox", ScreenPaths.INBOX, current.equals(ScreenPaths.INBOX)).add(waiting);
        if (me.admin()) {
            tabs.tab("Admin", ScreenPaths.ADMIN, current.equals(ScreenPaths.ADMIN));
        }
        return tabs;
    }

    private static Component themeSwitch() {
        Button button = quiet("", () -> UI.getCurrent().getPage().executeJs("Sextant.switchTheme()"));
        button.setIcon(VaadinIcon.ADJUST.create());
        button.setAriaLabel("Switch between light and dark");
        button.setTooltipText("Light or dark");
        return button;
    }

    private Component menu(Account me) {
        var menu = new MenuBar();
        menu.addThemeVariants(MenuBarVariant.LUMO_TERTIARY, MenuBarVariant.LUMO_DROPDOWN_INDICATORS);
        MenuItem name = menu.addItem(span("own-name", me.name()));
        name.getSubMenu().addItem("Account and tokens", click -> ScreenPaths.go(ScreenPaths.ACCOUNT));
        name.getSubMenu().addItem("Sign out", click -> actor.signOut());
        return menu;
    }

    private void watchAccount() {
        if (watching.equals(actor.member())) {
            return;
        }
        watching = actor.member();
        watch.remove();
        watch = live.watchAll(this, change -> {
            switch (change.topic()) {
                case INBOX, SHARING, REVIEW -> countWaiting();
                case ACCESS_ENDED -> {
                    if (actor.isSignedIn()) {
                        // The password was changed in this very session, which goes on.
                        watchAccount();
                    } else {
                        UI.getCurrent().getPage().setLocation(ScreenPaths.SIGN_IN);
                    }
                }
                default -> {}
            }
        });
    }

    private void countWaiting() {
        long count = inbox.waiting(actor.member());
        waiting.setText(Long.toString(count));
        waiting.setVisible(count > 0);
    }
}

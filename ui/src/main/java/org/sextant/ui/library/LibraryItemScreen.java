package org.sextant.ui.library;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.heading;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.primary;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sextant.domain.Change;
import org.sextant.domain.RefusedException;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.activity.History;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Pins;
import org.sextant.domain.item.Use;
import org.sextant.ui.editor.ItemEditors;
import org.sextant.ui.editor.ItemMenu;
import org.sextant.ui.review.HistoryList;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Live;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.sharing.ShareDialogs;
import org.sextant.ui.shell.Shell;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.EmptyState;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.StatusColour;

@Route(value = ScreenPaths.LIBRARY + "/" + ScreenPaths.ITEM, layout = Shell.class)
class LibraryItemScreen extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private static final int PAGE_SIZE = 25;

    private final CurrentActor actor;
    private final Items items;
    private final Pins pins;
    private final History history;
    private final ItemEditors editors;
    private final ShareDialogs shares;
    private final Live live;
    private final Div heading = new Div();
    private final Div about = row();
    private final Component archived = StatusColour.NEUTRAL.banner(
            "This item is archived, and cannot be changed. Studies that use it go on working.");
    private final Div header = div("stack tight", new Div(heading, about), archived);
    private List<Object> headingState = List.of();
    private Registration watch = () -> {};
    private String title = "";

    LibraryItemScreen(
            CurrentActor actor,
            Items items,
            Pins pins,
            History history,
            ItemEditors editors,
            ShareDialogs shares,
            Live live) {
        this.actor = actor;
        this.items = items;
        this.pins = pins;
        this.history = history;
        this.editors = editors;
        this.shares = shares;
        this.live = live;
        addClassName("stack");
    }

    @Override
    public String getPageTitle() {
        return title + " · Sextant";
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Item item = items.get(actor.get(), ScreenPaths.itemId(event));
        if (item.kind() == ItemKind.STUDY) {
            throw RefusedException.notFound("library item");
        }
        String place = ScreenPaths.item(item.kind(), item.id());
        Map<String, Supplier<Component>> more = new LinkedHashMap<>();
        if (actor.get() instanceof Actor.Visitor visitor) {
            place = ScreenPaths.with(place, ScreenPaths.LINK_PARAMETER, visitor.linkSecret());
        } else {
            more.put("Used by", () -> uses(items.get(actor.get(), item.id())));
            more.put("History", () -> new HistoryList(history, actor.get(), item.id()));
        }
        showHeader(item);
        removeAll();
        add(header, editors.of(item, place, event.getLocation().getQueryParameters(), more));
        watch.remove();
        watch = live.watch(this, item.id(), change -> {
            if (change.topic() == Change.Topic.ACCESS_ENDED) {
                UI.getCurrent().getPage().reload();
            } else {
                showHeader(items.get(actor.get(), item.id()));
            }
        });
    }

    /** The buttons stay unless they must change, because a click on one that has just been replaced would be lost. */
    private void showHeader(Item item) {
        title = item.name();
        List<Object> state = List.of(item.id(), actor.get(), item.name(), item.role(), item.archived(), item.tags());
        if (!state.equals(headingState)) {
            headingState = state;
            heading.removeAll();
            heading.add(heading(item.name(), "", actions(item)));
        }
        about.removeAll();
        about.add(muted(Kinds.label(item.kind()) + " · revision " + item.revision() + " · "
                + item.owner().name() + " · a study file calls it " + item.reference()));
        item.tags().forEach(tag -> about.add(StatusColour.NEUTRAL.badge(tag)));
        archived.setVisible(item.archived());
    }

    private Div actions(Item item) {
        Div actions = row();
        if (actor.get() instanceof Actor.Member) {
            var choices = new ItemMenu(items, actor.get(), item);
            var menu = new MenuBar();
            menu.addThemeVariants(MenuBarVariant.LUMO_TERTIARY, MenuBarVariant.LUMO_DROPDOWN_INDICATORS);
            choices.addTo(menu.addItem("More").getSubMenu());
            actions.add(menu, button("Share", () -> shares.open(item)));
            if (!item.role().includes(Role.EDITOR)) {
                actions.add(primary(
                        "Copy to edit", () -> choices.copy(copy -> ScreenPaths.item(copy.kind(), copy.id()))));
            }
        }
        return actions;
    }

    private Component uses(Item item) {
        Columns<Use> columns = new Columns<Use>("Studies that use it")
                .add(
                        "Study",
                        use -> link(
                                ScreenPaths.study(use.study().id()), use.study().name()))
                .text("Owner", use -> use.study().owner().name())
                .add(
                        "Uses",
                        use -> use.pinnedRevision() == item.revision()
                                ? new Text("The latest revision")
                                : StatusColour.WARNING.badge("Revision " + use.pinnedRevision()));
        var list = new PagedList<Use>(
                PAGE_SIZE,
                paging -> pins.usedBy(actor.get(), item.id(), paging),
                columns::draw,
                () -> new EmptyState(
                        "No study that you can see uses it",
                        "Choose it when you start a study.",
                        link(ScreenPaths.NEW_STUDY, "New study")));
        list.refresh();
        return list;
    }
}

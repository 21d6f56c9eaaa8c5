package org.sextant.ui.library;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.heading;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.primary;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Change;
import org.sextant.domain.RefusedException;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemFilter;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.trajectory.TrajectoryImports;
import org.sextant.engine.study.Part;
import org.sextant.reports.figure.Words;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Live;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.shell.Shell;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.EmptyState;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.TabLinks;
import org.sextant.ui.widget.Timestamp;
import org.sextant.ui.widget.Widgets;

@Route(value = ScreenPaths.LIBRARY, layout = Shell.class)
@PageTitle("Library · Sextant")
class LibraryScreen extends Div implements AfterNavigationObserver {
    private static final int PAGE_SIZE = 25;

    private final CurrentActor actor;
    private final Items items;
    private final TabLinks kinds = new TabLinks("Kind");
    private final TextField search = Widgets.search("Search the library", words -> filterChanged());
    private final ComboBox<String> tag = new ComboBox<>();
    private final Checkbox archived = new Checkbox("Archived");
    private final PagedList<Item> list;
    private @Nullable Part part;

    LibraryScreen(CurrentActor actor, Items items, Live live, TrajectoryImports imports) {
        this.actor = actor;
        this.items = items;
        addClassName("stack");
        tag.setAriaLabel("Tag");
        tag.setPlaceholder("Any tag");
        tag.setClearButtonVisible(true);
        for (HasValue<?, ?> field : List.<HasValue<?, ?>>of(tag, archived)) {
            field.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    filterChanged();
                }
            });
        }
        Columns<Item> columns = new Columns<Item>("Library")
                .add("Name", LibraryScreen::about)
                .add("Kind", item -> span("nowrap", Kinds.label(item.kind())))
                .text("Revision", item -> Integer.toString(item.revision()))
                .text("Owner", item -> item.owner().name())
                .add("Changed", item -> new Timestamp(item.updatedAt()));
        list = new PagedList<>(
                PAGE_SIZE,
                paging -> items.list(actor.get(), filter(), paging),
                columns::draw,
                () -> new EmptyState(
                        "Nothing here",
                        "Try fewer words or another kind, or start a new item with the buttons above."));
        add(
                heading(
                        "Library",
                        "The parts that studies are made of.",
                        button("Import trajectory", () -> new TrajectoryDialog(actor, items, imports).open()),
                        button("New profile", () -> create(Part.MISSION)),
                        button("New budget", () -> create(Part.BUDGET)),
                        primary("New suite", () -> create(Part.SUITE))),
                kinds,
                div("card", row(search, tag, archived), list));
        live.watchAll(this, change -> {
            if (change.topic() == Change.Topic.ITEM || change.topic() == Change.Topic.SHARING) {
                list.refresh();
            }
        });
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        QueryParameters query = event.getLocation().getQueryParameters();
        String kind = query.getSingleParameter("kind").orElse("");
        part = Stream.of(Part.values())
                .filter(each -> each.key().equals(kind))
                .findAny()
                .orElse(null);
        kinds.removeAll();
        kinds.tab("All", ScreenPaths.LIBRARY, part == null);
        for (Part each : List.of(Part.SUITE, Part.BUDGET, Part.MISSION)) {
            kinds.tab(
                    each.section().label() + "s",
                    ScreenPaths.with(ScreenPaths.LIBRARY, "kind", each.key()),
                    each == part);
        }
        search.setValue(query.getSingleParameter("q").orElse(""));
        tag.setItems(items.tags(actor.get(), ItemKind.library()));
        tag.setValue(
                query.getSingleParameter("tag").filter(name -> !name.isEmpty()).orElse(null));
        archived.setValue(query.getSingleParameter("archived").equals(Optional.of("true")));
        list.restart();
    }

    private ItemFilter filter() {
        return ItemFilter.of(part == null ? ItemKind.library() : Set.of(ItemKind.of(part)))
                .withSearch(search.getValue())
                .withTag(tag.getOptionalValue().orElse(""))
                .withArchived(archived.getValue());
    }

    private void filterChanged() {
        String place = ScreenPaths.with(ScreenPaths.LIBRARY, "kind", part == null ? "" : part.key());
        place = ScreenPaths.with(
                ScreenPaths.with(place, "q", search.getValue()),
                "tag",
                tag.getOptionalValue().orElse(""));
        ScreenPaths.remember(ScreenPaths.with(place, "archived", archived.getValue()));
        list.restart();
    }

    private static Component about(Item item) {
        Div name = row(link(ScreenPaths.item(item.kind(), item.id()), item.name()));
        item.tags().forEach(each -> name.add(StatusColour.NEUTRAL.badge(each)));
        return new Div(name, span("muted excerpt", item.description()));
    }

    private void create(Part wanted) {
        var title = new TextField("Title");
        new Form("Create", () -> {
                    if (title.getValue().isBlank()) {
                        throw RefusedException.invalid("title", "Give it a title.");
                    }
                    Item made = items.create(
                            actor.get(),
                            ItemKind.of(wanted),
                            Kinds.starter(wanted, title.getValue().strip()),
                            "");
                    ScreenPaths.go(ScreenPaths.item(made.kind(), made.id()));
                })
                .field("title", title)
                .openAs("New " + Words.inSentence(wanted.section().label()));
    }
}

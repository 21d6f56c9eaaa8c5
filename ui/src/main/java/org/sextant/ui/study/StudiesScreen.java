package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.heading;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.primary;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.domain.Change;
import org.sextant.domain.Page;
import org.sextant.domain.Paging;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemFilter;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.review.Decisions;
import org.sextant.domain.review.Inbox;
import org.sextant.domain.review.Notice;
import org.sextant.domain.review.Reviews;
import org.sextant.domain.run.Runs;
import org.sextant.ui.newstudy.NewStudyScreen;
import org.sextant.ui.review.NoticeLine;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Live;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.shell.Shell;
import org.sextant.ui.upload.TrajectoryDrop;
import org.sextant.ui.widget.EmptyState;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.Widgets;

/** The home page: what waits for the member, their studies, and the samples. A search or a filter gives one plain list. */
@Route(value = ScreenPaths.STUDIES, layout = Shell.class)
@RouteAlias(value = "", layout = Shell.class)
@PageTitle("Studies · Sextant")
class StudiesScreen extends Div implements AfterNavigationObserver {
    private static final int PAGE_SIZE = 12;
    private static final int MOST_NOTICES = 5;

    private enum ListScope {
        ALL("All studies", ItemFilter.Scope.ALL),
        MINE("Mine", ItemFilter.Scope.MINE),
        SHARED("Shared with me", ItemFilter.Scope.SHARED_WITH_ME),
        SAMPLES("Samples", ItemFilter.Scope.SAMPLES),
        ARCHIVED("Archived", ItemFilter.Scope.ALL);

        private final String label;
        private final ItemFilter.Scope scope;

        ListScope(String label, ItemFilter.Scope scope) {
            this.label = label;
            this.scope = scope;
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Function<Item, StudyCard> newCard;
    private final Map<Long, StudyCard> cards = new HashMap<>();
    private final TextField search = Widgets.search("Search studies", words -> filterChanged());
    private final Select<ListScope> listScope = new Select<>();
    private final PagedList<Item> list;
    private final CurrentActor actor;
    private final Items items;
    private final Inbox inbox;
    private final Div waiting = new Div();
    private final H2 own = new H2("Your studies, and those shared with you");
    private final Div samples = new Div();
    private Map<String, Item> samplesDrawn = Map.of();

    StudiesScreen(
            CurrentActor actor,
            Items items,
            Runs runs,
            Reviews reviews,
            Decisions decisions,
            Inbox inbox,
            RunSummaries summaries,
            Live live) {
        this.actor = actor;
        this.items = items;
        this.inbox = inbox;
        addClassName("stack");
        newCard = study -> {
            var card = new StudyCard(actor.get(), study, runs, reviews, decisions, summaries);
            cards.put(study.id(), card);
            return card;
        };
        listScope.setAriaLabel("Show");
        listScope.setItems(ListScope.values());
        listScope.setItemLabelGenerator(each -> each.label);
        listScope.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                filterChanged();
            }
        });
        list = new PagedList<>(
                PAGE_SIZE, paging -> items.list(actor.get(), filter(), paging), this::draw, this::whenEmpty);
        add(
                heading(
                        "Studies",
                        "",
                        search,
                        listScope,
                        button("Compare runs", () -> ScreenPaths.go(ScreenPaths.COMPARE)),
                        primary("New study", () -> ScreenPaths.go(ScreenPaths.NEW_STUDY))),
                new TrajectoryDrop("or drop one on this page, to start a study from it", NewStudyScreen::startFrom)
                        .fromWholePage(),
                waiting,
                own,
                list,
                samples);
        live.watchAll(this, this::changed);
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        QueryParameters query = event.getLocation().getQueryParameters();
        String key = query.getSingleParameter("show").orElse("");
        search.setValue(query.getSingleParameter("q").orElse(""));
        listScope.setValue(Stream.of(ListScope.values())
                .filter(each -> each.key().equals(key))
                .findAny()
                .orElse(ListScope.ALL));
        restart();
    }

    private ItemFilter filter() {
        return ItemFilter.of(ItemKind.STUDY)
                .withSearch(search.getValue())
                .withScope(isHome() || isOfSamples() ? ItemFilter.Scope.NO_SAMPLES : listScope.getValue().scope)
                .withArchived(listScope.getValue() == ListScope.ARCHIVED);
    }

    private void filterChanged() {
        ScreenPaths.remember(ScreenPaths.with(
                ScreenPaths.with(ScreenPaths.STUDIES, "q", search.getValue()),
                "show",
                listScope.getValue().key()));
        restart();
    }

    private boolean isHome() {
        return search.isEmpty() && listScope.getValue() == ListScope.ALL;
    }

    private void restart() {
        cards.clear();
        samplesDrawn = Map.of();
        samples.removeAll();
        own.setVisible(isHome());
        showWaiting();
        showSamples();
        list.restart();
    }

    private void showWaiting() {
        Page<Notice> notices = inbox.list(actor.get(), false, Paging.first(MOST_NOTICES));
        waiting.removeAll();
        waiting.setVisible(isHome() && notices.total() > 0);
        waiting.add(Widgets.card(
                "Waiting for you",
                List.of(link(
                        ScreenPaths.INBOX,
                        notices.total() > MOST_NOTICES
                                ? "All " + notices.total() + " in the inbox"
                                : "Open the inbox")),
                notices.items().stream().map(NoticeLine::new).toArray(Component[]::new)));
    }

    private void showSamples() {
        Map<String, Item> found = isHome() || isOfSamples() ? items.samples(actor.get()) : Map.of();
        list.setVisible(!isOfSamples() || found.isEmpty());
        if (!found.equals(samplesDrawn)) {
            samplesDrawn = found;
            samples.removeAll();
            samples.add(new SampleGallery(found, newCard));
        }
    }

    private boolean isOfSamples() {
        return search.isEmpty() && listScope.getValue() == ListScope.SAMPLES;
    }

    private Component draw(List<Item> studies) {
        cards.keySet().retainAll(samplesDrawn.values().stream().map(Item::id).collect(Collectors.toSet()));
        return div(
                "stack study-list",
                studies.stream().filter(study -> list.isVisible()).map(newCard).toArray(Component[]::new));
    }

    private Component whenEmpty() {
        return isHome()
                ? muted("No studies yet. Drop a trajectory file above, press New study, or copy a sample.")
                : new EmptyState(
                        "No study matches",
                        "Try fewer words, or show all studies.",
                        link(ScreenPaths.STUDIES, "Show all"));
    }

    private void changed(Change change) {
        Optional<StudyCard> card = Optional.ofNullable(change.itemId()).map(cards::get);
        switch (change.topic()) {
            case ITEM, SHARING -> {
                showSamples();
                list.refresh();
            }
            case INBOX -> showWaiting();
            case RUN, REVIEW -> card.ifPresent(StudyCard::showAnswer);
            case PROGRESS -> card.ifPresent(StudyCard::showProgress);
            default -> {}
        }
    }
}

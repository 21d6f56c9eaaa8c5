package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.div;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RoutePrefix;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Change;
import org.sextant.domain.RefusedException;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Live;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.shell.Shell;
import org.sextant.ui.widget.TabLinks;

/** The frame around a study's tabs: its name, its actions and the state of its runs, all kept live. */
@RoutePrefix(ScreenPaths.STUDIES + "/" + ScreenPaths.ITEM)
@ParentLayout(Shell.class)
public class StudyPage extends Div implements RouterLayout, BeforeEnterObserver, AfterNavigationObserver {
    private static final List<String> TABS =
            List.of("Answer", "Inputs", "Cases", "Explore", "Breakdown", "Runs", "Review");

    private final CurrentActor actor;
    private final Items items;
    private final Runs runs;
    private final Live live;
    private final StudyHeader header;
    private final StudyStatus status;
    private final TabLinks tabs = new TabLinks("Study");
    private final Div content = new Div();
    private Registration watch = () -> {};
    private @Nullable OpenStudy open;
    private @Nullable StudyTab tab;
    private String current = "";
    private long awaitedRun;

    StudyPage(CurrentActor actor, Items items, Runs runs, Live live, StudyHeader header, StudyStatus status) {
        this.actor = actor;
        this.items = items;
        this.runs = runs;
        this.live = live;
        this.header = header;
        this.status = status;
        addClassName("stack");
        add(header, div("study-tabs", tabs, status.identity()), status, content);
    }

    @Override
    public void showRouterLayoutContent(HasElement shown) {
        tab = (StudyTab) shown;
        content.add(tab);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        long studyId = ScreenPaths.itemId(event);
        watch.remove();
        watch = live.watch(this, studyId, this::changed);
        open = load(studyId, event.getLocation().getQueryParameters());
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        if (open == null || tab == null) {
            return;
        }
        // The watch has begun only now, and a run may have ended since the first look.
        open = load(open.id(), open.query());
        List<String> segments = event.getLocation().getSegments();
        current = segments.size() > 2 ? segments.get(2) : "";
        tabs.removeAll();
        for (String title : TABS) {
            String path = title.equals("Answer") ? "" : title.toLowerCase(Locale.ROOT);
            if (RouteConfiguration.forApplicationScope()
                    .getRoute(ScreenPaths.study(open.id(), path))
                    .isPresent()) {
                tabs.tab(title, open.place(path), path.equals(current));
            }
        }
        awaitedRun = 0;
        frame(open);
        tab.show(open);
    }

    private void frame(OpenStudy now) {
        Run latest = now.latest();
        if (latest != null && latest.state().isActive()) {
            awaitedRun = latest.id();
        }
        boolean justEnded =
                latest != null && latest.id() == awaitedRun && !latest.state().isActive();
        header.show(now, this::run);
        status.show(now, current, justEnded, this::run);
        if (tab != null) {
            tab.belongTo(now.study());
            UI.getCurrent().getPage().setTitle(tab.getPageTitle());
        }
    }

    private void run() {
        OpenStudy now = open;
        if (now != null && tab != null) {
            tab.beforeRun(() -> {
                // A second click would only queue the same work again.
                awaitedRun = runs.latest(now.actor(), now.id())
                        .filter(run -> run.state().isActive() && !run.stale())
                        .orElseGet(() -> runs.start(now.actor(), now.id()))
                        .id();
                if (now.chosen()) {
                    ScreenPaths.go(ScreenPaths.study(now.id(), current));
                }
            });
        }
    }

    private OpenStudy load(long studyId, QueryParameters query) {
        Actor reader = actor.get();
        Item study = items.get(reader, studyId);
        if (study.kind() != ItemKind.STUDY) {
            throw RefusedException.notFound("study");
        }
        Optional<Run> chosen = ScreenPaths.number(query, "run").map(runId -> runs.get(reader, runId));
        if (chosen.isPresent() && chosen.get().studyId() != studyId) {
            throw RefusedException.notFound("run");
        }
        return new OpenStudy(
                reader,
                study,
                chosen.or(() -> runs.latestFinished(reader, studyId)).orElse(null),
                runs.latest(reader, studyId).orElse(null),
                chosen.isPresent(),
                query);
    }

    private void changed(Change change) {
        OpenStudy before = open;
        if (before == null || tab == null) {
            return;
        }
        if (change.topic() == Change.Topic.ACCESS_ENDED) {
            UI.getCurrent().getPage().reload();
            return;
        }
        OpenStudy now = load(before.id(), before.query());
        open = now;
        if (change.topic() == Change.Topic.PROGRESS) {
            status.showProgress(now);
        } else {
            frame(now);
        }
        tab.changed(before, now, change);
    }
}

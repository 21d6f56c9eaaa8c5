package org.sextant.ui.review;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.heading;
import static org.sextant.ui.widget.Widgets.quiet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.sextant.domain.Change;
import org.sextant.domain.review.Inbox;
import org.sextant.domain.review.Notice;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Live;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.shell.Shell;
import org.sextant.ui.widget.EmptyState;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.StatusColour;

@Route(value = ScreenPaths.INBOX, layout = Shell.class)
@PageTitle("Inbox · Sextant")
class InboxScreen extends Div {
    private static final int PAGE_SIZE = 30;

    private final CurrentActor actor;
    private final Inbox inbox;

    InboxScreen(CurrentActor actor, Inbox inbox, Live live) {
        this.actor = actor;
        this.inbox = inbox;
        addClassName("stack");
        var showDone = new Checkbox("Show what is done");
        var notices = new PagedList<Notice>(
                PAGE_SIZE,
                paging -> inbox.list(actor.get(), showDone.getValue(), paging),
                this::draw,
                () -> new EmptyState(
                        "Nothing waits for you",
                        "Requests for review, mentions, replies and newly shared work arrive here."));
        showDone.addValueChangeListener(change -> notices.restart());
        add(
                heading(
                        "Inbox",
                        "What waits for you.",
                        showDone,
                        button("Mark all as done", () -> inbox.dismissAll(actor.get()))),
                notices);
        live.watchAll(this, change -> {
            if (change.topic() == Change.Topic.INBOX || change.topic() == Change.Topic.SHARING) {
                notices.refresh();
            }
        });
        addAttachListener(attach -> notices.refresh());
    }

    private Component draw(List<Notice> notices) {
        Div list = div("stack tight");
        for (Notice notice : notices) {
            Div line = new NoticeLine(notice);
            if (notice.done()) {
                line.add(StatusColour.NEUTRAL.badge("Done"));
            } else if (notice.kind() == Notice.Kind.REVIEW_REQUESTED) {
                line.add(StatusColour.INFO.badge("Needs your review"));
            } else {
                line.add(quiet("Mark as done", () -> inbox.dismiss(actor.get(), notice.id())));
            }
            list.add(div("card", line));
        }
        return list;
    }
}

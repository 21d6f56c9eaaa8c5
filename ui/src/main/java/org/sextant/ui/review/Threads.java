package org.sextant.ui.review;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.review.Anchor;
import org.sextant.domain.review.Discussion;
import org.sextant.domain.review.DiscussionFilter;
import org.sextant.ui.widget.PagedList;

/** A live list of threads. Those on the screen are updated in place, so a reply that is being typed stays. */
final class Threads extends Div {
    private static final int PAGE_SIZE = 30;

    private final StudyDiscussions conversation;
    private final Function<Anchor, Component> subjects;
    private final Div list = div("stack tight");
    private final Map<Long, ThreadView> views = new HashMap<>();
    private final PagedList<Discussion> pages;

    /** Without an anchor it lists all of the study's threads, and a new one is about the study itself. */
    Threads(StudyDiscussions conversation, @Nullable Anchor anchor, Function<Anchor, Component> subjects) {
        this.subjects = subjects;
        this.conversation = conversation;
        boolean wholeStudy = anchor == null;
        addClassName("stack");
        var hideResolved = new Checkbox("Hide resolved threads");
        hideResolved.setVisible(wholeStudy);
        pages = new PagedList<>(
                PAGE_SIZE,
                paging -> conversation.list(new DiscussionFilter(anchor, !hideResolved.getValue()), paging),
                this::draw,
                () -> muted(hideResolved.getValue() ? "No open threads." : "No comments yet."));
        hideResolved.addValueChangeListener(change -> pages.restart());
        if (conversation.writable()) {
            var commentField = new CommentField(conversation, "New comment", "Comment", text -> {
                Anchor about = anchor == null ? Anchor.STUDY : anchor;
                conversation
                        .discussions()
                        .start(conversation.actor(), conversation.study().id(), about, text);
                pages.restart();
            });
            add(commentField);
            if (!wholeStudy) {
                commentField.focus();
            }
        } else if (!conversation.study().archived()) {
            add(muted("To comment, ask " + conversation.study().owner().name() + " to make you a reviewer."));
        }
        add(pages, hideResolved);
        conversation.onChange(this, pages::refresh);
        pages.refresh();
    }

    void reveal(long discussionId) {
        ThreadView view = views.get(discussionId);
        if (view != null) {
            view.addClassName("wanted");
            view.scrollIntoView();
        }
    }

    private Component draw(List<Discussion> threads) {
        Set<Long> ids = threads.stream().map(Discussion::id).collect(Collectors.toSet());
        views.forEach((id, view) -> {
            if (!ids.contains(id)) {
                view.removeFromParent();
            }
        });
        views.keySet().retainAll(ids);
        for (int index = 0; index < threads.size(); index++) {
            Discussion thread = threads.get(index);
            ThreadView view = views.computeIfAbsent(
                    thread.id(),
                    id -> new ThreadView(
                            conversation,
                            id,
                            thread.anchor().kind() == Anchor.Kind.STUDY ? row() : subjects.apply(thread.anchor())));
            view.show(thread);
            if (view.getParent().isEmpty()) {
                list.addComponentAtIndex(index, view);
            }
        }
        return list;
    }
}

package org.sextant.ui.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Items;
import org.sextant.domain.review.Anchor;
import org.sextant.domain.review.Discussions;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Live;

/** Puts live comment threads on a screen. */
@SpringComponent
public class Comments {
    private final CurrentActor actor;
    private final Items items;
    private final Discussions discussions;
    private final Accounts accounts;
    private final Live live;

    Comments(CurrentActor actor, Items items, Discussions discussions, Accounts accounts, Live live) {
        this.actor = actor;
        this.items = items;
        this.discussions = discussions;
        this.accounts = accounts;
        this.live = live;
    }

    /**
     * A maker of comment buttons, whose counts stay live while the owner is on the screen. Asking again for the same
     * owner, as when it is redrawn, retires the earlier maker.
     */
    public CommentButtons of(long studyId, Component owner) {
        var buttons = new CommentButtons(conversation(studyId));
        CommentButtons earlier = ComponentUtil.getData(owner, CommentButtons.class);
        if (earlier != null) {
            earlier.retire();
        }
        ComponentUtil.setData(owner, CommentButtons.class, buttons);
        buttons.follow(owner);
        return buttons;
    }

    /**
     * All of a study's threads, with one of them brought into view if it is named.
     *
     * @param subjects draws what a thread is about, for those that are not about the study as a whole
     */
    public Component all(long studyId, @Nullable Long discussionId, Function<Anchor, Component> subjects) {
        var threads = new Threads(conversation(studyId), null, subjects);
        if (discussionId != null) {
            threads.reveal(discussionId);
        }
        return threads;
    }

    private StudyDiscussions conversation(long studyId) {
        Actor reader = actor.get();
        return new StudyDiscussions(reader, items.get(reader, studyId), discussions, accounts, live);
    }
}

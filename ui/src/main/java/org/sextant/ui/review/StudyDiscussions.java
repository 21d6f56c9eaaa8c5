package org.sextant.ui.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import org.sextant.domain.Change;
import org.sextant.domain.Page;
import org.sextant.domain.Paging;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Person;
import org.sextant.domain.item.Item;
import org.sextant.domain.review.Discussion;
import org.sextant.domain.review.DiscussionFilter;
import org.sextant.domain.review.Discussions;
import org.sextant.ui.session.Live;

/** One study's discussions, as one actor takes part in them. */
record StudyDiscussions(Actor actor, Item study, Discussions discussions, Accounts accounts, Live live) {
    private static final int SUGGESTIONS = 6;

    boolean readable() {
        return actor instanceof Actor.Member;
    }

    boolean writable() {
        return readable() && study.role().includes(Role.REVIEWER) && !study.archived();
    }

    Page<Discussion> list(DiscussionFilter filter, Paging paging) {
        return discussions.list(actor, study.id(), filter, paging);
    }

    List<Person> people(String search) {
        return accounts.people(actor, search, Paging.first(SUGGESTIONS)).items();
    }

    Registration onChange(Component owner, Runnable listener) {
        return live.watch(owner, study.id(), change -> {
            if (change.topic() == Change.Topic.DISCUSSION) {
                listener.run();
            }
        });
    }
}

package org.sextant.domain.review;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sextant.domain.Change;
import org.sextant.domain.Event;
import org.sextant.domain.Page;
import org.sextant.domain.PagedQuery;
import org.sextant.domain.Paging;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Text;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.People;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.run.Runs;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Threads of comments on a study. Viewers read them; reviewers, editors and the owner write and resolve them. */
@Service
@Transactional
public class Discussions {
    private static final int MOST_COMMENTS = 1000;
    private static final int LONGEST_KEY = 1000;

    private final DiscussionRow.Store discussions;
    private final CommentRow.Store comments;
    private final Items items;
    private final Runs runs;
    private final Notifier notifier;
    private final Permissions permissions;
    private final People people;
    private final EntityManager database;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Discussions(
            DiscussionRow.Store discussions,
            CommentRow.Store comments,
            Items items,
            Runs runs,
            Notifier notifier,
            Permissions permissions,
            People people,
            EntityManager database,
            ApplicationEventPublisher events,
            Clock clock) {
        this.discussions = discussions;
        this.comments = comments;
        this.items = items;
        this.runs = runs;
        this.notifier = notifier;
        this.permissions = permissions;
        this.people = people;
        this.database = database;
        this.events = events;
        this.clock = clock;
    }

    /** Newest first. */
    public Page<Discussion> list(Actor actor, long studyId, DiscussionFilter filter, Paging paging) {
        permissions.require(actor, studyId, Role.VIEWER);
        var query = new PagedQuery<>(database, DiscussionRow.class).where("x.studyId = :study", "study", studyId);
        Anchor anchor = filter.anchor();
        if (anchor != null) {
            query.where("x.anchorKind = :kind", "kind", anchor.kind())
                    .where(
                            "x.anchorKey = :anchor",
                            "anchor",
                            anchor.key().strip().replace('\0', '\uFFFD'));
        }
        if (!filter.includeResolved()) {
            query.where("x.resolvedBy is null");
        }
        return query.fetch("x.id desc", paging).map(this::describe);
    }

    public Discussion get(Actor actor, long discussionId) {
        return describe(find(actor, discussionId, Role.VIEWER));
    }

    /** The owner hears of it, and so does anyone mentioned who can see the study. */
    public Discussion start(Actor actor, long studyId, Anchor anchor, String text) {
        long me = permissions.require(actor, studyId, Role.REVIEWER);
        if (items.get(actor, studyId).kind() != ItemKind.STUDY) {
            throw RefusedException.notFound("study");
        }
        if (anchor.runId() != null && runs.get(actor, anchor.runId()).studyId() != studyId) {
            throw RefusedException.invalid("runId", "That run belongs to another study.");
        }
        String key = anchor.kind() == Anchor.Kind.STUDY ? "" : Text.line("anchor", anchor.key(), LONGEST_KEY);
        DiscussionRow discussion =
                discussions.save(new DiscussionRow(studyId, new Anchor(anchor.kind(), key, anchor.runId())));
        return write(me, discussion, text, Set.of(permissions.owner(studyId)));
    }

    /** Opens the discussion again if it was resolved. Those who wrote in it hear of the reply. */
    public Discussion reply(Actor actor, long discussionId, String text) {
        DiscussionRow discussion = find(actor, discussionId, Role.REVIEWER);
        List<CommentRow> earlier = comments.findByDiscussionIdOrderById(discussionId);
        if (earlier.size() >= MOST_COMMENTS) {
            throw RefusedException.conflict(
                    "This discussion has " + MOST_COMMENTS + " comments, which is the limit. Start a new one.");
        }
        discussion.resolvedBy = null;
        return write(
                people.member(actor),
                discussion,
                text,
                earlier.stream().map(comment -> comment.authorId).collect(Collectors.toSet()));
    }

    public Discussion setResolved(Actor actor, long discussionId, boolean resolved) {
        DiscussionRow discussion = find(actor, discussionId, Role.REVIEWER);
        if (resolved != (discussion.resolvedBy != null)) {
            long me = people.member(actor);
            discussion.resolvedBy = resolved ? me : null;
            record(me, discussion, resolved ? "resolved a discussion" : "reopened a discussion");
        }
        return describe(discussion);
    }

    private DiscussionRow find(Actor actor, long discussionId, Role needed) {
        people.member(actor);
        DiscussionRow discussion =
                permissions.find(actor, "discussion", discussions.findById(discussionId), found -> found.studyId);
        permissions.require(actor, discussion.studyId, needed);
        return discussion;
    }

    private Discussion write(long me, DiscussionRow discussion, String typed, Set<Long> followers) {
        String text = Text.block("comment", typed, Text.NOTE_LIMIT);
        comments.save(new CommentRow(discussion.id, me, text, clock.instant()));
        Map<Long, Notice.Kind> audience = new HashMap<>();
        followers.forEach(id -> audience.put(id, Notice.Kind.COMMENTED));
        Mentions.in(text)
                .forEach(username -> people.withUsername(username)
                        .ifPresent(person -> audience.put(person.id(), Notice.Kind.MENTIONED)));
        audience.forEach((id, kind) -> notifier.send(
                me, id, kind, new Notifier.Subject(discussion.studyId, discussion.runId, discussion.id), text));
        record(me, discussion, "commented");
        return describe(discussion);
    }

    private void record(long me, DiscussionRow discussion, String deed) {
        String place = discussion.anchorKind == Anchor.Kind.CHART
                ? "a chart"
                : "the " + discussion.anchorKind.name().toLowerCase(Locale.ROOT) + " " + discussion.anchorKey;
        events.publishEvent(new Event.Action(
                Change.Topic.DISCUSSION, discussion.studyId, discussion.runId, me, deed + " on " + place.strip()));
    }

    private Discussion describe(DiscussionRow row) {
        List<Comment> thread = comments.findByDiscussionIdOrderById(row.id).stream()
                .map(comment ->
                        new Comment(comment.id, people.person(comment.authorId), comment.content, comment.writtenAt))
                .toList();
        return new Discussion(
                row.id,
                row.studyId,
                new Anchor(row.anchorKind, row.anchorKey, row.runId),
                thread,
                row.resolvedBy == null ? null : people.person(row.resolvedBy));
    }
}

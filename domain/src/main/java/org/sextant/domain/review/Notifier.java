package org.sextant.domain.review;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Event;
import org.sextant.domain.Text;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.account.People;
import org.sextant.domain.item.StoredStudies;
import org.sextant.domain.mail.Outbox;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Puts notices in inboxes, and has those mailed that ask for or give a verdict, or name their reader. */
@Component
class Notifier {
    record Subject(
            long itemId, @Nullable Long runId, @Nullable Long discussionId) {}

    private final NoticeRow.Store notices;
    private final Permissions permissions;
    private final People people;
    private final StoredStudies studies;
    private final Outbox outbox;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Notifier(
            NoticeRow.Store notices,
            Permissions permissions,
            People people,
            StoredStudies studies,
            Outbox outbox,
            ApplicationEventPublisher events,
            Clock clock) {
        this.notices = notices;
        this.permissions = permissions;
        this.people = people;
        this.studies = studies;
        this.outbox = outbox;
        this.events = events;
        this.clock = clock;
    }

    /** Sends nothing to the sender, or to someone who cannot see the item. */
    void send(long from, long to, Notice.Kind kind, Subject subject, String text) {
        if (from != to && permissions.roleOf(to, subject.itemId()).isPresent()) {
            notices.save(new NoticeRow(from, to, kind, subject, Text.excerpt(text), clock.instant()));
            events.publishEvent(new Event.InboxChanged(to));
            mail(from, to, kind, subject);
        }
    }

    /** The words of a comment or a remark may quote results, so they stay in the portal. */
    private void mail(long from, long to, Notice.Kind kind, Subject subject) {
        String deed = switch (kind) {
            case REVIEW_REQUESTED -> " asks you to review ";
            case APPROVED -> " approved ";
            case CHANGES_REQUESTED -> " asks for changes to ";
            case MENTIONED -> " mentioned you in ";
            case COMMENTED, SHARED -> "";
        };
        if (outbox.isOn() && !deed.isEmpty()) {
            String place = kind == Notice.Kind.MENTIONED
                    ? "/review?discussion=" + subject.discussionId()
                    : (kind == Notice.Kind.REVIEW_REQUESTED ? "" : "/review") + "?run=" + subject.runId();
            outbox.send(
                    people.email(to),
                    people.person(from).name() + deed + "“"
                            + studies.head(subject.itemId()).name() + "”",
                    "studies/" + subject.itemId() + place,
                    null);
        }
    }

    void settleRequest(long reviewerId, long runId) {
        notices.findByAccountIdAndRunIdAndKind(reviewerId, runId, Notice.Kind.REVIEW_REQUESTED)
                .forEach(notice -> notice.done = true);
        events.publishEvent(new Event.InboxChanged(reviewerId));
    }

    @EventListener
    void shared(Event.SharedWithPerson share) {
        send(
                share.sharedBy(),
                share.accountId(),
                Notice.Kind.SHARED,
                new Subject(share.itemId(), null, null),
                share.role());
    }
}

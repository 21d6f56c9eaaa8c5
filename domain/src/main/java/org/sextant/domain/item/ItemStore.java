package org.sextant.domain.item;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sextant.domain.Change;
import org.sextant.domain.Event;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Text;
import org.sextant.domain.access.Audience;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.People;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Difference;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Stores and fetches items and revisions, for the services that have checked the permission. */
@Component
class ItemStore {
    private static final int LONGEST_SLUG = 80;

    private final ItemRow.Store items;
    private final RevisionRow.Store revisions;
    private final Permissions permissions;
    private final People people;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    ItemStore(
            ItemRow.Store items,
            RevisionRow.Store revisions,
            Permissions permissions,
            People people,
            ApplicationEventPublisher events,
            Clock clock) {
        this.items = items;
        this.revisions = revisions;
        this.permissions = permissions;
        this.people = people;
        this.events = events;
        this.clock = clock;
    }

    ItemRow item(long id) {
        return items.findById(id).orElseThrow();
    }

    RevisionRow revision(long itemId, int number) {
        return revisions
                .findByItemIdAndNumber(itemId, number)
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_FOUND, "This item has no revision " + number + "."));
    }

    RevisionRow latest(long itemId) {
        return revision(itemId, item(itemId).revision);
    }

    /** An item that the actor may change, locked until the transaction ends. */
    ItemRow editable(Actor actor, long itemId) {
        permissions.requireAndLock(actor, itemId, Role.EDITOR);
        ItemRow item = item(itemId);
        if (item.archived) {
            throw RefusedException.conflict("This item is archived. Its owner can bring it back.");
        }
        return item;
    }

    /** Refuses a change that started from anything but the latest revision. */
    void requireLatest(ItemRow item, int baseRevision) {
        if (baseRevision < 1 || baseRevision > item.revision) {
            throw RefusedException.invalid(
                    "baseRevision",
                    "This item has no revision " + baseRevision + ". Its latest is " + item.revision + ".");
        }
        if (baseRevision != item.revision) {
            RevisionRow latest = latest(item.id);
            throw new SaveConflictException(
                    describe(latest), latest.content, differences(revision(item.id, baseRevision), latest));
        }
    }

    ItemRow create(long owner, ItemKind kind, Checked checked, String note) {
        return create(
                owner,
                new ItemRow(kind, kind == ItemKind.STUDY ? null : freeReference(checked.title())),
                checked,
                note);
    }

    ItemRow create(long owner, ItemRow item, Checked checked, String note) {
        items.save(item);
        permissions.grant(item.id, Audience.person(owner), Role.OWNER);
        append(owner, item, checked, note);
        return item;
    }

    RevisionRow append(long author, ItemRow item, Checked checked, String note) {
        String remark = Text.optionalBlock("note", note, Text.NOTE_LIMIT);
        item.revision++;
        item.name = checked.title();
        item.description = checked.description();
        item.fingerprint = checked.fingerprint();
        item.updatedBy = author;
        item.updatedAt = clock.instant();
        String deed = item.revision == 1 ? "created it" : "saved revision " + item.revision;
        record(item, author, remark.isEmpty() ? deed : deed + ": " + Text.excerpt(remark));
        return revisions.save(new RevisionRow(item, checked, remark));
    }

    void record(ItemRow item, long accountId, String description) {
        events.publishEvent(new Event.Action(Change.Topic.ITEM, item.id, accountId, description));
    }

    /** What differs in the text, then each pin that moved. */
    List<Difference> differences(RevisionRow before, RevisionRow after) {
        List<Difference> differences =
                new ArrayList<>(Difference.between(comparable(before, after), comparable(after, before)));
        new TreeMap<>(after.pins).forEach((pinnedId, number) -> {
            int earlier = before.pins.getOrDefault(pinnedId, number);
            if (earlier != number) {
                differences.add(new Difference(
                        Address.ROOT.then(Objects.requireNonNull(item(pinnedId).reference)),
                        "revision " + earlier,
                        "revision " + number));
            }
        });
        return differences;
    }

    Item describe(Actor actor, ItemRow item) {
        return new Item(
                item.id,
                item.kind,
                item.reference,
                item.name,
                item.description,
                item.tags.stream().sorted().toList(),
                item.archived,
                item.sample != null,
                item.revision,
                people.person(permissions.owner(item.id)),
                people.person(item.updatedBy),
                item.updatedAt,
                permissions.role(actor, item.id).orElse(Role.VIEWER));
    }

    Revision describe(RevisionRow row) {
        return new Revision(row.itemId, row.number, row.note, people.person(row.authorId), row.savedAt);
    }

    /** Where the other revision has a part in place and this one refers to it, the pinned text stands for the reference. */
    private Mapping comparable(RevisionRow revision, RevisionRow other) {
        Mapping tree = tree(revision);
        Mapping theirs = tree(other);
        for (Map.Entry<Long, Integer> pin : revision.pins.entrySet()) {
            ItemRow pinned = item(pin.getKey());
            String key = pinned.kind.part().orElseThrow().key();
            if (theirs.entries().get(key) instanceof Mapping
                    && tree.text(key).orElse("").equals(pinned.reference)) {
                tree = tree.put(key, tree(revision(pinned.id, pin.getValue())).remove("sextant"));
            }
        }
        return tree;
    }

    private static Mapping tree(RevisionRow revision) {
        return Yaml.read(new Source("", revision.content));
    }

    private String freeReference(String title) {
        // Two people may be creating items of the same title.
        people.lockAll();
        String slug = Slug.of(title, LONGEST_SLUG);
        String stem = "library/" + (slug.isEmpty() ? "item" : slug);
        String reference = stem + ".yaml";
        for (int number = 2; items.existsByReference(reference); number++) {
            reference = stem + "-" + number + ".yaml";
        }
        return reference;
    }
}

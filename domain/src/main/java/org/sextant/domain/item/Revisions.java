package org.sextant.domain.item;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import org.sextant.domain.Page;
import org.sextant.domain.PagedQuery;
import org.sextant.domain.Paging;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.People;
import org.sextant.engine.document.Difference;
import org.sextant.engine.document.Problem;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An item's text. Every save is a new revision, and none is ever changed or removed. */
@Service
@Transactional
public class Revisions {
    private final ItemStore itemStore;
    private final Checker checker;
    private final Permissions permissions;
    private final People people;
    private final EntityManager database;

    Revisions(ItemStore itemStore, Checker checker, Permissions permissions, People people, EntityManager database) {
        this.itemStore = itemStore;
        this.checker = checker;
        this.permissions = permissions;
        this.people = people;
        this.database = database;
    }

    /** Newest first. */
    public Page<Revision> list(Actor actor, long itemId, Paging paging) {
        permissions.requireReader(actor, itemId);
        return new PagedQuery<>(database, RevisionRow.class)
                .where("x.itemId = :item", "item", itemId)
                .fetch("x.number desc", paging)
                .map(itemStore::describe);
    }

    public Revision get(Actor actor, long itemId, int number) {
        permissions.requireReader(actor, itemId);
        return itemStore.describe(itemStore.revision(itemId, number));
    }

    /** The YAML, as it was typed. */
    public String text(Actor actor, long itemId, int number) {
        permissions.requireReader(actor, itemId);
        return itemStore.revision(itemId, number).content;
    }

    /** Only what differs between two revisions, pins included. */
    public List<Difference> compare(Actor actor, long itemId, int from, int to) {
        permissions.requireReader(actor, itemId);
        return itemStore.differences(itemStore.revision(itemId, from), itemStore.revision(itemId, to));
    }

    /** What saving this text would be refused for. Empty if it is valid. */
    public List<Problem> check(Actor actor, long itemId, String text) {
        long me = permissions.require(actor, itemId, Role.VIEWER);
        return checker.problems(me, itemStore.item(itemId).kind, text, itemStore.latest(itemId).pins);
    }

    /**
     * Saves a new revision, unless the text is unchanged. References keep their pins; a new one is pinned to the latest revision.
     *
     * @param baseRevision the revision that the edit started from
     * @throws SaveConflictException if that is no longer the latest
     * @throws InvalidInputException with every problem in the text
     */
    public Revision save(Actor actor, long itemId, int baseRevision, String text, String note) {
        ItemRow item = itemStore.editable(actor, itemId);
        itemStore.requireLatest(item, baseRevision);
        RevisionRow latest = itemStore.latest(itemId);
        return latest.content.equals(text) ? itemStore.describe(latest) : append(actor, item, text, latest.pins, note);
    }

    /** Saves an old revision's text and pins as a new revision. */
    public Revision restore(Actor actor, long itemId, int number) {
        ItemRow item = itemStore.editable(actor, itemId);
        RevisionRow old = itemStore.revision(itemId, number);
        return append(actor, item, old.content, old.pins, "Restored revision " + number);
    }

    private Revision append(Actor actor, ItemRow item, String text, Map<Long, Integer> pins, String note) {
        long me = people.member(actor);
        return itemStore.describe(itemStore.append(me, item, checker.check(me, item.kind, text, pins), note));
    }
}

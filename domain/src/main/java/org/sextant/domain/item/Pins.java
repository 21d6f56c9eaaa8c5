package org.sextant.domain.item;

import jakarta.persistence.EntityManager;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sextant.domain.Page;
import org.sextant.domain.PagedQuery;
import org.sextant.domain.Paging;
import org.sextant.domain.RefusedException;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.People;
import org.sextant.engine.document.Difference;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.study.References;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Which library revisions a study uses. A pin moves only when an editor of the study moves it. */
@Service
@Transactional
public class Pins {
    private final ItemStore itemStore;
    private final Checker checker;
    private final Permissions permissions;
    private final People people;
    private final EntityManager database;

    Pins(ItemStore itemStore, Checker checker, Permissions permissions, People people, EntityManager database) {
        this.itemStore = itemStore;
        this.checker = checker;
        this.permissions = permissions;
        this.people = people;
        this.database = database;
    }

    /** The pins of the latest revision, in the order of their references. */
    public List<Pin> list(Actor actor, long studyId) {
        permissions.requireReader(actor, studyId);
        return ofRevision(actor, studyId, itemStore.item(studyId).revision);
    }

    /** The pins of any revision, such as the one that a run froze. */
    public List<Pin> ofRevision(Actor actor, long studyId, int revision) {
        permissions.requireReader(actor, studyId);
        return itemStore.revision(studyId, revision).pins.entrySet().stream()
                .map(pin -> describe(actor, itemStore.item(pin.getKey()), pin.getValue()))
                .sorted(Comparator.comparing(Pin::reference))
                .toList();
    }

    /** The pinned revision's text, which whoever can read the study can read. */
    public String text(Actor actor, long studyId, long libraryItemId) {
        permissions.requireReader(actor, studyId);
        return pinned(studyId, libraryItemId).content;
    }

    /** What would change if the study moved to the library item's latest revision. */
    public List<Difference> preview(Actor actor, long studyId, long libraryItemId) {
        permissions.require(actor, studyId, Role.VIEWER);
        permissions.require(actor, libraryItemId, Role.VIEWER);
        return itemStore.differences(pinned(studyId, libraryItemId), itemStore.latest(libraryItemId));
    }

    /**
     * Moves a pin to the revision that was previewed, as a new revision of the study.
     *
     * @throws InvalidInputException if the study would not be valid with it
     */
    public Revision update(Actor actor, long studyId, long libraryItemId, int revision) {
        ItemRow study = itemStore.editable(actor, studyId);
        long me = permissions.require(actor, libraryItemId, Role.VIEWER);
        RevisionRow latest = itemStore.latest(studyId);
        if (pinned(studyId, libraryItemId).number == revision) {
            return itemStore.describe(latest);
        }
        Map<Long, Integer> pins = new HashMap<>(latest.pins);
        pins.put(libraryItemId, itemStore.revision(libraryItemId, revision).number);
        String note = "Moved to revision " + revision + " of " + itemStore.item(libraryItemId).name;
        return itemStore.describe(
                itemStore.append(me, study, checker.check(me, study.kind, latest.content, pins), note));
    }

    /** The studies that use a library item now, among those that the actor can see. */
    public Page<Use> usedBy(Actor actor, long libraryItemId, Paging paging) {
        long me = permissions.require(actor, libraryItemId, Role.VIEWER);
        return new PagedQuery<>(database, ItemRow.class)
                .where(Permissions.visible("x.id"), "me", me)
                .where(
                        "exists (select 1 from RevisionRow r join r.pins p where r.itemId = x.id and r.number = x.revision and key(p) = :used)",
                        "used",
                        libraryItemId)
                .fetch("x.updatedAt desc, x.id desc", paging)
                .map(study -> new Use(itemStore.describe(actor, study), pinned(study.id, libraryItemId).number));
    }

    /** Resolves references as saving a new item would, for previews. */
    public References references(Actor actor) {
        return checker.references(people.member(actor), Map.of());
    }

    /** Resolves references as saving this item would, for previews: to its pins, and otherwise to what the actor can see. */
    public References referencesOf(Actor actor, long studyId) {
        permissions.requireReader(actor, studyId);
        return checker.references(
                actor instanceof Actor.Member member ? member.accountId() : null, itemStore.latest(studyId).pins);
    }

    private RevisionRow pinned(long studyId, long libraryItemId) {
        Integer number = itemStore.latest(studyId).pins.get(libraryItemId);
        if (number == null) {
            throw new RefusedException(RefusedException.Reason.NOT_FOUND, "This study does not use that library item.");
        }
        return itemStore.revision(libraryItemId, number);
    }

    private Pin describe(Actor actor, ItemRow item, int revision) {
        String reference = Objects.requireNonNull(item.reference);
        if (permissions.role(actor, item.id).isPresent()) {
            return new Pin(item.id, item.kind, reference, item.name, revision, item.revision, true);
        }
        String nameThen = Yaml.read(new Source(reference, itemStore.revision(item.id, revision).content))
                .text("title")
                .orElse(reference);
        return new Pin(item.id, item.kind, reference, nameThen, revision, revision, false);
    }
}

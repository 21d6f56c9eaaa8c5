package org.sextant.domain.item;

import jakarta.persistence.EntityManager;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sextant.domain.Page;
import org.sextant.domain.PagedQuery;
import org.sextant.domain.Paging;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Text;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.People;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds, creates, copies, tags and archives studies and library items. {@link Revisions} changes their text. */
@Service
@Transactional
public class Items {
    private static final int MOST_TAGS = 30;
    private static final int LONGEST_TAG = 40;

    private final ItemStore itemStore;
    private final ItemPages pages;
    private final Checker checker;
    private final Permissions permissions;
    private final People people;
    private final EntityManager database;

    Items(
            ItemStore itemStore,
            ItemPages pages,
            Checker checker,
            Permissions permissions,
            People people,
            EntityManager database) {
        this.itemStore = itemStore;
        this.pages = pages;
        this.checker = checker;
        this.permissions = permissions;
        this.people = people;
        this.database = database;
    }

    @Transactional(readOnly = true)
    public Page<Item> list(Actor actor, ItemFilter filter, Paging paging) {
        long me = people.member(actor);
        var query = new PagedQuery<>(database, ItemRow.class)
                .where(Permissions.visible("x.id"), "me", me)
                .whereAny("x.kind", filter.kinds())
                .where("x.archived = :archived", "archived", filter.archived())
                .where(
                        switch (filter.scope()) {
                            case ALL -> "true";
                            case MINE -> "x.sample is null and " + Permissions.owned("x.id");
                            case SHARED_WITH_ME -> "x.sample is null and not " + Permissions.owned("x.id");
                            case SAMPLES -> "x.sample is not null";
                            case NO_SAMPLES -> "x.sample is null";
                        })
                .matching(
                        filter.search(),
                        "lower(x.name) LIKE_WORD or lower(x.description) LIKE_WORD or x.reference LIKE_WORD"
                                + " or exists (select 1 from ItemRow i join i.tags t where i.id = x.id and t LIKE_WORD)");
        if (!filter.tag().isBlank()) {
            query.where(":tag member of x.tags", "tag", tag(filter.tag()));
        }
        String order = filter.sort() == ItemFilter.Sort.NAME ? "lower(x.name), x.id" : "x.updatedAt desc, x.id desc";
        return pages.describe(me, query.fetchIds(order, paging));
    }

    /** The sample studies that are not archived, by the names of their files without the ending, in that order. */
    @Transactional(readOnly = true)
    public Map<String, Item> samples(Actor actor) {
        Map<String, Item> samples = new TreeMap<>();
        list(actor, ItemFilter.of(ItemKind.STUDY).withScope(ItemFilter.Scope.SAMPLES), Paging.first(Paging.MAX_LIMIT))
                .items()
                .forEach(item -> samples.put(
                        String.valueOf(itemStore.item(item.id()).sample).replace(".yaml", ""), item));
        return samples;
    }

    /** The tags in use on the items of these kinds that the actor can see, in order. */
    public List<String> tags(Actor actor, Set<ItemKind> kinds) {
        return database.createQuery(
                        "select distinct t from ItemRow x join x.tags t where x.kind in :kinds and "
                                + Permissions.visible("x.id") + " order by t",
                        String.class)
                .setParameter("me", people.member(actor))
                .setParameter("kinds", kinds)
                .getResultList();
    }

    public Item get(Actor actor, long itemId) {
        permissions.requireReader(actor, itemId);
        return itemStore.describe(actor, itemStore.item(itemId));
    }

    /** What saving this text as a new item would be refused for. Empty if it is valid. */
    public List<Problem> check(Actor actor, ItemKind kind, String text) {
        return checker.problems(people.member(actor), kind, text, Map.of());
    }

    /**
     * Makes a private item. Each reference is pinned to the latest revision of a library item that the actor can see.
     *
     * @throws InvalidInputException with every problem in the text
     */
    public Item create(Actor actor, ItemKind kind, String text, String note) {
        long me = people.member(actor);
        return itemStore.describe(actor, itemStore.create(me, kind, checker.check(me, kind, text, Map.of()), note));
    }

    /** As {@link #create}, for one item of each of these kinds: all of them or, if one is refused, none. */
    public Map<ItemKind, Item> createTogether(Actor actor, Map<ItemKind, String> texts) {
        people.member(actor);
        Map<ItemKind, Item> made = new EnumMap<>(ItemKind.class);
        new TreeMap<>(texts).forEach((kind, text) -> made.put(kind, create(actor, kind, text, "")));
        return made;
    }

    /**
     * Makes a study from uploaded files. If it refers to any of the {@code parts}, by file name, it is stored with all
     * that it refers to written in place.
     */
    public Item upload(Actor actor, Source study, List<Source> parts) {
        long me = people.member(actor);
        Checked checked = checker.checkUpload(me, study, parts);
        return itemStore.describe(
                actor,
                itemStore.create(
                        me,
                        ItemKind.STUDY,
                        checked,
                        "Uploaded as " + Text.optionalLine("file name", study.name(), 1000)));
    }

    /** Makes a private copy of the latest revision, with the same pins and tags, under another title. */
    public Item copy(Actor actor, long itemId, String title) {
        long me = permissions.require(actor, itemId, Role.VIEWER);
        ItemRow original = itemStore.item(itemId);
        RevisionRow latest = itemStore.latest(itemId);
        String text = Titles.replace(latest.content, Text.line("title", title, Checker.LONGEST_TITLE));
        ItemRow copy = itemStore.create(
                me,
                original.kind,
                checker.check(me, original.kind, text, latest.pins),
                "Copied from revision " + latest.number + " of " + original.name);
        copy.tags.addAll(original.tags);
        return itemStore.describe(actor, copy);
    }

    /** Replaces the tags. They are kept in lower case. */
    public Item setTags(Actor actor, long itemId, Set<String> tags) {
        ItemRow item = itemStore.editable(actor, itemId);
        if (tags.size() > MOST_TAGS) {
            throw RefusedException.invalid("tags", "An item can have at most " + MOST_TAGS + " tags.");
        }
        Set<String> wanted = tags.stream().map(Items::tag).collect(Collectors.toCollection(TreeSet::new));
        if (!wanted.equals(item.tags)) {
            item.tags.retainAll(wanted);
            item.tags.addAll(wanted);
            itemStore.record(
                    item,
                    people.member(actor),
                    wanted.isEmpty() ? "removed the tags" : "tagged it " + String.join(", ", wanted));
        }
        return itemStore.describe(actor, item);
    }

    /** An archived item leaves the lists and cannot be changed or run. Studies that pin it go on working. */
    public Item setArchived(Actor actor, long itemId, boolean archived) {
        long me = permissions.requireAndLock(actor, itemId, Role.OWNER);
        ItemRow item = itemStore.item(itemId);
        if (item.archived != archived) {
            item.archived = archived;
            itemStore.record(item, me, archived ? "archived it" : "brought it back from the archive");
        }
        return itemStore.describe(actor, item);
    }

    private static String tag(String typed) {
        return Text.line("tag", typed, LONGEST_TAG).toLowerCase(Locale.ROOT);
    }
}

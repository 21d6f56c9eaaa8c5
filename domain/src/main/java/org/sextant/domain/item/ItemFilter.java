package org.sextant.domain.item;

import java.util.Set;

/**
 * Which items to list, and in what order.
 *
 * @param search words that must all be in the name, the description or the tags
 * @param tag empty for any
 */
public record ItemFilter(Set<ItemKind> kinds, String search, String tag, Scope scope, boolean archived, Sort sort) {
    public enum Scope {
        ALL,
        MINE,
        SHARED_WITH_ME,
        SAMPLES,
        NO_SAMPLES
    }

    public enum Sort {
        RECENT,
        NAME
    }

    public ItemFilter {
        kinds = Set.copyOf(kinds);
    }

    /** All that is not archived, the latest change first. */
    public static ItemFilter of(Set<ItemKind> kinds) {
        return new ItemFilter(kinds, "", "", Scope.ALL, false, Sort.RECENT);
    }

    public static ItemFilter of(ItemKind kind) {
        return of(Set.of(kind));
    }

    public ItemFilter withSearch(String words) {
        return new ItemFilter(kinds, words, tag, scope, archived, sort);
    }

    public ItemFilter withTag(String wanted) {
        return new ItemFilter(kinds, search, wanted, scope, archived, sort);
    }

    public ItemFilter withScope(Scope wanted) {
        return new ItemFilter(kinds, search, tag, wanted, archived, sort);
    }

    public ItemFilter withArchived(boolean wanted) {
        return new ItemFilter(kinds, search, tag, scope, wanted, sort);
    }

    public ItemFilter withSort(Sort wanted) {
        return new ItemFilter(kinds, search, tag, scope, archived, wanted);
    }
}

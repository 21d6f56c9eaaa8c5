package org.sextant.ui.newstudy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sextant.domain.Page;
import org.sextant.domain.Paging;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemFilter;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Revisions;
import org.sextant.engine.run.MissionFit;
import org.sextant.reports.proposal.ChosenPart;
import org.sextant.ui.session.CurrentActor;

/** The library as one visit to the screen reads it, with how each item suits the mission. */
final class LibraryParts {
    private static final int MOST_RANKED = 60;

    /** With no mission yet, everything suits. */
    record Ranked(ChosenPart chosen, String description, MissionFit.Fit fit) {}

    private final CurrentActor actor;
    private final Items items;
    private final Revisions revisions;
    private final Map<Long, ChosenPart> read = new HashMap<>();
    private final Map<Long, MissionFit.Fit> fits = new HashMap<>();
    private Optional<MissionFit> mission = Optional.empty();

    LibraryParts(CurrentActor actor, Items items, Revisions revisions) {
        this.actor = actor;
        this.items = items;
        this.revisions = revisions;
    }

    /** False if it is the mission that they were already ranked for. */
    boolean rankFor(Optional<MissionFit> flown) {
        if (flown.equals(mission)) {
            return false;
        }
        mission = flown;
        fits.clear();
        return true;
    }

    Page<Item> find(ItemKind kind, String words, Paging paging) {
        return items.list(actor.get(), ItemFilter.of(kind).withSearch(words).withSort(ItemFilter.Sort.NAME), paging);
    }

    /** The first of those that match by name, with those that suit the mission ahead of the rest. */
    Page<Ranked> ranked(ItemKind kind, String words) {
        Page<Ranked> found = find(kind, words, Paging.first(MOST_RANKED)).map(item -> {
            ChosenPart chosen = chosen(item);
            return new Ranked(
                    chosen,
                    item.description(),
                    mission.map(flown -> fits.computeIfAbsent(item.id(), id -> flown.of(chosen.part(), chosen.tree())))
                            .orElse(MissionFit.Fit.SUITS));
        });
        return new Page<>(
                found.items().stream()
                        .sorted(Comparator.comparing(each -> each.fit().grade()))
                        .toList(),
                found.total());
    }

    ChosenPart chosen(Item item) {
        return read.computeIfAbsent(
                item.id(),
                id -> ChosenPart.of(
                        item.kind().part().orElseThrow(),
                        Objects.requireNonNull(item.reference()),
                        item.name(),
                        revisions.text(actor.get(), id, item.revision())));
    }
}

package org.sextant.ui.api;

import java.util.List;
import java.util.Objects;
import org.sextant.domain.RefusedException;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Revisions;
import org.sextant.engine.study.Part;
import org.sextant.reports.proposal.ChosenPart;
import org.springframework.stereotype.Component;

/** Reads the library suites that a request names by id, each at its latest revision. */
@Component
class LibrarySuites {
    private final Items items;
    private final Revisions revisions;

    LibrarySuites(Items items, Revisions revisions) {
        this.items = items;
        this.revisions = revisions;
    }

    List<ChosenPart> read(Actor actor, List<Long> ids) {
        if (ids.stream().anyMatch(Objects::isNull)) {
            throw RefusedException.invalid("suite", "Give each suite's id, as in suite=12,15.");
        }
        return ChosenPart.counted(ids).stream().map(id -> read(actor, id)).toList();
    }

    private ChosenPart read(Actor actor, long id) {
        Item item = items.get(actor, id);
        if (item.kind() != ItemKind.SUITE) {
            throw RefusedException.invalid("suite", "“" + item.name() + "” is not a sensor suite.");
        }
        return ChosenPart.of(
                Part.SUITE,
                Objects.requireNonNull(item.reference()),
                item.name(),
                revisions.text(actor, id, item.revision()));
    }
}

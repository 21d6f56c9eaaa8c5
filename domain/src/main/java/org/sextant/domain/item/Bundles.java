package org.sextant.domain.item;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sextant.domain.RefusedException;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.People;
import org.sextant.engine.bundle.Bundle;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.study.References;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes a study out of this portal, or into it, with all that it refers to. */
@Service
@Transactional
public class Bundles {
    private final ItemStore itemStore;
    private final Checker checker;
    private final Permissions permissions;
    private final People people;

    Bundles(ItemStore itemStore, Checker checker, Permissions permissions, People people) {
        this.itemStore = itemStore;
        this.checker = checker;
        this.permissions = permissions;
        this.people = people;
    }

    /** One revision of a study, with the library revisions that it pins. */
    public Bundle pack(Actor actor, long studyId, int revision) {
        permissions.requireReader(actor, studyId);
        if (itemStore.item(studyId).kind != ItemKind.STUDY) {
            throw RefusedException.notFound("study");
        }
        RevisionRow row = itemStore.revision(studyId, revision);
        return Bundle.of(new Source("", row.content), checker.references(null, row.pins));
    }

    /**
     * Makes a private study. A part stays a reference where this library has just the same under that name, and is
     * otherwise written in place, so the library is neither changed nor able to change the results.
     *
     * @throws InvalidInputException with every problem in the bundle
     */
    public Item unpack(Actor actor, Bundle bundle) {
        long me = people.member(actor);
        bundle.parts().values().forEach(NulCharacters::refuse);
        References library = checker.references(me, Map.of());
        Set<String> foreign = bundle.parts().entrySet().stream()
                .filter(part -> !holds(library, part.getKey(), part.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        Checked checked;
        try {
            checked = checker.check(me, ItemKind.STUDY, bundle.textWithInPlace(foreign), Map.of());
        } catch (InvalidInputException invalid) {
            // Read from its own files, the bundle gives the same problems with their true names and lines.
            bundle.study();
            throw invalid;
        }
        return itemStore.describe(actor, itemStore.create(me, ItemKind.STUDY, checked, "Uploaded as a bundle"));
    }

    private static boolean holds(References library, String reference, Source part) {
        try {
            // As written, because the order of keys can name and order things.
            return Yaml.write(Yaml.read(library.resolve(reference))).equals(Yaml.write(Yaml.read(part)));
        } catch (IllegalArgumentException absent) {
            return false;
        }
    }
}

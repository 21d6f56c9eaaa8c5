package org.sextant.domain.item;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Person;

/**
 * A study or library item, as of its latest revision.
 *
 * @param reference how a study refers to it, such as {@code library/star-horizon.yaml}; it never changes, and a study has none
 * @param name the text's {@code title}
 * @param description the text's {@code question}, or else its {@code description}
 * @param revision the latest revision's number, from 1
 * @param role what the actor who asked may do to it
 */
public record Item(
        long id,
        ItemKind kind,
        @Nullable String reference,
        String name,
        String description,
        List<String> tags,
        boolean archived,
        boolean sample,
        int revision,
        Person owner,
        Person updatedBy,
        Instant updatedAt,
        Role role) {
    public Item {
        tags = List.copyOf(tags);
    }

    Item as(Role other) {
        return new Item(
                id,
                kind,
                reference,
                name,
                description,
                tags,
                archived,
                sample,
                revision,
                owner,
                updatedBy,
                updatedAt,
                other);
    }
}

package org.sextant.domain.item;

import java.util.Map;
import java.util.Optional;
import org.sextant.domain.Internal;
import org.sextant.domain.RefusedException;
import org.sextant.domain.access.Audience;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.People;
import org.sextant.engine.document.Source;
import org.sextant.engine.study.Study;
import org.springframework.stereotype.Component;

/** What runs and samples need of the stored items. */
@Internal
@Component
public class StoredStudies {
    /** A study's latest revision. Runs with the same fingerprint have the same inputs. */
    public record LatestRevision(String name, int revision, String fingerprint, boolean archived) {}

    private final ItemRow.Store items;
    private final ItemStore itemStore;
    private final Checker checker;
    private final Permissions permissions;

    StoredStudies(ItemRow.Store items, ItemStore itemStore, Checker checker, Permissions permissions) {
        this.items = items;
        this.itemStore = itemStore;
        this.checker = checker;
        this.permissions = permissions;
    }

    public LatestRevision head(long studyId) {
        ItemRow item = itemStore.item(studyId);
        if (item.kind != ItemKind.STUDY) {
            throw RefusedException.notFound("study");
        }
        return new LatestRevision(item.name, item.revision, item.fingerprint, item.archived);
    }

    /** The latest revision, read against its pins. */
    public Study read(long studyId) {
        return checker.read(itemStore.item(studyId));
    }

    /** The caller holds the study's lock. */
    public int nextRunNumber(long studyId) {
        return ++itemStore.item(studyId).lastRun;
    }

    /** Stores a sample for everyone to see, unless it is there already. A library item keeps its file's name as its reference. */
    public Optional<Long> addSample(ItemKind kind, Source file, long owner) {
        if (items.existsBySample(file.name()) || items.existsByReference(file.name())) {
            return Optional.empty();
        }
        var item = new ItemRow(kind, kind == ItemKind.STUDY ? null : file.name());
        item.sample = file.name();
        itemStore.create(People.SEXTANT, item, checker.check(People.SEXTANT, kind, file.text(), Map.of()), "");
        permissions.grant(item.id, Audience.EVERYONE, Role.VIEWER);
        if (owner != People.SEXTANT) {
            permissions.handOver(People.SEXTANT, owner);
        }
        return Optional.of(item.id);
    }
}

package org.sextant.domain.item;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Sha256;
import org.sextant.domain.access.Permissions;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.springframework.stereotype.Component;

/** Has the engine read an item's text, resolving its references against the library and never against the disk. */
@Component
class Checker {
    static final int LONGEST_TITLE = 500;

    /** By fingerprint. Reading a study checks every case, which for a large sweep is too slow to repeat when it is run. */
    private final Cache<String, Study> recent =
            Caffeine.newBuilder().maximumSize(32).softValues().build();

    private final ItemRow.Store items;
    private final ItemStore itemStore;
    private final Permissions permissions;

    Checker(ItemRow.Store items, ItemStore itemStore, Permissions permissions) {
        this.items = items;
        this.itemStore = itemStore;
        this.permissions = permissions;
    }

    Checked check(long author, ItemKind kind, String text, Map<Long, Integer> pins) {
        var source = new Source("", text);
        NulCharacters.refuse(source);
        if (kind == ItemKind.STUDY) {
            var library = new Library(author, pins);
            Study study = Study.read(source, library);
            String fingerprint = Sha256.of(study.frozen());
            recent.put(fingerprint, study);
            return new Checked(
                    text,
                    library.used,
                    title(source),
                    study.question().isBlank() ? study.description() : study.question(),
                    fingerprint);
        }
        List<Problem> problems = kind.part().orElseThrow().check(source);
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return new Checked(
                text,
                Map.of(),
                title(source),
                Yaml.read(source).text("description").orElse(""),
                Sha256.of(text));
    }

    List<Problem> problems(long author, ItemKind kind, String text, Map<Long, Integer> pins) {
        try {
            check(author, kind, text, pins);
            return List.of();
        } catch (InvalidInputException e) {
            return e.problems();
        }
    }

    Checked checkUpload(long author, Source study, List<Source> parts) {
        NulCharacters.refuse(study);
        Map<String, Source> byName = new HashMap<>();
        for (Source part : parts) {
            NulCharacters.refuse(part);
            if (byName.put(fileName(part.name()), part) != null) {
                throw RefusedException.invalid(
                        "files", "Two of the files are called " + fileName(part.name()) + ". Rename one.");
            }
        }
        var library = new Library(author, Map.of());
        Study read = Study.read(
                study,
                reference -> byName.containsKey(fileName(reference))
                        ? Objects.requireNonNull(byName.get(fileName(reference)))
                        : library.resolve(reference));
        List<String> uploaded = Study.references(study).stream()
                .distinct()
                .map(Checker::fileName)
                .filter(byName::containsKey)
                .toList();
        if (Set.copyOf(uploaded).size() < uploaded.size()) {
            throw RefusedException.invalid(
                    "files", "The study refers to files of one name in different folders. Rename one.");
        }
        return check(author, ItemKind.STUDY, uploaded.isEmpty() ? study.text() : read.frozen(), Map.of());
    }

    Study read(ItemRow study) {
        Study known = recent.getIfPresent(study.fingerprint);
        if (known != null) {
            return known;
        }
        RevisionRow latest = itemStore.latest(study.id);
        return Study.read(new Source("", latest.content), new Library(null, latest.pins));
    }

    References references(@Nullable Long reader, Map<Long, Integer> pins) {
        return new Library(reader, pins);
    }

    private static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private static String title(Source source) {
        Mapping tree = Yaml.read(source);
        String title = tree.text("title").orElse("").replaceAll("\\s+", " ").strip();
        if (title.isEmpty() || title.length() > LONGEST_TITLE) {
            throw new InvalidInputException(new Problem(
                    tree.child("title").orElse(tree).origin(),
                    Address.of("title"),
                    "Give it a title of at most " + LONGEST_TITLE + " characters."));
        }
        return title;
    }

    /** The pinned revisions, and beyond them the latest of whatever the reader can see. */
    private final class Library implements References {
        private final @Nullable Long reader;
        private final Map<Long, Integer> pins;
        private final Map<Long, Integer> used = new ConcurrentHashMap<>();

        Library(@Nullable Long reader, Map<Long, Integer> pins) {
            this.reader = reader;
            this.pins = Map.copyOf(pins);
        }

        @Override
        public Source resolve(String reference) {
            ItemRow item = Optional.of(reference)
                    .filter(name -> name.indexOf('\0') < 0)
                    .flatMap(items::findByReference)
                    .filter(found -> pins.containsKey(found.id)
                            || (reader != null
                                    && permissions.roleOf(reader, found.id).isPresent()))
                    .orElseThrow(
                            () -> new IllegalArgumentException(
                                    "The library has no " + reference + ", or it is not shared with you."
                                            + " Choose a library item, write the part in place, or upload its file with the study."));
            int number = pins.getOrDefault(item.id, item.revision);
            used.put(item.id, number);
            return new Source(reference, itemStore.revision(item.id, number).content);
        }
    }
}

package org.sextant.domain.trajectory;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.RefusedException;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Revisions;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.track.TableConventions;
import org.sextant.engine.track.TrajectoryFile;
import org.springframework.stereotype.Component;

/** Reads uploaded trajectory files, and saves what they give to the library. */
@Component
public class TrajectoryImports {
    /** Larger files take turns, as each may need most of the heap. */
    private static final int SMALL_BYTES = 2_000_000;

    /**
     * What to make of a file.
     *
     * @param burns a name for each burn, or none for B1, B2 and so on
     * @param passes whether to track for an hour before each burn, and at least daily
     * @param injection whether to save a budget too, with the file's covariance as its injection error
     * @param baseBudget the library item that gives the rest of that budget, if any
     */
    public record Choices(
            String title,
            List<String> burns,
            boolean passes,
            boolean injection,
            @Nullable Long baseBudget) {}

    /** The new library items. */
    public record Imported(Item profile, @Nullable Item budget) {}

    private final Semaphore large = new Semaphore(1, true);
    private final Semaphore small = new Semaphore(2, true);
    private final Items items;
    private final Revisions revisions;

    TrajectoryImports(Items items, Revisions revisions) {
        this.items = items;
        this.revisions = revisions;
    }

    /**
     * This can take many seconds, so a screen calls it aside.
     *
     * @throws InvalidInputException with the cause, if the file cannot be used or the heap is too small for it
     */
    public TrajectoryFile read(String name, UploadedTrajectory file, TableConventions conventions) {
        TrajectoryFile.checkSize(name, file.size());
        Semaphore turns = file.size() > SMALL_BYTES ? large : small;
        turns.acquireUninterruptibly();
        try {
            HeapCheck.require(file.size());
            return file.read(name, conventions);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (OutOfMemoryError e) {
            throw HeapCheck.refusal(file.size());
        } finally {
            turns.release();
        }
    }

    /** Saves all that was chosen, or nothing. */
    public Imported save(Actor actor, TrajectoryFile file, Choices choices) {
        String title = choices.title().strip();
        if (title.isEmpty()) {
            throw RefusedException.invalid("title", "Give the profile a title.");
        }
        Mapping profile = Yaml.read(file.profile(
                title,
                choices.burns().isEmpty()
                        ? file.burnNames()
                        : choices.burns().stream().map(String::strip).toList()));
        if (choices.passes() && !file.burnNames().isEmpty()) {
            profile = profile.put(
                    "passes",
                    Sequence.EMPTY.add(Mapping.EMPTY
                            .put("name", "before burns")
                            .put("type", "before-events")
                            .put("basis", "assumed")
                            .put("length", "1 h")
                            .put("longest-gap", "24 h")));
        }
        Map<ItemKind, String> texts = new EnumMap<>(Map.of(ItemKind.MISSION, Yaml.write(profile)));
        if (choices.injection()) {
            Long base = choices.baseBudget();
            texts.put(
                    ItemKind.BUDGET,
                    file.budget(title + " budget", base == null ? null : budget(actor, base))
                            .text());
        }
        Map<ItemKind, Item> made = items.createTogether(actor, texts);
        return new Imported(Objects.requireNonNull(made.get(ItemKind.MISSION)), made.get(ItemKind.BUDGET));
    }

    private Source budget(Actor actor, long id) {
        Item item = items.get(actor, id);
        if (item.kind() != ItemKind.BUDGET) {
            throw RefusedException.invalid("budget", "“" + item.name() + "” is not an error budget.");
        }
        return new Source(item.name(), revisions.text(actor, id, item.revision()));
    }
}

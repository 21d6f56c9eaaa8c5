package org.sextant.engine.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Problem;

/** Gathers the failures of independent steps, so that all are reported at once. */
public final class Problems {
    private static final int MOST = 200;

    private final Set<Problem> found = new LinkedHashSet<>();

    /** The step's result, or nothing if it refused its input. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InvalidInputException e) {
            addAll(e.problems());
            return Optional.empty();
        }
    }

    public void check(Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            addAll(e.problems());
        }
    }

    /** Reads every item, then throws if any was refused. */
    public static <S, T> List<T> readAll(List<S> items, Function<S, T> reader) {
        Problems problems = new Problems();
        List<T> read = new ArrayList<>();
        items.forEach(item -> problems.attempt(() -> reader.apply(item)).ifPresent(read::add));
        problems.throwIfAny();
        return List.copyOf(read);
    }

    public void addAll(List<Problem> problems) {
        problems.stream().limit(Math.max(0, MOST - found.size())).forEach(found::add);
    }

    /** In the order of the files. */
    public List<Problem> list() {
        return found.stream()
                .sorted(Comparator.comparing((Problem each) -> each.origin().source())
                        .thenComparingInt(each -> each.origin().line()))
                .toList();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(list());
        }
    }
}

package org.sextant.engine.dynamics.propagation;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.memo.ByInterval;

/** The pieces of a trajectory's intervals, kept so that the cases that share it share their transitions. */
public final class TransitionCache {
    /** About 30 MB. */
    private static final int MOST_KEPT = 16_000;

    private final Trajectory path;
    private final ByInterval<List<StateTransition>> kept = new ByInterval<>(MOST_KEPT, List::size);
    private Map.@Nullable Entry<Object, Object> derived;

    public TransitionCache(Trajectory path) {
        this.path = path;
    }

    public Trajectory path() {
        return path;
    }

    public List<StateTransition> between(double from, double to) {
        return kept.get(from, to, () -> path.pieces(from, to));
    }

    /** Something that follows from the pieces and a key. Only the latest is kept, as neighbouring cases share theirs. */
    public synchronized <T> T derived(Object key, Class<T> type, Supplier<T> creation) {
        if (derived == null || !derived.getKey().equals(key)) {
            derived = Map.entry(key, creation.get());
        }
        return type.cast(derived.getValue());
    }
}

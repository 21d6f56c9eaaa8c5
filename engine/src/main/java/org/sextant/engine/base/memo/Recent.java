package org.sextant.engine.base.memo;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The last few results of a slow function. Threads that want the same one wait for a single computation. */
public final class Recent<V> {
    private static final class Slot<V> {
        private @Nullable V value;

        synchronized V get(Supplier<V> computation) {
            if (value == null) {
                value = computation.get();
            }
            return value;
        }
    }

    private final Map<Object, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);
    private final int most;

    public Recent(int most) {
        this.most = most;
    }

    public V get(Object key, Supplier<V> computation) {
        Slot<V> slot;
        synchronized (this) {
            slot = slots.computeIfAbsent(key, absent -> new Slot<>());
            if (slots.size() > most) {
                slots.remove(slots.keySet().iterator().next());
            }
        }
        return slot.get(computation);
    }
}

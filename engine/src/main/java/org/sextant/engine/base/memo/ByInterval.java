package org.sextant.engine.base.memo;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** What has been worked out for intervals of a trajectory, up to a bound. The collector may take it back if memory runs short. */
public final class ByInterval<V> {
    private record Interval(double from, double to) {}

    private static final class Store<V> {
        final Map<Interval, V> values = new ConcurrentHashMap<>();
        final AtomicInteger weight = new AtomicInteger();
    }

    private final int most;
    private final ToIntFunction<V> weight;
    private volatile SoftReference<Store<V>> kept = new SoftReference<>(new Store<>());

    public ByInterval(int most, ToIntFunction<V> weight) {
        this.most = most;
        this.weight = weight;
    }

    public V get(double from, double to, Supplier<V> computation) {
        Store<V> store = kept.get();
        if (store == null) {
            store = new Store<>();
            kept = new SoftReference<>(store);
        }
        Interval interval = new Interval(from, to);
        V value = store.values.get(interval);
        if (value == null) {
            value = computation.get();
            if (store.weight.get() + weight.applyAsInt(value) <= most
                    && store.values.putIfAbsent(interval, value) == null) {
                store.weight.addAndGet(weight.applyAsInt(value));
            }
        }
        return value;
    }
}

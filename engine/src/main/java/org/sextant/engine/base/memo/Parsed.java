package org.sextant.engine.base.memo;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers what short texts were parsed to, as every case of a trade reads the same ones. A refusal is not kept. */
public final class Parsed<V> {
    private static final int MOST = 20_000;
    private static final int LONGEST = 100;

    private final Map<String, V> known = new ConcurrentHashMap<>();
    private final Function<String, V> parser;

    /** The parser's results must be immutable. */
    public Parsed(Function<String, V> parser) {
        this.parser = parser;
    }

    public V of(String text) {
        V value = known.get(text);
        if (value == null) {
            value = parser.apply(text);
            if (known.size() >= MOST) {
                known.clear();
            }
            if (text.length() <= LONGEST) {
                known.put(text, value);
            }
        }
        return value;
    }
}

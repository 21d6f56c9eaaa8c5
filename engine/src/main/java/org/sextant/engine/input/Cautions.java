package org.sextant.engine.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Problem;

/** Gathers what the author should know about inputs that are accepted. The first caution at each address stands. */
public final class Cautions {
    private final Map<Address, Problem> found = new LinkedHashMap<>();

    /** The message names the input, says what becomes of it, and says what to do. */
    public void add(Place place, String message) {
        found.putIfAbsent(place.address(), new Problem(place.origin(), place.address(), message));
    }

    /** Cautions for each of the keys that was typed. The reason follows "has no effect:", and ends with the remedy. */
    public void unused(String reason, Given<?>... inputs) {
        for (Given<?> input : inputs) {
            if (input.isStated()) {
                String owner = input.ownerName().isEmpty() ? "" : " of '" + input.ownerName() + "'";
                add(input.place(), "The key '" + input.key() + "'" + owner + " has no effect: " + reason);
            }
        }
    }

    public List<Problem> list() {
        return List.copyOf(found.values());
    }

    public Cautions copy() {
        Cautions copy = new Cautions();
        copy.found.putAll(found);
        return copy;
    }
}

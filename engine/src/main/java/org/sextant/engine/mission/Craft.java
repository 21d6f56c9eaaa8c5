package org.sextant.engine.mission;

import java.util.List;
import java.util.stream.IntStream;
import org.sextant.engine.parameter.Type;

/**
 * One of a mission's vehicles. The first navigates and burns, and any other is passive.
 *
 * @param index its place in every list that has an item for each
 */
public record Craft(int index) {
    public static final Craft VEHICLE = new Craft(0);

    /** The passive one that a rendezvous meets. */
    public static final Craft TARGET = new Craft(1);

    public static final Type.Choice CHOICE = Type.choice("vehicle", "target");

    public static Craft named(String word) {
        return new Craft(CHOICE.options().indexOf(word));
    }

    public static List<Craft> first(int count) {
        return IntStream.range(0, count).mapToObj(Craft::new).toList();
    }

    public boolean navigates() {
        return index == 0;
    }
}

package org.sextant.engine.model.mission;

import java.util.List;
import java.util.stream.IntStream;
import org.sextant.engine.parameter.Type;

/**
 * One of a mission's vehicles. The first navigates and burns, and any other is passive.
 *
 * @param index its place in every list that has an item for each
 */
public record Vehicle(int index) {
    public static final Vehicle OWN = new Vehicle(0);

    /** The passive one that a rendezvous meets. */
    public static final Vehicle TARGET = new Vehicle(1);

    public static final Type.Choice CHOICE = Type.choice("vehicle", "target");

    public static Vehicle named(String word) {
        return new Vehicle(CHOICE.options().indexOf(word));
    }

    public static List<Vehicle> first(int count) {
        return IntStream.range(0, count).mapToObj(Vehicle::new).toList();
    }

    public boolean navigates() {
        return index == 0;
    }
}

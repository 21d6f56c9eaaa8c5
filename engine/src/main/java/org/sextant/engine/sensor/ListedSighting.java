package org.sextant.engine.sensor;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.When;

/** One entry of the list that a sensor may take in place of an interval and the catalogues. */
public interface ListedSighting {
    @Key("Exactly these measurements, with no test of visibility, instead of an interval and the catalogues.")
    @Key.Label("Listed sightings")
    @Key.Most(10_000)
    @Retention(RetentionPolicy.RUNTIME)
    @interface All {}

    @Key("One measurement.")
    @Key.Label("Sighting")
    @Retention(RetentionPolicy.RUNTIME)
    @interface One {}

    @Key("When it is made.")
    @Key.Label("Time")
    @Retention(RetentionPolicy.RUNTIME)
    @interface At {}

    When at();

    @One
    record OfTarget(@At When at) implements ListedSighting {}

    /** The inputs of a sensor that may take such a list. */
    interface WithList extends SensorInputs.Measuring {
        Given<? extends List<? extends ListedSighting>> sightings();

        @Override
        default Optional<List<When>> listedTimes() {
            Stream<When> times = sightings().get().stream().map(ListedSighting::at);
            return sightings().isStated() ? Optional.of(times.toList()) : Optional.empty();
        }

        /** Cautions for the keys that decide what is seen, where the list does that. */
        default void checkUnused(Cautions cautions, Given<?>... limits) {
            String reason =
                    "listed sightings are taken as they stand, seen or not. Remove it, or give an interval instead.";
            if (sightings().isStated()) {
                cautions.unused(reason, operation().measures());
                cautions.unused(reason, limits);
            }
        }
    }
}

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

    static Optional<List<When>> times(Given<? extends List<? extends ListedSighting>> sightings) {
        return sightings
                .stated()
                .map(all -> all.stream().map(ListedSighting::at).toList());
    }

    /** Cautions for the keys that decide what is seen, where a list does that. */
    static void checkUnused(Given<?> sightings, Operation operation, Cautions cautions, List<Given<?>> limits) {
        if (sightings.isStated()) {
            String reason =
                    "listed sightings are taken as they stand, seen or not. Remove it, or give an interval instead.";
            Stream.concat(Stream.of(operation.measures()), limits.stream())
                    .forEach(limit -> cautions.unused(reason, limit));
        }
    }
}

package org.sextant.engine.input;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The keys that head a mission profile, a sensor suite or an error budget in a file of its own. */
public record PartHeading(
        @Key("The version of the file format: 1.") @Key.Label("Format") @Key.Range(min = 1, max = 1)
        Given<Integer> sextant,

        @Key("Its name in the library.") @Key.Most(200) Given<String> title,
        @About Given<String> description) {
    @Key("What it is, and where its numbers come from.")
    @Key.Most(10_000)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface About {}
}

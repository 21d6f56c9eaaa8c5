package org.sextant.engine.dynamics.force;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;

/**
 * A force that a mission lists under {@code forces}. It is a record whose components are its {@link Key}s. To add one, write
 * it and name it in {@link BuiltIn} or in a plug-in.
 */
public interface MissionForce extends ForceModel {
    @Key.OneOf({SteadyAcceleration.class})
    @Retention(RetentionPolicy.RUNTIME)
    @interface BuiltIn {}

    /** The keys that every listed force has. */
    record Listing(
            @Key("The name by which a budget or a trade refers to it.")
            String name,

            @Key("Which of a rendezvous's two vehicles it pushes.") @Key.Default("vehicle") @Key.Last
            Given<Pushed> actsOn,

            Place place) {}

    enum Pushed {
        VEHICLE,
        TARGET,
        BOTH
    }

    Listing listing();
}

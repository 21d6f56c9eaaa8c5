package org.sextant.engine.model.study;

import java.util.List;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.When;
import org.sextant.engine.model.metric.MetricQuantity;
import org.sextant.engine.sensor.SensorInputs;

/** A selection among candidate sensors, as a study asks for it. */
@Key(
        "Adds every combination of some candidate sensors to the study's suite, and names the best that meets the requirements.")
@Key.Label("Suite selection")
public record Candidates(
        @Key("What makes one passing suite better than another.") @Key.Default("mass")
        Given<MetricQuantity.Burden> minimise,

        @Key("Runs every passing suite again with each of its sensors failed at this time, one at a time.")
        Given<When> eachFailingAt,

        @Key("The sensors that may be flown, besides those of the study's suite.") @Key.Required @Key.Most(13)
        Given<List<Candidate>> candidates) {
    @Key("A place in the suite, which one of some sensors may take.")
    public record Candidate(
            @Key("The name of its column in results.") String name,

            @Key("Whether suites without it are tried too.") @Key.Default("yes")
            boolean optional,

            @Key("The sensors to choose from, each with its mass, power and cost.")
            @Key.Required
            @Key.Most(20)
            @Suite.BuiltIn
            Given<List<SensorInputs>> grades,

            Place place) {}
}

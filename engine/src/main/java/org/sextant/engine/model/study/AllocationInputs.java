package org.sextant.engine.model.study;

import java.util.List;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;

/** An allocation as a study asks for it. */
@Key("Finds how large each error source may be while the requirements are met.")
@Key.Label("Allocation")
public record AllocationInputs(
        @Key(
                "The usual bounds. A design review lets every variance go from 0.5 to 10 times; flight readiness holds all but navigation's within 5%.")
        @Key.Default("design-review")
        Stage stage,

        @Key("The share of each limit that is left unused.") @Key.Default("10 %") @Key.Range(max = 0.9)
        double margin,

        @Key("Survivability relaxes every limit but those on ΔV by a factor, and drops their margin.")
        @Key.Default("mission")
        Limits limits,

        @Key("That factor.") @Key.Default("2.5") @Key.Range(min = 1, max = 100)
        Given<Double> survivabilityFactor,

        @Key(
                "What is maximised: the sum of the variance weights, or that sum with each weight divided by its source's largest share of a limit, where that is over 1.")
        @Key.Label("Cost function")
        @Key.Default("sum")
        Cost cost,

        @Key("Bounds other than the stage's, and fixed sources.") @Key.Label("Bounds of sources") @Key.Most(200)
        List<SourceBounds> sources,

        @Key("Correlated requirements, which hold besides the study's own.") @Key.Most(50)
        List<JointLimit> ellipses,

        Place place) {
    public enum Stage {
        DESIGN_REVIEW,
        FLIGHT_READINESS
    }

    public enum Limits {
        MISSION,
        SURVIVABILITY
    }

    public enum Cost {
        SUM,
        NORMALISED
    }

    @Key("Other bounds for some sources. A later entry overrides an earlier one.")
    @Key.Label("Bounds")
    public record SourceBounds(
            @Key("A source's id, such as suite.camera.noise, or its start, such as budget.engines.")
            @Key.Required
            @Key.Refers("error source")
            Given<String> source,

            @Key("The lowest multiplier on the sigma.") @Key.Range(min = 0.01, max = 100)
            Given<Double> least,

            @Key("The highest multiplier on the sigma.") @Key.Range(min = 0.01, max = 100)
            Given<Double> most,

            @Key("Instead of bounds: the multiplier that it keeps, usually 1.")
            @Key.Label("Fixed at")
            @Key.Range(min = 0.01, max = 100)
            Given<Double> fixed,

            Place place) {}

    @Key("A joint limit on two metrics of one component each, at one event and level.")
    @Key.Label("Ellipse")
    public record JointLimit(
            @Key("Words for tables.") @Key.Most(120) String name,

            @Key("The id of a metric.") @Key.Label("First metric") @Key.Required @Key.Refers("metric")
            Given<String> x,

            @Key("The ellipse's half width, at the metric's level.")
            @Key.Label("Its limit")
            @Key.Required
            @Key.Refers("quantity")
            Given<String> xAtMost,

            @Key("The id of a metric.") @Key.Label("Second metric") @Key.Required @Key.Refers("metric")
            Given<String> y,

            @Key("The ellipse's half height, at the metric's level.")
            @Key.Label("Its limit")
            @Key.Required
            @Key.Refers("quantity")
            Given<String> yAtMost,

            @Key("The tilt of the ellipse.") @Key.Default("0") @Key.Range(min = -0.999, max = 0.999)
            double correlation) {}
}

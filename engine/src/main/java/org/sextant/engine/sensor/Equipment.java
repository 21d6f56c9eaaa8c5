package org.sextant.engine.sensor;

import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.model.metric.MetricQuantity;
import org.sextant.engine.unit.Dimension;

/** The keys that every sensor has. */
public record Equipment(
        @Key("The name under which results show the sensor.")
        String name,

        @Key("For comparing suites.") @Key.Range(of = Dimension.MASS, max = 1e4) @Key.Last(3)
        Given<Double> mass,

        @Key("For comparing suites.") @Key.Range(of = Dimension.POWER, max = 1e5) @Key.Last(3)
        Given<Double> power,

        @Key("For comparing suites, in a currency of the team's choice.") @Key.Range(max = 1e12) @Key.Last(3)
        Given<Double> cost,

        Place place) {
    public Given<Double> burden(MetricQuantity.Burden burden) {
        return switch (burden) {
            case MASS -> mass;
            case POWER -> power;
            case COST -> cost;
        };
    }
}

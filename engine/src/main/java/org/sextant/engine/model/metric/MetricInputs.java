package org.sextant.engine.model.metric;

import java.util.stream.Collectors;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.input.During;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Placed;
import org.sextant.engine.input.When;
import org.sextant.engine.unit.Unit;

/** A metric as a study states it. {@link MetricDefinition} is what its keys mean together. */
@Key("One number for each case. Smaller is better.")
@Key.Label("Metric")
public record MetricInputs(
        @Key("The name by which results and requirements refer to it.")
        String id,

        @Key("Words for charts and tables.") @Key.Most(120) Given<String> title,

        @Key(
                "The true navigation error, the one that the filter believes, the true dispersion from the reference, the size of burns, or the suite's mass, power or cost.")
        Of of,

        @Key(
                "What is read. For delta-v: 'total' sums each burn's statistic, and 'joint-total' is the statistic of the sum.")
        Given<MetricQuantity> quantity,

        @Key("For delta-v: one burn, instead of a total.") @Key.Refers("burn")
        Given<String> burn,

        @Key("For delta-v: the burn with its execution error, or without.") @Key.Default("executed")
        Given<SizeOf> sizeOf,

        @Key("In a rendezvous: whose position or velocity, or the vehicle's less the target's.") @Key.Default("vehicle")
        Given<MetricVehicle> craft,

        @Key("The time or event at which it is read.") Given<When> at,

        @Key("Instead of 'at': its mean in time over a span, such as 'last 2 rev'.")
        Given<During> meanOver,

        @Key("Instead of 'at': its largest value over a span.") @Key.Label("Maximum over")
        Given<During> maxOver,

        @Key("For 'mean-over': a mean in time, or of the values just after measurements.") @Key.Default("in-time")
        Given<Sampled> sampled,

        @Key("Whether 'at' is after or before the measurements and the burn of that instant.") @Key.Default("after")
        Given<Side> side,

        @Key("For entry quantities: where the altitude is crossed, or at the reference's time.")
        @Key.Default("crossing")
        Given<TakenAt> takenAt,

        @Key(
                "The body that axes and orbits are about; the one whose sphere of influence holds the vehicle unless given.")
        Given<Body> body,

        @Key("The unit of the result; km, m/s, deg, s, kg or W unless given.") @Key.Refers("unit")
        Given<String> unit,

        @Key("3-sigma unless given, or 99.73% for delta-v. Only delta-v takes a level that is not a sigma.")
        Given<Level> level,

        Place place)
        implements Placed {
    public enum Of {
        NAVIGATION_ERROR,
        ONBOARD_ERROR,
        DISPERSION,
        DELTA_V,
        SUITE
    }

    public enum SizeOf {
        EXECUTED,
        COMMANDED
    }

    public enum Sampled {
        IN_TIME,
        AFTER_UPDATES
    }

    public enum Side {
        AFTER,
        BEFORE
    }

    public enum TakenAt {
        CROSSING,
        FIXED_TIME
    }

    /** Refuses keys that do not go together. */
    public MetricDefinition definition() {
        return switch (of) {
            case NAVIGATION_ERROR -> StateMetric.read(this, CovarianceKind.NAVIGATION_ERROR);
            case ONBOARD_ERROR -> StateMetric.read(this, CovarianceKind.ONBOARD_ERROR);
            case DISPERSION -> StateMetric.read(this, CovarianceKind.DISPERSION);
            case DELTA_V -> BurnMetric.read(this);
            case SUITE -> SuiteMetric.read(this);
        };
    }

    Unit unitOr(Unit usual) {
        if (!unit.isStated()) {
            return usual;
        }
        String known = usual.dimension().units().stream().map(Unit::symbol).collect(Collectors.joining(", "));
        return Unit.find(unit.get())
                .filter(found -> found.dimension() == usual.dimension())
                .orElseThrow(() -> unit.fail("'" + unit.get() + "' does not fit: this metric is "
                        + usual.dimension().description() + ". Use " + known + "."));
    }
}

package org.sextant.engine.model.metric;

import org.sextant.engine.input.Given;
import org.sextant.engine.result.Metric;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Quantity;
import org.sextant.engine.unit.Unit;

/** A metric as the study defines it. */
public sealed interface MetricDefinition permits StateMetric, BurnMetric, SuiteMetric {
    MetricInputs inputs();

    Unit unit();

    Level level();

    Metric describe();

    default String id() {
        return inputs().id();
    }

    /** A limit or a figure typed under a key, in this metric's unit and at its level. */
    default double limit(Given<String> typed) {
        Quantity quantity = typed.quantity(unit().dimension());
        boolean statesLevel = typed.get().matches("(?i).*(sigma|σ)\\)?");
        if (statesLevel && level().kind() != Level.Kind.SIGMA) {
            throw typed.fail("This metric's level is " + level().word()
                    + ", which a sigma level cannot be turned into. Remove the level.");
        }
        if (!(quantity.si() > 0)) {
            throw typed.fail("This must be above zero.");
        }
        return Double.parseDouble(
                Digits.significant(unit().fromSi(quantity.si()) * (statesLevel ? level().number() : 1), 14));
    }
}

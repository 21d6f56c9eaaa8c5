package org.sextant.engine.sensor;

import org.sextant.engine.input.During;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.When;
import org.sextant.engine.unit.Dimension;

/** The keys that say when a sensor measures. */
public record Operation(
        Equipment equipment,

        @Key("The time between measurements. The first comes one interval into a pass.")
        @Key.Range(of = Dimension.DURATION, min = 1e-3, max = 400 * 86_400)
        Given<Double> interval,

        @Key("Whether it keeps to the mission's tracking passes, if the mission has any.")
        @Key.Default("in-passes")
        @Key.Last(2)
        Given<Measures> measures,

        @Key("When it is switched on; throughout unless given.") @Key.Last(2)
        Given<During> during,

        @Key("It makes no measurement from this time on.") @Key.Last(2)
        Given<When> failsAt) {
    public enum Measures {
        IN_PASSES,
        ALWAYS
    }

    public boolean keepsToPasses() {
        return interval.isStated() && measures.get() == Measures.IN_PASSES;
    }
}

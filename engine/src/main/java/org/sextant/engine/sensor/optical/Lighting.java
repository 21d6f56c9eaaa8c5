package org.sextant.engine.sensor.optical;

import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.unit.Dimension;

/** The keys that say whether what is sighted must be lit. */
public record Lighting(
        @Key("Whether what is sighted must be lit by the Sun, from its real position.") @Key.Default("sunlit")
        Given<Mode> lighting,

        @Key("The least height of the Sun above the horizon there.")
        @Key.Label("Lowest Sun")
        @Key.Default("0 deg")
        @Key.Range(of = Dimension.ANGLE, max = Math.PI / 2)
        Given<Double> lowestSun) {
    public enum Mode {
        SUNLIT,
        IGNORED
    }

    /** The sine of the Sun's height below which a place is too dark. */
    double leastSunSine(boolean listed, Cautions cautions) {
        if (lighting.get() == Mode.IGNORED) {
            cautions.unused("its lighting is ignored. Set 'lighting: sunlit', or remove this key.", lowestSun);
            return -2;
        }
        if (listed) {
            cautions.unused("listed sightings are taken as they stand, lit or not. Remove it.", lighting);
        }
        return Math.sin(lowestSun.get());
    }
}

package org.sextant.engine.unit;

import java.util.List;

/** What a quantity measures. */
public enum Dimension {
    LENGTH("a length"),
    SPEED("a speed"),
    ACCELERATION("an acceleration"),
    ANGLE("an angle"),
    ANGULAR_RATE("an angular rate"),
    DURATION("a duration"),
    NOISE_DENSITY("an acceleration noise density"),
    GRAVITY_PARAMETER("a gravitational parameter"),
    PIXELS("a distance in the image"),
    MASS("a mass"),
    POWER("a power"),
    RATIO("a plain number");

    private final String description;

    Dimension(String description) {
        this.description = description;
    }

    /** Words for a message, such as "a length". */
    public String description() {
        return description;
    }

    /** The units that may be typed, the SI one first. */
    public List<Unit> units() {
        return UnitTable.of(this);
    }
}

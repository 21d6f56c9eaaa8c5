package org.sextant.engine.unit;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every unit and its spellings. */
final class UnitTable {
    private static final double FOOT = 0.3048;
    private static final double STANDARD_GRAVITY = 9.80665;
    private static final double DEGREE = Math.PI / 180;
    private static final List<Unit> UNITS = new ArrayList<>();
    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        add(Dimension.LENGTH, 1, "m", "metre", "metres", "meter", "meters");
        add(Dimension.LENGTH, 1e3, "km", "kilometre", "kilometres", "kilometer", "kilometers");
        add(Dimension.LENGTH, 1e-2, "cm");
        add(Dimension.LENGTH, 1e-3, "mm");
        add(Dimension.LENGTH, 1e-6, "µm", "um", "micron", "microns");
        add(Dimension.LENGTH, FOOT, "ft", "foot", "feet");
        add(Dimension.LENGTH, 1852, "nmi");
        add(Dimension.SPEED, 1, "m/s", "m/sec");
        add(Dimension.SPEED, 1e3, "km/s", "km/sec");
        add(Dimension.SPEED, 1e-2, "cm/s");
        add(Dimension.SPEED, 1e-3, "mm/s");
        add(Dimension.SPEED, FOOT, "ft/s", "fps", "ft/sec");
        add(Dimension.ACCELERATION, 1, "m/s^2");
        add(Dimension.ACCELERATION, 1e3, "km/s^2");
        add(Dimension.ACCELERATION, 1e-3, "mm/s^2");
        add(Dimension.ACCELERATION, FOOT, "ft/s^2");
        add(Dimension.ACCELERATION, 1e-5, "mGal");
        add(Dimension.ACCELERATION, 1e-6 * STANDARD_GRAVITY, "µg", "ug");
        add(Dimension.ANGLE, 1, "rad", "radian", "radians");
        add(Dimension.ANGLE, 1e-3, "mrad");
        add(Dimension.ANGLE, 1e-6, "µrad", "urad");
        add(Dimension.ANGLE, DEGREE, "deg", "°", "º", "degree", "degrees");
        add(Dimension.ANGLE, DEGREE / 60, "arcmin", "′", "'", "’", "arcminute", "arcminutes");
        add(Dimension.ANGLE, DEGREE / 3600, "arcsec", "″", "\"", "”", "''", "arcsecond", "arcseconds", "arc-seconds");
        add(Dimension.ANGULAR_RATE, 1, "rad/s");
        add(Dimension.ANGULAR_RATE, DEGREE, "deg/s", "°/s");
        add(Dimension.ANGULAR_RATE, DEGREE / 3600, "deg/h", "°/h", "deg/hr");
        add(Dimension.ANGULAR_RATE, 1e-3 / 3600, "mrad/h", "mrad/hr");
        add(Dimension.DURATION, 1, "s", "sec", "secs", "second", "seconds");
        add(Dimension.DURATION, 60, "min", "mins", "minute", "minutes");
        add(Dimension.DURATION, 3600, "h", "hr", "hrs", "hour", "hours");
        add(Dimension.DURATION, 86400, "d", "day", "days");
        add(Dimension.NOISE_DENSITY, 1, "m^2/s^3");
        add(Dimension.NOISE_DENSITY, 1e6, "km^2/s^3");
        add(Dimension.NOISE_DENSITY, FOOT * FOOT, "ft^2/s^3");
        add(Dimension.GRAVITY_PARAMETER, 1, "m^3/s^2");
        add(Dimension.GRAVITY_PARAMETER, 1e9, "km^3/s^2");
        add(Dimension.PIXELS, 1, "px", "pixel", "pixels");
        add(Dimension.MASS, 1, "kg");
        add(Dimension.MASS, 1e-3, "g");
        add(Dimension.MASS, 0.45359237, "lb", "lbm");
        add(Dimension.POWER, 1, "W", "watt", "watts");
        add(Dimension.POWER, 1e3, "kW");
        add(Dimension.RATIO, 1, "");
        add(Dimension.RATIO, 1e-2, "%", "percent");
        add(Dimension.RATIO, 1e-6, "ppm");
    }

    private UnitTable() {}

    static List<Unit> of(Dimension dimension) {
        return UNITS.stream().filter(unit -> unit.dimension() == dimension).toList();
    }

    static @Nullable Unit find(String spelling) {
        // A capital M before another letter could mean mega as well as milli.
        boolean mega = spelling.strip().matches("M(m|m/s|rad)");
        return mega ? null : BY_SPELLING.get(normalise(spelling));
    }

    private static void add(Dimension dimension, double inSi, String symbol, String... others) {
        Unit unit = new Unit(symbol, dimension, inSi);
        UNITS.add(unit);
        BY_SPELLING.put(normalise(symbol), unit);
        for (String other : others) {
            BY_SPELLING.put(normalise(other), unit);
        }
    }

    /** NFKC folds superscripts and the two micro signs together. */
    private static String normalise(String spelling) {
        String folded = Normalizer.normalize(spelling, Normalizer.Form.NFKC);
        return folded.replaceAll("[\\s^]|\\*\\*", "").toLowerCase(Locale.ROOT);
    }
}

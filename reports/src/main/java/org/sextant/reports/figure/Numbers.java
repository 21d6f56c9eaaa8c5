package org.sextant.reports.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as reports write them, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Four significant digits with their trailing zeros, for a column: 0.5000, 12.30, 16,040. */
    public static String aligned(double value) {
        return write(value, 4, true);
    }

    /** At most four significant digits, for a label: 0.5, 12.35, 16,040. */
    public static String brief(double value) {
        return write(value, 4, false);
    }

    /** Such as "3,412 km" or "0.25 deg". */
    public static String brief(double value, String unit) {
        return withUnit(brief(value), unit);
    }

    /** At most three significant digits, for a sentence: "3,410 km". */
    public static String rough(double value, String unit) {
        return withUnit(rough(value), unit);
    }

    /** A fraction as a percentage for a sentence: 21%, 3.4% or 0.25%. */
    public static String share(double fraction) {
        double percent = 100 * fraction;
        return write(percent, Math.abs(percent) < 99.5 ? 2 : 3, false) + "%";
    }

    private static String withUnit(String number, String unit) {
        return (number + (unit.equals("%") ? "" : " ") + unit).strip();
    }

    /** At most three significant digits, for a ratio. */
    public static String rough(double value) {
        return write(value, 3, false);
    }

    static String exact(double value) {
        return write(value, 9, false);
    }

    /** A fraction as a percentage with one decimal: 12.5%. */
    public static String percent(double fraction) {
        double percent = 100 * fraction;
        if (Math.abs(percent) >= 1000) {
            return brief(percent) + "%";
        }
        return String.format(Locale.ROOT, "%.1f%%", percent).replace('-', '−');
    }

    /** "3-sigma" as "3σ". Any other level stays as it is. */
    public static String level(String level) {
        return level.replace("-sigma", "σ");
    }

    /** Such as "km, 3σ". */
    public static String unitAndLevel(String unit, String level) {
        return unit.isEmpty() || level.isEmpty() ? unit + level(level) : unit + ", " + level(level);
    }

    private static String write(double value, int digits, boolean keepZeros) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : "–";
        }
        BigDecimal rounded = BigDecimal.valueOf(Math.abs(value)).round(new MathContext(digits));
        rounded = keepZeros
                ? rounded.setScale(rounded.scale() + digits - rounded.precision())
                : rounded.stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String sign = value < 0 ? "−" : "";
        if (exponent < -4 || exponent >= 9) {
            return sign + rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        }
        return sign + String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }
}

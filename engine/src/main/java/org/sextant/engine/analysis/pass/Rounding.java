package org.sextant.engine.analysis.pass;

import java.math.BigDecimal;
import java.math.MathContext;

/** Keeps the numbers that are only drawn short, as they make up most of a stored result. */
public final class Rounding {
    private static final MathContext SIX_DIGITS = new MathContext(6);

    private Rounding() {}

    public static double forPlots(double value) {
        return new BigDecimal(value).round(SIX_DIGITS).doubleValue();
    }

    public static double hours(double seconds) {
        return Math.rint(seconds / 3600 * 1e6) / 1e6;
    }
}

package org.sextant.engine.unit;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.base.memo.Parsed;

/**
 * A number with the unit and sigma level in which it was typed.
 *
 * @param sigmaLevel how many standard deviations the number stands for; 1 unless typed
 */
public record Quantity(double number, Unit unit, double sigmaLevel) {
    private static final Pattern NUMBER = Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)(.*)");
    private static final Pattern LEVEL =
            Pattern.compile("(?i)(?:^|[ ,(])[ (]*(\\d{1,2}(?:\\.\\d+)?)[ -]?(?:sigma|σ)\\)?$");
    private static final int LONGEST = 100;
    private static final Map<Dimension, Parsed<Quantity>> PARSED = Stream.of(Dimension.values())
            .collect(Collectors.toMap(Function.identity(), dimension -> new Parsed<>(text -> read(text, dimension))));

    /**
     * Reads text such as {@code 1500 ft 3-sigma}.
     *
     * @throws IllegalArgumentException with a message for the person who typed it
     */
    public static Quantity parse(String text, Dimension dimension) {
        return Objects.requireNonNull(PARSED.get(dimension)).of(text);
    }

    private static Quantity read(String text, Dimension dimension) {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("A quantity has at most " + LONGEST + " characters.");
        }
        String clean =
                text.replace('−', '-').replace('–', '-').replaceAll("\\h+", " ").strip();
        Matcher number = NUMBER.matcher(clean);
        if (!number.matches()) {
            String example = ("2.5 " + dimension.units().get(0).symbol()).strip();
            throw new IllegalArgumentException(
                    "'" + text + "' does not start with a number. Write it like " + example + ".");
        }
        String rest = number.group(2);
        if (rest.matches("(,|\\.| (?=\\d{3}))\\d.*")) {
            throw new IllegalArgumentException(
                    "'" + text + "' is ambiguous: use a point for decimals and " + "no separator between thousands.");
        }
        double level = 1;
        Matcher sigma = LEVEL.matcher(rest);
        if (sigma.find()) {
            level = Double.parseDouble(sigma.group(1));
            rest = rest.substring(0, sigma.start());
        }
        double value = Double.parseDouble(number.group(1));
        if (!Double.isFinite(value) || level <= 0) {
            throw new IllegalArgumentException("'" + text + "' is too large, or its sigma level is zero.");
        }
        return new Quantity(value, unitOf(text, rest.strip(), dimension), level);
    }

    /** The value in SI units, at one sigma. */
    public double si() {
        return unit.toSi(number) / sigmaLevel;
    }

    /** This quantity times a factor, in the same unit and at the same level. */
    public Quantity times(double factor) {
        return new Quantity(number * factor, unit, sigmaLevel);
    }

    /** Text that {@link #parse} reads back, to nine significant digits. */
    @Override
    public String toString() {
        String level = sigmaLevel == 1 ? "" : " " + Digits.significant(sigmaLevel, 4) + "-sigma";
        return (Digits.significant(number, 9) + " " + unit.symbol()).strip() + level;
    }

    private static Unit unitOf(String text, String spelling, Dimension dimension) {
        Unit unit = UnitTable.find(spelling);
        if (unit != null && unit.dimension() == dimension) {
            return unit;
        }
        String cause = "'" + spelling + "' is not a known unit";
        if (unit != null) {
            String kind = unit.dimension().description();
            cause = "'" + text + (spelling.isEmpty() ? "' has no unit" : "' is " + kind);
        }
        String symbols = dimension.units().stream()
                .map(each -> each.symbol().isEmpty() ? "no unit" : each.symbol())
                .collect(Collectors.joining(", "));
        throw new IllegalArgumentException(cause + ". This is " + dimension.description() + ": use " + symbols + ".");
    }
}

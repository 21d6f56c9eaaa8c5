package org.sextant.engine.base.time;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.engine.base.memo.Parsed;
import org.sextant.engine.unit.Dimension;
import org.sextant.engine.unit.Quantity;

/**
 * A time as typed: an event and an offset, such as {@code TLI + 6 h}. A bare offset counts from the epoch.
 *
 * @param revolutions periods of the osculating orbit at the start
 */
public record Moment(String event, double seconds, double revolutions) {
    public static final String EPOCH = "epoch";
    public static final String START = "start";
    public static final String END = "end";

    private static final double LONGEST_OFFSET = 1000 * 86400.0;
    private static final Pattern RELATIVE =
            Pattern.compile("(.*\\S) ?((?<![\\d.][eE])[+-]) ?([\\d.][\\d.,]*(?:[eE][+-]?\\d+)? ?\\p{L}+)");
    private static final Pattern REVOLUTIONS = Pattern.compile("(?i)(.*\\d\\.?) ?(?:revs?|revolutions?|orbits?)");

    private static final Parsed<Moment> PARSED = new Parsed<>(Moment::read);

    public static Moment at(String event) {
        return new Moment(event, 0, 0);
    }

    /** Throws {@link IllegalArgumentException} with a message for the person who typed it. */
    public static Moment parse(String text) {
        return PARSED.of(text);
    }

    private static Moment read(String text) {
        String clean =
                text.replace('−', '-').replace('–', '-').replaceAll("\\h+", " ").strip();
        if (clean.isEmpty()) {
            throw new IllegalArgumentException("A time is missing. Write it like 'TLI + 6 h' or '90 min'.");
        }
        if (clean.matches("[+-]?[\\d.].*")) {
            return offset(EPOCH, 1, clean);
        }
        Matcher relative = RELATIVE.matcher(clean);
        if (relative.matches()) {
            return offset(relative.group(1), relative.group(2).equals("-") ? -1 : 1, relative.group(3));
        }
        if (clean.matches(".*(\\+| -) ?[\\d.]+")) {
            throw new IllegalArgumentException("The offset in '" + text + "' has no unit. Use s, min, h, d or rev.");
        }
        return at(clean);
    }

    static Moment offset(String event, int sign, String amount) {
        Matcher revolutions = REVOLUTIONS.matcher(amount);
        boolean orbits = revolutions.matches();
        Quantity size = orbits
                ? Quantity.parse(revolutions.group(1), Dimension.RATIO)
                : Quantity.parse(amount, Dimension.DURATION);
        Moment moment = orbits ? new Moment(event, 0, sign * size.si()) : new Moment(event, sign * size.si(), 0);
        if (Math.abs(moment.seconds) > LONGEST_OFFSET || Math.abs(moment.revolutions) > 10_000) {
            throw new IllegalArgumentException("'" + amount + "' is beyond the limit of 1000 d or 10000 rev.");
        }
        return moment;
    }
}

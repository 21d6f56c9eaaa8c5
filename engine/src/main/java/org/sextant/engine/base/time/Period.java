package org.sextant.engine.base.time;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A part of a mission as typed: {@code last 2 rev}, {@code first 1 h}, {@code TLI to OPF} or {@code whole mission}. */
public record Period(Moment from, Moment to) {
    private static final Pattern EDGE = Pattern.compile("(?i)(first|last) (.*)");
    private static final Pattern BETWEEN = Pattern.compile("(?i)(?:from )?(.+) to (.+)");

    /** Throws {@link IllegalArgumentException} with a message for the person who typed it. */
    public static Period parse(String text) {
        String clean = clean(text);
        if (clean.equalsIgnoreCase("whole mission")) {
            return new Period(Moment.at(Moment.START), Moment.at(Moment.END));
        }
        Matcher between = BETWEEN.matcher(clean);
        if (between.matches()) {
            return new Period(Moment.parse(between.group(1)), Moment.parse(between.group(2)));
        }
        Matcher edge = EDGE.matcher(clean);
        if (!edge.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a span. Write it like 'last 2 rev', 'first 1 h',"
                    + " 'TLI to OPF - 1 h' or 'whole mission'.");
        }
        return edge.group(1).equalsIgnoreCase("first")
                ? new Period(Moment.at(Moment.START), Moment.offset(Moment.START, 1, edge.group(2)))
                : new Period(Moment.offset(Moment.END, -1, edge.group(2)), Moment.at(Moment.END));
    }

    /** The time at which a span ends, as one would type it. */
    public static String endOf(String text) {
        Matcher between = BETWEEN.matcher(clean(text));
        if (between.matches()) {
            return between.group(2);
        }
        Matcher edge = EDGE.matcher(clean(text));
        return edge.matches() && edge.group(1).equalsIgnoreCase("first")
                ? Moment.START + " + " + edge.group(2)
                : Moment.END;
    }

    private static String clean(String text) {
        return text.replaceAll("\\h+", " ").strip();
    }
}

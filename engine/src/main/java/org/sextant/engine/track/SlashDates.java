package org.sextant.engine.track;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates such as {@code 3/14/2027 9:30 PM}, as spreadsheets save them. A day past the 12th, in any row, settles their order. */
final class SlashDates {
    private static final Pattern DATE = Pattern.compile("(\\d\\d?)[/-](\\d\\d?)[/-](\\d{4})(?!\\d)(.*)");
    private static final Pattern HALF_DAY = Pattern.compile("(?i)(.*[ T])(0?[1-9]|1[0-2])(:[\\d:.,]+) ?([AP])M");
    private static final int MONTHS = 12;

    private boolean dayFirst;
    private boolean monthFirst;

    /** The column is read only as far as it has such dates. */
    SlashDates(Stream<String> column) {
        column.map(DATE::matcher).takeWhile(Matcher::matches).forEach(date -> {
            dayFirst |= Integer.parseInt(date.group(1)) > MONTHS;
            monthFirst |= Integer.parseInt(date.group(2)) > MONTHS;
        });
    }

    /** With the year first and a 24-hour clock. A date whose order is not settled stays as it is. */
    String unambiguous(String text) {
        Matcher half = HALF_DAY.matcher(text);
        String whole = text;
        if (half.matches()) {
            int hour = Integer.parseInt(half.group(2)) % 12 + (half.group(4).equalsIgnoreCase("P") ? 12 : 0);
            whole = half.group(1) + hour + half.group(3);
        }
        Matcher date = DATE.matcher(whole);
        if (dayFirst == monthFirst || !date.matches()) {
            return whole;
        }
        int month = Integer.parseInt(date.group(dayFirst ? 2 : 1));
        int day = Integer.parseInt(date.group(dayFirst ? 1 : 2));
        return String.format(Locale.ROOT, "%s-%02d-%02d%s", date.group(3), month, day, date.group(4));
    }
}

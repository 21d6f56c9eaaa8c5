package org.sextant.engine.base.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an epoch such as {@code 2017-12-15T10:00:00 TDB}. */
public final class EpochText {
    private static final Pattern FORM = Pattern.compile(
            "(?i)(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?))? ?(Z|[A-Z]{2,3})?");
    private static final LocalDateTime J2000 = LocalDateTime.of(2000, 1, 1, 12, 0);
    private static final double TT_MINUS_TAI = 32.184;
    private static final double TAI_MINUS_GPS = 19;

    /** TAI − UTC was 10 s from 1972, and grew by one second at the start of each of these months (IERS). */
    public static final List<LocalDate> LEAPS = Stream.of(
                    "1972-07", "1973-01", "1974-01", "1975-01", "1976-01", "1977-01", "1978-01", "1979-01", "1980-01",
                    "1981-07", "1982-07", "1983-07", "1985-07", "1988-01", "1990-01", "1991-01", "1992-07", "1993-07",
                    "1994-07", "1996-01", "1997-07", "1999-01", "2006-01", "2009-01", "2012-07", "2015-07", "2017-01")
            .map(month -> LocalDate.parse(month + "-01"))
            .toList();

    private EpochText() {}

    /**
     * Seconds of TDB since J2000. TDB is taken as TT, from which it differs by under 2 ms.
     *
     * @throws IllegalArgumentException with a message for the person who typed it
     */
    public static double parse(String text) {
        Matcher form = FORM.matcher(text.replaceAll("\\h+", " ").strip());
        if (!form.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not an epoch. Write year-month-day and a time scale: 2027-03-14T09:30:00 UTC.");
        }
        LocalDateTime time;
        try {
            time = LocalDate.parse(form.group(1))
                    .atTime(form.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(form.group(2)));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("'" + text + "' is not a date and time of the calendar.", e);
        }
        double seconds = ChronoUnit.MICROS.between(J2000, time) * 1e-6;
        return seconds + toTerrestrial(form.group(3) == null ? "" : form.group(3), time.toLocalDate(), text);
    }

    private static double toTerrestrial(String scale, LocalDate date, String text) {
        return switch (scale.toUpperCase(Locale.ROOT)) {
            case "TDB", "TT" -> 0;
            case "TAI" -> TT_MINUS_TAI;
            case "GPS" -> TT_MINUS_TAI + TAI_MINUS_GPS;
            case "UTC", "Z" -> {
                if (date.getYear() < 1972) {
                    throw new IllegalArgumentException("UTC before 1972 has no whole-second offset. Give it in TDB.");
                }
                long leaps = LEAPS.stream().filter(leap -> !leap.isAfter(date)).count();
                yield TT_MINUS_TAI + 10 + leaps;
            }
            default ->
                throw new IllegalArgumentException(
                        "'" + text + "' needs a time scale after it: UTC, TAI, TT, TDB or GPS.");
        };
    }
}

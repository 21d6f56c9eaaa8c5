package org.sextant.engine.track;

import static org.sextant.engine.track.BadFileException.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScale;
import org.sextant.engine.base.time.EpochText;

/** Dates in files, as seconds of TT since J2000. Orekit runs here on the engine's own leap seconds, with no data. */
final class Times {
    static final LazyLoadedDataContext CONTEXT = context();

    private static final AbsoluteDate J2000 = CONTEXT.getTimeScales().getJ2000Epoch();
    private static final String MONTHS = "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC";
    private static final Pattern DAY_FIRST = Pattern.compile("(\\d\\d?)[ -]([A-Z]{3})[A-Z]*[ -](\\d{4})(.*)");
    private static final Pattern YEAR_FIRST = Pattern.compile("(?:A\\.D\\. )?(\\d{4})[ -]([A-Z]{3})[ -](\\d\\d?)(.*)");

    private Times() {}

    static TimeScale scale(String name, int line) {
        String advice = "Export the trajectory in UTC, TAI, TT, TDB or GPS time.";
        return switch (name.strip().toUpperCase(Locale.ROOT)) {
            case "UTC", "UTCG" -> CONTEXT.getTimeScales().getUTC();
            case "TAI" -> CONTEXT.getTimeScales().getTAI();
            case "TT", "TDT" -> CONTEXT.getTimeScales().getTT();
            case "TDB" -> CONTEXT.getTimeScales().getTDB();
            case "GPS" -> CONTEXT.getTimeScales().getGPS();
            default -> throw new BadFileException(line, "The time system is " + quoted(name) + ". " + advice);
        };
    }

    /** Reads ISO dates, by month or by day of the year, and dates with the month's name. */
    static double parse(String text, TimeScale scale, int line) {
        String clean = text.strip().toUpperCase(Locale.ROOT).replaceAll("\\h+", " ");
        // Only day-first dates are written with points.
        clean = clean.replaceFirst("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})", "$3-$2-$1");
        Matcher dayFirst = DAY_FIRST.matcher(clean);
        Matcher yearFirst = YEAR_FIRST.matcher(clean);
        if (dayFirst.matches()) {
            clean = iso(dayFirst.group(3), dayFirst.group(2), dayFirst.group(1)) + dayFirst.group(4);
        } else if (yearFirst.matches()) {
            clean = iso(yearFirst.group(1), yearFirst.group(2), yearFirst.group(3)) + yearFirst.group(4);
        }
        if (clean.matches(".*:.*(Z|UTC|[+-]\\d\\d:?\\d\\d)") && !scale.getName().equals("UTC")) {
            throw new BadFileException(
                    line, quoted(text) + " is marked as UTC, but the time scale is " + scale.getName() + ".");
        }
        clean = clean.replaceFirst(" ?(Z|" + scale.getName() + ")$", "");
        clean = clean.replace('/', '-').replace(',', '.').replaceFirst(" ", "T");
        clean = clean.replaceFirst("T(\\d:)", "T0$1").replaceFirst("(T\\d\\d:\\d\\d)$", "$1:00");
        String advice =
                quoted(text) + " is not a date that can be read with certainty. Write it like 2027-03-14T09:30:00.";
        if (!clean.matches("\\d{4}-.*")) {
            throw new BadFileException(line, advice);
        }
        try {
            return seconds(new AbsoluteDate(clean, scale));
        } catch (IllegalArgumentException | OrekitException e) {
            throw new BadFileException(line, advice);
        }
    }

    static double julian(double day, TimeScale scale) {
        return seconds(
                new AbsoluteDate(new AbsoluteDate(2000, 1, 1, 12, 0, 0.0, scale), (day - 2_451_545) * 86_400, scale));
    }

    static double seconds(AbsoluteDate date) {
        return date.durationFrom(J2000);
    }

    static AbsoluteDate date(double seconds) {
        return J2000.shiftedBy(seconds);
    }

    static String utc(double seconds) {
        return date(seconds).toStringWithoutUtcOffset(scale("UTC", 0), 3) + "Z";
    }

    /** As a profile's epoch. UTC serves only where the engine can read it back: from 1972, outside a leap second. */
    static String epoch(double seconds) {
        String utc = utc(seconds);
        String scale = utc.compareTo("1972") < 0 || utc.contains(":60.") ? "TT" : "UTC";
        return date(seconds).toStringWithoutUtcOffset(scale(scale, 0), 6) + " " + scale;
    }

    private static String iso(String year, String month, String day) {
        int index = MONTHS.indexOf(month);
        return String.format(
                Locale.ROOT, "%s-%02d-%02d", year, index % 3 == 0 ? index / 3 + 1 : 0, Integer.parseInt(day));
    }

    private static LazyLoadedDataContext context() {
        List<OffsetModel> offsets = new ArrayList<>(List.of(new OffsetModel(new DateComponents(1972, 1, 1), 10)));
        EpochText.LEAPS.forEach(leap -> offsets.add(
                new OffsetModel(new DateComponents(leap.getYear(), leap.getMonthValue(), 1), 10 + offsets.size())));
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        context.getTimeScales().addUTCTAIOffsetsLoader(() -> offsets);
        return context;
    }
}

package org.sextant.engine.track;

import java.io.StringReader;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.data.DataSource;
import org.orekit.errors.OrekitException;
import org.orekit.files.stk.STKEphemerisFile.STKCoordinateSystem;
import org.orekit.files.stk.STKEphemerisFileParser;
import org.orekit.time.TimeScale;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;

/**
 * Reads an STK ephemeris through Orekit. Orekit ignores the central body and stops at any keyword or section that it
 * does not know, so the header is judged here, and Orekit gets the epoch and the states.
 */
final class StkReader {
    private static final Map<String, Integer> COLUMNS =
            Map.of("ephemeristimepos", 4, "ephemeristimeposvel", 7, "ephemeristimeposvelacc", 10);
    private static final Map<String, Double> METRES =
            Map.of("meters", 1.0, "kilometers", 1e3, "feet", 0.3048, "nauticalmiles", 1852.0);
    private static final Pattern NEXT_SECTION = Pattern.compile("(?i)END|BEGIN|Covariance");
    private static final DateTimeFormatter EPOCH_DAY = DateTimeFormatter.ofPattern("dd MMM uuuu ", Locale.ENGLISH);

    /** Orekit gets this many states at a time, so that a large file's are never all held twice. */
    private static final int BATCH = 10_000;

    private record Setting(String value, int line) {}

    private record Row(String text, int line) {}

    private final Map<String, Setting> settings = new HashMap<>();
    private final Iterator<String> lines;
    private Row current = new Row("", 0);
    private boolean pastTheStates;

    private StkReader(Iterator<String> lines) {
        this.lines = lines;
    }

    static Track read(Iterator<String> lines) {
        StkReader reader = new StkReader(lines);
        while (reader.advance()) {
            String[] words =
                    reader.current.text().replaceFirst("#.*", "").strip().split("\\s+", 2);
            String key = words[0].toLowerCase(Locale.ROOT);
            Integer columns = COLUMNS.get(key);
            if (columns != null) {
                return reader.states(key, columns);
            }
            reader.settings.put(key, new Setting(words.length > 1 ? words[1] : "", reader.current.line()));
        }
        throw new Unreadable(0, "The file has no Cartesian states. Export it as EphemerisTimePosVel.");
    }

    private boolean advance() {
        if (!lines.hasNext()) {
            return false;
        }
        current = new Row(lines.next().strip(), current.line() + 1);
        return true;
    }

    private Setting setting(String key, String fallback) {
        return settings.getOrDefault(key, new Setting(fallback, 0));
    }

    private Track states(String layout, int columns) {
        Setting body = setting("centralbody", "Earth");
        Body centre = Frame.centre(body.value(), body.line());
        Setting system = setting("coordinatesystem", "Fixed");
        Frame frame = Frame.named(system.value(), centre, system.line());
        Setting unit = setting("distanceunit", "Meters");
        Double metres = METRES.get(unit.value().toLowerCase(Locale.ROOT));
        if (metres == null) {
            throw new Unreadable(
                    unit.line(),
                    "The distance unit is " + Unreadable.quoted(unit.value()) + ". Use Meters or Kilometers.");
        }
        String epoch = epoch();
        Track track = new Track("STK ephemeris");
        track.describe(centre, system.value(), "UTC");
        track.positionsOnly = columns == 4;
        while (!pastTheStates) {
            List<Row> rows = nextRows(columns);
            int row = 0;
            for (TimeStampedPVCoordinates each : parsed(epoch, layout, rows)) {
                double time = Times.seconds(each.getDate());
                track.add(
                        time,
                        centre,
                        frame.axes(time),
                        new State(each.getPosition(), each.getVelocity()).times(metres),
                        rows.get(row++).line());
            }
        }
        if (covarianceFollows()) {
            track.notes.add(
                    "The covariance of an STK file is not used. Export an OEM to take the injection error from it.");
        }
        return track;
    }

    /** In the one spelling that Orekit takes. */
    private String epoch() {
        Setting format = setting("timeformat", "EpSec");
        if (!format.value().equalsIgnoreCase("EpSec") || !settings.containsKey("scenarioepoch")) {
            throw new Unreadable(
                    format.line(),
                    "Times must be seconds from a ScenarioEpoch. Export the file with the time format EpSec.");
        }
        Setting start = setting("scenarioepoch", "");
        TimeScale utc = Times.scale("UTC", 0);
        String[] iso = Times.date(Times.parse(start.value(), utc, start.line()))
                .toStringWithoutUtcOffset(utc, 9)
                .split("T", -1);
        return EPOCH_DAY.format(LocalDate.parse(iso[0])) + iso[1];
    }

    private boolean covarianceFollows() {
        do {
            if (current.text().toLowerCase(Locale.ROOT).contains("covariancetime")) {
                return true;
            }
        } while (advance());
        return false;
    }

    /** The next lines that hold states. Their widths are checked here, as Orekit would drop further numbers. */
    private List<Row> nextRows(int columns) {
        List<Row> rows = new ArrayList<>();
        while (rows.size() < BATCH && !pastTheStates) {
            if (!advance()) {
                throw new Unreadable(current.line(), "The file stops before 'END Ephemeris', so it is incomplete.");
            }
            String text = current.text();
            pastTheStates = NEXT_SECTION.matcher(text).lookingAt();
            if (!pastTheStates && !text.isEmpty() && !text.startsWith("#")) {
                int found = new StringTokenizer(text).countTokens();
                if (found != columns) {
                    throw new Unreadable(
                            current.line(), "Expected " + columns + " numbers on this line, and found " + found + ".");
                }
                rows.add(current);
            }
        }
        return rows;
    }

    /** The states in the file's own unit and on its own axes. */
    private static List<TimeStampedPVCoordinates> parsed(String epoch, String layout, List<Row> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<String> header =
                List.of("stk.v.12.0", "BEGIN Ephemeris", "ScenarioEpoch " + epoch, "CoordinateSystem J2000", layout);
        // Fortran writes exponents with a D.
        String text = Stream.of(
                        header.stream(),
                        rows.stream().map(row -> row.text().replace('D', 'E').replace('d', 'e')),
                        Stream.of("END Ephemeris"))
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n"));
        var parser = new STKEphemerisFileParser(
                "vehicle",
                SolarSystem.EARTH.mu(),
                Times.CONTEXT.getTimeScales().getUTC(),
                Map.of(STKCoordinateSystem.J2000, Times.CONTEXT.getFrames().getEME2000()));
        try {
            return parser
                    .parse(new DataSource("the file", (DataSource.ReaderOpener) () -> new StringReader(text)))
                    .getSatellites()
                    .values()
                    .stream()
                    .flatMap(ephemeris -> ephemeris.getSegments().stream())
                    .flatMap(segment -> segment.getCoordinates().stream())
                    .toList();
        } catch (OrekitException e) {
            int row =
                    e.getParts().length > 0 && e.getParts()[0] instanceof Integer line ? line - header.size() - 1 : -1;
            throw row < 0 || row >= rows.size()
                    ? new Unreadable(0, "This is not a valid STK ephemeris: " + e.getMessage() + ".")
                    : new Unreadable(
                            rows.get(row).line(),
                            Unreadable.quoted(rows.get(row).text()) + " holds something that is not a number.");
        }
    }
}

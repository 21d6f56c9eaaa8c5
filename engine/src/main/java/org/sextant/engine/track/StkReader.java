package org.sextant.engine.track;

import static org.sextant.engine.track.BadFileException.quoted;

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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orekit.data.DataSource;
import org.orekit.errors.OrekitException;
import org.orekit.files.stk.STKEphemerisFile.STKCoordinateSystem;
import org.orekit.files.stk.STKEphemerisFileParser;
import org.orekit.time.TimeScale;
import org.orekit.time.UTCScale;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;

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

    /** A row of states, or the value of a setting, with the number of its line. */
    private record Line(String text, int number) {}

    private final Map<String, Line> settings = new HashMap<>();
    private final Iterator<String> lines;
    private Line current = new Line("", 0);
    private boolean pastTheStates;

    private StkReader(Iterator<String> lines) {
        this.lines = lines;
    }

    static Track read(Iterator<String> lines) {
        StkReader reader = new StkReader(lines);
        while (reader.advance()) {
            String uncommented = reader.current.text().replaceFirst("#.*", "");
            String[] words = uncommented.strip().split("\\s+", 2);
            String key = words[0].toLowerCase(Locale.ROOT);
            Integer columns = COLUMNS.get(key);
            if (columns != null) {
                return reader.states(key, columns);
            }
            reader.settings.put(key, new Line(words.length > 1 ? words[1] : "", reader.current.number()));
        }
        throw new BadFileException("The file has no Cartesian states. Export it as EphemerisTimePosVel.");
    }

    private boolean advance() {
        if (!lines.hasNext()) {
            return false;
        }
        current = new Line(lines.next().strip(), current.number() + 1);
        return true;
    }

    private Line setting(String key, String fallback) {
        return settings.getOrDefault(key, new Line(fallback, 0));
    }

    private Track states(String layout, int columns) {
        Line body = setting("centralbody", "Earth");
        Body centre = Frame.centre(body.text(), body.number());
        Line system = setting("coordinatesystem", "Fixed");
        Frame frame = Frame.named(system.text(), centre, system.number());
        Line unit = setting("distanceunit", "Meters");
        Double metres = METRES.get(unit.text().toLowerCase(Locale.ROOT));
        if (metres == null) {
            throw new BadFileException(
                    unit.number(), "The distance unit is " + quoted(unit.text()) + ". Use Meters or Kilometers.");
        }
        String epoch = epoch();
        Track track = new Track("STK ephemeris");
        track.describe(centre, system.text(), "UTC");
        track.positionsOnly = columns == 4;
        while (!pastTheStates) {
            List<Line> rows = nextRows(columns);
            int row = 0;
            for (TimeStampedPVCoordinates each : parsed(centre, epoch, layout, rows)) {
                double time = Times.seconds(each.getDate());
                State state = new State(each.getPosition(), each.getVelocity()).times(metres);
                track.add(time, centre, frame.axes(time), state, rows.get(row++).number());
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
        Line format = setting("timeformat", "EpSec");
        if (!format.text().equalsIgnoreCase("EpSec") || !settings.containsKey("scenarioepoch")) {
            String advice = "Export the file with the time format EpSec.";
            throw new BadFileException(format.number(), "Times must be seconds from a ScenarioEpoch. " + advice);
        }
        Line start = setting("scenarioepoch", "");
        TimeScale utc = Times.scale("UTC", 0);
        double seconds = Times.parse(start.text(), utc, start.number());
        String[] iso = Times.date(seconds).toStringWithoutUtcOffset(utc, 9).split("T", -1);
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
    private List<Line> nextRows(int columns) {
        List<Line> rows = new ArrayList<>();
        while (rows.size() < BATCH && !pastTheStates) {
            if (!advance()) {
                throw new BadFileException(
                        current.number(), "The file stops before 'END Ephemeris', so it is incomplete.");
            }
            String text = current.text();
            pastTheStates = NEXT_SECTION.matcher(text).lookingAt();
            if (!pastTheStates && !text.isEmpty() && !text.startsWith("#")) {
                int found = new StringTokenizer(text).countTokens();
                if (found != columns) {
                    throw new BadFileException(
                            current.number(),
                            "Expected " + columns + " numbers on this line, and found " + found + ".");
                }
                rows.add(current);
            }
        }
        return rows;
    }

    /** The states in the file's own unit and on its own axes. */
    private static List<TimeStampedPVCoordinates> parsed(Body centre, String epoch, String layout, List<Line> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<String> header =
                List.of("stk.v.12.0", "BEGIN Ephemeris", "ScenarioEpoch " + epoch, "CoordinateSystem J2000", layout);
        // Fortran writes exponents with a D.
        String states = rows.stream().map(Line::text).collect(Collectors.joining("\n"));
        String text =
                String.join("\n", header) + "\n" + states.replace('D', 'E').replace('d', 'e') + "\nEND Ephemeris";
        var source = new DataSource("the file", (DataSource.ReaderOpener) () -> new StringReader(text));
        var eme2000 = Times.CONTEXT.getFrames().getEME2000();
        UTCScale utc = Times.CONTEXT.getTimeScales().getUTC();
        var parser =
                new STKEphemerisFileParser("vehicle", centre.mu(), utc, Map.of(STKCoordinateSystem.J2000, eme2000));
        try {
            return parser.parse(source).getSatellites().values().stream()
                    .flatMap(ephemeris -> ephemeris.getSegments().stream())
                    .flatMap(segment -> segment.getCoordinates().stream())
                    .toList();
        } catch (OrekitException e) {
            int row =
                    e.getParts().length > 0 && e.getParts()[0] instanceof Integer line ? line - header.size() - 1 : -1;
            throw row < 0 || row >= rows.size()
                    ? new BadFileException("This is not a valid STK ephemeris: " + e.getMessage() + ".")
                    : new BadFileException(
                            rows.get(row).number(),
                            quoted(rows.get(row).text()) + " holds something that is not a number.");
        }
    }
}

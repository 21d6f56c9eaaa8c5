package org.sextant.engine.track;

import static org.sextant.engine.track.BadFileException.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orekit.time.TimeScale;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;

/** Reads a JPL Horizons vector table: labelled, unlabelled or CSV, on its own or inside the API's JSON. */
final class HorizonsReader {
    static final double AU = 149_597_870_700.0;

    private static final String START = "$$SOE";
    private static final String END = "$$EOE";
    private static final Pattern STAMP = Pattern.compile("A\\.D\\. \\d{4}-\\w{3}-\\d\\d [\\d:.]+");
    private static final Pattern ROW = Pattern.compile("\\s*(\\d{7}\\.\\d+|A\\.D\\.).*");
    /** Components always have an exponent, which tells them from the dates and from delta-T. */
    private static final Pattern COMPONENT = Pattern.compile("[+-]?\\d\\.\\d+[Ee][+-]\\d+");

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");

    private final Supplier<Stream<String>> lines;
    private final List<String> header;

    private HorizonsReader(Supplier<Stream<String>> lines) {
        this.lines = lines;
        require(START);
        header = lines.get().takeWhile(line -> !isMarker(line, START)).toList();
    }

    static Track read(FileText text) {
        if (!text.opening.stripLeading().startsWith("{")) {
            return new HorizonsReader(text::lines).states();
        }
        try {
            JsonNode answer = new ObjectMapper().readTree(FileText.reader(text.pieces()));
            String table = answer.path("result").asText();
            return new HorizonsReader(table::lines).states();
        } catch (IOException e) {
            throw new BadFileException(
                    "This Horizons answer is not valid JSON, or holds a table of more than 20 MB. Save it as text.");
        }
    }

    private void require(String marker) {
        if (lines.get().noneMatch(line -> isMarker(line, marker))) {
            throw new BadFileException("The table has no " + marker + " line, so it is incomplete.");
        }
    }

    private static boolean isMarker(String line, String marker) {
        return line.strip().startsWith(marker);
    }

    /** Gives each state's text, which may span lines, with the number of its first line. */
    private void forEachRow(ObjIntConsumer<String> reader) {
        require(END);
        Stream<String> body = lines.get().skip(header.size() + 1L);
        Iterator<String> table = body.takeWhile(line -> !isMarker(line, END)).iterator();
        var row = new StringBuilder();
        int first = header.size() + 2;
        for (int number = first; table.hasNext(); number++) {
            String line = table.next();
            if (ROW.matcher(line).matches()) {
                reader.accept(row.toString(), first);
                row.setLength(0);
                first = number;
            }
            row.append(line).append(' ');
        }
        reader.accept(row.toString(), first);
    }

    private Optional<String> find(String key) {
        return header.stream()
                .filter(line -> line.strip().startsWith(key) && line.contains(":"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .reduce((earlier, later) -> later);
    }

    private String header(String key) {
        String advice = "Ask Horizons for a vector table, and keep its header.";
        return find(key).orElseThrow(() -> new BadFileException("The header has no '" + key + "'. " + advice));
    }

    private Track states() {
        Body centre = Frame.centre(header("Center body name").replaceFirst("\\s*[({].*", ""), 0);
        String site = header("Center-site name");
        if (!site.toUpperCase(Locale.ROOT).matches("BODY CENTER|GEOCENTRIC")) {
            throw new BadFileException("The centre is the site " + quoted(site) + ". Ask for the body's centre.");
        }
        if (!header("Output type").startsWith("GEOMETRIC cartesian")
                || !header("Output format").matches("[1-4].*")) {
            throw new BadFileException(
                    "The table does not hold geometric positions. Ask for a vector table without light-time corrections.");
        }
        // Older tables name the plane on a line of its own.
        String plane = find("Coordinate syst").orElse("Earth Mean Equator and Equinox of Reference Epoch");
        String frameName = plane.startsWith("Earth Mean Equator")
                ? header("Reference frame")
                : plane.startsWith("Ecliptic") && header("Reference frame").contains("J2000") ? "Ecliptic" : plane;
        Frame frame = Frame.named(frameName, centre, 0);
        String scaleName = header("Start time").replaceFirst(".*\\s", "").replaceFirst("^UT$", "UTC");
        TimeScale scale = Times.scale(scaleName, 0);
        String units = header("Output units");
        if (!units.matches("(KM-S|KM-D|AU-D).*")) {
            throw new BadFileException("The units are " + quoted(units) + ". Ask for KM-S, KM-D or AU-D.");
        }
        double metres = units.startsWith("AU") ? AU : 1e3;
        double seconds = units.startsWith("KM-S") ? 1 : 86_400;
        Track track = new Track("JPL Horizons vector table");
        track.describe(centre, frameName, scaleName);
        track.positionsOnly = header("Output format").matches("[14].*");
        int count = track.positionsOnly ? 3 : 6;
        forEachRow((row, line) -> {
            if (row.isBlank()) {
                return;
            }
            Stream<String> components = COMPONENT.matcher(row).results().map(MatchResult::group);
            double[] values =
                    components.limit(count).mapToDouble(Double::parseDouble).toArray();
            if (values.length < count) {
                throw new BadFileException(
                        line, "Expected " + count + " components in this state, and found " + values.length + ".");
            }
            Matcher stamp = STAMP.matcher(row);
            double time = stamp.find()
                    ? Times.parse(stamp.group(), scale, line)
                    : Times.julian(number(row.strip().split("[ ,]", 2)[0], line), scale);
            State given = State.of(Arrays.copyOf(values, 6), 0).times(metres);
            State state = new State(given.position(), given.velocity().scalarMultiply(1 / seconds));
            track.add(time, centre, frame.axes(time), state, line);
        });
        return track;
    }

    private static double number(String text, int line) {
        String clean = text.strip().replace('−', '-');
        if (!NUMBER.matcher(clean).matches()) {
            throw new BadFileException(line, quoted(clean) + " is not a number.");
        }
        return Double.parseDouble(clean.replace('d', 'e').replace('D', 'e'));
    }
}

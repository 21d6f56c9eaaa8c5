package org.sextant.engine.track;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orekit.time.TimeScale;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.table.Numerals;
import org.sextant.engine.table.Separator;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableFile;
import org.sextant.engine.table.TableRow;
import org.sextant.engine.table.TableSheet;
import org.sextant.engine.unit.Dimension;
import org.sextant.engine.unit.Unit;

/** Reads a plain table of states. Its columns are found by their headings, below any title rows. */
final class TableReader {
    private static final List<String> COMPONENTS = List.of("x", "y", "z", "vx", "vy", "vz");
    private static final Pattern COMPONENT = Pattern.compile(
            "(?:.*\\.)?(?:r|pos|position)?[ _]?(v|vel|velocity)?[ _]?([xyz])[ _]?(dot)?(?:[ _(\\[]+([^)\\]]*)[)\\]]?)?");
    private static final Pattern TIME = Pattern.compile("(?:.*\\.)?(?:time|epoch|date|t\\b|utc|tai|tt|tdb|gps|m?jd).*");
    private static final Pattern SCALE =
            Pattern.compile("(?:^|[^a-z]|jd)(utc|tai|tt|tdb|gps)(?:g|gregorian)?(?![a-z])");
    private static final int LONGEST_HEADING = 200;
    /** A workbook of a million states unpacks to about this many bytes. */
    private static final long MOST_UNPACKED = 500_000_000;

    private final TableSheet sheet;
    private final TableRow headings;
    private final int line;
    private final int[] columns = {-1, -1, -1, -1, -1, -1};
    private final String[] units = new String[6];
    private int time = -1;
    /** The column of the time of day, where that of {@code time} holds only the date. */
    private int clock = -1;

    private boolean repeated;

    private TableReader(TableSheet sheet, TableRow headings) {
        this.sheet = sheet;
        this.headings = headings;
        line = headings.number();
        for (int column = 0; column < headings.cells().size(); column++) {
            Matcher component = COMPONENT.matcher(heading(column));
            if (component.matches()) {
                int index = COMPONENTS.indexOf(
                        (component.group(1) == null && component.group(3) == null ? "" : "v") + component.group(2));
                repeated |= columns[index] >= 0;
                columns[index] = column;
                units[index] = Objects.requireNonNullElse(component.group(4), "");
            } else if (TIME.matcher(heading(column)).matches()) {
                if (heading(time).startsWith("date") && heading(column).startsWith("time")) {
                    clock = column;
                }
                time = time < 0 ? column : time;
            }
        }
    }

    static Track readText(String file, String text, TableConventions given) {
        Stream<TableSheet> sheets = Stream.of(Separator.values()).map(separator -> separator.sheet(file, text));
        return first(sheets.flatMap(sheet -> find(sheet).stream())).states(given);
    }

    static Track readWorkbook(String file, byte[] bytes, TableConventions given) {
        return TableFile.workbook(file, bytes, MOST_UNPACKED, sheets -> {
            List<TableReader> found =
                    sheets.stream().flatMap(sheet -> find(sheet).stream()).toList();
            if (found.size() > 1) {
                String both =
                        found.get(0).sheet.name() + " and " + found.get(1).sheet.name();
                throw new BadFileException(
                        "The sheets " + both + " both hold states. Hide or delete all but the one that you want.");
            }
            return first(found.stream()).states(given);
        });
    }

    private static Optional<TableReader> find(TableSheet sheet) {
        return sheet.opening().stream()
                .map(row -> new TableReader(sheet, row))
                .filter(reader -> reader.time >= 0 && IntStream.range(0, 3).allMatch(axis -> reader.columns[axis] >= 0))
                .findFirst();
    }

    private static TableReader first(Stream<TableReader> found) {
        String message = "This is not a trajectory file. Give a CCSDS OEM or OPM, an STK ephemeris, a Horizons"
                + " vector table, or a CSV or .xlsx table with the headings time, x, y and z.";
        return found.findFirst().orElseThrow(() -> new BadFileException(message));
    }

    private String heading(int column) {
        String text = headings.cell(column).text();
        String folded = text.length() > LONGEST_HEADING ? "" : Normalizer.normalize(text, Normalizer.Form.NFKC);
        return folded.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ").replaceFirst("^[#%] ?", "");
    }

    private Stream<TableRow> rowsBelow(int number) {
        return sheet.rows().get().filter(row -> row.number() > number && !row.isComment());
    }

    /** Takes the units of a row beneath the headings, where the headings have none or the same. */
    private void takeUnits(TableRow row) {
        for (int index = 0; index < 6; index++) {
            TableCell cell = row.cell(columns[index]);
            String unit = TableRow.unbracketed(cell.text());
            if (!unit.isEmpty()) {
                if (!units[index].isEmpty() && !Unit.find(units[index]).equals(Unit.find(unit))) {
                    throw sheet.refuse(cell, "The heading says " + units[index] + ", and this cell " + unit + ".");
                }
                units[index] = unit;
            }
        }
    }

    private Track states(TableConventions given) {
        long speeds = IntStream.range(3, 6).filter(index -> columns[index] >= 0).count();
        if (repeated || speeds % 3 != 0) {
            String components = "one each for x, y and z, and all or none of vx, vy and vz.";
            throw new BadFileException(line, "Give one column for the date and time, " + components);
        }
        int count = 3 + (int) speeds;
        Optional<TableRow> unitsRow = rowsBelow(line).findFirst().filter(row -> row.holdsUnits(time));
        unitsRow.ifPresent(this::takeUnits);
        int above = unitsRow.map(TableRow::number).orElse(line);
        String beneath = unitsRow.map(row -> row.cell(time).text()).orElse("");
        Matcher marked = SCALE.matcher(heading(time) + " " + heading(clock) + " " + beneath.toLowerCase(Locale.ROOT));
        String scaleName = (marked.find() ? marked.group(1) : given.timeScale()).toUpperCase(Locale.ROOT);
        if (!given.timeScale().isEmpty() && !given.timeScale().equalsIgnoreCase(scaleName)) {
            throw new BadFileException(
                    line, "The heading says that times are in " + scaleName + ", not " + given.timeScale() + ".");
        }
        askForTheRest(given, scaleName, count);
        Body centre = Frame.centre(given.centre(), 0);
        Frame frame = Frame.named(given.frame(), centre, 0);
        TimeScale scale = Times.scale(scaleName, 0);
        double[] inSi = IntStream.range(0, count)
                .mapToDouble(index -> inSi(index, given.unit()))
                .toArray();
        Track track = new Track("Table");
        track.describe(centre, given.frame(), scaleName);
        track.positionsOnly = count == 3;
        Stream<TableRow> opening = rowsBelow(above).limit(TableSheet.OPENING);
        var numerals =
                new Numerals(sheet, opening.flatMap(row -> IntStream.of(columns).mapToObj(row::cell)));
        SlashDates dates =
                new SlashDates(rowsBelow(above).map(row -> row.cell(time).text()));
        rowsBelow(above).forEach(row -> {
            sheet.requireWithin(headings, row);
            double[] values = new double[6];
            for (int index = 0; index < count; index++) {
                values[index] = inSi[index] * numerals.number(row.cell(columns[index]));
            }
            double when = when(row, scale, numerals, dates);
            track.add(when, centre, frame.axes(when), State.of(values, 0), row.number());
        });
        return track;
    }

    private void askForTheRest(TableConventions given, String scaleName, int count) {
        List<String> missing = new ArrayList<>();
        if (given.centre().isEmpty()) {
            missing.add("its centre (earth or moon)");
        }
        if (given.frame().isEmpty()) {
            missing.add("its frame (usually EME2000)");
        }
        if (scaleName.isEmpty()) {
            missing.add("its time scale (usually UTC)");
        }
        if (given.unit().isEmpty() && IntStream.range(0, count).anyMatch(index -> units[index].isEmpty())) {
            missing.add("its unit of length (usually km)");
        }
        if (!missing.isEmpty()) {
            String cause = "The table does not say " + String.join(", or ", missing);
            throw new BadFileException(line, cause + ". Give what is missing when you import it.");
        }
    }

    private double inSi(int index, String fallback) {
        String spelling = units[index].isEmpty()
                ? fallback + (index < 3 ? "" : "/s")
                : units[index].replaceFirst("_(per_)?", "/");
        Dimension dimension = index < 3 ? Dimension.LENGTH : Dimension.SPEED;
        Unit unit = Unit.find(spelling).orElse(null);
        if (unit == null || unit.dimension() != dimension) {
            String component = COMPONENTS.get(index) + ", which is " + dimension.description();
            throw new BadFileException(
                    line, BadFileException.quoted(spelling) + " is not a unit for " + component + ".");
        }
        return unit.inSi();
    }

    private double when(TableRow row, TimeScale scale, Numerals numerals, SlashDates dates) {
        TableCell cell = row.cell(time);
        String text = sheet.text(cell);
        if (clock >= 0) {
            text = text.replaceFirst("T00:00:00$", "") + " " + sheet.text(row.cell(clock));
        }
        if (!text.matches("[\\d.,]+")) {
            return Times.parse(dates.unambiguous(text), scale, row.number());
        }
        String heading = heading(time);
        if (!heading.startsWith("jd") && !heading.startsWith("mjd")) {
            throw sheet.refuse(
                    cell, "The time " + cell.quoted() + " is a bare number. Give dates, or head the column JD or MJD.");
        }
        return Times.julian(numerals.number(cell) + (heading.startsWith("m") ? 2_400_000.5 : 0), scale);
    }
}

package org.sextant.engine.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sheet.Prompt.Option;
import org.sextant.engine.sheet.Prompt.Standing;
import org.sextant.engine.sheet.Prompt.Topic;
import org.sextant.engine.table.Numerals;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableRow;
import org.sextant.engine.table.TableSheet;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Dimension;

/** A table of stars, landmarks or stations, which becomes the list of one sensor. */
record CatalogueTable(HeadedTable table, TableSheet sheet, Section item, Numerals numerals, ImportDialog dialog) {
    private static final Map<String, String> HEMISPHERES =
            Map.of("latitude", "NS", "declination", "NS", "longitude", "EW");

    static Mapping read(CatalogueKind kind, Mapping suite, TableSheet sheet, ImportDialog dialog) {
        Map<String, Type.ListOf> takers = kind.takers(suite);
        if (takers.isEmpty()) {
            throw sheet.refuse(
                    0, "No sensor of this suite takes a list of " + kind.word() + ". Add one that does first.");
        }
        HeadedTable table = HeadedTable.ask(sheet, kind.columns, dialog);
        String[] names = takers.keySet().toArray(String[]::new);
        Standing standing = Standing.statedIf(names.length == 1);
        String sensor = dialog.ask("sensor", Topic.CONVENTION, "Sensor", Option.of(names), names[0], standing);
        Type.ListOf list = takers.get(sensor);
        if (list == null || dialog.isStuck()) {
            return suite;
        }
        Address address = Address.of("sensors", sensor, kind.key);
        List<Node> items = new ArrayList<>();
        if (suite.at(address).orElse(null) instanceof Sequence old
                && dialog.keepsExisting("The " + old.items().size() + " already there")) {
            items.addAll(old.items());
        }
        Section item = ((Type.Group) list.item()).section();
        Stream<Parameter> amounts = item.parameters().stream().filter(each -> each.type() instanceof Type.Amount);
        Stream<Heading> numeric = amounts.flatMap(each -> table.column(each.key()).stream());
        new CatalogueTable(table, sheet, item, table.numerals(numeric.toList()), dialog).addTo(items, list.max());
        return (Mapping) suite.with(address, Sequence.of(items));
    }

    private void addTo(List<Node> items, int most) {
        table.headings.forEach(this::requireWholeAngles);
        List<TableRow> rows = wanted();
        int count = items.size() + rows.size();
        if (rows.isEmpty() || count > most) {
            String cause = "The sensor would have " + count + " of these, and takes 1 to " + most;
            throw sheet.refuse(0, cause + ". Shorten the table, or name the rows to take.");
        }
        Set<String> names = Edits.names(items);
        for (TableRow row : rows) {
            dialog.attempt(() -> {
                Mapping read = item(row);
                if (read.text("name").filter(name -> !names.add(name)).isPresent()) {
                    TableCell cell = table.cell(row, "name");
                    throw sheet.refuse(cell, cell.quoted() + " is in the list already. Rename it or remove it.");
                }
                items.add(read);
            });
        }
    }

    /** Each of these would leave an angle wrong, and yet within its range. */
    private void requireWholeAngles(Heading heading) {
        String words = Heading.fold(heading.cell().text());
        List<String> cells = table.filled(heading).stream().map(TableCell::text).toList();
        Stream<Heading> taken = item.parameters().stream().flatMap(each -> table.column(each.key()).stream());
        boolean used = taken.anyMatch(heading::equals);
        boolean signs = cells.stream().allMatch(text -> text.matches("(?i)[NSEW+-]"))
                && (cells.stream().anyMatch(text -> text.matches("(?i)[SW]")) || words.matches("de|dec|.*sign"))
                && !cells.isEmpty();
        boolean minutes = words.matches("(ra|dec?|lat\\w*|lon\\w*) ?m|((ra|dec?|lat\\w*|lon\\w*) ?)?(arc)?min(utes)?");
        if (!used && (signs || minutes)) {
            String advice = "Put each angle in one cell, such as 35 20 24 S.";
            throw sheet.refuse(heading.cell(), "This column holds part of an angle. " + advice);
        }
        if (used && words.contains("1950")) {
            throw sheet.refuse(heading.cell(), "These are B1950 places. Give the stars on the axes of J2000.");
        }
    }

    private List<TableRow> wanted() {
        String label = "Only these names, with commas between";
        String only = dialog.ask("only", Topic.CONVENTION, label, List.of(), "", Standing.STATED);
        List<TableRow> rows = new ArrayList<>();
        Set<String> asked =
                new TreeSet<>(Stream.of(only.split(",")).map(Heading::fold).toList());
        asked.remove("");
        Set<String> missing = new TreeSet<>(asked);
        for (TableRow row : table.rows) {
            String name = Heading.fold(table.cell(row, "name").text());
            List<TableCell> filled = row.filled();
            if (filled.size() == 1 && !Numerals.startsWithNumber(filled.get(0))) {
                dialog.note(
                        "Row " + row.number() + " holds only " + filled.get(0).quoted() + ", and is left out.");
            } else if (asked.isEmpty() || asked.contains(name)) {
                rows.add(row);
                missing.remove(name);
            }
        }
        if (!missing.isEmpty()) {
            throw sheet.refuse(
                    0, "The table has no row named " + HeadedTable.brief(String.join(" or ", missing)) + ".");
        }
        return rows;
    }

    private Mapping item(TableRow row) {
        table.requireWithin(row);
        Mapping read = Mapping.EMPTY;
        for (Parameter parameter : item.parameters()) {
            TableCell cell = table.cell(row, parameter.key());
            if (!cell.isEmpty() || parameter.required()) {
                read = read.put(parameter.key(), new Scalar(text(parameter, cell), sheet.origin(cell)));
            }
        }
        for (Problem problem : item.validate(read, Address.ROOT)) {
            throw new InvalidInputException(problem);
        }
        return read;
    }

    private String text(Parameter parameter, TableCell cell) {
        String key = parameter.key();
        if (sheet.text(cell).isEmpty()) {
            throw sheet.refuse(cell, "The " + parameter.label().toLowerCase(Locale.ROOT) + " is missing.");
        }
        if (!(parameter.type() instanceof Type.Amount amount)) {
            // A point would part the name in an address.
            return CellValue.plain(
                    parameter.type() instanceof Type.Name ? cell.text().replace('.', ' ') : cell.text());
        }
        if (amount.dimension() == Dimension.ANGLE) {
            double degrees =
                    Angles.degrees(sheet, numerals, cell, HEMISPHERES.getOrDefault(key, ""), () -> unit(parameter));
            boolean signed = !cell.text().matches("(?i)[EW].*|.*[EW]");
            return Digits.significant(key.equals("longitude") && signed && isWestward() ? -degrees : degrees, 12)
                    + " deg";
        }
        Numerals.Reading reading = numerals.read(cell);
        boolean unsaid = reading.rest().isEmpty() && amount.dimension() == Dimension.LENGTH;
        String unit = unsaid ? unit(parameter) : reading.rest();
        return (Digits.significant(Double.parseDouble(reading.number()), 12) + " " + unit).strip();
    }

    private boolean isWestward() {
        Heading heading = table.column("longitude").orElseThrow();
        return Heading.fold(heading.cell().text()).matches("(.* )?(west|w)( .*)?");
    }

    /** That of a column whose cells have none. */
    private String unit(Parameter parameter) {
        String key = parameter.key();
        Heading heading = table.column(key).orElseThrow();
        // Here W is for west, not for watts.
        if (!heading.unit().matches("(?i)|W")) {
            return heading.unit();
        }
        String unit = dialog.answered("unit." + key).orElseGet(() -> askUnit(parameter, table.filled(heading)));
        // While it is open, the rest of the table can still be checked.
        return unit.isEmpty() && key.equals("right-ascension") ? "deg" : unit;
    }

    private String askUnit(Parameter parameter, List<TableCell> cells) {
        String key = parameter.key();
        String label = "Unit of " + parameter.label().toLowerCase(Locale.ROOT);
        if (key.equals("height")) {
            return dialog.convention("unit." + key, label, Option.of("m", "km", "ft"), "m");
        }
        if (!key.equals("right-ascension")) {
            return dialog.convention("unit." + key, label, Option.of("deg", "rad"), "deg");
        }
        // Numbers that all stay below 24 could be hours or degrees.
        boolean beyondHours =
                cells.stream().anyMatch(cell -> cell.text().matches("0?(2[4-9]|[3-9]\\d|[1-3]\\d\\d)(\\D.*)?"));
        String likely = beyondHours ? "deg" : cells.stream().anyMatch(Angles::isSexagesimal) ? "h" : "";
        return dialog.convention("unit." + key, label, Option.of("deg", "h", "rad"), likely);
    }
}

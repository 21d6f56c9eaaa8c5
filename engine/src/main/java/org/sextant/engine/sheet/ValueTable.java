package org.sextant.engine.sheet;

import static org.sextant.engine.sheet.ColumnRole.optional;
import static org.sextant.engine.sheet.ColumnRole.required;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.sheet.Prompt.Option;
import org.sextant.engine.sheet.Prompt.Standing;
import org.sextant.engine.sheet.Prompt.Topic;
import org.sextant.engine.study.Part;
import org.sextant.engine.table.Numerals;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableRow;
import org.sextant.engine.table.TableSheet;
import org.sextant.engine.unit.Dimension;

/** A team's own table of names and values, for a suite or a budget. */
final class ValueTable {
    static final List<ColumnRole> COLUMNS = List.of(
            required("name", "Name", "name, parameter, input, error source, address")
                    .perhaps("source, error, item, term, quantity, description"),
            required("value", "Value", "value")
                    .perhaps(
                            "values, magnitude, amount, size, uncertainty, allocation, estimate, std dev, standard deviation, sigma, σ, error"),
            optional("unit", "Unit", "unit, units").perhaps("uom"),
            optional("level", "Sigma level", "sigma level, level, n sigma, σ level")
                    .perhaps("sigma, σ, sigmas, nσ, k, confidence"),
            optional("group", "Group", "group").perhaps("sensor, category, subsystem, component, section"),
            optional("basis", "Basis", "basis").perhaps("pedigree"),
            optional("note", "Note", "note, notes")
                    .perhaps("reference, source, comment, comments, remark, remarks, rationale"));

    private static final int MAX_ROWS = 500;
    private static final Address ENGINES = Address.of("engines");
    private static final Mapping FIRST_ENGINE = Mapping.EMPTY.put("name", "main");
    private static final Address DISTURBANCES = Address.of("disturbances");
    private static final String NEW = "new.";
    private static final String WHITE_NOISE = "white-noise";

    private final Part part;
    private final HeadedTable table;
    private final ImportDialog dialog;
    private Mapping tree;

    /** A row that has a value. Its context is its group, or else the last row above that had only a name. */
    private record Line(TableRow row, String name, String words, String context, CellValue value) {}

    private ValueTable(Part part, Mapping tree, HeadedTable table, ImportDialog dialog) {
        this.part = part;
        this.tree = tree;
        this.table = table;
        this.dialog = dialog;
    }

    static Mapping read(Part part, Mapping tree, TableSheet sheet, ImportDialog dialog) {
        HeadedTable table = HeadedTable.ask(sheet, COLUMNS, dialog);
        if (table.rows.size() > MAX_ROWS) {
            throw sheet.refuse(0, "The table has " + table.rows.size() + " rows; the limit is " + MAX_ROWS + ".");
        }
        return dialog.isStuck() ? tree : new ValueTable(part, tree, table, dialog).read();
    }

    private Mapping read() {
        Mapping before = tree;
        if (part == Part.BUDGET && tree.at(ENGINES).isEmpty()) {
            tree = Edits.add(tree, ENGINES, FIRST_ENGINE);
        }
        Map<Line, String> targets = match(lines());
        Map<String, Entry> entries = new Entries(part.section(), tree).byAddress();
        List<Edit> edits = new ArrayList<>();
        targets.forEach((line, address) -> {
            Entry entry = entries.get(address);
            if (entry == null) {
                dialog.note("Row " + line.row().number() + ", “" + HeadedTable.brief(line.name()) + "”, is left out.");
            } else {
                dialog.attempt(() -> edits.add(edit(line, entry)));
            }
        });
        if (dialog.isStuck()) {
            return before;
        }
        if (edits.isEmpty()) {
            String advice = "Say which input a row sets, or check the column of names.";
            throw table.sheet.refuse(0, "No row is matched to an input. " + advice);
        }
        Mapping result = Edits.apply(part.section(), tree, edits, dialog);
        if (part != Part.BUDGET) {
            return result;
        }
        Stream<Entry> components = edits.stream().map(Edit::entry).filter(entry -> entry.axis() > 0);
        if (components.anyMatch(entry -> entry.holder().startsWith(InitialErrors.INITIAL))) {
            dialog.note("The budget's initial errors are on " + InitialErrors.frame(result)
                    + " axes. Check that the table's are too.");
        }
        boolean engineUnused =
                result.at(ENGINES).map(Node::content).equals(Optional.of(List.of(FIRST_ENGINE.content())));
        return InitialErrors.reconcile(
                before, engineUnused && !before.has("engines") ? result.remove("engines") : result, dialog);
    }

    private List<Line> lines() {
        Heading values = table.column("value").orElseThrow();
        Numerals numerals = table.numerals(List.of(values));
        List<Line> lines = new ArrayList<>();
        String context = "";
        for (TableRow row : table.rows) {
            dialog.attempt(() -> table.requireWithin(row));
            String name = table.cell(row, "name").text();
            String group = table.cell(row, "group").text();
            boolean valued = !table.cell(row, "value").isEmpty();
            // A merged cell holds its text in its first row only.
            boolean subheading = !valued && row.filled().size() == 1;
            context =
                    !group.isEmpty() ? group : subheading ? row.filled().get(0).text() : context;
            if (valued) {
                // A name such as "Noise (arcsec, 3σ)" speaks for its row as a heading does for its column.
                Heading own = Heading.of(table.cell(row, "name"));
                Heading heading = values.overriddenBy(own.unit(), own.level());
                CellValue value = CellValue.inRow(table, row, numerals, "level", heading);
                lines.add(new Line(row, name, own.words(), context, value));
            } else if (row.filled().size() > 1) {
                dialog.note("Row " + row.number() + ", “" + HeadedTable.brief(name)
                        + "”, has no value and changes nothing.");
            }
        }
        if (lines.isEmpty()) {
            throw table.sheet.refuse(values.cell(), "There is no value beneath this heading.");
        }
        return lines;
    }

    /** Where several rows are like one input, it is suggested for the likest. */
    private Map<Line, String> match(List<Line> lines) {
        NameMatcher matcher = new NameMatcher(new Entries(part.section(), tree).all);
        List<Option> all = matcher.options();
        if (part == Part.BUDGET) {
            all.add(new Option(NEW + WHITE_NOISE, "Disturbances › a new white noise of this name"));
            all.add(new Option(NEW + "acceleration", "Disturbances › a new constant acceleration of this name"));
        }
        List<Option> options = List.copyOf(all);
        List<NameMatcher.Match> matches = lines.stream()
                .map(line ->
                        matcher.match(line.words(), line.context(), line.value().dimension()))
                .toList();
        Map<Line, String> targets = new LinkedHashMap<>();
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            NameMatcher.Match match = matches.get(index);
            boolean bettered = matches.stream()
                    .anyMatch(other -> other.address().equals(match.address()) && other.score() > match.score());
            String presumed = bettered ? Prompt.NONE : match.address();
            boolean density = line.value().dimension().equals(Optional.of(Dimension.NOISE_DENSITY));
            boolean newNoise = part == Part.BUDGET && density && !line.name().isEmpty();
            if (newNoise && presumed.equals(Prompt.NONE)) {
                presumed = NEW + WHITE_NOISE;
            }
            String shown = Stream.of(line.value().value(), line.value().unit())
                    .map(cell -> cell.kind() == TableCell.Kind.FAULT ? "?" : cell.text())
                    .collect(Collectors.joining(" "));
            int number = line.row().number();
            String label = "Row " + number + ": " + HeadedTable.brief(line.name()) + " = " + HeadedTable.brief(shown);
            Standing standing = bettered ? Standing.SUGGESTED : match.standing();
            String answer = dialog.ask("row." + number, Topic.NAME, label, options, presumed, standing);
            targets.put(line, answer.startsWith(NEW) ? addDisturbance(line, answer.substring(NEW.length())) : answer);
        }
        return targets;
    }

    /** Gives the address of its size. */
    private String addDisturbance(Line line, String type) {
        String name = CellValue.plain(SigmaText.of(line.name()).words().replace('.', ' '));
        boolean taken = tree.at(DISTURBANCES.then(name)).isPresent();
        if (name.isEmpty() || name.length() > 60 || taken) {
            name = "row " + line.row().number();
        }
        tree = Edits.add(tree, DISTURBANCES, Mapping.EMPTY.put("name", name).put(Entries.TYPE, type));
        String size = type.equals(WHITE_NOISE) ? "density" : "sigma";
        return DISTURBANCES.then(name).then(size).toString();
    }

    private Edit edit(Line line, Entry entry) {
        String value = line.value().text(entry.cellType(), table::askLevel);
        Optional<String> note = Optional.of(table.text(line.row(), "note")).filter(text -> !text.isEmpty());
        Origin origin = table.sheet.origin(line.row().number());
        return new Edit(entry, value, basis(table, line.row()), note, origin);
    }

    static Optional<Basis> basis(HeadedTable table, TableRow row) {
        String word = table.text(row, "basis");
        if (!word.isEmpty() && Basis.find(word).isEmpty()) {
            TableCell cell = table.cell(row, "basis");
            throw table.sheet.refuse(cell, cell.quoted() + " is not a basis. Use published, assumed or calibrated.");
        }
        return Basis.find(word);
    }
}

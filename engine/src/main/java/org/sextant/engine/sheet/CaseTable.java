package org.sextant.engine.sheet;

import static org.sextant.engine.sheet.ColumnRole.optional;
import static org.sextant.engine.sheet.ColumnRole.required;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sheet.Prompt.Option;
import org.sextant.engine.sheet.Prompt.Standing;
import org.sextant.engine.sheet.Prompt.Topic;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.Study;
import org.sextant.engine.study.Vocabulary;
import org.sextant.engine.table.Numerals;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableRow;
import org.sextant.engine.table.TableSheet;
import org.sextant.engine.unit.Dimension;

/** A table with a row for each case and a column for each input that the cases set. */
final class CaseTable {
    static final List<ColumnRole> COLUMNS = List.of(
            required("name", "Name of the case", "case, name, case name").perhaps("scenario, run, id, label"),
            optional("note", "Note", "note, notes").perhaps("comment, comments, description, remarks"));

    private static final List<String> PARTS =
            Stream.of(Part.values()).map(Part::key).toList();

    private final HeadedTable table;
    private final ImportDialog dialog;
    private final Map<String, Entry> entries;
    private final Map<Heading, String> addresses = new LinkedHashMap<>();
    private final Numerals numerals;

    private CaseTable(HeadedTable table, Mapping inputs, ImportDialog dialog) {
        this.table = table;
        this.dialog = dialog;
        List<Parameter> parts = Vocabulary.study().parameters().stream()
                .filter(each -> PARTS.contains(each.key()))
                .toList();
        Entries listed = new Entries(new Section("", "", "", parts, null), inputs);
        entries = listed.byAddress();
        matchHeadings(new NameMatcher(listed.all));
        numerals = table.numerals(List.copyOf(addresses.keySet()));
    }

    /** {@code inputs} holds the mission, suite and budget against which the headings are matched. */
    static Mapping read(Mapping study, Mapping inputs, TableSheet sheet, ImportDialog dialog) {
        HeadedTable table = HeadedTable.ask(sheet, COLUMNS, dialog);
        int count = table.rows.size();
        if (count == 0 || count > Study.MAX_CASES) {
            throw sheet.refuse(0, "The table has " + count + " cases, and a study takes 1 to " + Study.MAX_CASES + ".");
        }
        if (dialog.isStuck()) {
            return study;
        }
        var reader = new CaseTable(table, inputs, dialog);
        List<Node> cases = new ArrayList<>(kept(study, dialog));
        Set<String> names = Edits.names(cases);
        table.rows.forEach(row -> dialog.attempt(() -> cases.add(reader.oneCase(row, names))));
        return study.remove("factors").put("cases", Sequence.of(cases));
    }

    private static List<Node> kept(Mapping study, ImportDialog dialog) {
        if (study.has("factors")) {
            var remove = List.of(new Option(ImportDialog.REPLACE, "Remove the factors"));
            dialog.convention("existing", "A study has factors or cases, not both", remove, ImportDialog.REPLACE);
        } else if (study.child("cases").orElse(null) instanceof Sequence old) {
            return dialog.keepsExisting("The cases already there") ? old.items() : List.of();
        }
        return List.of();
    }

    private void matchHeadings(NameMatcher matcher) {
        Numerals all = table.numerals(table.headings);
        List<Option> known = matcher.options();
        for (Part part : Part.values()) {
            known.add(new Option(part.key(), part.section().label() + " › the whole, by its reference"));
        }
        for (Heading heading : table.headings) {
            List<TableCell> cells = table.filled(heading);
            boolean describes = Stream.of("name", "note").map(table::column).anyMatch(Optional.of(heading)::equals);
            if (cells.isEmpty() || describes) {
                continue;
            }
            String typed = heading.cell().text().replaceFirst(" ?[(\\[].*", "");
            Optional<Dimension> dimension =
                    CellValue.alone(table.sheet, all, cells.get(0), heading).dimension();
            NameMatcher.Match match = PARTS.contains(heading.words())
                    ? new NameMatcher.Match(heading.words(), Standing.STATED, 0)
                    : matcher.match(heading.words(), "", dimension.filter(each -> each != Dimension.RATIO));
            List<Option> options = new ArrayList<>(known);
            // An address may name an input that only another case's suite has. The study's own check judges it.
            if (match.standing() != Standing.STATED
                    && typed.contains(".")
                    && StudyDefinition.TRADED.contains(Address.parse(typed).first())) {
                match = new NameMatcher.Match(typed, Standing.STATED, 0);
                options.add(new Option(typed, typed));
            }
            String letter = heading.cell().letter();
            String name =
                    "Column " + letter + ": " + HeadedTable.brief(heading.cell().text());
            String address =
                    dialog.ask("input." + letter, Topic.NAME, name, options, match.address(), match.standing());
            if (address.equals(Prompt.NONE)) {
                dialog.note(name + " is left out.");
            } else if (addresses.containsValue(address)) {
                dialog.attempt(() -> {
                    throw table.sheet.refuse(heading.cell(), "Two columns set " + address + ". Leave one out.");
                });
            } else if (!address.isEmpty()) {
                addresses.put(heading, address);
            }
        }
    }

    private Mapping oneCase(TableRow row, Set<String> names) {
        table.requireWithin(row);
        String name = CellValue.plain(table.text(row, "name"));
        if (name.isEmpty() || !names.add(name)) {
            throw table.sheet.refuse(table.cell(row, "name"), "Each case needs a name of its own.");
        }
        Mapping set = Mapping.EMPTY;
        for (Map.Entry<Heading, String> column : addresses.entrySet()) {
            TableCell cell = row.cell(column.getKey().column());
            if (!cell.isEmpty()) {
                set = set.put(column.getValue(), value(cell, column.getKey(), entries.get(column.getValue())));
            }
        }
        String note = table.text(row, "note");
        Mapping made = Mapping.EMPTY.put("name", name);
        made = note.isEmpty() ? made : made.put("note", note);
        return set.entries().isEmpty() ? made : made.put("set", set);
    }

    private Node value(TableCell cell, Heading heading, @Nullable Entry entry) {
        if (entry == null) {
            if (!Numerals.startsWithNumber(cell)) {
                return Scalar.of(table.sheet.text(cell));
            }
            Numerals.Reading reading = numerals.read(cell);
            String rest = reading.rest().isEmpty() ? heading.unit() : reading.rest();
            boolean fromHeading =
                    !heading.level().isEmpty() && SigmaText.of(rest).level().isEmpty();
            String level = fromHeading ? " " + heading.level() + "-sigma" : "";
            return Scalar.of((reading.number() + " " + rest).strip() + level);
        }
        String text = CellValue.alone(table.sheet, numerals, cell, heading).text(entry.cellType(), table::askLevel);
        return entry.type() instanceof Type.Vector vector && entry.axis() == 0
                ? Sequence.of(Collections.nCopies(vector.size(), Scalar.of(text)))
                : CellValue.node(entry.cellType(), text);
    }
}

package org.sextant.engine.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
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
            ColumnRole.of("name", "Name of the case", true, "case, name, case name", "scenario, run, id, label"),
            ColumnRole.of("note", "Note", false, "note, notes", "comment, comments, description, remarks"));

    private static final List<String> PARTS =
            Stream.of(Part.values()).map(Part::key).toList();
    private static final String REPLACE = "replace";

    private final Headed table;
    private final Inquiry inquiry;
    private final Map<String, Entry> entries;
    private final Map<Heading, String> addresses = new LinkedHashMap<>();
    private final Numerals numerals;

    private CaseTable(Headed table, Mapping inputs, Inquiry inquiry) {
        this.table = table;
        this.inquiry = inquiry;
        Entries all = new Entries(
                new Section(
                        "",
                        "",
                        "",
                        Vocabulary.study().parameters().stream()
                                .filter(each -> PARTS.contains(each.key()))
                                .toList(),
                        null),
                inputs);
        entries = all.byAddress();
        matchHeadings(new NameMatcher(all.all()));
        numerals = table.numerals(List.copyOf(addresses.keySet()));
    }

    /** {@code inputs} holds the mission, suite and budget against which the headings are matched. */
    static Mapping read(Mapping study, Mapping inputs, TableSheet sheet, Inquiry inquiry) {
        Headed table = Headed.ask(sheet, COLUMNS, inquiry);
        if (table.rows().isEmpty() || table.rows().size() > Study.MAX_CASES) {
            throw sheet.refuse(
                    0,
                    "The table has " + table.rows().size() + " cases, and a study takes 1 to " + Study.MAX_CASES + ".");
        }
        if (inquiry.isStuck()) {
            return study;
        }
        var reader = new CaseTable(table, inputs, inquiry);
        List<Node> cases = new ArrayList<>(kept(study, inquiry));
        Set<String> names = new HashSet<>();
        cases.forEach(known ->
                known.child("name").ifPresent(name -> names.add(name.content().toString())));
        table.rows().forEach(row -> inquiry.attempt(() -> cases.add(reader.oneCase(row, names))));
        return study.remove("factors").put("cases", Sequence.of(cases));
    }

    private static List<Node> kept(Mapping study, Inquiry inquiry) {
        if (study.has("factors")) {
            inquiry.convention(
                    "existing",
                    "A study has factors or cases, not both",
                    List.of(new Option(REPLACE, "Remove the factors")),
                    REPLACE);
        } else if (study.child("cases").orElse(null) instanceof Sequence old) {
            List<Option> options =
                    List.of(new Option(REPLACE, "Replace them"), new Option("keep", "Keep them, and add these"));
            return inquiry.convention("existing", "The cases already there", options, REPLACE)
                            .equals(REPLACE)
                    ? List.of()
                    : old.items();
        }
        return List.of();
    }

    private void matchHeadings(NameMatcher matcher) {
        Numerals all = table.numerals(table.headings());
        List<Option> known = Stream.concat(
                        matcher.options().stream(),
                        Stream.of(Part.values())
                                .map(part -> new Option(
                                        part.key(), part.section().label() + " › the whole, by its reference")))
                .toList();
        for (Heading heading : table.headings()) {
            Optional<TableCell> sample = table.rows().stream()
                    .map(row -> row.cell(heading.column()))
                    .filter(cell -> !cell.isEmpty())
                    .findFirst();
            if (sample.isEmpty()
                    || Stream.of("name", "note").map(table::column).anyMatch(Optional.of(heading)::equals)) {
                continue;
            }
            String typed = heading.cell().text().replaceFirst(" ?[(\\[].*", "");
            NameMatcher.Match match = PARTS.contains(heading.words())
                    ? new NameMatcher.Match(heading.words(), Standing.STATED, 0)
                    : matcher.match(
                            heading.words(),
                            "",
                            CellValue.alone(table.sheet(), all, sample.get(), heading)
                                    .dimension()
                                    .filter(each -> each != Dimension.RATIO));
            List<Option> options = known;
            // An address may name an input that only another case's suite has. The study's own check judges it.
            if (match.standing() != Standing.STATED
                    && typed.contains(".")
                    && StudyDefinition.TRADED.contains(Address.parse(typed).first())) {
                match = new NameMatcher.Match(typed, Standing.STATED, 0);
                options = Stream.concat(known.stream(), Stream.of(new Option(typed, typed)))
                        .toList();
            }
            String name = "Column " + heading.cell().letter() + ": "
                    + Headed.brief(heading.cell().text());
            String address = inquiry.ask(
                    "input." + heading.cell().letter(), Topic.NAME, name, options, match.address(), match.standing());
            if (address.equals(Prompt.NONE)) {
                inquiry.note(name + " is left out.");
            } else if (addresses.containsValue(address)) {
                inquiry.attempt(() -> {
                    throw table.sheet().refuse(heading.cell(), "Two columns set " + address + ". Leave one out.");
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
            throw table.sheet().refuse(table.cell(row, "name"), "Each case needs a name of its own.");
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
                return Scalar.of(table.sheet().text(cell));
            }
            Numerals.Reading reading = numerals.read(cell);
            String rest = reading.rest().isEmpty() ? heading.unit() : reading.rest();
            String level = heading.level().isEmpty() || !Scaled.of(rest).level().isEmpty()
                    ? ""
                    : " " + heading.level() + "-sigma";
            return Scalar.of((reading.number() + " " + rest).strip() + level);
        }
        String text = CellValue.alone(table.sheet(), numerals, cell, heading)
                .text(entry.cellType(), () -> ValueTable.askLevel(table, inquiry));
        return entry.type() instanceof Type.Vector vector && entry.axis() == 0
                ? Sequence.of(Collections.nCopies(vector.size(), Scalar.of(text)))
                : CellValue.node(entry.cellType(), text);
    }
}

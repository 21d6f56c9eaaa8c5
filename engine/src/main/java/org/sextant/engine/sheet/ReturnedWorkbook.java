package org.sextant.engine.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Origin;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sheet.Entry.Grounds;
import org.sextant.engine.sheet.Prompt.Option;
import org.sextant.engine.study.Part;
import org.sextant.engine.table.Numerals;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableFile;
import org.sextant.engine.table.TableRow;
import org.sextant.engine.table.TableSheet;

/** Reads a {@link PartWorkbook} that comes back, whole or with one sheet saved as CSV. Rows are known by their addresses. */
final class ReturnedWorkbook {
    private static final List<String> COLUMNS =
            List.of("address", "value", "unit", "sigma level", "basis", "note", "as downloaded");

    private final Part part;
    private final ImportDialog dialog;
    private final List<Line> lines = new ArrayList<>();
    private Mapping tree;

    private record Line(HeadedTable table, TableRow row, Numerals numerals) {
        TableCell cell(String heading) {
            return table.cell(row, heading);
        }

        String address() {
            return cell("address").text();
        }
    }

    private ReturnedWorkbook(Part part, Mapping tree, ImportDialog dialog) {
        this.part = part;
        this.tree = tree;
        this.dialog = dialog;
    }

    static boolean recognises(TableFile file) {
        return file.sheets().stream().anyMatch(sheet -> headings(sheet).isPresent());
    }

    static Mapping read(Part part, Mapping tree, TableFile file, ImportDialog dialog) {
        var workbook = new ReturnedWorkbook(part, tree, dialog);
        StringBuilder titles = new StringBuilder();
        for (TableSheet sheet : file.sheets()) {
            headings(sheet)
                    .ifPresent(row -> titles.append(workbook.take(sheet, row).titles()));
        }
        boolean editsOnly =
                workbook.takesEditsOnly(titles.toString(), file.sheets().get(0));
        return dialog.isStuck() ? tree : workbook.read(editsOnly);
    }

    private static Optional<TableRow> headings(TableSheet sheet) {
        return sheet.opening().stream()
                .filter(row -> row.cells().stream().anyMatch(cell -> cell.text().equalsIgnoreCase("as downloaded")))
                .findFirst();
    }

    private HeadedTable take(TableSheet sheet, TableRow headings) {
        HeadedTable table = new HeadedTable(sheet, headings, dialog);
        table.matchColumns(COLUMNS.stream()
                .map(each -> ColumnRole.required(each, each, each))
                .toList());
        for (String column : COLUMNS) {
            if (table.column(column).isEmpty()) {
                String advice = "Put it back, or download the workbook again.";
                throw sheet.refuse(headings.number(), "The column '" + column + "' is missing. " + advice);
            }
        }
        Numerals numerals = table.numerals(table.column("value").stream().toList());
        table.rows.forEach(row -> lines.add(new Line(table, row, numerals)));
        return table;
    }

    private boolean takesEditsOnly(String titles, TableSheet first) {
        Matcher mark = PartWorkbook.MARK.matcher(titles);
        boolean marked = mark.find();
        if (marked && !mark.group(2).equals(part.key())) {
            throw first.refuse(
                    0, "This is the workbook of a " + mark.group(2) + ", and cannot go into a " + part.key() + ".");
        }
        if (marked && mark.group(3).equals(PartWorkbook.fingerprint(part, tree))) {
            return false;
        }
        String madeFrom = marked && mark.group(1) != null ? "revision " + mark.group(1) : "another version";
        String question =
                "This workbook was made from " + madeFrom + ", which differs from this " + part.key() + " as it is now";
        var edited = new Option("edits", "Take only the rows that were edited in the workbook");
        var options = List.of(edited, new Option("overwrite", "Take every row, and overwrite the later changes"));
        return dialog.convention("outdated", question, options, "").equals(edited.value());
    }

    private Mapping read(boolean editsOnly) {
        Map<String, Entry> known = new Entries(part.section(), tree).byAddress();
        for (Line line : lines) {
            // A row that came with the workbook has a mark. Its item has been removed since, or the row is a copy.
            boolean wanted = !editsOnly || line.cell("as downloaded").isEmpty();
            if (wanted
                    && !known.containsKey(line.address())
                    && !line.cell("value").isEmpty()) {
                addItemsFor(Address.parse(line.address()));
            }
        }
        Map<String, Entry> entries = new Entries(part.section(), tree).byAddress();
        List<Edit> edits = new ArrayList<>();
        for (Line line : lines) {
            dialog.attempt(() -> {
                line.table().requireWithin(line.row());
                Entry entry = entries.get(line.address());
                if (entry == null) {
                    unknown(line, entries.keySet(), editsOnly);
                } else {
                    edit(line, entry, editsOnly && known.containsKey(line.address()))
                            .ifPresent(edits::add);
                }
            });
        }
        return dialog.isStuck() ? tree : Edits.apply(part.section(), tree, edits, dialog);
    }

    private void unknown(Line line, Set<String> addresses, boolean editsOnly) {
        TableCell cell = line.cell("address");
        if (line.cell("value").isEmpty()) {
            return;
        }
        if (editsOnly && !line.cell("as downloaded").isEmpty()) {
            dialog.note(cell.quoted() + " is not in the " + part.key() + " now, so its row is left out.");
            return;
        }
        TableSheet sheet = line.table().sheet;
        if (cell.isEmpty()) {
            throw sheet.refuse(
                    cell, "This row has a value and no address. Give it one, such as that of a row beside it.");
        }
        String advice = Spelling.suggest(cell.text(), addresses);
        throw sheet.refuse(cell, cell.quoted() + " is not an input of this " + part.key() + ". " + advice);
    }

    /** Makes the sensor, engine or other list item that an address names, if it is new. */
    private void addItemsFor(Address address) {
        for (int depth = 1; depth < address.segments().size() - 1; depth++) {
            Address list = new Address(address.segments().subList(0, depth));
            String name = address.segments().get(depth);
            if (part.section().typeAt(tree, list).orElse(null) instanceof Type.ListOf type
                    && !type.item().isValue()
                    && tree.at(list.then(name)).isEmpty()
                    && tree.at(list.then(String.valueOf(Entries.LONGEST_LIST))).isEmpty()) {
                Optional<Section> keys = Section.describing(type.item(), Mapping.EMPTY);
                boolean named = keys.isEmpty() || keys.get().parameter("name").isPresent();
                Mapping item = named ? Mapping.EMPTY.put("name", name) : Mapping.EMPTY;
                for (Line line : lines) {
                    if (line.address().equals(list.then(name).then(Entries.TYPE).toString())) {
                        item = item.put(Entries.TYPE, line.cell("value").text());
                    }
                }
                tree = Edits.add(tree, list, item);
            }
        }
    }

    private Optional<Edit> edit(Line line, Entry entry, boolean onlyIfEdited) {
        HeadedTable table = line.table();
        String value = value(line, entry);
        var grounds =
                new Grounds(ValueTable.basis(table, line.row()).orElse(Basis.UNSTATED), table.text(line.row(), "note"));
        String mark = line.cell("as downloaded").text().toLowerCase(Locale.ROOT);
        boolean valueTyped = !mark.startsWith(PartWorkbook.valueMark(entry, value));
        boolean groundsTyped =
                mark.isEmpty() ? !grounds.equals(Grounds.NONE) : !mark.endsWith(PartWorkbook.groundsMark(grounds));
        if (onlyIfEdited && !valueTyped && !groundsTyped) {
            return Optional.empty();
        }
        Origin origin = table.sheet.origin(line.row().number());
        // A basis that was left beside a new value was only true of the old one.
        Optional<Grounds> meant = valueTyped && !groundsTyped ? Optional.empty() : Optional.of(grounds);
        Edit edit = new Edit(entry, value, meant.map(Grounds::basis), meant.map(Grounds::note), origin);
        if (onlyIfEdited && edit.changesValue() && !mark.startsWith(PartWorkbook.valueMark(entry, entry.value()))) {
            dialog.note(entry.words() + " was changed both here and in the workbook. The workbook's value is taken.");
        }
        return Optional.of(edit);
    }

    /** What was downloaded as it stands is taken back as it stands, even if it is not valid. */
    private String value(Line line, Entry entry) {
        TableCell cell = line.cell("value");
        boolean asItStands = cell.kind() == TableCell.Kind.TEXT
                && line.cell("unit").isEmpty()
                && CellValue.plain(cell.text()).equals(CellValue.plain(entry.value()));
        if (cell.isEmpty() || asItStands) {
            return cell.text();
        }
        HeadedTable table = line.table();
        Heading heading = table.column("value").orElseThrow();
        CellValue value = CellValue.inRow(table, line.row(), line.numerals(), "sigma level", heading);
        return value.text(entry.cellType(), table::askLevel);
    }
}

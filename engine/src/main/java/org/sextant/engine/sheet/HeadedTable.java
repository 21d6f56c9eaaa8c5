package org.sextant.engine.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.sheet.Prompt.Option;
import org.sextant.engine.sheet.Prompt.Standing;
import org.sextant.engine.sheet.Prompt.Topic;
import org.sextant.engine.table.Numerals;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableRow;
import org.sextant.engine.table.TableSheet;

/** A sheet divided into titles, headings and rows, with its columns matched to their roles. */
final class HeadedTable {
    private static final int HEADINGS_WITHIN = 50;

    final TableSheet sheet;
    final List<Heading> headings;
    final List<TableRow> rows;
    private final ImportDialog dialog;
    private final TableRow headingRow;

    private final Map<String, Heading> columns = new HashMap<>();

    HeadedTable(TableSheet sheet, TableRow headingRow, ImportDialog dialog) {
        this.dialog = dialog;
        this.sheet = sheet;
        this.headingRow = headingRow;
        List<String> repeated = texts(headingRow);
        Stream<TableRow> later = sheet.rows().get().filter(row -> row.number() > headingRow.number());
        List<TableRow> below = later.filter(row -> !texts(row).equals(repeated))
                .filter(row -> !row.isComment() || row.cell(0).text().matches("#\\d.*"))
                .toList();
        boolean units = !below.isEmpty() && holdsOnlyUnits(below.get(0));
        headings = headingRow.cells().stream()
                .map(Heading::of)
                .map(heading -> units ? heading.over(sheet, below.get(0).cell(heading.column())) : heading)
                .toList();
        rows = below.subList(units ? 1 : 0, below.size());
    }

    /** Finds the headings and matches the columns, by asking. */
    static HeadedTable ask(TableSheet sheet, List<ColumnRole> roles, ImportDialog dialog) {
        List<TableRow> candidates = candidates(sheet);
        TableRow likeliest = likeliest(sheet, roles);
        List<Option> options = candidates.stream().map(HeadedTable::option).toList();
        Standing standing = Standing.statedIf(fit(likeliest, roles) > 0);
        String presumed = String.valueOf(likeliest.number());
        String number = dialog.ask("headings", Topic.FILE, "Row of headings", options, presumed, standing);
        int chosen = options.stream().map(Option::value).toList().indexOf(number);
        HeadedTable table = new HeadedTable(sheet, chosen < 0 ? likeliest : candidates.get(chosen), dialog);
        table.askColumns(roles);
        return table;
    }

    /** How well a sheet's best row of headings fits. It is 0 unless every required column is there. */
    static int fit(TableSheet sheet, List<ColumnRole> roles) {
        return fit(likeliest(sheet, roles), roles);
    }

    static String brief(String text) {
        String plain = CellValue.plain(text);
        return plain.length() > 70 ? plain.substring(0, 70) + "…" : plain;
    }

    /** All that is written above the headings. */
    String titles() {
        return joined(sheet.opening().stream().filter(row -> row.number() < headingRow.number()));
    }

    static String joined(Stream<TableRow> rows) {
        return rows.flatMap(row -> texts(row).stream()).collect(Collectors.joining(" "));
    }

    Optional<Heading> column(String role) {
        return Optional.ofNullable(columns.get(role));
    }

    /** The cells beneath a heading that hold something. */
    List<TableCell> filled(Heading heading) {
        Stream<TableCell> cells = rows.stream().map(row -> row.cell(heading.column()));
        return cells.filter(cell -> !cell.isEmpty()).toList();
    }

    /** Empty if the table has no such column. */
    TableCell cell(TableRow row, String role) {
        return row.cell(column(role).map(Heading::column).orElse(-1));
    }

    String text(TableRow row, String role) {
        return sheet.text(cell(row, role));
    }

    void requireWithin(TableRow row) {
        sheet.requireWithin(headingRow, row);
    }

    /** Decimal marks are judged by these columns alone. */
    Numerals numerals(List<Heading> numeric) {
        return new Numerals(sheet, numeric.stream().flatMap(heading -> filled(heading).stream()));
    }

    /** The sigma level of the values that give none. */
    String askLevel() {
        Optional<String> known = dialog.answered("level");
        if (known.isPresent()) {
            return known.get();
        }
        String inTitle = SigmaText.of(titles()).level();
        // Beside rows at 3σ, an empty cell could mean "the same" as well as 1σ.
        boolean mixed = rows.stream().anyMatch(row -> cell(row, "level").text().matches("[2-9].*"));
        String likely = inTitle.matches("[123]") ? inTitle : mixed ? "" : "1";
        return dialog.convention("level", "Sigma level where the table gives none", SigmaText.LEVELS, likely);
    }

    /** For a table whose headings are known. */
    void matchColumns(List<ColumnRole> roles) {
        match(headings, roles).forEach((role, heading) -> columns.put(role.key(), heading));
    }

    private void askColumns(List<ColumnRole> roles) {
        Map<ColumnRole, Heading> matched = match(headings, roles);
        List<Option> present = headings.stream()
                .filter(heading -> !heading.cell().isEmpty() || !filled(heading).isEmpty())
                .map(Heading::cell)
                .map(cell -> new Option(cell.letter(), cell.letter() + ": " + brief(cell.text())))
                .toList();
        List<Option> orNone = new ArrayList<>(present);
        orNone.add(0, new Option(Prompt.NONE, "None"));
        for (ColumnRole role : roles) {
            Heading found = matched.get(role);
            Standing standing;
            if (found == null) {
                // A column that nothing claims could be this one, under a heading that is not known.
                standing = role.required() ? Standing.OPEN : Standing.statedIf(present.size() <= matched.size());
            } else {
                Stream<Heading> alike =
                        headings.stream().filter(each -> each.words().equals(found.words()));
                standing =
                        Standing.statedIf(alike.count() == 1 && role.rank(found).orElseThrow() < role.certain());
            }
            List<Option> options = role.required() ? present : orNone;
            String presumed = found != null ? found.cell().letter() : role.required() ? "" : Prompt.NONE;
            String letter = dialog.ask("column." + role.key(), Topic.COLUMN, role.label(), options, presumed, standing);
            headings.stream()
                    .filter(heading -> heading.cell().letter().equals(letter))
                    .forEach(heading -> columns.put(role.key(), heading));
        }
    }

    /** Each role takes its best heading. Whole headings are given out before those that only hold a known word. */
    private static Map<ColumnRole, Heading> match(List<Heading> headings, List<ColumnRole> roles) {
        Map<ColumnRole, Heading> matched = new HashMap<>();
        for (boolean whole : List.of(true, false)) {
            for (ColumnRole role : roles) {
                int worst = whole ? role.headings().size() : Integer.MAX_VALUE - 1;
                ToIntFunction<Heading> rank = heading -> role.rank(heading).orElse(Integer.MAX_VALUE);
                headings.stream()
                        .filter(heading -> !matched.containsValue(heading) && rank.applyAsInt(heading) <= worst)
                        .min(Comparator.comparingInt(rank))
                        .ifPresent(heading -> matched.putIfAbsent(role, heading));
            }
        }
        return matched;
    }

    private static Option option(TableRow row) {
        return new Option(String.valueOf(row.number()), row.number() + ": " + brief(String.join(", ", texts(row))));
    }

    private static List<TableRow> candidates(TableSheet sheet) {
        return sheet.rows().get().limit(HEADINGS_WITHIN).toList();
    }

    /** The first of the rows that fit best; where none fits, the first of the widest. */
    private static TableRow likeliest(TableSheet sheet, List<ColumnRole> roles) {
        Comparator<TableRow> byFit = Comparator.comparingInt(row -> fit(row, roles));
        ToIntFunction<TableRow> width =
                row -> fit(row, roles) > 0 ? 0 : row.filled().size();
        return Collections.max(candidates(sheet), byFit.thenComparingInt(width));
    }

    private static int fit(TableRow row, List<ColumnRole> roles) {
        List<Heading> headings = row.filled().stream().map(Heading::of).toList();
        Set<ColumnRole> matched = match(headings, roles).keySet();
        Stream<Heading> withoutLevel =
                headings.stream().filter(each -> each.level().isEmpty());
        boolean numbers = withoutLevel.map(Heading::cell).anyMatch(Numerals::startsWithNumber);
        boolean complete = roles.stream().filter(ColumnRole::required).allMatch(matched::contains);
        return complete && !numbers && headings.size() > 1 ? matched.size() : 0;
    }

    private static boolean holdsOnlyUnits(TableRow row) {
        Stream<String> texts =
                texts(row).stream().map(text -> SigmaText.of(text).words());
        return texts.allMatch(
                text -> text.matches("(?i)|[-–—]+|units?:?|\\[.*]|\\(.*\\)|mag|σ") || Heading.isUnit(text));
    }

    private static List<String> texts(TableRow row) {
        return row.filled().stream().map(TableCell::text).toList();
    }
}

package org.sextant.reports.office;

import static org.sextant.reports.office.WordText.paragraph;
import static org.sextant.reports.office.WordText.run;
import static org.sextant.reports.office.Xml.element;
import static org.sextant.reports.office.Xml.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Cell.Tone;
import org.sextant.reports.figure.Table;

/** Fits a table to the width of a page. One with too many columns is cut into parts that each repeat the first. */
final class WordTable {
    /** A generous width of one character of a table's text, and a cell's margins, in twentieths of a point. */
    private static final int CHARACTER = 116;

    private static final int MARGINS = 170;
    private static final int GAP_AFTER_NUMBERS = 140;
    /** Text of up to this many characters is never wrapped. */
    private static final int SHORT = 11;

    private static final int LONGEST_UNBROKEN = 20;
    private static final int LONGEST_LINE = 60;
    private static final int MOST_ROWS_KEPT_TOGETHER = 24;
    private static final int LONGEST_UNSPLIT_ROW = 800;

    private final Table table;
    private final boolean grouped;
    private final WordStyles styles;
    private final int width;
    /** Three widths of each column: for its longest word, for short text on one line, and for most text on one line. */
    private final int[] tight;

    private final int[] least;
    private final int[] wanted;

    WordTable(Table table, boolean grouped, WordStyles styles, int width) {
        this.table = table;
        this.grouped = grouped;
        this.styles = styles;
        this.width = width;
        int count = table.columns().size();
        tight = new int[count];
        least = new int[count];
        wanted = new int[count];
        for (int column = 0; column < count; column++) {
            String heading = heading(column);
            int word = Math.max(
                    longestWord(heading),
                    texts(column).mapToInt(WordTable::longestWord).max().orElse(0));
            // The few longest lines may wrap, so that they do not take room from the other columns.
            int line = texts(column)
                    .mapToInt(String::length)
                    .sorted()
                    .skip(table.rows().size() * 19L / 20)
                    .findFirst()
                    .orElse(0);
            int narrowest = Math.min(LONGEST_UNBROKEN, Math.max(word, Math.max(heading.length(), line) / 4));
            int margins = MARGINS + CHARACTER + (followsNumbers(column) ? GAP_AFTER_NUMBERS : 0);
            tight[column] = margins + CHARACTER * Math.max(narrowest, column == 0 ? Math.min(line, 16) : 3);
            least[column] = margins
                    + CHARACTER * Math.max(narrowest, Math.min(line, column <= (grouped ? 1 : 0) ? 2 * SHORT : SHORT));
            wanted[column] = Math.max(
                    least[column],
                    margins + CHARACTER * Math.min(LONGEST_LINE, Math.max(line, heading.length() * 2 / 3)));
        }
    }

    static int longestWord(String text) {
        return Arrays.stream(text.split("\\s+", -1))
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }

    /** Labels and values with no header. */
    static Xml facts(Block.Facts facts, WordStyles styles, int width) {
        List<Integer> widths = List.of(width / 5, width - width / 5);
        Xml table = start(styles, widths, false);
        for (Block.Fact fact : facts.facts()) {
            table.add(element(
                    "w:tr",
                    cell(widths.get(0), paragraph(styles.id("TableText")).add(run(fact.label(), element("w:b")))),
                    cell(widths.get(1), paragraph(styles.id("TableText")).add(run(fact.value())))));
        }
        return table;
    }

    /** Columns that are empty in every row are left out. */
    List<Xml> parts() {
        int first = grouped ? 1 : 0;
        List<Integer> others = IntStream.range(first + 1, least.length)
                .filter(column -> table.rows().isEmpty() || texts(column).anyMatch(text -> !text.isEmpty()))
                .boxed()
                .toList();
        List<List<Integer>> parts = new ArrayList<>();
        parts.add(new ArrayList<>(List.of(first)));
        for (int column : others) {
            List<Integer> last = parts.get(parts.size() - 1);
            if (last.size() == 1 || fits(last, column)) {
                last.add(column);
            } else {
                parts.add(new ArrayList<>(List.of(first, column)));
            }
        }
        // Later parts take columns from earlier ones, so that the last is not left with a stray one.
        for (int at = parts.size() - 1; at > 0; at--) {
            List<Integer> earlier = parts.get(at - 1);
            List<Integer> later = parts.get(at);
            while (earlier.size() > later.size() + 1 && fits(later, earlier.get(earlier.size() - 1))) {
                later.add(1, earlier.remove(earlier.size() - 1));
            }
        }
        return parts.stream().map(this::part).toList();
    }

    private boolean fits(List<Integer> columns, int another) {
        return sum(tight, columns) + tight[another] <= width;
    }

    private Xml part(List<Integer> columns) {
        List<Integer> widths = widths(columns);
        Xml header = element("w:tr", element("w:trPr", element("w:cantSplit"), element("w:tblHeader")));
        for (int at = 0; at < columns.size(); at++) {
            header.add(cell(
                    widths.get(at),
                    text("TableHeading", columns.get(at), true).add(run(heading(columns.get(at)))),
                    shading(Ink.ACCENT),
                    value("w:vAlign", "bottom")));
        }
        Xml part = start(styles, widths, true).add(header);
        List<List<Cell>> rows = table.rows();
        for (int index = 0; index < rows.size(); index++) {
            List<Cell> row = rows.get(index);
            boolean newGroup =
                    grouped && (index == 0 || !rows.get(index - 1).get(0).equals(row.get(0)));
            if (newGroup) {
                Xml band = text("TableText", 0, true).add(run(row.get(0).text(), element("w:b")));
                part.add(element("w:tr", cell(width, band, value("w:gridSpan", columns.size()), shading(Ink.FAINT))));
            }
            boolean last = index == rows.size() - 1;
            boolean keep = last ? !table.note().isEmpty() : rows.size() <= MOST_ROWS_KEPT_TOGETHER && !grouped;
            boolean brief = row.stream().allMatch(cell -> cell.text().length() < LONGEST_UNSPLIT_ROW);
            Xml line = element("w:tr").addIf(brief, element("w:trPr", element("w:cantSplit")));
            for (int at = 0; at < columns.size(); at++) {
                int column = columns.get(at);
                Cell cell = row.get(column);
                boolean repeats = grouped
                        && !newGroup
                        && column == row.size() - 1
                        && at > 2
                        && cell.text().length() > 2 * LONGEST_UNBROKEN
                        && cell.equals(rows.get(index - 1).get(column));
                Xml content = text("TableText", column, keep && brief);
                line.add(cell(widths.get(at), content.add(repeats ? run("As above") : toned(cell)), heat(cell)));
            }
            part.add(line);
        }
        return part;
    }

    /** Its unit stays on one line. */
    private String heading(int position) {
        Table.Column column = table.columns().get(position);
        return new Table.Column(column.name(), column.unit().replace(' ', '\u00A0'), column.numeric()).heading();
    }

    /** Goes from one of the three widths towards the next, as far as the page allows. */
    private List<Integer> widths(List<Integer> columns) {
        int[] from = sum(least, columns) <= width ? least : tight;
        int[] to = sum(least, columns) <= width ? wanted : least;
        double way = Math.max(
                0, Math.min(1, (width - sum(from, columns)) / Math.max(1.0, sum(to, columns) - sum(from, columns))));
        double[] widths = columns.stream()
                .mapToDouble(column -> from[column] + way * (to[column] - from[column]))
                .toArray();
        double stretch = width / Arrays.stream(widths).sum();
        return Arrays.stream(widths).mapToObj(each -> (int) (each * stretch)).toList();
    }

    private Xml text(String style, int column, boolean keepWithNext) {
        List<Xml> properties = new ArrayList<>();
        if (keepWithNext) {
            properties.add(element("w:keepNext"));
        }
        if (table.columns().get(column).numeric()) {
            properties.add(value("w:jc", "right"));
        } else if (followsNumbers(column)) {
            properties.add(element("w:ind").with("w:left", GAP_AFTER_NUMBERS));
        }
        return paragraph(styles.id(style), properties.toArray(Xml[]::new));
    }

    /** Words aligned left would otherwise run on from the numbers aligned right before them. */
    private boolean followsNumbers(int column) {
        return column > 0
                && table.columns().get(column - 1).numeric()
                && !table.columns().get(column).numeric();
    }

    private static Xml toned(Cell cell) {
        return cell.tone() == Tone.PLAIN
                ? run(cell.text())
                : run(cell.text(), element("w:b"), value("w:color", Ink.of(cell.tone())));
    }

    private static Xml[] heat(Cell cell) {
        if (!(cell instanceof Cell.Shaded shaded)) {
            return new Xml[0];
        }
        // The schema wants the sides in the order in which Side lists them.
        List<Xml> lines = shaded.boundary().stream()
                .sorted()
                .map(side -> value("w:" + side.name().toLowerCase(Locale.ROOT), "single")
                        .with("w:sz", 18)
                        .with("w:color", Ink.of(Tone.BAD)))
                .toList();
        return new Xml[] {
            element("w:tcBorders").add(lines), shading(shaded.fill().substring(1))
        };
    }

    private static Xml start(WordStyles styles, List<Integer> widths, boolean hasHeader) {
        return element(
                "w:tbl",
                element(
                        "w:tblPr",
                        value("w:tblStyle", styles.id("SextantTable")),
                        measure("w:tblW", widths.stream().mapToInt(each -> each).sum()),
                        element("w:tblLayout").with("w:type", "fixed"),
                        element("w:tblLook").with("w:firstRow", hasHeader ? 1 : 0)),
                element("w:tblGrid")
                        .add(widths.stream()
                                .map(each -> element("w:gridCol").with("w:w", each))
                                .toList()));
    }

    private static Xml cell(int width, Xml content, Xml... properties) {
        return element("w:tc", element("w:tcPr", measure("w:tcW", width)).add(properties), content);
    }

    private static Xml shading(String colour) {
        return value("w:shd", "clear").with("w:color", "auto").with("w:fill", colour);
    }

    private static Xml measure(String name, int width) {
        return element(name).with("w:w", width).with("w:type", "dxa");
    }

    private Stream<String> texts(int column) {
        return table.rows().stream().map(row -> row.get(column).text());
    }

    private static int sum(int[] widths, List<Integer> columns) {
        return columns.stream().mapToInt(column -> widths[column]).sum();
    }
}

package org.sextant.engine.sheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sextant.engine.table.Numerals;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableRow;
import org.sextant.engine.table.TableSheet;

/** The 6 × 6 block of numbers in a sheet, whole or as one triangle, with what its labels say. */
final class CovarianceBlock {
    static final int SIZE = 6;

    private static final Pattern COMPONENT = Pattern.compile(
            "(?:pos|position|r(?=[xyz])|(v|vel|velocity|d))?(x|y|z|r|t|n|u|v|w|i|c|s|radial|transverse|alongtrack|intrack|normal|crosstrack)(?:pos|position|(dot|vel|velocity|rate))?");
    private static final Set<String> FIRST_AXIS = Set.of("x", "r", "u", "radial");
    private static final Set<String> THIRD_AXIS = Set.of("z", "n", "w", "c", "normal", "crosstrack");

    private final TableSheet sheet;
    private final List<TableRow> above;
    private final List<TableRow> rows;
    private final int left;
    private final Numerals numerals;

    /**
     * What a row or a column stands for.
     *
     * @param component 0 to 5, for x, y, z, vx, vy and vz
     * @param orbital whether it is named as radial, transverse or normal
     */
    record Label(TableCell cell, int component, boolean orbital, String unit) {}

    CovarianceBlock(TableSheet sheet) {
        this.sheet = sheet;
        List<TableRow> all = sheet.opening();
        TableRow widest =
                Collections.max(all, Comparator.comparingInt(row -> numbers(row).size()));
        int width = numbers(widest).size();
        if (width != SIZE) {
            String cause = "A covariance of position and velocity has 6 numbers in its widest row, and this has ";
            throw sheet.refuse(widest.number(), cause + width + ".");
        }
        left = numbers(widest).get(0).column();
        int first = all.indexOf(widest);
        int end = first;
        while (first > 0 && isInBlock(all.get(first - 1))) {
            first--;
        }
        while (end < all.size() && isInBlock(all.get(end))) {
            end++;
        }
        above = all.subList(0, first);
        rows = all.subList(first, end);
        Stream<TableRow> below = all.stream().skip(end);
        if (rows.size() != SIZE || below.anyMatch(row -> numbers(row).size() == SIZE)) {
            long count = all.stream().skip(first).filter(this::isInBlock).count();
            String rule = "The sheet must hold one matrix of 6 rows, and no other row of numbers beside it.";
            throw sheet.refuse(rows.get(0).number(), rule + " From here it has " + count + ".");
        }
        numerals = new Numerals(sheet, rows.stream().flatMap(row -> numbers(row).stream()));
    }

    static boolean isLikely(TableSheet sheet) {
        return sheet.opening().stream().anyMatch(row -> numbers(row).size() >= SIZE);
    }

    /** The cell that gives an element: its own, or else its mirror image. */
    TableCell cell(int row, int column) {
        TableCell own = rows.get(row).cell(left + column);
        return own.isEmpty() ? rows.get(column).cell(left + row) : own;
    }

    double number(int row, int column) {
        return numerals.number(cell(row, column));
    }

    String titles() {
        return HeadedTable.joined(above.stream());
    }

    /** In the order of the matrix; empty if it has none that can be read. */
    List<Label> labels() {
        Predicate<Label> isBeside = label -> label.cell().column() < left;
        Stream<Label> leading =
                rows.stream().flatMap(row -> labels(row).filter(isBeside).limit(1));
        List<Label> beside = checked(leading.toList());
        List<Label> over = List.of();
        for (TableRow row : above) {
            List<Label> found = labels(row).toList();
            over = found.size() > SIZE / 2 ? checked(found) : over;
        }
        for (int index = 0; index < Math.min(over.size(), beside.size()); index++) {
            Label row = beside.get(index);
            Label column = over.get(index);
            if (row.component() != column.component() || Heading.differ(row.unit(), column.unit())) {
                String cause = "This row is " + row.cell().quoted() + ", and its column is "
                        + column.cell().quoted();
                throw sheet.refuse(row.cell(), cause + ". Give both the same order and units.");
            }
        }
        return over.isEmpty() || (!beside.isEmpty() && over.get(0).unit().isEmpty()) ? beside : over;
    }

    /** What a row of units above the matrix says of a column, or else a cell of units beside that row. */
    String unitApart(int index) {
        Stream<TableCell> over = above.stream()
                .filter(row -> row.holdsUnits(-1) && row.filled().size() >= SIZE)
                .map(row -> row.cell(left + index));
        Stream<TableCell> beside =
                rows.get(index).filled().stream().filter(cell -> label(cell).isEmpty());
        Stream<String> texts = Stream.concat(over, beside).map(cell -> unsquared(TableRow.unbracketed(cell.text())));
        return texts.filter(Heading::isUnit).findFirst().orElse("");
    }

    private List<Label> checked(List<Label> labels) {
        long named = labels.stream().map(Label::component).distinct().count();
        if (!labels.isEmpty() && (labels.size() != SIZE || named != SIZE)) {
            String advice = "Use x, y, z, vx, vy and vz, or R, T, N, vR, vT and vN.";
            throw sheet.refuse(labels.get(0).cell(), "These labels do not name each component once. " + advice);
        }
        return labels;
    }

    private boolean isInBlock(TableRow row) {
        return numbers(row).stream().anyMatch(cell -> cell.column() >= left && cell.column() < left + SIZE);
    }

    private static Stream<Label> labels(TableRow row) {
        return row.filled().stream().flatMap(cell -> label(cell).stream());
    }

    private static Optional<Label> label(TableCell cell) {
        Heading heading = Heading.of(TableCell.of(unsquared(cell.text()), cell.row(), cell.column()));
        Matcher parts = COMPONENT.matcher(heading.words().replace(" ", ""));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String name = parts.group(2);
        int axis = FIRST_AXIS.contains(name) ? 0 : THIRD_AXIS.contains(name) ? 2 : 1;
        boolean speed = parts.group(1) != null || parts.group(3) != null;
        return Optional.of(new Label(cell, axis + (speed ? 3 : 0), !name.matches("[xyz]"), heading.unit()));
    }

    /** A component may be labelled with the unit of its variance. */
    private static String unsquared(String text) {
        return text.replaceAll("²|(\\^|\\*\\*)2", "");
    }

    private static List<TableCell> numbers(TableRow row) {
        return row.filled().stream()
                .filter(cell -> cell.kind() == TableCell.Kind.FAULT
                        || (Numerals.startsWithNumber(cell) && cell.text().matches("[\\d\\h.,'’+−–eEdD-]+")))
                .toList();
    }
}

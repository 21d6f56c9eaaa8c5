package org.sextant.engine.table;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;

/**
 * One sheet of a workbook, or the whole of a text file.
 *
 * @param name empty for a text file
 * @param separator null for a workbook
 * @param rows read as they are asked for, anew each time
 */
public record TableSheet(String file, String name, @Nullable Separator separator, Supplier<Stream<TableRow>> rows) {
    /** How many rows are searched for headings, separators and decimal marks. */
    public static final int OPENING = 200;

    public List<TableRow> opening() {
        return rows.get().limit(OPENING).toList();
    }

    public Origin origin(int row) {
        return separator == null ? new Origin(place() + (row == 0 ? "" : ", row " + row), 0) : new Origin(file, row);
    }

    public Origin origin(TableCell cell) {
        return separator == null
                ? new Origin(place() + ", cell " + cell.letter() + cell.row(), 0)
                : new Origin(origin(cell.row()) + ", column " + cell.letter(), 0);
    }

    /** The row is 0 if the cause has no one place. */
    public InvalidInputException refuse(int row, String message) {
        return new InvalidInputException(new Problem(origin(row), Address.ROOT, message));
    }

    public InvalidInputException refuse(TableCell cell, String message) {
        return new InvalidInputException(new Problem(origin(cell), Address.ROOT, message));
    }

    /**
     * A cell's text.
     *
     * @throws InvalidInputException if it is a fault
     */
    public String text(TableCell cell) {
        if (cell.kind() == TableCell.Kind.FAULT) {
            throw refuse(cell, cell.text());
        }
        return cell.text();
    }

    /** In a text file, a stray separator would shift every later cell of its row. */
    public void requireWithin(TableRow headings, TableRow row) {
        int cells = row.cells().size();
        if (separator != null && cells > headings.cells().size()) {
            String cause = "This row has " + cells + " cells, under "
                    + headings.cells().size() + " headings.";
            String advice = "Give each column a heading, and put quotes round a cell that holds the separator.";
            throw refuse(row.number(), cause + " " + advice);
        }
    }

    private String place() {
        return (file.isEmpty() ? "" : file + ", ") + "sheet " + name;
    }
}

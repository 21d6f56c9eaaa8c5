package org.sextant.engine.table;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;

/**
 * A small table that has been read whole: CSV or the like, or a workbook.
 *
 * @param sheets at least one, and none that is empty
 * @param notes what had to be assumed
 */
public record TableFile(List<TableSheet> sheets, List<String> notes) {
    public static final int MAX_BYTES = 10_000_000;
    public static final int MAX_UNPACKED_BYTES = 50_000_000;
    public static final int MAX_ROWS = 20_000;
    public static final int MAX_CELLS = 500_000;

    public TableFile {
        sheets = List.copyOf(sheets);
        notes = List.copyOf(notes);
    }

    /**
     * Reads a file, whose format is told from its content.
     *
     * @throws InvalidInputException if it is no table, or passes a limit
     */
    public static TableFile read(String name, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw refuse(name, 0, "The file is larger than the limit of " + MAX_BYTES / 1_000_000 + " MB.");
        }
        if (isWorkbook(bytes)) {
            return new TableFile(workbook(name, bytes, MAX_UNPACKED_BYTES, sheets -> held(name, sheets)), List.of());
        }
        String text = SavedText.decode(bytes);
        if (text.startsWith("%PDF") || text.matches("(?is)\\s*+<(\\?xml|!doctype|html|table).*")) {
            throw refuse(name, 0, "This is not a table. Save it as .xlsx or CSV.");
        }
        int nul = text.indexOf('\0');
        if (nul >= 0) {
            int line = (int) text.substring(0, nul + 1).lines().count();
            String cause = "This holds a NUL character (U+0000), so the file is damaged or is not a table.";
            throw refuse(name, line, cause + " Save it as .xlsx or CSV.");
        }
        String assumed = "The file is not Unicode, so it was read as Windows-1252. If a letter or a symbol looks"
                + " wrong, save it as CSV UTF-8.";
        List<String> notes = SavedText.isInCodePage(bytes) ? List.of(assumed) : List.of();
        return new TableFile(held(name, List.of(Separator.of(text).sheet(name, text))), notes);
    }

    /** Whether it opens as an archive, or as one of Office's older files. */
    public static boolean isWorkbook(byte[] bytes) {
        return opensWith(bytes, "504b0304") || opensWith(bytes, "d0cf11e0");
    }

    /** As {@link WorkbookFormat#read}, for a table too large to be held whole. */
    public static <T> T workbook(String name, byte[] bytes, long mostUnpacked, Function<List<TableSheet>, T> use) {
        if (opensWith(bytes, "d0cf11e0")) {
            throw refuse(
                    name, 0, "This is an .xls workbook, or one with a password. Save it as .xlsx without a password.");
        }
        String advice = "Save the table as CSV, or put sextant-reports on the class path.";
        return ServiceLoader.load(WorkbookFormat.class, WorkbookFormat.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> refuse(name, 0, "This is a workbook or an archive. " + advice))
                .read(name, bytes, mostUnpacked, use);
    }

    private static List<TableSheet> held(String name, List<TableSheet> sheets) {
        List<TableSheet> held = new ArrayList<>();
        int cells = 0;
        for (TableSheet sheet : sheets) {
            List<TableRow> rows = new ArrayList<>();
            for (TableRow row : (Iterable<TableRow>) sheet.rows().get()::iterator) {
                rows.add(row);
                cells += row.cells().size();
                if (rows.size() > MAX_ROWS || cells > MAX_CELLS) {
                    String limit = "20,000 rows in a sheet, or 500,000 cells in all.";
                    throw sheet.refuse(row.number(), "The file passes the limit of " + limit);
                }
            }
            if (!rows.isEmpty()) {
                held.add(new TableSheet(name, sheet.name(), sheet.separator(), rows::stream));
            }
        }
        if (held.isEmpty()) {
            throw refuse(name, 0, "The file is empty.");
        }
        return held;
    }

    private static boolean opensWith(byte[] bytes, String hex) {
        return bytes.length >= 4 && HexFormat.of().formatHex(bytes, 0, 4).equals(hex);
    }

    private static InvalidInputException refuse(String name, int line, String message) {
        return new InvalidInputException(new Problem(new Origin(name, line), Address.ROOT, message));
    }
}

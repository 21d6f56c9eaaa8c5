package org.sextant.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a text's rows once, by RFC 4180. A quote that opens no whole cell is kept, as it may stand for arcseconds. */
final class TextRows {
    /** What a spreadsheet saves for a formula that failed, such as {@code #DIV/0!}. */
    private static final Pattern ERROR = Pattern.compile("(?i)#(N/A|[\\p{L}/0_]{3,12}[!?]|#{2,})|Err:\\d{3}");

    private final String text;
    private final Separator separator;
    private int at;
    private int line = 1;

    TextRows(String text, Separator separator) {
        this.text = text;
        this.separator = separator;
    }

    Stream<TableRow> stream() {
        return Stream.iterate(next(), Optional::isPresent, last -> next()).map(Optional::orElseThrow);
    }

    private Optional<TableRow> next() {
        while (at < text.length()) {
            int number = line;
            List<TableCell> filled = new ArrayList<>();
            boolean more = true;
            for (int column = 0; more; column++) {
                String cell = cell();
                if (!cell.isBlank() && filled.size() <= TableRow.MAX_COLUMNS) {
                    String code = cell.strip();
                    boolean likeError = cell.startsWith("#") || cell.startsWith("Err:");
                    boolean failed = likeError && ERROR.matcher(code).matches();
                    filled.add(failed ? TableCell.error(code, number, column) : TableCell.of(cell, number, column));
                }
                more = at < text.length() && text.charAt(at) != '\n';
                at++;
            }
            line++;
            if (!filled.isEmpty()) {
                return Optional.of(TableRow.of(number, filled));
            }
        }
        return Optional.empty();
    }

    /** Leaves the position on the separator or the line's end. */
    private String cell() {
        at = pastPadding(at);
        // Excel keeps a cell as text when it is written ="0042".
        int opening = text.startsWith("=\"", at) ? at + 1 : at;
        int closing = text.startsWith("\"", opening) ? closing(opening) : -1;
        if (closing > 0) {
            String inside = text.substring(opening + 1, closing);
            line += (int) inside.chars().filter(each -> each == '\n').count();
            at = separator == Separator.SPACE ? closing + 1 : pastPadding(closing + 1);
            return inside.replace("\"\"", "\"");
        }
        int start = at;
        while (!endsCell(at)) {
            at++;
        }
        return text.substring(start, at);
    }

    private int closing(int opening) {
        int quote = text.indexOf('"', opening + 1);
        while (quote > 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote > 0 && (endsCell(quote + 1) || endsCell(pastPadding(quote + 1))) ? quote : -1;
    }

    private int pastPadding(int from) {
        int index = from;
        while (index < text.length()
                && (text.charAt(index) == ' ' || (text.charAt(index) == '\t' && separator != Separator.TAB))) {
            index++;
        }
        return index;
    }

    private boolean endsCell(int index) {
        char next = index < text.length() ? text.charAt(index) : '\n';
        return next == '\n' || next == separator.mark || (next == '\t' && separator == Separator.SPACE);
    }
}

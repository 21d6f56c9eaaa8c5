package org.sextant.engine.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a table's numbers. {@code 1,234} and {@code 1.234} each have two meanings, so they are read only where the
 * table's other numbers, or its separator, settle which.
 */
public final class Numerals {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,4})?");
    private static final Pattern START = Pattern.compile(
            "[+−–-]?[.,]?\\d(?:\\d|[.,]|[ '’\u202F\u2009](?=\\d{3}(?!\\d)))*+(?:[eEdD][+−-]?\\d++(?![\\dm ]*[ms'′]))?");
    private static final Pattern TWO_MEANINGS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([., '’\u202F\u2009])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)[.,](\\d++))?");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d*+([.,])\\d++(?:[eE][+-]?\\d++)?");
    private static final int LONGEST = 100;

    private final TableSheet sheet;
    private boolean points;
    private boolean commas;

    /**
     * A number and what follows it in its cell.
     *
     * @param number with a decimal point, and otherwise with the digits that were typed
     */
    public record Reading(String number, String rest) {}

    /** The cells are those whose decimal marks speak for the table. */
    public Numerals(TableSheet sheet, Stream<TableCell> cells) {
        this.sheet = sheet;
        cells.filter(cell -> cell.kind() == TableCell.Kind.TEXT)
                .map(cell -> tidy(start(cell.text())))
                .filter(number -> !TWO_MEANINGS.matcher(number).matches())
                .map(DECIMAL::matcher)
                .filter(Matcher::matches)
                .forEach(decimal -> {
                    points |= decimal.group(1).equals(".");
                    commas |= decimal.group(1).equals(",");
                });
    }

    /**
     * The value of a cell that holds a number and no more.
     *
     * @throws InvalidInputException with the cell, if it holds anything else
     */
    public double number(TableCell cell) {
        Reading reading = read(cell);
        if (!reading.rest().isEmpty()) {
            throw sheet.refuse(cell, cell.quoted() + " is not a number.");
        }
        return Double.parseDouble(reading.number());
    }

    /**
     * The number with which a cell starts.
     *
     * @throws InvalidInputException with the cell, if there is none or it has two meanings
     */
    public Reading read(TableCell cell) {
        String text = sheet.text(cell);
        if (cell.kind() == TableCell.Kind.DATE) {
            String advice = "Format the cell as a number, and type the value again.";
            throw sheet.refuse(cell, "The spreadsheet holds a date or a time here, " + cell.quoted() + ". " + advice);
        }
        String typed = start(text);
        String number = cell.kind() == TableCell.Kind.NUMBER ? tidy(typed) : withPoint(tidy(typed), cell);
        if (!PLAIN.matcher(number).matches() || !Double.isFinite(Double.parseDouble(number))) {
            String fault = text.startsWith("=")
                    ? " is a formula without its value. Save the table with values."
                    : " is not a number.";
            throw sheet.refuse(
                    cell, text.isEmpty() ? "The cell is empty, and a number is needed." : cell.quoted() + fault);
        }
        return new Reading(number, text.substring(typed.length()).strip());
    }

    public static boolean startsWithNumber(TableCell cell) {
        return cell.kind() != TableCell.Kind.FAULT && !start(cell.text()).isEmpty();
    }

    private String withPoint(String number, TableCell cell) {
        if (TWO_MEANINGS.matcher(number).matches()) {
            boolean semicolons = sheet.separator() == Separator.SEMICOLON;
            boolean decimal =
                    number.contains(",") ? !points && (commas || semicolons) : !commas && (points || !semicolons);
            if (!decimal) {
                String cause = cell.quoted() + " is ambiguous: its mark could be for decimals or for thousands.";
                throw sheet.refuse(cell, cause + " Write " + number + "0 or " + number.replaceAll("[.,]", "") + ".");
            }
            return number.replace(',', '.');
        }
        Matcher grouped = GROUPED.matcher(number);
        if (grouped.matches()) {
            return grouped.group(1).replace(grouped.group(2), "")
                    + (grouped.group(3) == null ? "" : "." + grouped.group(3));
        }
        return number.replace(',', '.');
    }

    private static String start(String text) {
        Matcher start = START.matcher(text);
        return text.length() <= LONGEST && start.lookingAt() ? start.group() : "";
    }

    private static String tidy(String number) {
        String signed = number.replace('−', '-').replace('–', '-');
        return signed.replace('d', 'e').replace('D', 'e').replace('E', 'e');
    }
}

package org.sextant.engine.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.engine.table.Numerals;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableSheet;
import org.sextant.engine.unit.Dimension;
import org.sextant.engine.unit.Unit;

/** Reads the angles of a catalogue: decimal or sexagesimal, with a sign or a hemisphere. */
final class Angles {
    private static final Pattern HEMISPHERE = Pattern.compile("(?i)([NSEW]?) ?(.*?) ?([NSEW]?)");
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "(?i)([+−–-]?)(\\d{1,3})(?: ?([h°ºd]) ?|[: ])(\\d\\d?(?:[.,]\\d+)?)(?:(?: ?[m'′’] ?|[: ])(?:(\\d\\d?(?:[.,]\\d+)?) ?(?:s|\"|″|”|'')?)?)?");
    private static final int LONGEST = 60;
    private static final double DEGREES_IN_AN_HOUR = 15;

    private Angles() {}

    static boolean isSexagesimal(TableCell cell) {
        return cell.kind() == TableCell.Kind.DATE
                || SEXAGESIMAL.matcher(cell.text()).matches();
    }

    /**
     * In degrees.
     *
     * @param hemispheres the positive one and the negative one, such as {@code NS}; empty for a right ascension
     * @param unsaidUnit asked only if the cell has no unit
     */
    static double degrees(
            TableSheet sheet, Numerals numerals, TableCell cell, String hemispheres, Supplier<String> unsaidUnit) {
        String text = CellValue.plain(sheet.text(cell));
        double sign = 1;
        Matcher marked = HEMISPHERE.matcher(text);
        // In 12d30m15s the last letter is for seconds, and in 12 degrees it is part of the unit.
        if (text.length() <= LONGEST && marked.matches() && !text.matches("(?i).*(\\dm ?[\\d.,]+|[a-z]{3})s")) {
            String letter = (marked.group(1) + marked.group(3)).toUpperCase(Locale.ROOT);
            if (!letter.isEmpty() && Character.isDigit((marked.group(2) + " ").charAt(0))) {
                if (letter.length() > 1 || !hemispheres.contains(letter)) {
                    throw sheet.refuse(cell, cell.quoted() + " names a hemisphere that this angle does not have.");
                }
                sign = hemispheres.indexOf(letter) == 0 ? 1 : -1;
                text = marked.group(2);
            }
        }
        Matcher parts = SEXAGESIMAL.matcher(text);
        if (!parts.matches()) {
            Numerals.Reading reading = numerals.read(new TableCell(text, cell.kind(), cell.row(), cell.column()));
            String unit = reading.rest().isEmpty() ? unsaidUnit.get() : reading.rest();
            return sign * Double.parseDouble(reading.number()) * inDegrees(sheet, cell, unit, hemispheres);
        }
        double minutes = Double.parseDouble(parts.group(4).replace(',', '.'));
        double seconds =
                parts.group(5) == null ? 0 : Double.parseDouble(parts.group(5).replace(',', '.'));
        if (minutes >= 60 || seconds >= 60) {
            throw sheet.refuse(cell, cell.quoted() + " has 60 or more minutes or seconds.");
        }
        String unit = parts.group(3) != null ? parts.group(3) : hemispheres.isEmpty() ? unsaidUnit.get() : "deg";
        return (parts.group(1).matches("[+]?") ? sign : -sign)
                * (Integer.parseInt(parts.group(2)) + minutes / 60 + seconds / 3600)
                * inDegrees(sheet, cell, unit.equalsIgnoreCase("d") ? "deg" : unit, hemispheres);
    }

    private static double inDegrees(TableSheet sheet, TableCell cell, String spelling, String hemispheres) {
        Optional<Unit> unit = Unit.find(spelling);
        if (hemispheres.isEmpty() && unit.equals(Unit.find("h"))) {
            return DEGREES_IN_AN_HOUR;
        }
        if (unit.isEmpty() || unit.get().dimension() != Dimension.ANGLE) {
            throw sheet.refuse(cell, cell.quoted() + " is not an angle. Write it like 35.25, 35.25 N or 35° 15′ 00″.");
        }
        return unit.get().inSi() / Unit.of("deg").inSi();
    }
}

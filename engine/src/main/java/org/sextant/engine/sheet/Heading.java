package org.sextant.engine.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableRow;
import org.sextant.engine.table.TableSheet;
import org.sextant.engine.unit.Unit;

/**
 * A column's heading, taken apart: {@code Latitude (deg)}, {@code lat_deg} or {@code Value [m, 3σ]}.
 *
 * @param words in lower case, parted by single spaces, without the unit and the level
 * @param unit empty if none is given, as is {@code level}
 */
record Heading(TableCell cell, String words, String unit, String level) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETED = Pattern.compile("(.*?)[(\\[]([^(\\[]*?)[)\\] ,]*");
    /** These are also axes, or words, so they are units only in brackets. */
    private static final Set<String> NO_SUFFIX = Set.of("w", "s", "d", "g", "min", "second");

    static Heading of(TableCell cell) {
        boolean readable = cell.kind() != TableCell.Kind.FAULT && cell.text().length() <= LONGEST;
        SigmaText sigma = SigmaText.of(readable ? cell.text() : "");
        Matcher bracketed = BRACKETED.matcher(sigma.words());
        if (bracketed.matches() && isUnit(bracketed.group(2))) {
            return new Heading(
                    cell, fold(bracketed.group(1)), bracketed.group(2).strip(), sigma.level());
        }
        List<String> parts = new ArrayList<>(List.of(sigma.words().split("[ _,]+", -1)));
        for (int index = parts.size() - 1; index > 0; index--) {
            String joined = parts.get(index - 1) + "/" + parts.get(index);
            boolean pair = index > 1 && isUnit(joined);
            String unit = pair ? joined : parts.get(index);
            if (isUnit(unit) && !NO_SUFFIX.contains(unit.toLowerCase(Locale.ROOT))) {
                parts.subList(pair ? index - 1 : index, index + 1).clear();
                return new Heading(cell, fold(String.join(" ", parts)), unit, sigma.level());
            }
        }
        return new Heading(cell, fold(sigma.words()), "", sigma.level());
    }

    /** With what a row of units says beneath it. */
    Heading over(TableSheet sheet, TableCell below) {
        SigmaText sigma = SigmaText.of(below.text());
        String stated = TableRow.unbracketed(sigma.words());
        if (isUnit(stated) && differ(stated, unit)) {
            throw sheet.refuse(below, "The heading says " + unit + ", and this cell " + stated + ".");
        }
        return overriddenBy(isUnit(stated) ? stated : "", sigma.level());
    }

    /** With another unit and level, where those are not empty. */
    Heading overriddenBy(String ownUnit, String ownLevel) {
        return new Heading(cell, words, ownUnit.isEmpty() ? unit : ownUnit, ownLevel.isEmpty() ? level : ownLevel);
    }

    int column() {
        return cell.column();
    }

    static boolean isUnit(String text) {
        return !text.isBlank() && Unit.find(text).isPresent();
    }

    /** Whether both are given, and are not spellings of one unit. */
    static boolean differ(String unit, String other) {
        return !unit.isEmpty() && !other.isEmpty() && !Unit.find(unit).equals(Unit.find(other));
    }

    static String fold(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    }
}

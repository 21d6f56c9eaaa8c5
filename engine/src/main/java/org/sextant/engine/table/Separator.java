package org.sextant.engine.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What parts the cells of a text file. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACE(' ');

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\n");
    private static final Pattern NUMBER = Pattern.compile("[+−-]?\\d*+[.,]?\\d++([eEdD][+-]?\\d++)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\d,.])\\d++,\\d++(?![,.])");
    private static final Pattern OTHER = Pattern.compile("[\t;|,]");

    final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The text, parted by this. */
    public TableSheet sheet(String file, String text) {
        return new TableSheet(file, "", this, () -> new TextRows(text, this).stream());
    }

    /** The one that a first line such as {@code sep=;} names, or else the one that gives the most clean cells. */
    static Separator of(String text) {
        Matcher declared = DECLARED.matcher(text);
        String named = declared.lookingAt() ? declared.group(1) : "";
        ToLongFunction<Separator> fit =
                each -> named.equals(String.valueOf(each.mark)) ? Long.MAX_VALUE : each.cleanCells(text);
        return Collections.max(List.of(values()), Comparator.comparingLong(fit));
    }

    /** The wrong separator leaves the right one inside its cells. Spaces part words too, so for them only numbers count. */
    private long cleanCells(String text) {
        return sheet("", text).opening().stream()
                .filter(row -> row.cells().size() > 1)
                .flatMap(row -> row.filled().stream())
                .map(TableCell::text)
                .filter(cell -> this == SPACE
                        ? NUMBER.matcher(cell).matches()
                        : !OTHER.matcher(DECIMAL_COMMA.matcher(cell).replaceAll(""))
                                .find())
                .count();
    }
}

package org.sextant.domain;

import java.util.Locale;

/** Checks what people type, and trims it. */
@Internal
public final class Text {
    public static final int NAME_LIMIT = 200;
    public static final int NOTE_LIMIT = 10_000;

    private Text() {}

    public static String line(String field, String text, int limit) {
        return required(field, optionalLine(field, text, limit));
    }

    public static String optionalLine(String field, String text, int limit) {
        String line = optionalBlock(field, text, limit);
        if (line.chars().anyMatch(Character::isISOControl)) {
            throw RefusedException.invalid(field, "The " + field + " must be one line of plain text.");
        }
        return line;
    }

    public static String block(String field, String text, int limit) {
        return required(field, optionalBlock(field, text, limit));
    }

    public static String optionalBlock(String field, String text, int limit) {
        if (text.length() > limit) {
            throw RefusedException.invalid(
                    field,
                    String.format(
                            Locale.ROOT, "The %s has %,d characters; the limit is %,d.", field, text.length(), limit));
        }
        if (text.indexOf('\0') >= 0) {
            throw RefusedException.invalid(
                    field,
                    "The " + field + " holds a NUL character (U+0000), at position " + (text.indexOf('\0') + 1)
                            + ". Remove it.");
        }
        // The XML inside a report can hold no other control character.
        if (text.chars().anyMatch(c -> c < ' ' && c != '\n' && c != '\r' && c != '\t')) {
            throw RefusedException.invalid(field, "The " + field + " holds a control character. Remove it.");
        }
        return text.strip();
    }

    /** The start of a text, for a list that only points to it. */
    public static String excerpt(String text) {
        String line = text.replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= NAME_LIMIT
                ? line
                : line.substring(0, line.offsetByCodePoints(0, NAME_LIMIT - 1)) + "…";
    }

    private static String required(String field, String text) {
        if (text.isEmpty()) {
            throw RefusedException.invalid(field, "The " + field + " cannot be empty.");
        }
        return text;
    }
}

package org.sextant.engine.parameter;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Suggests what a mistyped word was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 25;

    private Spelling() {}

    /** A sentence that names the nearest of the known words or, if none is near, lists them. */
    public static String suggest(String typed, Collection<String> known) {
        if (known.isEmpty()) {
            return "None is defined.";
        }
        String word = fold(typed);
        String nearest = Collections.min(known, Comparator.comparingInt(each -> distance(word, fold(each))));
        if (distance(word, fold(nearest)) <= Math.max(1, word.length() / 3)) {
            return "Did you mean '" + nearest + "'?";
        }
        String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return "Use one of: " + listed + (known.size() > MOST_LISTED ? ", …" : ".");
    }

    private static String fold(String word) {
        String start = word.substring(0, Math.min(word.length(), 80));
        return start.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** Levenshtein's distance. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}

package org.sextant.engine.sheet;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What a column can be for.
 *
 * @param headings the words that head it, as {@link Heading#words} has them; the most usual first
 * @param certain how many of the first of those leave no doubt
 */
record ColumnRole(String key, String label, boolean required, List<String> headings, int certain) {
    static ColumnRole required(String key, String label, String certain) {
        List<String> headings = List.of(certain.split(", "));
        return new ColumnRole(key, label, true, headings, headings.size());
    }

    static ColumnRole optional(String key, String label, String certain) {
        List<String> headings = List.of(certain.split(", "));
        return new ColumnRole(key, label, false, headings, headings.size());
    }

    /** With headings that only suggest it. Like the certain ones, they are parted by commas. */
    ColumnRole perhaps(String likely) {
        List<String> all = List.of((String.join(", ", headings) + ", " + likely).split(", "));
        return new ColumnRole(key, label, required, all, certain);
    }

    /** 0 for the best fit; empty if the heading does not fit. */
    OptionalInt rank(Heading heading) {
        int index = headings.indexOf(heading.words());
        if (index >= 0) {
            return OptionalInt.of(index);
        }
        if (heading.words().isEmpty()) {
            boolean bareLevel = key.equals("value") && !heading.level().isEmpty();
            return bareLevel ? OptionalInt.of(headings.size()) : OptionalInt.empty();
        }
        String words = " " + heading.words() + " ";
        return IntStream.range(0, headings.size())
                .filter(each -> headings.get(each).length() > 1 && words.contains(" " + headings.get(each) + " "))
                .map(each -> each + headings.size() + 1)
                .findFirst();
    }
}

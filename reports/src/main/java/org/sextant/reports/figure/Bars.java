package org.sextant.reports.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bars side by side in each category. One series needs no legend.
 *
 * @param horizontal whether the bars lie flat, with the first category at the top
 */
public record Bars(
        String id,
        String title,
        String note,
        Axis axis,
        boolean horizontal,
        List<String> categories,
        List<Series> series,
        List<Limit> limits)
        implements Chart {

    /**
     * One bar for each category.
     *
     * @param colour for the legend
     */
    public record Series(String name, String colour, List<Bar> bars) {}

    /**
     * One bar.
     *
     * @param value null where there is none, as for a failed case
     * @param key what a click on it means: the name of a case, or of a group of error sources; or empty
     * @param fails whether its case breaks a requirement, on this metric or another
     */
    public record Bar(@Nullable Double value, String colour, String key, boolean fails) {
        public Bar(@Nullable Double value, String colour, String key) {
            this(value, colour, key, false);
        }
    }
}

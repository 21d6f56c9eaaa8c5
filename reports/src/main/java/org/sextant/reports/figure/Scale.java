package org.sextant.reports.figure;

/**
 * Turns a number of the results into the number that is shown.
 *
 * @param unit the unit that is shown
 * @param level empty, or such as {@code 3-sigma}
 */
public record Scale(String unit, String level, double factor) {

    /** For times that the results hold in hours: seconds or minutes where the whole span is short. */
    public static Scale ofTime(double spanHours) {
        return spanHours < 0.5
                ? new Scale("s", "", 3600)
                : spanHours < 4 ? new Scale("min", "", 60) : new Scale("h", "", 1);
    }

    public double of(double value) {
        return value * factor;
    }

    public Cell cell(double value) {
        return Cell.of(of(value));
    }

    /** Such as "km, 3σ". */
    public String label() {
        return Numbers.unitAndLevel(unit, level);
    }

    /** Such as "1.25 km". */
    public String text(double value) {
        return Numbers.rough(of(value), unit);
    }

    /** As {@link #text}, for a number that someone typed, such as a limit, which keeps its fourth digit. */
    public String stated(double value) {
        return Numbers.brief(of(value), unit);
    }

    /** Such as "1.25 km (3σ)". */
    public String textWithLevel(double value) {
        return level.isEmpty() ? text(value) : text(value) + " (" + Numbers.level(level) + ")";
    }
}

package org.sextant.engine.error;

import java.util.List;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Values;

/**
 * One independent cause of error, and one line of a breakdown.
 *
 * @param index its place among the sources of a case
 * @param id such as {@code camera.noise}
 * @param trueScale the true standard deviation over the one that the filter assumes
 * @param knobs the inputs that set its size
 */
public record ErrorSource(
        int index, String id, String group, String label, Treatment treatment, double trueScale, List<Knob> knobs) {

    /** Where one of its keys stands, or would stand. */
    public Place place(String key) {
        return knobs.get(0).owner().place(key);
    }

    /** For a sentence, such as "the error 'Range bias' of 'radar'". */
    public String inWords() {
        return "the error '" + label + "'" + (id.startsWith("suite.") ? " of '" + group + "'" : "");
    }

    public enum Treatment {
        ESTIMATED,
        /** In the filter's covariance, but never updated (Schmidt). */
        CONSIDERED,
        /** In the truth only. */
        IGNORED
    }

    /** An input that must be multiplied by {@code w} to the power to multiply the source's sigma by {@code w}. */
    public record Knob(Values owner, String key, int power) {}
}

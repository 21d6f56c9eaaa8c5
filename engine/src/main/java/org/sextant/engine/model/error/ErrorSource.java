package org.sextant.engine.model.error;

import java.util.List;
import java.util.stream.Stream;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Place;

/**
 * One independent cause of error, and one line of a breakdown.
 *
 * @param index its place among the sources of a case
 * @param id such as {@code camera.noise}
 * @param trueScale the true standard deviation over the one that the filter assumes
 * @param place where its keys stand
 * @param sizing the inputs that set its size
 */
public record ErrorSource(
        int index,
        String id,
        String group,
        String label,
        Treatment treatment,
        double trueScale,
        Place place,
        List<SizingInput> sizing) {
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
    public record SizingInput(Given<?> input, int power) {
        /** Those of the inputs that were typed, each in proportion. */
        public static List<SizingInput> of(Given<?>... inputs) {
            return Stream.of(inputs)
                    .filter(Given::isStated)
                    .map(input -> new SizingInput(input, 1))
                    .toList();
        }
    }
}

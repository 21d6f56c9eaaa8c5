package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.result.KeyInputs;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Words;

/** Names the assumed and calibrated inputs that an answer depends on most. */
public final class BasisSentences {
    private static final int MOST_NAMED = 3;

    private BasisSentences() {}

    /** Such as "camera horizon noise". */
    public static String name(Input input) {
        return Words.input(input.group(), input.label().replaceFirst(" › Sigma$", ""));
    }

    /** Such as "6.5 km, calibrated". */
    static String standing(Input input) {
        return Words.size(input.value()) + ", " + input.basis().word();
    }

    static List<String> of(StudyResults results) {
        List<String> sentences = new ArrayList<>();
        KeyInputs key = results.keyInputs();
        if (key != null) {
            String variance = " of the variance of "
                    + Words.metric(results.metric(key.metric()).orElseThrow())
                    + (results.cases().size() == 1 ? "" : " in the case “" + key.caseName() + "”");
            List<String> shares = key.inputs().stream()
                    .map(each -> name(each.input()) + " (" + standing(each.input()) + ") gives "
                            + Numbers.share(each.share())
                            + (each.equals(key.inputs().get(0)) ? variance : ""))
                    .toList();
            sentences.add(
                    shares.isEmpty()
                            ? "No assumed or calibrated error gives as much as " + Numbers.share(KeyInputs.LEAST_SHARE)
                                    + variance + "."
                            : "The " + (shares.size() == 1 ? "assumption that matters" : "assumptions that matter")
                                    + " most: " + Words.list(shares) + ".");
        } else {
            List<String> parts = soft(results, Basis.ASSUMED)
                    .map(input -> Words.inSentence(input.group().replaceFirst(" › .*", "")))
                    .distinct()
                    .toList();
            if (!parts.isEmpty()) {
                sentences.add("The assumed inputs of the " + Words.list(parts)
                        + " have not been weighed. A tornado shows which matter.");
            }
        }
        List<String> calibrated = soft(results, Basis.CALIBRATED)
                .map(BasisSentences::name)
                .distinct()
                .toList();
        if (!calibrated.isEmpty()) {
            sentences.add("The calibrated " + (calibrated.size() == 1 ? "input is " : "inputs are ")
                    + Words.list(calibrated, MOST_NAMED)
                    + ". Agreement with a figure that an input was fitted to is no validation.");
        }
        return sentences;
    }

    /** Masses and powers move no error. */
    private static Stream<Input> soft(StudyResults results, Basis basis) {
        return results.inputs().stream()
                .filter(input -> input.basis() == basis && !input.address().matches(".*\\.(type|mass|power|cost)"));
    }
}

package org.sextant.engine.sheet;

import java.util.List;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.model.mission.VectorFrame;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.sheet.Prompt.Option;

/** The keys of a budget's initial errors that depend on one another. */
final class InitialErrors {
    static final Address INITIAL = Address.of("initial");
    static final Address KNOWLEDGE = INITIAL.then("knowledge");
    static final Address DISPERSION = INITIAL.then("dispersion");
    static final List<String> HALVES = List.of("position", "velocity");

    private InitialErrors() {}

    /** {@code RTN} or {@code inertial}. */
    static String frame(Mapping budget) {
        return budget.at(INITIAL.then("frame"))
                .flatMap(node -> VectorFrame.CHOICE.match(Annotated.of(node).text()))
                .orElse("RTN");
    }

    /** New sigmas take the place of a share, and a first dispersion needs its relation to the knowledge. */
    static Mapping reconcile(Mapping before, Mapping after, ImportDialog dialog) {
        Node result = after;
        for (String half : HALVES) {
            if (before.at(KNOWLEDGE.then(half)).isEmpty()
                    && after.at(KNOWLEDGE.then(half)).isPresent()) {
                result = result.without(KNOWLEDGE.then(half + "-share"));
            }
        }
        if (before.at(DISPERSION).isEmpty() && after.at(DISPERSION).isPresent()) {
            var usual = new Option("error-independent-of-dispersion", "The dispersion");
            var options = List.of(usual, new Option("error-independent-of-estimate", "The estimate"));
            String relation =
                    dialog.convention("relation", "The navigation error is independent of", options, usual.value());
            result = result.with(INITIAL.then("relation"), Scalar.of(relation));
        }
        return (Mapping) result;
    }
}

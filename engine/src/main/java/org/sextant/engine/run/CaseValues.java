package org.sextant.engine.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Problems;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.result.CaseResult;

/** The metrics of cases that findings and sensitivities ask for, each worked out once. It serves one thread. */
final class CaseValues {
    private final CaseFactory factory;
    private final Map<Object, Supplier<Map<String, Double>>> known = new HashMap<>();

    CaseValues(CaseFactory factory) {
        this.factory = factory;
    }

    void remember(Mapping tree, CaseResult result) {
        String failure = result.failure();
        known.put(key(tree), failure == null ? result::values : failing(Place.NOWHERE.fail(failure)));
    }

    /** Throws {@link InvalidInputException} if the case fails. */
    double value(Mapping tree, String metric, Stage stage) {
        return Objects.requireNonNull(values(tree, stage).get(metric));
    }

    /** Every metric, by its id. Throws {@link InvalidInputException} if the case fails. */
    Map<String, Double> values(Mapping tree, Stage stage) {
        return known.computeIfAbsent(key(tree), absent -> run(tree, stage)).get();
    }

    private Supplier<Map<String, Double>> run(Mapping tree, Stage stage) {
        try {
            // A value between two levels, or at the end of a range, has not been validated yet.
            Problems problems = new Problems();
            problems.addAll(StudyDefinition.section().validate(tree, Address.ROOT));
            problems.throwIfAny();
            CaseAnalysis analysis = factory.prepare(tree).run(List.of(), share -> stage.accept(0));
            Map<String, Double> values = analysis.values();
            return () -> values;
        } catch (InvalidInputException e) {
            return failing(e);
        }
    }

    private static Supplier<Map<String, Double>> failing(InvalidInputException failure) {
        return () -> {
            throw failure;
        };
    }

    /** A digest, as ten thousand trees would not be small. */
    private static String key(Mapping tree) {
        Stream<Node> parts =
                StudyDefinition.PARTS.stream().map(part -> tree.child(part).orElseThrow());
        return Digest.of("", Sequence.of(parts.toList()));
    }
}

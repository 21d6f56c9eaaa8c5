package org.sextant.engine.analysis.breakdown;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.input.Given;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Quantity;

/** Rewrites the inputs of a case so that its error sources are larger or smaller. */
public final class SourceScaling {
    private SourceScaling() {}

    /**
     * The tree with each named source's sigma multiplied. A changed input keeps its unit and becomes an assumed one.
     *
     * @param why the start of each changed input's note, such as "What-if"
     */
    public static Mapping apply(Mapping tree, List<ErrorSource> sources, Map<String, Double> multipliers, String why) {
        check(sources.stream().map(ErrorSource::id).toList(), multipliers);
        Map<Address, Double> factors = new LinkedHashMap<>();
        Map<Address, Given<?>> inputs = new HashMap<>();
        for (ErrorSource source : sources) {
            for (ErrorSource.SizingInput sizing : source.sizing()) {
                Address address = sizing.input().address();
                double factor = Math.pow(multipliers.getOrDefault(source.id(), 1.0), sizing.power());
                factors.merge(address, factor, (one, other) -> one * other);
                inputs.put(address, sizing.input());
            }
        }
        Node changed = tree;
        for (Map.Entry<Address, Double> factor : factors.entrySet()) {
            if (factor.getValue() != 1) {
                Given<?> input = Objects.requireNonNull(inputs.get(factor.getKey()));
                changed = input.replacedIn(changed, scaled(input, factor.getValue(), why));
            }
        }
        return (Mapping) changed;
    }

    public static void check(List<String> known, Map<String, Double> multipliers) {
        multipliers.forEach((id, multiplier) -> {
            if (!known.contains(id) || !(multiplier >= 0 && multiplier <= 1e6)) {
                throw new IllegalArgumentException(
                        "'" + id + "' must be an error source of this case, with a multiplier from 0 to 1e6.");
            }
        });
    }

    private static Node scaled(Given<?> input, double factor, String why) {
        if (!Double.isFinite(factor)) {
            throw input.fail("This is a share of the dispersion, which therefore cannot be zero. Give sigmas instead.");
        }
        Type.Amount amount = input.type() instanceof Type.Vector vector ? vector.element() : (Type.Amount) input.type();
        Function<String, Node> times = text ->
                Scalar.of(Quantity.parse(text, amount.dimension()).times(factor).toString());
        Node value = input.node().map(node -> Annotated.of(node).value()).orElse(null) instanceof Sequence axes
                ? Sequence.of(axes.items().stream()
                        .map(axis -> times.apply(Annotated.of(axis).text()))
                        .toList())
                : times.apply(input.text());
        String note = why + ": " + Digits.significant(factor, 4) + " × " + input.text();
        return new Annotated(value, Basis.ASSUMED, note, List.of()).toNode();
    }
}

package org.sextant.engine.breakdown;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.error.ErrorSource;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Quantity;

/** Rewrites the inputs of a case so that its error sources are larger or smaller. */
public final class Scaling {
    private Scaling() {}

    /**
     * The tree with each named source's sigma multiplied. A changed input keeps its unit and becomes an assumed one.
     *
     * @param why the start of each changed input's note, such as "What-if"
     */
    public static Mapping apply(Mapping tree, List<ErrorSource> sources, Map<String, Double> multipliers, String why) {
        check(sources.stream().map(ErrorSource::id).toList(), multipliers);
        Map<Address, Double> factors = new LinkedHashMap<>();
        Map<Address, ErrorSource.Knob> knobs = new HashMap<>();
        for (ErrorSource source : sources) {
            for (ErrorSource.Knob knob : source.knobs()) {
                Address address = knob.owner().address().then(knob.key());
                factors.merge(
                        address,
                        Math.pow(multipliers.getOrDefault(source.id(), 1.0), knob.power()),
                        (one, other) -> one * other);
                knobs.put(address, knob);
            }
        }
        Node changed = tree;
        for (Map.Entry<Address, Double> factor : factors.entrySet()) {
            if (factor.getValue() != 1) {
                ErrorSource.Knob knob = Objects.requireNonNull(knobs.get(factor.getKey()));
                if (changed.at(knob.owner().address()).isEmpty()) {
                    // An assumed error is not in the tree until it is changed.
                    changed = changed.with(knob.owner().address(), knob.owner().node());
                }
                changed = changed.with(factor.getKey(), scaled(knob, factor.getValue(), why));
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

    private static Node scaled(ErrorSource.Knob knob, double factor, String why) {
        Values owner = knob.owner();
        if (!Double.isFinite(factor)) {
            throw owner.place(knob.key())
                    .fail("This is a share of the dispersion, which therefore cannot be zero. Give sigmas instead.");
        }
        Node value;
        if (owner.section().parameter(knob.key()).orElseThrow().type() instanceof Type.Vector vector) {
            value = Sequence.of(owner.texts(knob.key()).stream()
                    .map(text -> Scalar.of(Quantity.parse(text, vector.element().dimension())
                            .times(factor)
                            .toString()))
                    .toList());
        } else {
            value = Scalar.of(owner.quantity(knob.key()).times(factor).toString());
        }
        String note = why + ": " + Digits.significant(factor, 4) + " × " + owner.text(knob.key());
        return new Annotated(value, Basis.ASSUMED, note, List.of()).toNode();
    }
}

package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Quantity;

/**
 * An assumed or calibrated input, with the two ends of its range. It is the same input in every case that has that
 * value at that address.
 */
public record Uncertain(Input input, Node low, Node high) {

    /** The inputs that can be varied, and the labels of those that cannot. */
    public record Survey(List<Uncertain> varied, List<String> notVaried) {}

    public static Survey survey(Design design) {

        Set<String> swept = design.variables().stream()
                .filter(variable -> !design.axis(variable).values().isEmpty())
                .flatMap(variable -> variable.settings().get(0).assignments().stream())
                .flatMap(assignment -> IntStream.range(0, design.size())
                        .mapToObj(index -> assignment.target(design.tree(index)).toString()))
                .collect(Collectors.toSet());
        Set<List<String>> seen = new HashSet<>();
        List<Uncertain> varied = new ArrayList<>();
        Set<String> notVaried = new LinkedHashSet<>();
        for (int index = 0; index < design.size(); index++) {
            Mapping tree = design.tree(index);
            for (Input input : InputTable.ofTree(tree)) {
                if (isDoubtful(input)
                        && !input.address().startsWith("allocation.")
                        && !input.address().matches(".*\\.(type|mass|power|cost)")
                        && !swept.contains(input.address())
                        && seen.add(List.of(input.address(), input.value()))) {
                    of(input, tree).ifPresentOrElse(varied::add, () -> notVaried.add(label(input)));
                }
            }
        }
        return new Survey(List.copyOf(varied), List.copyOf(notVaried));
    }

    public static boolean isDoubtful(Input input) {
        return input.basis() == Basis.ASSUMED || input.basis() == Basis.CALIBRATED;
    }

    public String label() {
        return label(input);
    }

    /** The case's tree with this input at one end, if the case has it. */
    public Mapping applyTo(Mapping tree, Node end) {
        Address address = Address.parse(input.address());
        Optional<String> typed = tree.at(address).map(node -> Annotated.of(node).text());
        return typed.equals(Optional.of(input.value())) ? (Mapping) tree.with(address, end) : tree;
    }

    static String label(Input input) {
        return input.group().replaceFirst("^.* › ", "") + " › " + input.label().replaceFirst(" › Sigma$", "");
    }

    private static Optional<Uncertain> of(Input input, Mapping tree) {
        if (!input.range().isEmpty()) {
            List<String> range = input.range();
            return Optional.of(new Uncertain(input, Scalar.of(range.get(0)), Scalar.of(range.get(1))));
        }
        Address address = Address.parse(input.address());
        Type type = StudyDefinition.section().typeAt(tree, address).orElse(new Type.Open());
        Node value = Annotated.of(tree.at(address).orElse(Mapping.EMPTY)).value();
        // Half of a trajectory's state is another mission, not an uncertainty.
        if (address.startsWith(Address.of("mission", "trajectory"))) {
            return Optional.empty();
        }
        return scaled(type, value, 0.5)
                .flatMap(low -> scaled(type, value, 2).map(high -> new Uncertain(input, low, high)))
                .filter(both -> !both.low.content().equals(both.high.content()));
    }

    /** Kept within the parameter's own range. */
    private static Optional<Node> scaled(Type type, Node value, double factor) {
        if (type instanceof Type.Amount amount && value instanceof Scalar text) {
            Quantity quantity = Quantity.parse(text.text(), amount.dimension());
            double wanted = Math.max(amount.min(), Math.min(amount.max(), quantity.si() * factor));
            return Optional.of(Scalar.of(quantity.times(quantity.si() == 0 ? 1 : wanted / quantity.si())
                    .toString()));
        }
        if (type instanceof Type.Count count && value instanceof Scalar text) {
            long wanted = Math.round(Integer.parseInt(text.text()) * factor);
            return Optional.of(Scalar.of(String.valueOf(Math.max(count.min(), Math.min(count.max(), wanted)))));
        }
        if (type instanceof Type.Vector vector && vector.element().sigma() && value instanceof Sequence list) {
            return Optional.of(Sequence.of(list.items().stream()
                    .flatMap(item -> scaled(vector.element(), item, factor).stream())
                    .toList()));
        }
        return Optional.empty();
    }
}

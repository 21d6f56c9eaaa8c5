package org.sextant.engine.parameter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Problem;

/**
 * A group of keys. Besides its own it accepts {@code basis} and {@code note}, which hold for all values beneath it.
 *
 * @param name the word under {@code type} when it is one of several variants
 * @param shorthand the key that a lone value stands for, as {@code noise: 3 arcsec} does for {@code noise: {sigma: 3
 *     arcsec}}; null if there is none
 */
public record Section(
        String name,
        String label,
        String help,
        List<Parameter> parameters,
        @Nullable String shorthand) {

    public Section {
        parameters = List.copyOf(parameters);
    }

    public static Section of(String name, String label, String help, Parameter... parameters) {
        return new Section(name, label, help, List.of(parameters), null);
    }

    public Section withShorthand(String key) {
        return new Section(name, label, help, parameters, key);
    }

    /** With more parameters before and after its own. */
    public Section between(List<Parameter> before, List<Parameter> after) {
        List<Parameter> all =
                Stream.of(before, parameters, after).flatMap(List::stream).toList();
        return new Section(name, label, help, all, shorthand);
    }

    public Optional<Parameter> parameter(String key) {
        for (Parameter each : parameters) {
            if (each.key().equals(key)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    /** Every problem of form in a tree: keys, units and ranges. Addresses start at {@code address}. */
    public List<Problem> validate(Node node, Address address) {
        return Validator.problems(new Type.Group(this), node, address);
    }

    /** The same tree with every shorthand written out, which is what addresses refer to. */
    public Mapping expand(Mapping node) {
        return (Mapping) Shorthand.expand(new Type.Group(this), node);
    }

    /** The type at an address of an expanded tree, whether or not a value stands there yet. */
    public Optional<Type> typeAt(Node root, Address address) {
        Type type = new Type.Group(this);
        Node node = root;
        for (String segment : address.segments()) {
            Optional<Type> next = step(type, node, segment);
            if (next.isEmpty()) {
                return next;
            }
            type = next.get();
            node = node.child(segment).orElse(Mapping.EMPTY);
        }
        return Optional.of(type);
    }

    /** Every value of an expanded tree, defaults included, each with its basis. These are what can be traded. */
    public List<Input> inputs(Node node, Address address) {
        return InputLister.list(this, node, address);
    }

    /** The section that describes a node of that type, if it has keys. */
    public static Optional<Section> describing(Type type, Node node) {
        if (type instanceof Type.Group group) {
            return Optional.of(group.section());
        }
        return type instanceof Type.Variants variants ? variants.of(node) : Optional.empty();
    }

    private static Optional<Type> step(Type type, Node node, String segment) {
        if (type instanceof Type.ListOf list) {
            return node.child(segment).map(item -> list.item());
        }
        if (type instanceof Type.Vector vector) {
            return Annotated.of(node).value().child(segment).map(item -> vector.element());
        }
        Optional<Parameter> key = describing(type, node).flatMap(section -> section.parameter(segment));
        return key.map(Parameter::type);
    }
}

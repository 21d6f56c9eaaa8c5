package org.sextant.engine.analysis.trade;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.input.Place;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.parameter.Type;

/**
 * One input that a level or a case sets.
 *
 * @param owner the factor or case, whose basis and note hold for a value that states none
 * @param adds whether the value is a new item for a list, rather than one in the place of another
 */
public record Assignment(Address address, Node value, Annotated owner, Place place, boolean adds) {
    Assignment(Address address, Node value, Annotated owner, Place place) {
        this(address, value, owner, place, false);
    }

    Assignment withValue(String text) {
        return new Assignment(address, new Scalar(text, value.origin()), owner, place);
    }

    /** The value without its basis and note. */
    Node bareValue() {
        return Annotated.of(value).value();
    }

    /** The expanded tree with the value in place. */
    Mapping applyTo(Mapping tree) {
        if (adds) {
            if (tree.at(address).isPresent()) {
                throw place.fail("The study's suite already has a sensor '" + address.last() + "'. Rename one.");
            }
            Sequence list = tree.at(address.parent()).orElse(null) instanceof Sequence known ? known : Sequence.EMPTY;
            return (Mapping) tree.with(address.parent(), list.add(annotated(new Type.Open())));
        }
        Address target = target(tree);
        Type type = type(tree);
        if (StudyDefinition.section().typeAt(tree, target.parent()).orElseThrow() instanceof Type.Vector) {
            Annotated vector = Annotated.of(tree.at(target.parent()).orElseThrow());
            Node changed = vector.value().with(Address.of(target.last()), bareValue());
            return (Mapping)
                    tree.with(target.parent(), new Annotated(changed, basis(), owner.note(), List.of()).toNode());
        }
        Section holder = Section.of("", "", "", Parameter.optional("value", "", type, ""));
        Mapping expanded = holder.expand(Mapping.EMPTY.put("value", annotated(type)));
        return (Mapping) tree.with(target, expanded.child("value").orElseThrow());
    }

    /** Whether the tree has a place for it. */
    boolean fits(Mapping tree) {
        return adds || StudyDefinition.section().typeAt(tree, address).isPresent();
    }

    /** The address that is really set: a lone value for an error source sets its sigma and keeps the rest. */
    public Address target(Mapping tree) {
        Type type = StudyDefinition.section().typeAt(tree, address).orElse(new Type.Open());
        String shorthand = type instanceof Type.Group group ? group.section().shorthand() : null;
        boolean lone = !(value instanceof Mapping mapping) || mapping.has("value");
        return shorthand != null && lone ? address.then(shorthand) : address;
    }

    Type type(Mapping tree) {
        Address wanted = target(tree);
        if (wanted.isRoot() || !StudyDefinition.TRADED.contains(wanted.first())) {
            throw place.fail("'" + wanted + "' cannot be traded. An address starts with one of: "
                    + String.join(", ", StudyDefinition.TRADED) + ".");
        }
        return StudyDefinition.section().typeAt(tree, wanted).orElseThrow(() -> unknown(tree, wanted));
    }

    /** A value that a trade sets must not take on the basis of the one that it replaces. */
    private Node annotated(Type type) {
        if (type instanceof Type.Name || type instanceof Type.Text || !(type.isValue() || value instanceof Mapping)) {
            return value;
        }
        Mapping mapping = value instanceof Mapping given ? given : Mapping.EMPTY.put("value", value);
        if (mapping.has("basis")) {
            return mapping;
        }
        mapping = mapping.put("basis", basis().word());
        return mapping.has("note") || owner.note().isEmpty() ? mapping : mapping.put("note", owner.note());
    }

    private Basis basis() {
        return Objects.requireNonNullElse(owner.basis(), Basis.UNSTATED);
    }

    private InvalidInputException unknown(Mapping tree, Address wanted) {
        Address missing = wanted;
        while (StudyDefinition.section().typeAt(tree, missing.parent()).isEmpty()) {
            missing = missing.parent();
        }
        Type parent = StudyDefinition.section().typeAt(tree, missing.parent()).orElseThrow();
        Node node = tree.at(missing.parent()).orElse(Mapping.EMPTY);
        Stream<String> known = node instanceof Sequence list
                ? IntStream.range(0, list.items().size()).mapToObj(list::segment)
                : Section.describing(parent, node).stream()
                        .flatMap(section -> section.parameters().stream())
                        .map(Parameter::key);
        String hint = Spelling.suggest(missing.last(), known.toList());
        return place.fail("'" + missing.parent() + "' has no '" + missing.last() + "'. " + hint);
    }
}

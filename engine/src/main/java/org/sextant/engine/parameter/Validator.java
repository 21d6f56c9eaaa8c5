package org.sextant.engine.parameter;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;

/** Checks a tree against its description and collects every problem. */
final class Validator {
    private static final int MAX_PROBLEMS = 200;
    private static final Type NOTE = new Type.Text(2000);
    private static final Type BASIS = Type.choice("published", "assumed", "calibrated", "unstated");

    private final List<Problem> problems = new ArrayList<>();

    static List<Problem> problems(Type type, Node node, Address address) {
        Validator validator = new Validator();
        validator.check(type, node, address);
        return List.copyOf(validator.problems);
    }

    private void check(Type type, Node written, Address address) {
        Node node = Shorthand.expandOnce(type, written);
        if (type instanceof Type.Name || type instanceof Type.Text) {
            value(type, node, address);
        } else if (type.isValue()) {
            annotated(type, node, address);
        } else if (type instanceof Type.ListOf list) {
            items(list, node, address);
        } else if (!(type instanceof Type.Open)) {
            group(type, node, address);
        }
    }

    private void group(Type type, Node node, Address address) {
        if (!(node instanceof Mapping mapping)) {
            report(node, address, "Expected keys and values here, written as 'key: value'.");
            return;
        }
        Section section = Section.describing(type, node).orElse(null);
        if (section == null) {
            List<String> names = ((Type.Variants) type)
                    .sections().stream().map(Section::name).toList();
            String typed = mapping.text("type").orElse("");
            String cause = typed.isEmpty() ? "The type is missing. " : "'" + typed + "' is not a known type. ";
            report(
                    mapping.child("type").orElse(node),
                    address.then("type"),
                    missingPlugin(typed, names).orElse(cause + Spelling.suggest(typed, names)));
            return;
        }
        Map<String, Type> known = new LinkedHashMap<>();
        section.parameters().forEach(parameter -> known.put(parameter.key(), parameter.type()));
        known.put("basis", BASIS);
        known.put("note", NOTE);
        if (type instanceof Type.Variants) {
            known.put("type", new Type.Open());
        }
        keys(known, mapping, address);
        for (Parameter parameter : section.parameters()) {
            if (parameter.required() && !mapping.has(parameter.key())) {
                report(node, address.then(parameter.key()), "This is missing. " + parameter.help());
            }
        }
    }

    /** A plug-in's types are written {@code name/word}. */
    private static Optional<String> missingPlugin(String typed, List<String> known) {
        String prefix = typed.substring(0, typed.indexOf('/') + 1).toLowerCase(Locale.ROOT);
        return Optional.of(prefix)
                .filter(own ->
                        own.matches("[a-z][a-z0-9-]*/") && known.stream().noneMatch(name -> name.startsWith(own)))
                .map(
                        own -> "'" + typed + "' needs the plug-in '" + own.replace("/", "")
                                + "', which is not installed here. Whoever runs Sextant can put its jar in the 'plugins' folder.");
    }

    private void keys(Map<String, Type> known, Mapping mapping, Address address) {
        mapping.entries().forEach((key, value) -> {
            Type type = known.get(key);
            if (type == null) {
                report(value, address.then(key), "Unknown key. " + Spelling.suggest(key, known.keySet()));
            } else if (key.equals("basis")) {
                value(type, value, address.then(key));
            } else {
                check(type, value, address.then(key));
            }
        });
    }

    private void items(Type.ListOf list, Node node, Address address) {
        if (!(node instanceof Sequence sequence)) {
            report(node, address, "Expected a list: start each item with '- ', or write [first, second].");
            return;
        }
        if (sequence.items().size() > list.max()) {
            report(
                    node,
                    address,
                    "The list has " + sequence.items().size() + " items; the limit is " + list.max() + ".");
            return;
        }
        Set<String> names = new HashSet<>();
        for (int index = 0; index < sequence.items().size(); index++) {
            Node item = sequence.items().get(index);
            String name = sequence.segment(index);
            if (!names.add(name)) {
                report(item, address.then(name), "Two items are named '" + name + "'. Rename one.");
            }
            check(list.item(), item, address.then(name));
        }
    }

    private void annotated(Type type, Node node, Address address) {
        if (!(node instanceof Mapping mapping)) {
            value(type, node, address);
            return;
        }
        Map<String, Type> known = new LinkedHashMap<>();
        known.put("value", new Type.Open());
        known.put("basis", BASIS);
        known.put("note", NOTE);
        if (type instanceof Type.Amount amount) {
            known.put("range", new Type.Vector(amount, 2));
        }
        keys(known, mapping, address);
        mapping.child("value")
                .ifPresentOrElse(
                        value -> value(type, value, address),
                        () -> report(node, address, "The value is missing. Write {value: ..., basis: ...}."));
    }

    private void value(Type type, Node node, Address address) {
        if (type instanceof Type.Vector vector) {
            if (node instanceof Sequence list && list.items().size() == vector.size()) {
                list.items().forEach(item -> value(vector.element(), item, address));
            } else {
                report(
                        node,
                        address,
                        "Expected a list of " + vector.size() + " values, each "
                                + vector.element().dimension().description() + ", in square brackets.");
            }
        } else if (node instanceof Scalar scalar) {
            ValueRules.fault(type, scalar.text()).ifPresent(message -> report(node, address, message));
        } else {
            report(node, address, "Expected a single value here. Put text that holds ': ' in quotes.");
        }
    }

    private void report(Node node, Address address, String message) {
        if (problems.size() < MAX_PROBLEMS) {
            problems.add(new Problem(node.origin(), address, message));
        }
    }
}

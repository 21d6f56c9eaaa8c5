package org.sextant.engine.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sheet.Entry.Grounds;

/** Lists the values that a tree has, and those that its sections would take. */
final class Entries {
    static final String TYPE = "type";
    /** A longer list is a catalogue, which is imported as a table of its own. */
    static final int LONGEST_LIST = 100;

    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> SIGMA_AXES = List.of("radial or x", "transverse or y", "normal or z");

    final List<Entry> all = new ArrayList<>();
    final List<Address> longLists = new ArrayList<>();

    /** A vector is listed whole, and then by its components. */
    Entries(Section section, Mapping tree) {
        keys(section, section.expand(tree), Address.ROOT, List.of(), "", Grounds.NONE);
    }

    Map<String, Entry> byAddress() {
        return all.stream().collect(Collectors.toMap(Entry::address, entry -> entry, (first, second) -> first));
    }

    /** {@code source} names the error source whose keys these are, if they are. */
    private void keys(Section section, Node node, Address address, List<String> group, String source, Grounds outer) {
        Grounds grounds = outer.at(node);
        for (Parameter parameter : section.parameters()) {
            String key = parameter.key();
            if (key.equals("sextant") || key.equals("name")) {
                continue;
            }
            Node child = node.child(key).orElse(Mapping.EMPTY);
            Type type = parameter.type();
            Address inner = address.then(key);
            boolean lead = key.equals(section.shorthand());
            String label = lead ? source : source.isEmpty() ? parameter.label() : source + " › " + parameter.label();
            if (type instanceof Type.ListOf list && !list.item().isValue()) {
                items(list, child, inner, with(group, label), grounds);
            } else if (type instanceof Type.Group inside && inside.section().shorthand() != null) {
                keys(inside.section(), child, inner, group, label, grounds);
            } else if (type instanceof Type.Group || type instanceof Type.Variants) {
                member(type, child, inner, with(group, label), grounds);
            } else if (!(type instanceof Type.Open)) {
                Parameter described = lead ? Parameter.optional(key, label, type, section.help()) : parameter;
                value(described, child, inner, group, label, grounds.at(child));
            }
        }
    }

    private void items(Type.ListOf list, Node node, Address address, List<String> group, Grounds grounds) {
        Sequence items = node instanceof Sequence sequence ? sequence : Sequence.EMPTY;
        if (items.items().size() > LONGEST_LIST) {
            longLists.add(address);
            return;
        }
        for (int index = 0; index < items.items().size(); index++) {
            String name = items.segment(index);
            member(list.item(), items.items().get(index), address.then(name), with(group, name), grounds);
        }
    }

    private void member(Type type, Node node, Address address, List<String> group, Grounds grounds) {
        if (type instanceof Type.Variants variants) {
            String[] names = variants.sections().stream().map(Section::name).toArray(String[]::new);
            String help = variants.of(node).map(Section::help).orElse("");
            Node chosen = node.child(TYPE).orElse(Mapping.EMPTY);
            Parameter parameter = Parameter.required(TYPE, "Type", Type.choice(names), help);
            value(parameter, chosen, address.then(TYPE), group, "Type", Grounds.NONE);
        }
        Section.describing(type, node).ifPresent(section -> keys(section, node, address, group, "", grounds));
    }

    private void value(
            Parameter parameter, Node node, Address address, List<String> group, String label, Grounds grounds) {
        Node value = Annotated.of(node).value();
        Type type = parameter.type();
        all.add(new Entry(address, 0, group, label, type, parameter, text(value), grounds));
        if (type instanceof Type.Vector vector) {
            List<String> axes = vector.element().sigma() ? SIGMA_AXES : AXES;
            for (int axis = 1; axis <= vector.size(); axis++) {
                String position = String.valueOf(axis);
                String name = label + " › " + (vector.size() == axes.size() ? axes.get(axis - 1) : position);
                String component = value.child(position).map(Entries::text).orElse("");
                all.add(new Entry(address, axis, group, name, type, parameter, component, grounds));
            }
        }
    }

    static String text(Node value) {
        return value instanceof Sequence list
                ? list.items().stream().map(item -> Annotated.of(item).text()).collect(Collectors.joining(", "))
                : value.content().toString();
    }

    private static List<String> with(List<String> group, String label) {
        return Stream.concat(group.stream(), Stream.of(label)).toList();
    }
}

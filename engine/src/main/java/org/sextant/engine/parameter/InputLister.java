package org.sextant.engine.parameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;

/** Walks a tree and its description together, and lists the values. */
final class InputLister {
    private static final Set<String> NOT_INPUTS = Set.of("sextant", "title", "description", "name");
    private static final String SEPARATOR = " › ";

    private final List<Input> inputs = new ArrayList<>();

    /** The position in the tree, with the basis and note that hold there. */
    private record Place(Address address, String group, List<String> labels, Basis basis, String note) {
        Place into(String segment, String label) {
            List<String> longer =
                    Stream.concat(labels.stream(), Stream.of(label)).toList();
            return new Place(address.then(segment), group, longer, basis, note);
        }

        Place annotatedBy(Node node) {
            Annotated own = Annotated.of(node);
            Basis stated = own.basis();
            return stated != null
                    ? resting(stated, own.note())
                    : resting(basis, own.note().isEmpty() ? note : own.note());
        }

        Place resting(Basis on, String remark) {
            return new Place(address, group, labels, on, remark);
        }
    }

    static List<Input> list(Section section, Node node, Address address) {
        InputLister lister = new InputLister();
        lister.walk(new Type.Group(section), node, new Place(address, section.label(), List.of(), Basis.UNSTATED, ""));
        return List.copyOf(lister.inputs);
    }

    private void walk(Type type, Node node, Place outer) {
        Place place = outer.annotatedBy(node);
        if (type.isValue()) {
            Annotated value = Annotated.of(node);
            add(place, value.text(), value.range());
        } else if (type instanceof Type.ListOf list && node instanceof Sequence sequence) {
            items(list, sequence, place);
        } else {
            Section.describing(type, node).ifPresent(section -> keys(section, type, node, place));
        }
    }

    private void items(Type.ListOf list, Sequence sequence, Place place) {
        if (list.item().isValue()) {
            add(place, sequence.content().toString(), List.of());
            return;
        }
        for (int index = 0; index < sequence.items().size(); index++) {
            String segment = sequence.segment(index);
            Place item = place.into(segment, segment);
            String group = item.group() + SEPARATOR + String.join(SEPARATOR, item.labels());
            Place inner = new Place(item.address(), group, List.of(), item.basis(), item.note());
            walk(list.item(), sequence.items().get(index), inner);
        }
    }

    private void keys(Section section, Type type, Node node, Place place) {
        if (type instanceof Type.Variants) {
            add(place.into("type", "Type"), section.name(), List.of());
        }
        for (Parameter parameter : section.parameters()) {
            if (NOT_INPUTS.contains(parameter.key())) {
                continue;
            }
            Place inner = place.into(parameter.key(), parameter.label());
            Optional<Node> child = node.child(parameter.key());
            String fallback = parameter.fallback();
            if (child.isPresent()) {
                walk(parameter.type(), child.get(), inner);
            } else if (fallback != null) {
                add(inner.resting(Basis.DEFAULT, ""), fallback, List.of());
            } else if (parameter.type() instanceof Type.Group group && allHaveDefaults(group.section())) {
                walk(group, Mapping.EMPTY, inner);
            }
        }
    }

    private static boolean allHaveDefaults(Section section) {
        return section.parameters().stream().allMatch(parameter -> parameter.fallback() != null);
    }

    private void add(Place place, String value, List<String> range) {
        String address = place.address().toString();
        String label = String.join(SEPARATOR, place.labels());
        inputs.add(new Input(address, place.group(), label, value, place.basis(), place.note(), range, ""));
    }
}

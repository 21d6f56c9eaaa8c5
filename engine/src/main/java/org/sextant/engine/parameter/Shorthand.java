package org.sextant.engine.parameter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;

/** Writes out the short forms: a lone value for a group, and a lone value for a list of one. */
final class Shorthand {
    private Shorthand() {}

    static Node expand(Type type, Node node) {
        Node outer = expandOnce(type, node);
        if (type instanceof Type.ListOf list && outer instanceof Sequence sequence) {
            Stream<Node> items = sequence.items().stream().map(item -> expand(list.item(), item));
            return new Sequence(items.toList(), outer.origin());
        }
        Section section = Section.describing(type, outer).orElse(null);
        if (section == null || !(outer instanceof Mapping mapping)) {
            return outer;
        }
        Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
        for (Parameter parameter : section.parameters()) {
            entries.computeIfPresent(parameter.key(), (key, value) -> expand(parameter.type(), value));
        }
        return new Mapping(entries, mapping.origin());
    }

    static Node expandOnce(Type type, Node node) {
        if (type instanceof Type.ListOf list && list.item().isValue() && node instanceof Scalar) {
            return new Sequence(List.of(node), node.origin());
        }
        String key = type instanceof Type.Group group ? group.section().shorthand() : null;
        boolean lone = !(node instanceof Mapping mapping) || mapping.has("value");
        return key != null && lone ? Mapping.EMPTY.put(key, node) : node;
    }
}

package org.sextant.engine.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.model.study.StudyDefinition;

/** Finds the places where a study may hold a reference: a part's key, or a level or case value that sets a part. */
final class Inliner {
    private Inliner() {}

    /** Gives what stands for a reference at an address. */
    interface Replacement extends BiFunction<Scalar, Address, Node> {}

    static Mapping replace(Mapping study, Replacement replacement) {
        Mapping result = parts(study, Address.ROOT, replacement);
        result = items(result, "factors", (factor, address) -> {
            Node levels = factor.child("levels").orElse(null);
            return levels != null && setsAPart(factor)
                    ? factor.put("levels", levels(levels, address.then("levels"), replacement))
                    : factor;
        });
        return items(
                result,
                "cases",
                (each, address) -> each.child("set").orElse(null) instanceof Mapping set
                        ? each.put("set", parts(set, address.then("set"), replacement))
                        : each);
    }

    private static Mapping parts(Mapping holder, Address address, Replacement replacement) {
        Mapping result = holder;
        for (String part : StudyDefinition.PARTS) {
            if (holder.child(part).orElse(null) instanceof Scalar reference) {
                result = result.put(part, replacement.apply(reference, address.then(part)));
            }
        }
        return result;
    }

    private static boolean setsAPart(Mapping factor) {
        Node sets = factor.child("sets").orElse(Sequence.EMPTY);
        return (sets instanceof Sequence list ? list.items() : List.of(sets))
                .stream()
                        .anyMatch(each ->
                                each instanceof Scalar address && StudyDefinition.PARTS.contains(address.text()));
    }

    private static Node levels(Node levels, Address address, Replacement replacement) {
        if (levels instanceof Sequence list) {
            return new Sequence(
                    list.items().stream()
                            .map(level -> level instanceof Scalar reference
                                    ? titled(replacement.apply(reference, address), reference)
                                    : level)
                            .toList(),
                    list.origin());
        }
        if (levels instanceof Mapping named) {
            Map<String, Node> replaced = new LinkedHashMap<>(named.entries());
            replaced.replaceAll((name, level) ->
                    level instanceof Scalar reference ? replacement.apply(reference, address.then(name)) : level);
            return new Mapping(replaced, named.origin());
        }
        return levels;
    }

    /** A level in a list is named by its title, for which the file's name stands in. */
    private static Node titled(Node part, Scalar reference) {
        return part instanceof Mapping mapping && !mapping.has("title")
                ? mapping.put("title", reference.text().replaceAll("^.*[/\\\\]|\\.\\w+$", ""))
                : part;
    }

    private static Mapping items(Mapping study, String key, BiFunction<Mapping, Address, Mapping> change) {
        if (!(study.child(key).orElse(null) instanceof Sequence list)) {
            return study;
        }
        List<Node> items = new ArrayList<>(list.items());
        for (int index = 0; index < items.size(); index++) {
            if (items.get(index) instanceof Mapping item) {
                items.set(index, change.apply(item, Address.of(key, list.segment(index))));
            }
        }
        return study.put(key, new Sequence(items, list.origin()));
    }
}

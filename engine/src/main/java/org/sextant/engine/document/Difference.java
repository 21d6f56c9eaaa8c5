package org.sextant.engine.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value that differs between two trees.
 *
 * @param before null where it was added
 * @param after null where it was removed
 */
public record Difference(
        Address address, @Nullable String before, @Nullable String after) {

    /** Only what differs. Named list items are matched by name, and a list of plain values counts as one value. */
    public static List<Difference> between(Node before, Node after) {
        Map<Address, String> old = new LinkedHashMap<>();
        Map<Address, String> current = new LinkedHashMap<>();
        flatten(before, Address.ROOT, old);
        flatten(after, Address.ROOT, current);
        return Stream.concat(current.keySet().stream(), old.keySet().stream())
                .distinct()
                .filter(address -> !Objects.equals(old.get(address), current.get(address)))
                .map(address -> new Difference(address, old.get(address), current.get(address)))
                .toList();
    }

    private static void flatten(Node node, Address address, Map<Address, String> values) {
        if (node instanceof Mapping mapping) {
            // `x: 1 m` and `x: {value: 1 m, basis: assumed}` hold the same value at the same address.
            mapping.entries()
                    .forEach((key, value) -> flatten(value, key.equals("value") ? address : address.then(key), values));
        } else if (node instanceof Sequence list && !list.items().stream().allMatch(Scalar.class::isInstance)) {
            for (int index = 0; index < list.items().size(); index++) {
                flatten(list.items().get(index), address.then(list.segment(index)), values);
            }
        } else {
            values.put(address, node.content().toString());
        }
    }
}

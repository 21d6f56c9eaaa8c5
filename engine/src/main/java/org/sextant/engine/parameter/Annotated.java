package org.sextant.engine.parameter;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;

/**
 * A value with what it rests on. A file writes it bare, or as {@code {value: ..., basis: ..., note: ..., range: [low,
 * high]}}.
 *
 * @param basis null to take the basis of the enclosing group
 * @param range empty, or the lowest and highest value that the author thinks possible
 */
public record Annotated(Node value, @Nullable Basis basis, String note, List<String> range) {

    public static Annotated of(Node node) {
        if (!(node instanceof Mapping mapping)) {
            return new Annotated(node, null, "", List.of());
        }
        List<String> range = mapping.entries().get("range") instanceof Sequence list
                ? list.items().stream().map(item -> item.content().toString()).toList()
                : List.of();
        Node value = mapping.child("value").orElse(new Scalar("", node.origin()));
        Basis basis = mapping.text("basis").flatMap(Basis::find).orElse(null);
        return new Annotated(value, basis, mapping.text("note").orElse(""), range);
    }

    public Annotated withValue(Node changed) {
        return new Annotated(changed, basis, note, range);
    }

    /** The value as one line of text. */
    public String text() {
        return value.content().toString();
    }

    /** The shortest way to write it. */
    public Node toNode() {
        Mapping mapping = Mapping.EMPTY.put("value", value);
        if (basis != null) {
            mapping = mapping.put("basis", basis.word());
        }
        if (!note.isEmpty()) {
            mapping = mapping.put("note", note);
        }
        if (!range.isEmpty()) {
            mapping = mapping.put(
                    "range", Sequence.of(range.stream().map(Scalar::of).toList()));
        }
        return mapping.entries().size() == 1 ? value : mapping;
    }
}

package org.sextant.engine.run;

import org.sextant.engine.base.memo.Sha256;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;

/** SHA-256 of what a tree says, wherever it was written. */
final class Digest {
    private Digest() {}

    static String of(String prefix, Node tree) {
        StringBuilder text = new StringBuilder(prefix);
        append(tree, text);
        return Sha256.of(text.toString());
    }

    /** Each text carries its length, so that no two trees give the same bytes. */
    private static void append(Node node, StringBuilder text) {
        if (node instanceof Scalar scalar) {
            text.append(scalar.text().length()).append(':').append(scalar.text());
        } else if (node instanceof Sequence list) {
            text.append('[');
            list.items().forEach(item -> append(item, text));
            text.append(']');
        } else {
            text.append('{');
            ((Mapping) node)
                    .entries()
                    .forEach((key, value) ->
                            append(value, text.append(key.length()).append(':').append(key)));
            text.append('}');
        }
    }
}

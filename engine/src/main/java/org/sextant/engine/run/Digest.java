package org.sextant.engine.run;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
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
        try {
            byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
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

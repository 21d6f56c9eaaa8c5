package org.sextant.reports.proposal;

import java.util.List;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Annotated;

/** Reads a part that may be incomplete, as one that is being edited is. */
public final class Trees {
    private Trees() {}

    /** Empty if the key holds no list. */
    public static List<Node> items(Mapping tree, String key) {
        return tree.child(key).orElse(null) instanceof Sequence list ? list.items() : List.of();
    }

    /** The value as typed, without its basis or note. Empty if there is none. */
    public static String text(Node node, String... segments) {
        return node.at(Address.of(segments))
                .map(value -> Annotated.of(value).text())
                .orElse("");
    }
}

package org.sextant.domain.item;

import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;

/** Keeps NUL out of studies and library items. H2 would store it and PostgreSQL cannot. */
final class NulCharacters {
    private NulCharacters() {}

    /** Refuses one that stands in the text as it is, or as one of YAML's escapes. */
    static void refuse(Source source) {
        String text = source.text();
        int place = text.indexOf('\0');
        if (place >= 0) {
            int line =
                    1 + (int) text.chars().limit(place).filter(c -> c == '\n').count();
            throw refusal(new Origin(source.name(), line), Address.ROOT);
        }
        if (text.indexOf('\\') >= 0) {
            refuse(Yaml.read(source), Address.ROOT);
        }
    }

    private static void refuse(Node node, Address address) {
        if (node instanceof Mapping mapping) {
            mapping.entries().forEach((key, value) -> {
                if (key.indexOf('\0') >= 0) {
                    throw refusal(value.origin(), address);
                }
                refuse(value, address.then(key));
            });
        } else if (node instanceof Sequence sequence) {
            for (int index = 0; index < sequence.items().size(); index++) {
                refuse(
                        sequence.items().get(index),
                        address.then(sequence.segment(index).replace("\0", "")));
            }
        } else if (node instanceof Scalar scalar && scalar.text().indexOf('\0') >= 0) {
            throw refusal(scalar.origin(), address);
        }
    }

    private static InvalidInputException refusal(Origin origin, Address address) {
        return new InvalidInputException(new Problem(
                origin, address, "This holds a NUL character (U+0000), which cannot be stored. Remove it."));
    }
}

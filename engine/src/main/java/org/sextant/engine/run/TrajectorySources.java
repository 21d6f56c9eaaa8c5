package org.sextant.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;

/** The files that a study's missions were imported from. */
final class TrajectorySources {
    /** Version 0.1.0 named the file only in the profile's description. */
    private static final Pattern DESCRIBED = Pattern.compile("From (.+ \\(.+\\), \\d{4}-\\S+ to \\d{4}-\\S+)\\.");

    private TrajectorySources() {}

    static List<String> of(Mapping study) {
        Stream<String> sources = missions(study).flatMap(mission -> source(mission).stream());
        return sources.distinct().toList();
    }

    private static Optional<String> source(Mapping mission) {
        Matcher named = DESCRIBED.matcher(mission.text("description").orElse(""));
        return mission.text("source")
                .or(() -> named.matches() ? Optional.of(named.group(1) + ", no digest recorded") : Optional.empty());
    }

    /** A mission may stand in a factor's level or in a case, as well as under its own key. */
    private static Stream<Mapping> missions(Node node) {
        if (node instanceof Mapping mapping) {
            return mapping.has("trajectory")
                    ? Stream.of(mapping)
                    : mapping.entries().values().stream().flatMap(TrajectorySources::missions);
        }
        return node instanceof Sequence list
                ? list.items().stream().flatMap(TrajectorySources::missions)
                : Stream.empty();
    }
}

package org.sextant.engine.analysis.trade;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.parameter.Annotated;

/** Finds the case that the others are changes from. */
public final class Baseline {
    private static final Pattern USUAL_NAME =
            Pattern.compile("(?i)baseline|nominal|reference|as it is|1(\\.0+)? ?[x×]");

    private Baseline() {}

    /** The index of the case in which each factor is at the level that the study itself states, or is so named. */
    public static Optional<Integer> of(Design design) {
        if (design.size() == 1
                || design.isSampled()
                || design.study().selection().isStated()) {
            return Optional.empty();
        }
        Mapping stated = design.tree(List.of());
        List<String> levels = design.variables().stream()
                .flatMap(variable -> variable.settings().stream()
                        .filter(setting -> variable.settings().size() == 1
                                || USUAL_NAME.matcher(setting.name()).matches()
                                || setting.assignments().stream().allMatch(each -> changesNothing(each, stated)))
                        .limit(1))
                .map(DesignVariable.Setting::name)
                .toList();
        int index =
                levels.size() < design.variables().size() ? -1 : design.names().indexOf(String.join(" / ", levels));
        return index < 0 ? Optional.empty() : Optional.of(index);
    }

    private static boolean changesNothing(Assignment assignment, Mapping stated) {
        Optional<Node> known = assignment.fits(stated) ? stated.at(assignment.target(stated)) : Optional.empty();
        Object value = assignment.bareValue().content();
        return known.filter(node -> Annotated.of(node).value().content().equals(value))
                .isPresent();
    }
}

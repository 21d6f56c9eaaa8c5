package org.sextant.reports.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.result.Solution;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.unit.Digits;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** Says at which value of an input the requirements are just met, or that the whole range passes or fails. */
final class SolutionSentences {
    private static final int MOST_SPELT_OUT = 3;

    private SolutionSentences() {}

    /** One passage for each finding that solves for a value. */
    static List<String> of(StudyResults results, Units units) {
        return results.solutions().stream()
                .collect(Collectors.groupingBy(Solution::id, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> describe(same, units))
                .toList();
    }

    /** Such as "camera noise". */
    static String input(Solution solution) {
        return Stream.of(solution.input().split(" › "))
                .map(part -> Words.inSentence(Words.plain(part)))
                .collect(Collectors.joining(" "));
    }

    private static String describe(List<Solution> same, Units units) {
        if (same.size() == 1) {
            return Words.capitalised(clause(same.get(0), units)) + ".";
        }
        String rest = same.size() > MOST_SPELT_OUT
                ? " The table has " + Words.number(same.size() - MOST_SPELT_OUT) + " more."
                : "";
        return same.stream()
                        .limit(MOST_SPELT_OUT)
                        .map(each -> "With " + Layout.describe(each.context()) + ", " + clause(each, units) + ".")
                        .collect(Collectors.joining(" "))
                + rest;
    }

    private static String clause(Solution solution, Units units) {
        Scale scale = units.scale(solution.unit(), "");
        List<Solution.Point> points = solution.points();
        if (points.isEmpty()) {
            return "no value of " + input(solution) + " could be run";
        }
        boolean one = points.get(0).verdicts().size() == 1;
        String requirements = one ? "the requirement" : "the requirements";
        List<Solution.Boundary> boundaries = solution.boundaries();
        if (boundaries.isEmpty()) {
            return (points.get(0).passes() ? "every " : "no ") + input(solution) + " that was tried from "
                    + scale.text(points.get(0).at()) + " to "
                    + scale.text(points.get(points.size() - 1).at()) + " meets " + requirements;
        }
        if (boundaries.size() == 1) {
            Solution.Boundary only = boundaries.get(0);
            return "the " + (only.passesBelow() ? "largest " : "smallest ") + input(solution) + " that meets "
                    + requirements + " is " + safe(only, scale)
                    + (one ? "" : "; " + Words.inSentence(only.broken().requirement()) + " sets it");
        }
        List<String> spans = new ArrayList<>();
        for (int index = 0; index < boundaries.size(); index++) {
            Solution.Boundary each = boundaries.get(index);
            if (each.passesBelow()) {
                spans.add(
                        index == 0
                                ? "up to " + safe(each, scale)
                                : "from " + safe(boundaries.get(index - 1), scale) + " to " + safe(each, scale));
            } else if (index == boundaries.size() - 1) {
                spans.add("from " + safe(each, scale) + " on");
            }
        }
        return input(solution) + " meets " + requirements + " " + Words.list(spans);
    }

    /** Rounded towards the side that passes, so that the number in the sentence can be used as it stands. */
    static String safe(Solution.Boundary boundary, Scale scale) {
        BigDecimal shown = new BigDecimal(Digits.significant(scale.of(boundary.at()), 12))
                .round(new MathContext(3, boundary.passesBelow() ? RoundingMode.FLOOR : RoundingMode.CEILING));
        return Numbers.brief(shown.doubleValue(), scale.unit());
    }
}

package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.sextant.engine.result.Factor;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.Finding.Crossing;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** Says where two levels change places, or that they do not. */
final class CrossoverSentences {
    private static final int MOST_SPELT_OUT = 3;

    private final StudyResults results;
    private final Measure measure;
    private final Scale position;
    private final String along;

    private CrossoverSentences(StudyResults results, Finding finding, Units units) {
        this.results = results;
        measure = Measure.of(results, finding.metric(), units);
        position = units.scale(finding.unit(), "");
        along = Words.plain(finding.along());
    }

    /** One passage for each finding that the study asks for. */
    static List<String> of(StudyResults results, Units units) {
        return results.findings().stream()
                .collect(Collectors.groupingBy(Finding::id, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> new CrossoverSentences(results, same.get(0), units).describe(same))
                .toList();
    }

    private String describe(List<Finding> same) {
        if (same.size() == 1) {
            return Words.capitalised(clause(same.get(0))) + valueThere(same.get(0));
        }
        if (same.size() > MOST_SPELT_OUT) {
            return summary(same);
        }
        return same.stream()
                .map(finding -> "With " + Layout.describe(finding.context()) + ", " + clause(finding))
                .collect(Collectors.joining(" "));
    }

    private String clause(Finding finding) {
        List<Crossing> crossings = finding.crossings();
        if (crossings.isEmpty()) {
            return noCrossing(finding);
        }
        Crossing first = crossings.get(0);
        if (crossings.size() == 1) {
            return "the crossover " + along + " is " + position.text(first.at()) + ": "
                    + Words.name(first.betterBelow()) + " is better below it, and "
                    + Words.name(first.betterAbove()) + " above.";
        }
        List<String> spans = new ArrayList<>();
        spans.add(Words.name(first.betterBelow()) + " below " + position.text(first.at()));
        for (int index = 0; index < crossings.size(); index++) {
            Crossing from = crossings.get(index);
            String span = index + 1 == crossings.size()
                    ? " above " + position.text(from.at())
                    : " from there to " + position.text(crossings.get(index + 1).at());
            spans.add(Words.name(from.betterAbove()) + span);
        }
        return "there are " + Words.count(crossings.size(), "crossover") + " in " + along + ": " + measure.words()
                + " is smaller with " + Words.list(spans) + ".";
    }

    private String noCrossing(Finding finding) {
        Factor factor = Layout.of(results, finding).along();
        String range = "";
        if (factor != null) {
            DoubleSummaryStatistics span =
                    factor.values().stream().mapToDouble(value -> value).summaryStatistics();
            range = " from " + position.text(span.getMin()) + " to " + position.text(span.getMax());
        }
        String winner = finding.alwaysBetter();
        return winner == null
                ? "no crossover was found in " + along + range + ", and neither level is better throughout."
                : "there is no crossover in " + along + range + ": " + Words.name(winner) + " gives the smaller "
                        + measure.words() + " at every " + along + " studied.";
    }

    private String valueThere(Finding finding) {
        return finding.crossings().size() == 1
                ? " " + Words.capitalised(measure.words()) + " there is "
                        + measure.scale()
                                .textWithLevel(finding.crossings().get(0).value()) + "."
                : "";
    }

    private String summary(List<Finding> same) {
        record Found(Finding finding, double at) {}
        List<Found> found = same.stream()
                .flatMap(finding -> finding.crossings().stream().map(crossing -> new Found(finding, crossing.at())))
                .sorted(Comparator.comparingDouble(Found::at))
                .toList();
        String combinations = " of the " + Words.count(same.size(), "combination") + " of the other factors";
        if (found.isEmpty()) {
            return "There is no crossover in " + along + " for any" + combinations + ".";
        }
        long without =
                same.stream().filter(finding -> finding.crossings().isEmpty()).count();
        Found lowest = found.get(0);
        Found highest = found.get(found.size() - 1);
        return "The crossover " + along + (found.size() == 1 ? " is " : " runs from ") + position.text(lowest.at())
                + " (" + Layout.describe(lowest.finding().context()) + ")"
                + (found.size() == 1
                        ? ""
                        : " to " + position.text(highest.at()) + " ("
                                + Layout.describe(highest.finding().context()) + ")")
                + "." + (without == 0 ? "" : " There is none for " + Words.number(without) + combinations + ".");
    }
}

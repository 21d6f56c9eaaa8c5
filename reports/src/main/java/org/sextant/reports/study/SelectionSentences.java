package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.Selection;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.result.Verdict;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** Names the best suite that meets the requirements, the runners-up, and the best that survives a failure. */
final class SelectionSentences {
    private static final int RUNNERS_UP = 2;

    private final StudyResults results;
    private final Selection selection;
    private final Measure burden;
    private final String best;

    private SelectionSentences(StudyResults results, Selection selection, Units units) {
        this.results = results;
        this.selection = selection;
        burden = Measure.of(results, selection.metric(), units);
        best = superlative(burden.metric());
    }

    static List<String> of(StudyResults results, Units units) {
        Selection selection = results.selection();
        return selection == null ? List.of() : new SelectionSentences(results, selection, units).all();
    }

    /** Power is in W or kW and cost has no unit, which leaves mass. */
    static String superlative(Metric burden) {
        return burden.unit().isEmpty() ? "cheapest" : burden.unit().endsWith("W") ? "least power-hungry" : "lightest";
    }

    private List<String> all() {
        List<Selection.Suite> passing = selection.passing();
        String suites = Words.count(selection.suites().size(), "suite");
        String requirements = results.requirements().size() == 1 ? "the requirement" : "every requirement";
        if (passing.isEmpty()) {
            return List.of("None of the " + suites + " meets " + requirements + "." + closest());
        }
        Selection.Suite winner = passing.get(0);
        List<String> sentences = new ArrayList<>();
        sentences.add("The " + best + " suite that meets " + requirements + " is " + at(winner) + ".");
        List<String> next =
                passing.stream().skip(1).limit(RUNNERS_UP).map(this::at).toList();
        sentences.add("Its least margin is " + Numbers.share(tightest(winner).margin()) + ", on "
                + Words.inSentence(tightest(winner).requirement()) + ". "
                + (next.isEmpty()
                        ? "No other of the " + suites + " passes."
                        : "Of the " + suites + ", " + Words.number(passing.size()) + " pass. Next "
                                + (next.size() == 1 ? "is " : "are ") + String.join(", and ", next) + "."));
        if (selection.failingAt() != null) {
            sentences.add(failures(winner));
        }
        return sentences;
    }

    private String failures(Selection.Suite winner) {
        List<Selection.Suite> tolerant = selection.tolerant();
        String when = "With any one sensor failed at " + selection.failingAt() + ", ";
        String count = Words.count(tolerant.size(), "suite") + " still " + (tolerant.size() == 1 ? "passes" : "pass");
        if (winner.needs().isEmpty()) {
            return when + count + ", and the " + best + " is the same one" + marginLeft(winner) + ".";
        }
        return when
                + (tolerant.isEmpty()
                        ? "no suite still passes. "
                        : count + "; the " + best + " is " + at(tolerant.get(0)) + marginLeft(tolerant.get(0)) + ". ")
                + "The first choice cannot lose "
                + winner.needs().stream().map(Words::name).collect(Collectors.joining(" or ")) + ".";
    }

    private String marginLeft(Selection.Suite suite) {
        return results.cases().stream()
                .filter(each ->
                        each.levels().entrySet().containsAll(suite.levels().entrySet()))
                .flatMap(each -> each.outages().stream())
                .flatMap(outage -> outage.verdicts().stream())
                .map(Verdict::margin)
                .min(Comparator.naturalOrder())
                .map(margin -> ", whose worst failure leaves a margin of " + Numbers.share(margin))
                .orElse("");
    }

    private String closest() {
        return selection.suites().stream()
                .filter(suite -> suite.margin() != null)
                .max(Comparator.comparingDouble(suite -> tightest(suite).margin()))
                .map(suite -> " The closest is " + at(suite) + ", which is "
                        + Numbers.share(-tightest(suite).margin()) + " over the limit on "
                        + Words.inSentence(tightest(suite).requirement()) + ".")
                .orElse("");
    }

    private String at(Selection.Suite suite) {
        return Words.name(suite.name()) + ", at " + (burden.metric().unit().isEmpty() ? "a cost of " : "")
                + burden.scale().text(Objects.requireNonNull(suite.amount()));
    }

    private Verdict tightest(Selection.Suite suite) {
        return Verdict.tightest(results.cases().get(suite.tightest()).verdicts())
                .orElseThrow();
    }
}

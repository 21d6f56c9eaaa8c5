package org.sextant.engine.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.analysis.trade.Questions;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.When;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.SuiteMetric;
import org.sextant.engine.model.study.Candidates;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Outage;
import org.sextant.engine.result.Selection;
import org.sextant.engine.result.Verdict;

/** Ranks the suites of a selection from the results of its cases. */
final class Ranking {
    private Ranking() {}

    static Selection of(Design design, Questions questions, List<CaseResult> cases) {
        Candidates request = design.study().selection().get();
        List<String> candidates = request.candidates().get().stream()
                .map(Candidates.Candidate::name)
                .toList();
        String metric = questions.minimised().id();
        Comparator<Selection.Suite> order =
                Comparator.comparing(Selection.Suite::amount, Comparator.nullsLast(Comparator.naturalOrder()));
        for (MetricDefinition other : questions.metrics()) {
            if (other instanceof SuiteMetric) {
                order = order.thenComparingDouble(
                        suite -> cases.get(suite.tightest()).values().getOrDefault(other.id(), 0.0));
            }
        }
        Map<String, List<CaseResult>> bySuite = new LinkedHashMap<>();
        cases.forEach(each -> bySuite.computeIfAbsent(design.suiteName(each.index()), first -> new ArrayList<>())
                .add(each));
        List<Selection.Suite> suites = new ArrayList<>();
        bySuite.forEach((name, own) -> suites.add(judge(name, own, candidates, metric)));
        suites.sort(order.thenComparing(Selection.Suite::margin, Comparator.nullsLast(Comparator.reverseOrder())));
        Given<When> failure = request.eachFailingAt();
        return new Selection(metric, candidates, failure.isStated() ? failure.text() : null, List.copyOf(suites));
    }

    private static Selection.Suite judge(String name, List<CaseResult> cases, List<String> candidates, String metric) {
        CaseResult tightest =
                cases.stream().min(Comparator.comparingDouble(Ranking::margin)).orElseThrow();
        Map<String, String> levels = new LinkedHashMap<>(tightest.levels());
        levels.keySet().retainAll(candidates);
        if (!tightest.succeeded()) {
            return new Selection.Suite(name, levels, tightest.index(), null, null, List.of());
        }
        double amount = cases.stream()
                .mapToDouble(each -> Objects.requireNonNull(each.values().get(metric)))
                .max()
                .orElseThrow();
        List<String> needs = cases.stream()
                .flatMap(each -> each.outages().stream())
                .filter(outage -> margin(tightest) >= 0 && !outage.passes())
                .map(Outage::sensor)
                .distinct()
                .toList();
        return new Selection.Suite(name, levels, tightest.index(), amount, margin(tightest), needs);
    }

    private static double margin(CaseResult each) {
        return Verdict.tightest(each.verdicts()).map(Verdict::margin).orElse(Double.NEGATIVE_INFINITY);
    }
}

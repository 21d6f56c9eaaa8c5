package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Caution;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.Solution;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.analysis.AllocationFigures;
import org.sextant.reports.analysis.MonteCarloFigures;
import org.sextant.reports.analysis.SensitivityFigures;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/**
 * What a run found, in sentences computed from its results.
 *
 * @param headline a sentence or two on the study's selection, findings or allocation or, if it has none, on who passes and on its first metric
 * @param details further findings, how the cases stand against the requirements, and how firm the answer is
 * @param cautions what limits the answer: failed linearity, failed cases, the first of the results' own cautions, and
 *     the assumed inputs that matter most
 */
public record Answer(String headline, List<String> details, List<String> cautions) {

    /** Beyond this many, the results' cautions get a table. */
    static final int MOST_CAUTIONS = 6;

    private static final int MOST_OF_A_KIND = 2;

    /** No line breaks between a number and its unit. */
    public Answer {
        headline = Words.unbroken(headline);
        details = details.stream().map(Words::unbroken).toList();
        cautions = cautions.stream().map(Words::unbroken).toList();
    }

    public static Answer of(StudyResults results) {
        return of(results, Units.AS_TYPED);
    }

    public static Answer of(StudyResults results, Units units) {
        List<String> sentences = new ArrayList<>();
        List<String> cautions = new ArrayList<>();
        List<CaseResult> failed =
                results.cases().stream().filter(each -> !each.succeeded()).toList();
        if (failed.size() == results.cases().size()) {
            String cause = failed.isEmpty() ? "" : " " + firstCause(failed);
            String what = failed.size() == 1 ? "the only case failed." : "every case failed.";
            return new Answer("There is no answer: " + what + cause, List.of(), List.of());
        }
        sentences.addAll(SelectionSentences.of(results, units));
        sentences.addAll(CrossoverSentences.of(results, units));
        sentences.addAll(SolutionSentences.of(results, units));
        List<String> allocations = AllocationFigures.sentences(results);
        sentences.addAll(allocations);
        List<String> verdicts = RequirementSentences.of(results, units);
        if (sentences.isEmpty()) {
            sentences.addAll(ledByVerdicts(results, verdicts, MetricSentences.of(results, units)));
        } else {
            // Beside an allocation, it must be plain which inputs the verdicts are about.
            verdicts.forEach(verdict -> sentences.add(
                    allocations.isEmpty() ? verdict : "With the errors as stated, " + Words.inSentence(verdict)));
        }
        results.sensitivities().stream()
                .limit(MOST_OF_A_KIND)
                .forEach(each -> sentences.add(new SensitivityFigures(results, each, units).sentence()));
        Map<Boolean, List<MonteCarloFigures>> checks = results.cases().stream()
                .flatMap(each -> MonteCarloFigures.of(results, each, units).stream())
                .collect(Collectors.groupingBy(MonteCarloFigures::agrees));
        checks.getOrDefault(true, List.of()).stream()
                .limit(MOST_OF_A_KIND)
                .forEach(check -> sentences.add(check.sentence()));
        checks.getOrDefault(false, List.of()).forEach(check -> cautions.add(check.sentence()));
        if (!failed.isEmpty()) {
            cautions.add(Words.capitalised(Words.number(failed.size())) + " of the "
                    + Words.count(results.cases().size(), "case") + " failed to run and "
                    + (failed.size() == 1 ? "is" : "are") + " left out. " + firstCause(failed));
        }
        results.cautions().stream().limit(MOST_CAUTIONS).map(Caution::text).forEach(cautions::add);
        if (results.cautions().size() > MOST_CAUTIONS) {
            cautions.add("These are the first " + Words.number(MOST_CAUTIONS) + " of "
                    + Words.count(results.cautions().size(), "caution") + ". The table of cautions has them all.");
        }
        Stream.concat(
                        results.findings().stream().map(Finding::remark),
                        results.solutions().stream().map(Solution::remark))
                .map(Words::capitalised)
                .filter(remark -> !remark.isEmpty())
                .distinct()
                .limit(MOST_OF_A_KIND)
                .forEach(cautions::add);
        cautions.addAll(BasisSentences.of(results));
        return new Answer(sentences.get(0), List.copyOf(sentences.subList(1, sentences.size())), List.copyOf(cautions));
    }

    /** Who passes and who fails comes first. Where all pass, that takes only the opening words. */
    private static List<String> ledByVerdicts(StudyResults results, List<String> verdicts, List<String> ofMetrics) {
        if (verdicts.isEmpty()) {
            return ofMetrics;
        }
        Optional<String> allPass = RequirementSentences.allPass(results);
        Stream<String> lead = allPass.map(
                        opening -> Stream.of(opening + "; " + Words.inSentence(ofMetrics.get(0)), verdicts.get(0)))
                .orElseGet(() -> results.sampled() || results.cases().size() == 1
                        ? Stream.of(verdicts.get(0) + " " + ofMetrics.get(0))
                        : Stream.of(verdicts.get(0), ofMetrics.get(0)));
        return Stream.concat(lead, ofMetrics.stream().skip(1)).toList();
    }

    /** All of it, as one paragraph. */
    public String text() {
        return Stream.of(List.of(headline), details, cautions)
                .flatMap(List::stream)
                .collect(Collectors.joining(" "));
    }

    private static String firstCause(List<CaseResult> failed) {
        CaseResult first = failed.get(0);
        String cause = Words.shortened(String.valueOf(first.failure()), 400);
        return "In " + Words.name(first.name()) + ": " + cause + (cause.matches("(?s).*[.?…]") ? "" : ".");
    }
}

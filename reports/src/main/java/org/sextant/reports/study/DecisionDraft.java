package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Caution;
import org.sextant.engine.result.KeyInputs;
import org.sextant.engine.result.MonteCarlo;
import org.sextant.engine.result.Selection;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.result.Verdict;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/**
 * A decision computed from a run's results, for its author to edit.
 *
 * @param chosenCase the selected suite, or the best case that passes; empty if none passes, or if the study tries failures, seeks a crossover, solves for a value or samples its inputs
 * @param conditions what must hold for the reasons to stand
 */
public record DecisionDraft(String chosenCase, String reasons, String conditions, String risks) {
    private static final double THIN_MARGIN = 0.1;
    private static final int MOST_CAUTIONS = 3;
    private static final Pattern FAILURE_WORDS = Pattern.compile("(?i)\\b(failures?|contingenc(y|ies)|outages?)\\b");

    public static DecisionDraft of(StudyResults results) {
        Optional<CaseResult> chosen = choose(results);
        return new DecisionDraft(
                chosen.map(CaseResult::name).orElse(""),
                Words.unbroken(chosen.filter(each -> results.selection() == null)
                        .map(each -> reasons(results, each))
                        .orElseGet(() -> withNoChoice(results))),
                Words.unbroken(chosen.map(each -> conditions(results, each)).orElse("")),
                Words.unbroken(String.join("\n", risks(results, chosen))));
    }

    /** The choice as a heading says it. */
    public static String inWords(String chosenCase) {
        return chosenCase.isEmpty() ? "No case is chosen." : "Choose “" + chosenCase + "”.";
    }

    private static Optional<CaseResult> choose(StudyResults results) {
        Selection selection = results.selection();
        if (selection != null) {
            return selection.passing().stream()
                    .findFirst()
                    .map(suite -> results.cases().get(suite.tightest()));
        }
        if (!results.findings().isEmpty() || !results.solutions().isEmpty() || results.sampled()) {
            // The answer is a value or a trend, and the cases are only the points that it was found from.
            return Optional.empty();
        }
        if (triesFailures(results)) {
            // The cases are what may befall one design, and nobody chooses among those.
            return Optional.empty();
        }
        Measure measure = leading(results);
        List<CaseResult> passing = passing(results);
        // A change that only ties is not worth making.
        return passing.stream()
                .filter(each -> each.name().equals(results.baseline()) && measure.ties(each, passing.get(0)))
                .findFirst()
                .or(() -> passing.stream().findFirst());
    }

    private static String withNoChoice(StudyResults results) {
        boolean seeksValue =
                !results.findings().isEmpty() || !results.solutions().isEmpty();
        return RequirementSentences.of(results, Units.AS_TYPED).stream()
                .filter(verdicts -> !seeksValue && triesFailures(results))
                .findFirst()
                .orElseGet(() -> Answer.of(results).headline());
    }

    /** Whether its title or question says so, or a sensor fails in at least half of the cases besides the baseline. */
    private static boolean triesFailures(StudyResults results) {
        Set<String> failing = results.inputs().stream()
                .filter(input -> input.address().endsWith(".fails-at"))
                .map(Input::appliesTo)
                .collect(Collectors.toSet());
        List<CaseResult> others = results.cases().stream()
                .filter(each -> !each.name().equals(results.baseline()))
                .toList();
        long failures = others.stream()
                .filter(each -> scopes(each).anyMatch(failing::contains))
                .count();
        return results.cases().size() > 1
                && (2 * failures >= others.size()
                        || FAILURE_WORDS
                                .matcher(results.title() + " " + results.question())
                                .find());
    }

    /** Each way in which {@link Input#appliesTo} can name this case. */
    private static Stream<String> scopes(CaseResult each) {
        return Stream.concat(
                Stream.of(each.name()),
                each.levels().entrySet().stream()
                        .flatMap(level -> Stream.of(
                                level.getKey() + " = " + level.getValue(), "each level of " + level.getKey())));
    }

    private static Measure leading(StudyResults results) {
        return Measure.of(results.metrics().get(0), Units.AS_TYPED);
    }

    private static List<CaseResult> passing(StudyResults results) {
        return leading(results)
                .ranked(results.cases().stream()
                        .filter(RequirementSentences::passes)
                        .toList());
    }

    private static String reasons(StudyResults results, CaseResult chosen) {
        Measure measure = leading(results);
        String margin = Verdict.tightest(chosen.verdicts())
                .map(tightest -> "It meets "
                        + (chosen.verdicts().size() == 1
                                ? "the requirement, with a"
                                : "every requirement, with a least")
                        + " margin of " + Numbers.share(tightest.margin()) + ". ")
                .orElse("");
        String value = "Its " + measure.words() + " is " + measure.textWithLevel(chosen);
        return margin
                + value
                + passing(results).stream()
                        .filter(each -> each.index() != chosen.index())
                        .findFirst()
                        .map(next -> measure.ties(next, chosen)
                                ? ", in a tie with " + Words.name(next.name()) + ", so other grounds should decide."
                                : ", the smallest. Next is " + Words.name(next.name()) + ", at " + measure.text(next)
                                        + ".")
                        .orElse(results.cases().size() == 1 ? "." : ", and no other case passes.");
    }

    private static String conditions(StudyResults results, CaseResult chosen) {
        KeyInputs key = results.keyInputs();
        List<String> held = key == null || !key.caseName().equals(chosen.name())
                ? List.of()
                : key.inputs().stream()
                        .map(each -> Words.capitalised(BasisSentences.name(each.input())) + " is no worse than stated ("
                                + BasisSentences.standing(each.input()) + ").")
                        .toList();
        return held.isEmpty()
                ? "The sensors, the tracking and the errors are as the inputs state them."
                : String.join("\n", held);
    }

    private static List<String> risks(StudyResults results, Optional<CaseResult> chosen) {
        List<String> risks = new ArrayList<>();
        chosen.flatMap(each -> Verdict.tightest(each.verdicts()))
                .filter(tightest -> tightest.margin() < THIN_MARGIN)
                .ifPresent(tightest -> risks.add("The margin on "
                        + Measure.of(results, tightest.metric(), Units.AS_TYPED).words() + " is only "
                        + Numbers.share(tightest.margin()) + "."));
        chosen.map(CaseResult::cautions).orElse(results.cautions()).stream()
                .limit(MOST_CAUTIONS)
                .map(Caution::message)
                .forEach(risks::add);
        long failed = results.cases().stream().filter(each -> !each.succeeded()).count();
        if (failed > 0) {
            risks.add(Words.capitalised(Words.count(failed, "case")) + " failed to run, and could not be weighed.");
        }
        chosen.ifPresent(each -> {
            MonteCarlo check = each.monteCarlo();
            if (check == null || !check.agrees()) {
                risks.add(
                        check == null
                                ? "No Monte Carlo check has confirmed the linear model."
                                : "The Monte Carlo check does not agree with the linear model.");
            }
        });
        return risks;
    }
}

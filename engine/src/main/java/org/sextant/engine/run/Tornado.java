package org.sextant.engine.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.analysis.trade.Crossover;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.analysis.trade.Questions;
import org.sextant.engine.analysis.trade.Search;
import org.sextant.engine.analysis.trade.Solve;
import org.sextant.engine.analysis.trade.Uncertain;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.Sensitivity;
import org.sextant.engine.result.Solution;
import org.sextant.engine.unit.Digits;

/** Reruns a study with each assumed or calibrated input at either end of its range. */
final class Tornado {
    private final Design design;
    private final StudyDefinition.SensitivityRequest request;
    private final CaseValues values;
    private final String of;
    private final @Nullable Search search;
    private final String unit;

    /**
     * The answer under one set of inputs.
     *
     * @param winners who wins: at each grid point of a crossover, or under the empty key among all cases
     */
    private record Answer(@Nullable Double value, Map<String, String> winners, String summary, String remark) {}

    Tornado(Design design, Questions questions, StudyDefinition.SensitivityRequest request, CaseValues values) {
        this.design = design;
        this.request = request;
        this.values = values;
        of = request.of().get();
        search = questions.searches().get(of);
        unit = search != null
                ? search.unit()
                : questions.metric(request.of()).unit().symbol();
    }

    Sensitivity run(Stage stage) {
        String best = answer(UnaryOperator.identity(), 0, stage).winners().getOrDefault("", design.name(0));
        int shown = design.caseNamed(request.caseName().or(best), request.place());
        Answer baseline = answer(UnaryOperator.identity(), shown, stage);
        Uncertain.Survey survey = Uncertain.survey(design);
        List<Sensitivity.Bar> bars = new ArrayList<>();
        for (Uncertain input : survey.varied()) {
            Stage part = stage.part((double) bars.size() / survey.varied().size(), 1, "Varying " + input.label());
            Function<Node, Sensitivity.End> end = value -> {
                Answer answer = answer(tree -> input.applyTo(tree, value), shown, part);
                String text = value.content().toString();
                return new Sensitivity.End(text, answer.value(), change(baseline, answer), answer.remark());
            };
            Sensitivity.End low = end.apply(input.low());
            Sensitivity.End high = end.apply(input.high());
            Input stated = input.input();
            bars.add(new Sensitivity.Bar(stated.address(), input.label(), stated.basis(), stated.value(), low, high));
        }
        bars.sort(Comparator.comparingDouble(bar -> -swing(bar, baseline.value())));
        String caseName = search == null ? design.name(shown) : "*";
        return new Sensitivity(
                of, caseName, unit, baseline.value(), baseline.summary(), List.copyOf(bars), survey.notVaried());
    }

    private Answer answer(UnaryOperator<Mapping> change, int shown, Stage stage) {
        Search.Evaluator evaluator =
                (settings, metric) -> values.value(change.apply(design.tree(settings)), metric, stage);
        if (search instanceof Solve solve) {
            return ofSolution(solve.find(shown, evaluator));
        }
        return search instanceof Crossover crossover
                ? ofCrossover(crossover.find(shown, evaluator))
                : ofMetric(change, shown, stage);
    }

    private static Answer ofSolution(Solution solution) {
        if (solution.boundaries().size() == 1) {
            return new Answer(solution.boundaries().get(0).at(), Map.of(), "", solution.remark());
        }
        boolean anyPasses = solution.points().stream().anyMatch(Solution.Point::passes);
        String uniform = anyPasses ? "the whole range passes. " : "nothing in the range passes. ";
        String cause = solution.boundaries().isEmpty() ? uniform : "the requirements are met in several stretches. ";
        return new Answer(null, Map.of(), "", ("No single value: " + cause + solution.remark()).strip());
    }

    private Answer ofMetric(UnaryOperator<Mapping> change, int shown, Stage stage) {
        Double value = null;
        String remark = "";
        String best = "";
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < design.size(); index++) {
            try {
                double each = values.value(change.apply(design.tree(index)), of, stage);
                value = index == shown ? Double.valueOf(each) : value;
                // A lead within rounding is no lead.
                if (each < least * (1 - 1e-6)) {
                    least = each;
                    best = design.name(index);
                }
            } catch (InvalidInputException e) {
                remark = index == shown
                        ? "The case fails: " + e.problems().get(0).message()
                        : remark;
            }
        }
        boolean contest = design.size() > 1 && !best.isEmpty();
        return new Answer(value, contest ? Map.of("", best) : Map.of(), contest ? best : "", remark);
    }

    /** With further factors, the finding is the one for the levels of the case shown. */
    private Answer ofCrossover(Crossover.Outcome outcome) {
        List<Finding.Crossing> crossings = outcome.finding().crossings();
        String remark = outcome.finding().remark();
        if (crossings.size() == 1) {
            Finding.Crossing only = crossings.get(0);
            String summary = only.betterBelow() + " below, " + only.betterAbove() + " above";
            return new Answer(only.at(), outcome.winners(), summary, remark);
        }
        String always = outcome.finding().alwaysBetter();
        String places =
                crossings.stream().map(each -> Digits.significant(each.at(), 3)).collect(Collectors.joining(", "));
        String mixed = crossings.isEmpty() ? "neither" : "each in turn, with crossings at " + places + " " + unit;
        String summary = always != null ? always + " everywhere" : mixed;
        String why = "No single crossover: the winner is " + summary + ". " + remark;
        return new Answer(null, outcome.winners(), summary, why.strip());
    }

    private static String change(Answer baseline, Answer answer) {
        Map<String, List<String>> gains = new LinkedHashMap<>();
        answer.winners().forEach((where, winner) -> {
            if (!winner.equals(baseline.winners().getOrDefault(where, winner))) {
                gains.computeIfAbsent(winner, first -> new ArrayList<>()).add(where);
            }
        });
        return gains.entrySet().stream()
                .map(gain -> gain.getKey() + " wins"
                        + (gain.getValue().contains("") ? "" : " at " + String.join(", ", gain.getValue())))
                .collect(Collectors.joining("; "));
    }

    /** An end with no value has moved the answer off the chart, which is the widest swing of all. */
    private static double swing(Sensitivity.Bar bar, @Nullable Double baseline) {
        Double low = bar.low().value();
        Double high = bar.high().value();
        if (low == null || high == null) {
            return baseline == null ? 0 : Double.POSITIVE_INFINITY;
        }
        double centre = baseline == null ? low : baseline;
        return Math.max(centre, Math.max(low, high)) - Math.min(centre, Math.min(low, high));
    }
}

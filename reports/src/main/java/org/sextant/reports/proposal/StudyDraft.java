package org.sextant.reports.proposal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.unit.Dimension;
import org.sextant.engine.unit.Quantity;
import org.sextant.reports.figure.Words;

/**
 * The choices made so far, and the study that they make.
 *
 * @param multipliers the levels of an injection trade, as typed
 * @param limits the chosen metrics, each with its limit as typed, which may be blank
 */
public record StudyDraft(
        Question question,
        String title,
        ChosenPart mission,
        ChosenPart budget,
        List<ChosenPart> suites,
        List<Sweep> sweeps,
        String multipliers,
        Map<ProposedMetric, String> limits,
        Method method) {

    /** What a selection minimises and when its sensors fail, if they do; and how many cases a sweep samples, if it does. */
    public record Method(
            String minimise, String failingAt, @Nullable Integer samples) {}

    /** An input and its levels as typed, parted by semicolons, or by commas with a space after them. */
    public record Sweep(Variable variable, String levels) {}

    /** What must still be chosen before there is a study to check. */
    public Optional<String> missing() {
        int least = question == Question.COMPARE || question == Question.CROSSOVER ? 2 : 1;
        if (suites.size() < least || (question == Question.CROSSOVER && suites.size() > 2)) {
            return Optional.of(
                    question == Question.CROSSOVER
                            ? "Choose exactly two suites."
                            : least == 2 ? "Choose two or more suites." : "Choose a suite.");
        }
        if (sweeps.isEmpty() && question.sweeps()) {
            return Optional.of(
                    question == Question.PASS_LENGTH
                            ? "Add a tracking pass, whose length is to vary."
                            : "Choose the input to vary.");
        }
        if (question == Question.INJECTION
                && !split(multipliers).stream().allMatch(each -> each.matches("\\d{1,3}(\\.\\d{1,6})?"))) {
            return Optional.of("Give the multipliers as plain numbers, such as 0.5, 1, 2.");
        }
        List<String> unweighed =
                question == Question.SELECT ? SelectionCandidates.lacking(suites, method.minimise()) : List.of();
        if (!unweighed.isEmpty()) {
            return Optional.of("Give the " + method.minimise() + " of " + Words.list(unweighed, 3) + ", above.");
        }
        if ((question == Question.SELECT || question == Question.SOLVE)
                && limits.values().stream().allMatch(String::isBlank)) {
            return Optional.of("Give at least one metric a limit.");
        }
        return limits.isEmpty() ? Optional.of("Choose at least one metric.") : Optional.empty();
    }

    public StudyDraft on(ChosenPart otherMission, ChosenPart otherBudget) {
        return new StudyDraft(question, title, otherMission, otherBudget, suites, sweeps, multipliers, limits, method);
    }

    public int cases() {
        if (question == Question.SELECT) {
            return Math.toIntExact(SelectionCandidates.combinations(suites));
        }
        if (method.samples() != null) {
            return method.samples();
        }
        return sweeps.stream()
                .mapToInt(sweep -> split(sweep.levels()).size())
                .reduce(
                        suites.size()
                                * (question == Question.INJECTION
                                        ? split(multipliers).size()
                                        : 1),
                        Math::multiplyExact);
    }

    public String yaml() {
        Mapping study = Mapping.EMPTY
                .put("sextant", "1")
                .put("title", title)
                .put(
                        "question",
                        question == Question.COMPARE && suites.size() == 1
                                ? "How well does this suite navigate?"
                                : question.sentence())
                .put("mission", mission.node())
                .put("budget", budget.node());
        List<Mapping> factors = new ArrayList<>();
        if (question == Question.SELECT) {
            study = study.put(
                    "selection", SelectionCandidates.selection(suites, method.minimise(), method.failingAt()));
        } else if (suites.size() == 1) {
            study = study.put("suite", suites.get(0).node());
        } else {
            Mapping levels = Mapping.EMPTY;
            for (ChosenPart suite : suites) {
                levels = levels.put(
                        unused(
                                suite.name()
                                        .substring(0, Math.min(100, suite.name().length())),
                                levels.entries().keySet()),
                        suite.node());
            }
            factors.add(factor("suite", "suite", levels));
        }
        if (question == Question.INJECTION) {
            factors.add(injection());
        }
        Set<String> names = new HashSet<>(List.of("suite", "injection", "case", "metric", "value", "unit", "level"));
        for (Sweep sweep : sweeps) {
            String name = unused(sweep.variable().shortName(), names);
            names.add(name);
            factors.add(swept(name, sweep));
        }
        study = factors.isEmpty() ? study : study.put("factors", Sequence.of(factors));
        study = method.samples() == null
                ? study
                : study.put("sampling", method.samples().toString());
        study = study.put(
                "metrics",
                Sequence.of(limits.keySet().stream().map(ProposedMetric::metric).toList()));
        List<Mapping> requirements = limits.entrySet().stream()
                .filter(limit -> !limit.getValue().isBlank())
                .map(limit -> Mapping.EMPTY
                        .put("metric", limit.getKey().id())
                        .put(
                                "at-most",
                                withUnit(
                                        limit.getValue().strip(), limit.getKey().unit())))
                .toList();
        study = requirements.isEmpty() ? study : study.put("requirements", Sequence.of(requirements));
        if (question == Question.CROSSOVER) {
            study = study.put(
                    "findings",
                    Sequence.of(List.of(Mapping.EMPTY
                            .put("id", "crossover")
                            .put("crossover-of", "suite")
                            .put("along", factors.get(1).text("name").orElseThrow())
                            .put("metric", limits.keySet().iterator().next().id()))));
        }
        if (question == Question.SOLVE) {
            study = study.put(
                    "findings",
                    Sequence.of(List.of(Mapping.EMPTY
                            .put("id", "solution")
                            .put(
                                    "solve-for",
                                    factors.get(factors.size() - 1).text("name").orElseThrow()))));
        }
        return Yaml.write(study);
    }

    private Mapping swept(String name, Sweep sweep) {
        List<Scalar> levels = split(sweep.levels()).stream().map(Scalar::of).toList();
        Mapping factor =
                factor(name, sweep.variable().address(), Sequence.of(levels)).put("basis", "assumed");
        return method.samples() != null && sweep.variable().isContinuous() && levels.size() > 1
                ? factor.remove("levels")
                        .put("between", Sequence.of(List.of(levels.get(0), levels.get(levels.size() - 1))))
                : factor;
    }

    /** The dispersion or, in a budget whose estimate starts on the reference, the knowledge that stands for it. */
    private Mapping injection() {
        Node initial = budget.tree().child("initial").orElseThrow();
        String key = initial.child("dispersion").isPresent() ? "dispersion" : "knowledge";
        Mapping errors = (Mapping) initial.child(key).orElseThrow();
        Mapping levels = Mapping.EMPTY;
        for (String multiplier : split(multipliers)) {
            double factor = Double.parseDouble(multiplier);
            levels = levels.put(
                    multiplier + "×",
                    errors.put("position", scaled(errors, "position", Dimension.LENGTH, factor))
                            .put("velocity", scaled(errors, "velocity", Dimension.SPEED, factor))
                            .put("basis", "assumed")
                            .put("note", multiplier + " times those of " + budget.name()));
        }
        return factor("injection", "budget.initial." + key, levels);
    }

    private static Sequence scaled(Mapping errors, String key, Dimension dimension, double factor) {
        Sequence sigmas =
                (Sequence) Annotated.of(errors.child(key).orElseThrow()).value();
        return Sequence.of(sigmas.items().stream()
                .map(sigma -> Scalar.of(Quantity.parse(((Scalar) sigma).text(), dimension)
                        .times(factor)
                        .toString()))
                .toList());
    }

    /** The field shows the metric's unit, so a bare number there has it. */
    public static String withUnit(String typed, String unit) {
        return typed.matches("[\\d.eE+-]+") ? typed + " " + unit : typed;
    }

    private static Mapping factor(String name, String address, Node levels) {
        return Mapping.EMPTY.put("name", name).put("sets", address).put("levels", levels);
    }

    static String unused(String wanted, Set<String> taken) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    private static List<String> split(String typed) {
        return Stream.of(typed.split(";|,\\s|,$", -1))
                .map(String::strip)
                .filter(level -> !level.isEmpty())
                .toList();
    }
}

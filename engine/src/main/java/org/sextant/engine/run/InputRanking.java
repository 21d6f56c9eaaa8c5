package org.sextant.engine.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sextant.engine.analysis.breakdown.ErrorBreakdown;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.analysis.trade.InputTable;
import org.sextant.engine.analysis.trade.Questions;
import org.sextant.engine.analysis.trade.Uncertain;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.SuiteMetric;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.result.Breakdown;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.KeyInputs;
import org.sextant.engine.result.Requirement;

/** Ranks the assumed and calibrated sizes of error by their share of the study's leading result. */
record InputRanking(Design design, CaseFactory factory, List<Input> soft) {
    private static final int MOST_NAMED = 3;

    /** Of the inputs given, it keeps the assumed and calibrated ones. */
    InputRanking {
        soft = soft.stream().filter(Uncertain::isDoubtful).toList();
    }

    /** For the first metric that has a requirement, or else the first; in the lead case, or else the best. */
    Optional<KeyInputs> of(Questions questions, List<CaseResult> cases, Optional<CaseResult> lead, Stage stage) {
        List<String> limited =
                questions.requirements().stream().map(Requirement::metric).toList();
        return questions.metrics().stream()
                .filter(metric -> !soft.isEmpty() && !(metric instanceof SuiteMetric))
                .map(MetricDefinition::id)
                .min(Comparator.comparing(id -> !limited.contains(id)))
                .flatMap(metric -> lead.filter(CaseResult::succeeded)
                        .or(() -> cases.stream()
                                .filter(CaseResult::succeeded)
                                .min(Comparator.comparingDouble(
                                        each -> each.values().getOrDefault(metric, Double.NaN))))
                        .flatMap(shown -> of(metric, shown, stage)));
    }

    private Optional<KeyInputs> of(String metric, CaseResult shown, Stage stage) {
        Mapping tree = design.tree(shown.index());
        Map<Address, Input> own = ofCase(shown);
        Map<Integer, Input> sizing = new TreeMap<>();
        Scenario scenario = Scenario.read(StudyDefinition.of(tree));
        for (ErrorSource source : scenario.sources().all()) {
            source.sizing().stream()
                    .map(each -> own.get(each.input().address()))
                    .filter(Objects::nonNull)
                    .min(Comparator.comparing(input -> input.basis() != Basis.CALIBRATED))
                    .ifPresent(input -> sizing.put(source.index(), input));
        }
        if (sizing.isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(shown.breakdown()).or(() -> breakdown(tree, stage)).stream()
                .flatMap(breakdown -> breakdown.metrics().stream())
                .filter(shares -> shares.metric().equals(metric) && shares.variance() > 0)
                .findFirst()
                .map(shares -> new KeyInputs(metric, shown.name(), largest(sizing, shares)));
    }

    private static List<KeyInputs.Share> largest(Map<Integer, Input> sizing, Breakdown.Shares shares) {
        Map<Input, Double> byInput = new LinkedHashMap<>();
        sizing.forEach((source, input) ->
                byInput.merge(input, shares.variances().get(source) / shares.variance(), Double::sum));
        return byInput.entrySet().stream()
                .filter(each -> each.getValue() >= KeyInputs.LEAST_SHARE)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_NAMED)
                .map(each -> new KeyInputs.Share(each.getKey(), each.getValue()))
                .toList();
    }

    /** What a factor sweeps is what the study asks about, and no assumption. */
    private Map<Address, Input> ofCase(CaseResult shown) {
        Set<String> holding = new HashSet<>(List.of("", shown.name()));
        shown.levels().forEach((factor, level) -> holding.add(factor + " = " + level));
        Map<Address, Input> own = new HashMap<>();
        Set<List<String>> flown = InputTable.ofTree(design.tree(shown.index())).stream()
                .map(input -> List.of(input.address(), input.value()))
                .collect(Collectors.toSet());
        soft.stream()
                .filter(input ->
                        holding.contains(input.appliesTo()) && flown.contains(List.of(input.address(), input.value())))
                .forEach(input -> own.put(Address.parse(input.address()), input));
        return own;
    }

    /** Empty for a case too long to keep in memory. */
    private Optional<Breakdown> breakdown(Mapping tree, Stage stage) {
        try {
            CaseAnalysis analysis = factory.prepare(tree);
            ErrorBreakdown bySource =
                    new ErrorBreakdown(analysis, design.study().place());
            analysis.run(List.of(bySource), stage);
            return Optional.of(bySource.breakdown(List.of(), () -> stage.accept(1)));
        } catch (InvalidInputException tooLong) {
            return Optional.empty();
        }
    }
}

package org.sextant.engine.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sextant.engine.analysis.caution.CaseReview;
import org.sextant.engine.analysis.caution.StudyCautions;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.analysis.trade.DesignVariable;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.model.study.Candidates;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Caution;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.radio.GroundNetwork;

/** The cautions that show only when a study's cases are set side by side. */
record TradeReview(Design design, List<CaseResult> cases, CaseValues values, Stage stage, Cautions cautions) {
    /** A metric that changes by less than this share of itself has not moved. */
    private static final double STILL = 1e-6;

    /** A sampled study has no two cases that differ in one factor, so this many are run again with each factor changed. */
    private static final int PROBED = 3;

    /** Those of the cases, then those of the trade. */
    static List<Caution> cautions(Design design, List<CaseResult> cases, CaseValues values, Stage stage) {
        Map<Integer, List<Caution>> ofCases = new TreeMap<>();
        cases.stream().filter(CaseResult::succeeded).forEach(each -> ofCases.put(each.index(), each.cautions()));
        TradeReview review = new TradeReview(design, cases, values, stage, new Cautions());
        review.factors();
        review.listedCases();
        AddedSensorReview.addTo(review.cautions, design, cases);
        return Stream.concat(withoutARun(design, ofCases).stream(), CaseReview.describe(review.cautions).stream())
                .toList();
    }

    /** Those of the cases, which are given by their index, then those of the trade that need no run. */
    static List<Caution> withoutARun(Design design, Map<Integer, List<Caution>> ofCases) {
        StudyCautions all = new StudyCautions();
        ofCases.forEach((index, cautions) -> {
            Predicate<Caution> intended =
                    caution -> design.size() > 1 && isSetByTheCase(caution, design.settings(index));
            all.add(
                    design.name(index),
                    cautions.stream().filter(intended.negate()).toList());
        });
        return Stream.concat(all.list().stream(), ofDesign(design).stream()).toList();
    }

    private static List<Caution> ofDesign(Design design) {
        Cautions cautions = new Cautions();
        for (StudyDefinition.Factor factor : design.study().factors().get()) {
            List<Address> varied =
                    factor.sets().get().stream().map(Address::parse).toList();
            for (SensorInputs sensor :
                    design.study(design.size() - 1).suite().get().sensors()) {
                if (sensor instanceof GroundNetwork.Inputs network
                        && varied.contains(network.operation().interval().address())
                        && network.dopplerNoise().isStated()
                        && !network.dopplerCountTime().isStated()) {
                    String message =
                            "The factor '%s' varies the interval of '%s' while its Doppler noise stays, which flatters short counts. Give 'doppler-count-time'.";
                    String name = sensor.equipment().name();
                    cautions.add(network.dopplerCountTime().place(), message.formatted(factor.name(), name));
                }
            }
        }
        Candidates selection = design.study().selection().get();
        List<String> spared = Stream.concat(
                        design.study().suite().get().sensors().stream(),
                        selection.candidates().get().stream().flatMap(candidate -> candidate.grades().get().stream()))
                .filter(sensor -> sensor instanceof SensorInputs.Inertial unit
                        && !unit.onceFailed().isStated())
                .map(sensor -> sensor.equipment().name())
                .toList();
        if (selection.eachFailingAt().isStated() && !spared.isEmpty()) {
            String message =
                    "No failure is tried for '%s', so a suite that survives one failure may not survive that one. Give each its 'once-failed'.";
            cautions.add(selection.eachFailingAt().place(), message.formatted(String.join("' or '", spared)));
        }
        return CaseReview.describe(cautions);
    }

    /** Failing a sensor at the start, or after the end, is how a trade switches it off and on. */
    private static boolean isSetByTheCase(Caution caution, List<DesignVariable.Setting> settings) {
        return caution.path().endsWith(".fails-at")
                && DesignVariable.assignments(settings)
                        .anyMatch(each -> each.address().toString().equals(caution.path()));
    }

    private void factors() {
        List<String> names =
                design.variables().stream().map(DesignVariable::name).toList();
        for (StudyDefinition.Factor factor : design.study().factors().get()) {
            int position = names.indexOf(factor.name());
            DesignVariable variable = design.variables().get(position);
            if (variable.settings().size() > 1
                    && !setsTheAllocation(variable)
                    && (design.isSampled() ? isIdleWhenProbed(position) : isIdle(variable))) {
                String message =
                        "The factor '%s' moves no metric: every level gives the same results. Check that %s acts before the metrics are read, or remove the factor.";
                String addresses = String.join(", ", factor.sets().get());
                cautions.add(factor.place(), message.formatted(factor.name(), addresses));
            }
        }
    }

    private void listedCases() {
        if (design.study().cases().get().size() > 1
                && !setsTheAllocation(design.variables().get(0))
                && areAlike(cases)) {
            cautions.add(
                    design.study().cases().place(),
                    "Every case gives the same results, so what they set moves no metric. Check that it acts before the metrics are read.");
        }
    }

    private boolean isIdle(DesignVariable variable) {
        // The cases of a line differ in this factor alone.
        Map<List<String>, List<CaseResult>> lines = new HashMap<>();
        for (CaseResult each : cases) {
            Map<String, String> others = new TreeMap<>(each.levels());
            others.remove(variable.name());
            List<String> line = List.copyOf(others.values());
            lines.computeIfAbsent(line, first -> new ArrayList<>()).add(each);
        }
        lines.values().removeIf(line -> line.stream().noneMatch(CaseResult::succeeded));
        return !lines.isEmpty() && lines.values().stream().allMatch(TradeReview::areAlike);
    }

    private boolean isIdleWhenProbed(int position) {
        List<DesignVariable.Setting> levels = design.variables().get(position).settings();
        List<CaseResult> probed =
                cases.stream().filter(CaseResult::succeeded).limit(PROBED).toList();
        for (CaseResult known : probed) {
            for (int level : new int[] {0, levels.size() / 2, levels.size() - 1}) {
                List<DesignVariable.Setting> settings = design.settings(known.index(), position, levels.get(level));
                try {
                    if (!areAlike(known.values(), values.values(design.tree(settings), stage))) {
                        return false;
                    }
                } catch (InvalidInputException | ArithmeticException e) {
                    return false;
                }
            }
        }
        return !probed.isEmpty();
    }

    private static boolean setsTheAllocation(DesignVariable variable) {
        return DesignVariable.assignments(variable.settings())
                .anyMatch(each -> each.address().first().equals("allocation"));
    }

    private static boolean areAlike(List<CaseResult> results) {
        return results.stream()
                .allMatch(each -> each.succeeded() && areAlike(results.get(0).values(), each.values()));
    }

    private static boolean areAlike(Map<String, Double> one, Map<String, Double> other) {
        return one.entrySet().stream()
                .allMatch(metric -> Math.abs(metric.getValue() - other.getOrDefault(metric.getKey(), Double.NaN))
                        <= STILL * Math.abs(metric.getValue()));
    }
}

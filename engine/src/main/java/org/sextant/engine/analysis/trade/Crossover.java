package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.result.Finding;

/** Finds where the two levels of one factor change places along another, by running cases between the grid points. */
public record Crossover(Design design, String id, String metric, int rivals, int along, Axis axis) implements Search {
    private static final double TOLERANCE = 1e-3;

    /** Values this close, relative to their size, tie. */
    private static final double TIE = 1e-9;

    static Crossover of(Design design, StudyDefinition.Finding finding) {
        int rivals = design.gridFactor(finding.crossoverOf());
        int along = design.gridFactor(finding.along());
        if (design.variables().get(rivals).settings().size() != 2 || rivals == along) {
            throw finding.crossoverOf()
                    .fail("A crossover is of a factor with exactly two levels, along another factor.");
        }
        Axis axis = design.axis(design.variables().get(along));
        if (axis.whole() || axis.values().size() < 2) {
            throw finding.along()
                    .fail("This factor needs two or more levels that are quantities, or times from one event.");
        }

        if (design.size() / (2 * axis.values().size()) > MOST_CONTEXTS) {
            String limit = "A crossover is found for each combination of the other factors; the limit is ";
            throw finding.place().fail(limit + MOST_CONTEXTS + ".");
        }
        return new Crossover(design, finding.id().get(), finding.metric().get(), rivals, along, axis);
    }

    @Override
    public List<Integer> contexts() {
        return design.firstAlong(List.of(rivals, along));
    }

    /** One grid point: which rival is better there, as 0 or 1. */
    private record Point(double at, DesignVariable.Setting setting, int better) {}

    /** The finding for one context, and the better rival at each grid point that has one. */
    public record Outcome(Finding finding, Map<String, String> winners) {}

    public Outcome find(int context, Evaluator evaluator) {
        List<Point> points = new ArrayList<>();
        List<DesignVariable.Setting> grid = design.variables().get(along).settings();
        Set<String> remarks = Search.scan(grid.subList(0, axis.values().size()), index -> {
            double lead = lead(context, grid.get(index), evaluator);
            if (Math.abs(lead) > TIE) {
                points.add(new Point(axis.values().get(index), grid.get(index), lead < 0 ? 0 : 1));
            }
        });
        if (remarks.isEmpty() && points.isEmpty()) {
            remarks.add("The two give the same value at every level.");
        }
        points.sort(Comparator.comparingDouble(Point::at));
        List<Finding.Crossing> crossings = new ArrayList<>();
        Map<String, String> winners = new LinkedHashMap<>();
        for (int index = 0; index < points.size(); index++) {
            Point point = points.get(index);
            winners.put(point.setting().name(), rival(point.better()));
            if (index > 0 && points.get(index - 1).better() != point.better()) {
                crossings.add(refine(context, points.get(index - 1), point, evaluator, remarks));
            }
        }
        Map<String, String> others = new LinkedHashMap<>(design.levels(context));
        others.keySet().removeAll(List.of(name(rivals), name(along)));
        String always =
                crossings.isEmpty() && !points.isEmpty() ? rival(points.get(0).better()) : null;
        String remark = String.join(" ", remarks);
        Finding finding = new Finding(
                id, metric, name(rivals), name(along), axis.unit(), others, List.copyOf(crossings), always, remark);
        return new Outcome(finding, winners);
    }

    private Finding.Crossing refine(int context, Point below, Point above, Evaluator evaluator, Set<String> remarks) {
        DoubleFunction<DesignVariable.Setting> settingAt = value -> value == below.at()
                ? below.setting()
                : value == above.at() ? above.setting() : below.setting().withValue(axis.text(value));
        double at;
        double value;
        try {
            double accuracy =
                    TOLERANCE * Math.min(above.at() - below.at(), Math.max(Math.abs(below.at()), Math.abs(above.at())));
            at = new BrentSolver(accuracy)
                    .solve(60, each -> lead(context, settingAt.apply(each), evaluator), below.at(), above.at());
            DesignVariable.Setting found = settingAt.apply(at);
            value = (value(context, 0, found, evaluator) + value(context, 1, found, evaluator)) / 2;
        } catch (InvalidInputException | MathRuntimeException e) {
            remarks.add("A case between " + below.setting().name() + " and "
                    + above.setting().name() + " failed, so that crossing is only interpolated.");
            double first = lead(context, below.setting(), evaluator);
            double share = first / (first - lead(context, above.setting(), evaluator));
            at = below.at() + share * (above.at() - below.at());
            value = (1 - share) * value(context, 0, below.setting(), evaluator)
                    + share * value(context, 0, above.setting(), evaluator);
        }
        return new Finding.Crossing(at, value, rival(below.better()), rival(above.better()));
    }

    /** From −1 to 1: negative where the first rival is better. */
    private double lead(int context, DesignVariable.Setting setting, Evaluator evaluator) {
        double first = value(context, 0, setting, evaluator);
        double second = value(context, 1, setting, evaluator);
        return first + second == 0 ? 0 : (first - second) / (first + second);
    }

    private double value(int context, int rival, DesignVariable.Setting setting, Evaluator evaluator) {
        List<DesignVariable.Setting> settings = design.settings(context, along, setting);
        settings.set(rivals, design.variables().get(rivals).settings().get(rival));

        return evaluator.value(settings, metric);
    }

    private String rival(int index) {
        return design.variables().get(rivals).settings().get(index).name();
    }

    private String name(int variable) {
        return design.variables().get(variable).name();
    }
}

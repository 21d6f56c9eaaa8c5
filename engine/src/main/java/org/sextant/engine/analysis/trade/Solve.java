package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.sextant.engine.analysis.trade.DesignVariable.Setting;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.input.Given;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.result.Requirement;
import org.sextant.engine.result.Solution;
import org.sextant.engine.result.Solution.Boundary;
import org.sextant.engine.result.Solution.Point;
import org.sextant.engine.result.Verdict;

/**
 * Finds where along one input the requirements are just met. It bisects on pass or fail, since a metric may jump, as it
 * does when a longer pass gains a measurement.
 *
 * @param along the factor's position among the variables; past the last if the input is no factor
 */
public record Solve(
        Design design, String id, List<Requirement> limits, int along, String input, List<Setting> grid, Axis axis)
        implements Search {
    private static final double TOLERANCE = 1e-3;
    private static final int SCANNED = 9;
    private static final int MOST_HALVINGS = 40;

    /** Runs the case at a position along the input, and keeps its point. */
    private interface Runner {
        Point run(double at, Setting setting);
    }

    static Solve of(Design design, StudyDefinition.Finding finding, List<Requirement> all) {
        Given.forbid(
                "A finding is a crossover or solves for a value, not both.", finding.crossoverOf(), finding.along());
        Given<String> metric = finding.metric();
        List<Requirement> limits = all.stream()
                .filter(each -> !metric.isStated() || each.metric().equals(metric.get()))
                .toList();
        if (limits.isEmpty()) {
            String which = metric.isStated() ? " on this metric" : "";
            throw metric.fail("There is no requirement" + which + " to solve against. Add one.");
        }
        String wanted = finding.solveFor().get();
        String id = finding.id().get();
        Solve solve;
        if (wanted.contains(".")) {
            finding.between().need("Say where to look, such as [15 min, 4 h].");
            Mapping tree = design.tree(design.fullest());
            DesignVariable ends =
                    DesignVariable.ofEnds(List.of(wanted), finding.solveFor().place(), finding.between());
            Range range = Range.of(finding.between(), finding.spacing(), ends, tree);
            List<Setting> grid = range.steps(SCANNED);
            String input = InputTable.label(grid.get(0).assignments().get(0), tree);
            Axis axis = Axis.of(new DesignVariable(wanted, grid), tree);
            solve = new Solve(design, id, limits, design.variables().size(), input, grid, axis);
        } else {
            Given.forbid("A factor is searched between its own levels.", finding.between(), finding.spacing());
            int along = design.gridFactor(finding.solveFor());
            DesignVariable factor = design.variables().get(along);
            solve = new Solve(design, id, limits, along, wanted, factor.settings(), design.axis(factor));
        }
        if (solve.axis.values().size() < 2) {
            throw finding.solveFor()
                    .fail("This factor needs two or more levels that are quantities, counts, or times from one event.");
        }
        if (solve.contexts().size() > MOST_CONTEXTS) {
            String limit = "A value is found for each combination of the other factors; the limit is ";
            throw finding.place().fail(limit + MOST_CONTEXTS + ".");
        }
        return solve;
    }

    @Override
    public List<Integer> contexts() {
        return design.firstAlong(List.of(along));
    }

    /** The values that a scan tries, so that they can be checked before anything runs. */
    public List<List<Setting>> ends(int context) {
        return List.of(
                design.settings(context, along, grid.get(0)),
                design.settings(context, along, grid.get(grid.size() - 1)));
    }

    public Solution find(int context, Evaluator evaluator) {
        NavigableMap<Double, Point> points = new TreeMap<>();
        Runner runner = (at, setting) -> {
            List<Setting> settings = design.settings(context, along, setting);
            Function<Requirement, Verdict> judge = each -> each.judge(evaluator.value(settings, each.metric()));
            Point point = new Point(at, limits.stream().map(judge).toList());
            points.put(at, point);
            return point;
        };
        Set<String> remarks =
                Search.scan(grid, index -> runner.run(axis.values().get(index), grid.get(index)));
        List<Point> scanned = List.copyOf(points.values());
        List<Boundary> boundaries = new ArrayList<>();
        for (int index = 1; index < scanned.size(); index++) {
            if (scanned.get(index - 1).passes() != scanned.get(index).passes()) {
                boundaries.add(bisect(scanned.get(index - 1), scanned.get(index), runner, remarks));
            }
        }
        Map<String, String> others = new LinkedHashMap<>(design.levels(context));
        if (along < design.variables().size()) {
            others.remove(input);
        } else if (others.isEmpty() && design.size() > 1) {
            others.put("case", design.name(context));
        }
        List<Point> all = List.copyOf(points.values());
        return new Solution(id, input, axis.unit(), others, List.copyOf(boundaries), all, String.join(" ", remarks));
    }

    /** Between a point that passes and one that fails. */
    private Boundary bisect(Point first, Point last, Runner runner, Set<String> remarks) {
        Point below = first;
        Point above = last;
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double gap = above.at() - below.at();
            double size = Math.min(last.at() - first.at(), Math.max(Math.abs(below.at()), Math.abs(above.at())));
            if (gap <= (axis.whole() ? 1 : TOLERANCE * size)) {
                break;
            }
            double middle = Axis.rounded(below.at() + gap / 2, axis.whole() ? 1 : gap / 4);
            Point point;
            try {
                point = runner.run(middle, grid.get(0).withValue(axis.text(middle)));
            } catch (InvalidInputException e) {
                remarks.add("The case at " + axis.text(middle) + " failed, so the search there stopped early.");
                break;
            }
            if (point.passes() == below.passes()) {
                below = point;
            } else {
                above = point;
            }
        }
        return below.passes()
                ? new Boundary(below.at(), true, above.tightest())
                : new Boundary(above.at(), false, below.tightest());
    }
}

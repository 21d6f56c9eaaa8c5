package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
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
 */
public final class Solve implements Search {
    private static final double TOLERANCE = 1e-3;
    private static final int SCANNED = 9;
    private static final int MOST_HALVINGS = 40;

    private final Design design;
    private final String id;
    private final List<Requirement> requirements;
    /** The factor's position among the variables; past the last if the input is no factor. */
    private final int along;

    private final String input;
    private final List<Setting> grid;
    private final Axis axis;

    Solve(Design design, StudyDefinition.Finding finding, List<Requirement> all) {
        this.design = design;
        id = finding.id().get();
        Given.forbid(
                "A finding is a crossover or solves for a value, not both.", finding.crossoverOf(), finding.along());
        Given<String> metric = finding.metric();
        requirements = all.stream()
                .filter(each -> !metric.isStated() || each.metric().equals(metric.get()))
                .toList();
        if (requirements.isEmpty()) {
            String which = metric.isStated() ? " on this metric" : "";
            throw metric.fail("There is no requirement" + which + " to solve against. Add one.");
        }
        String wanted = finding.solveFor().get();
        if (wanted.contains(".")) {
            finding.between().need("Say where to look, such as [15 min, 4 h].");
            along = design.variables().size();
            Mapping tree = design.tree(design.fullest());
            DesignVariable ends =
                    DesignVariable.ofEnds(List.of(wanted), finding.solveFor().place(), finding.between());
            Range range = new Range(finding.between(), finding.spacing(), ends, tree);
            grid = range.steps(SCANNED);
            input = InputTable.label(grid.get(0).assignments().get(0), tree);
            axis = Axis.of(new DesignVariable(wanted, grid), tree);
        } else {
            Given.forbid("A factor is searched between its own levels.", finding.between(), finding.spacing());
            along = design.gridFactor(finding.solveFor());
            input = wanted;
            grid = design.variables().get(along).settings();
            axis = design.axis(design.variables().get(along));
        }
        if (axis.values().size() < 2) {
            throw finding.solveFor()
                    .fail("This factor needs two or more levels that are quantities, counts, or times from one event.");
        }
        if (contexts().size() > MOST_CONTEXTS) {
            throw finding.place()
                    .fail("A value is found for each combination of the other factors; the limit is " + MOST_CONTEXTS
                            + ".");
        }
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String unit() {
        return axis.unit();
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
        BiFunction<Double, Setting, Point> run = (at, setting) -> {
            List<Setting> settings = design.settings(context, along, setting);
            Function<Requirement, Verdict> judge = each -> each.judge(evaluator.value(settings, each.metric()));
            Point point = new Point(at, requirements.stream().map(judge).toList());
            points.put(at, point);
            return point;
        };
        Set<String> remarks = Search.scan(grid, index -> run.apply(axis.values().get(index), grid.get(index)));
        List<Point> scanned = List.copyOf(points.values());
        List<Boundary> boundaries = new ArrayList<>();
        for (int index = 1; index < scanned.size(); index++) {
            if (scanned.get(index - 1).passes() != scanned.get(index).passes()) {
                boundaries.add(bisect(scanned.get(index - 1), scanned.get(index), run, remarks));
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
    private Boundary bisect(Point first, Point last, BiFunction<Double, Setting, Point> run, Set<String> remarks) {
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
                point = run.apply(middle, grid.get(0).withValue(axis.text(middle)));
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

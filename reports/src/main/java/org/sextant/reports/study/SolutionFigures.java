package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.sextant.engine.result.Solution;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.result.Verdict;
import org.sextant.reports.figure.Axis;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Table.Column;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** The findings that solve for a value, as a table and as the curves that the search traced. */
final class SolutionFigures {
    private static final int MOST_CURVES = 6;

    private final StudyResults results;
    private final Units units;

    SolutionFigures(StudyResults results, Units units) {
        this.results = results;
        this.units = units;
    }

    Table table() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Solution solution : results.solutions()) {
            Scale scale = units.scale(solution.unit(), "");
            Cell name = Cell.of(Words.heading(solution.id())
                    + (solution.context().isEmpty() ? "" : ", with " + Layout.describe(solution.context())));
            Cell input = Cell.of(Words.capitalised(SolutionSentences.input(solution)));
            for (Solution.Boundary boundary : solution.boundaries()) {
                rows.add(List.of(
                        name,
                        input,
                        Cell.of(boundary.passesBelow() ? "At most" : "At least"),
                        scale.cell(boundary.at()),
                        Cell.of(scale.label()),
                        Cell.of(boundary.broken().requirement())));
            }
            if (solution.boundaries().isEmpty()) {
                boolean passes = solution.points().stream().anyMatch(Solution.Point::passes);
                rows.add(List.of(
                        name,
                        input,
                        Cell.of(passes ? "Throughout" : "Nowhere"),
                        Cell.empty(),
                        Cell.empty(),
                        Cell.empty()));
            }
        }
        return new Table(
                "solutions",
                "Values that just meet the requirements",
                "",
                List.of(
                        Column.text("Finding"),
                        Column.text("Input"),
                        Column.text("Passes"),
                        Column.number("Value", ""),
                        Column.text("Unit"),
                        Column.text("Set by")),
                rows);
    }

    /** One for each finding. */
    List<Plot> charts() {
        return results.solutions().stream()
                .filter(solution -> !solution.points().isEmpty())
                .collect(Collectors.groupingBy(Solution::id, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::chart)
                .toList();
    }

    /** With several requirements, a curve shows whichever is tightest, as a multiple of its limit. */
    private Plot chart(List<Solution> same) {
        Solution first = same.get(0);
        List<Verdict> heeded = first.points().get(0).verdicts();
        Measure measure = Measure.of(results, heeded.get(0).metric(), units);
        boolean one = heeded.size() == 1;
        String name = one ? measure.chartTitle() : "Tightest requirement";
        ToDoubleFunction<Solution.Point> height = point -> one
                ? measure.scale().of(point.tightest().value())
                : 1 - point.tightest().margin();
        Limit limit = one
                ? new Limit(
                        "Limit " + measure.scale().text(heeded.get(0).limit()),
                        measure.scale().of(heeded.get(0).limit()))
                : new Limit("Limit", 1);
        Scale scale = units.scale(first.unit(), "");
        List<Solution> drawn = same.stream().limit(MOST_CURVES).toList();
        Function<Solution, String> label = each ->
                same.size() == 1 ? name : String.join(" / ", each.context().values());
        Palette palette = results.factors().stream()
                .filter(factor -> first.context().keySet().equals(Set.of(factor.name())))
                .findFirst()
                .map(Layout::palette)
                .orElseGet(() -> Palette.byName(drawn.stream().map(label).toList()));
        List<Plot.Series> series = drawn.stream()
                .map(each -> new Plot.Series(
                        label.apply(each),
                        same.size() == 1 ? Palette.at(0) : palette.of(label.apply(each)),
                        Plot.Style.LINE,
                        each.points().stream()
                                .map(point -> scale.of(point.at()))
                                .toList(),
                        each.points().stream().map(height::applyAsDouble).toList()))
                .toList();
        List<Plot.Point> marked = drawn.stream()
                .flatMap(each -> each.boundaries().stream())
                .map(boundary ->
                        new Plot.Point(SolutionSentences.safe(boundary, scale), scale.of(boundary.at()), limit.value()))
                .toList();
        String input = SolutionSentences.input(first);
        return new Plot(
                        "solution/" + first.id(),
                        name + " against " + input,
                        same.size() > MOST_CURVES
                                ? "Only the first " + MOST_CURVES + " of " + same.size() + " combinations are drawn."
                                : "",
                        Axis.fitting(
                                Words.capitalised(input),
                                scale.label(),
                                series.stream()
                                        .flatMap(each -> each.x().stream())
                                        .mapToDouble(Double::doubleValue)),
                        Axis.fitting(
                                name,
                                one ? measure.scale().label() : "multiple of its limit",
                                DoubleStream.concat(
                                        series.stream()
                                                .flatMap(each -> each.y().stream())
                                                .mapToDouble(Double::doubleValue),
                                        DoubleStream.of(limit.value()))),
                        series)
                .marking(marked, List.of(limit));
    }
}

package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Selection;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.result.Verdict;
import org.sextant.reports.figure.Axis;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Table.Column;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** The suites of a selection: their ranking, what each failure leaves of their margin, and burden against performance. */
final class SelectionFigures {
    private static final int RANKED = 10;
    private static final String FAILS = "#999999";

    private final StudyResults results;
    private final Selection selection;
    private final Units units;
    private final Measure burden;

    private SelectionFigures(StudyResults results, Selection selection, Units units) {
        this.results = results;
        this.selection = selection;
        this.units = units;
        burden = Measure.of(results, selection.metric(), units);
    }

    static Optional<SelectionFigures> of(StudyResults results, Units units) {
        return Optional.ofNullable(results.selection())
                .map(selection -> new SelectionFigures(results, selection, units));
    }

    /** The winner, the best that survives a failure, and the runner-up. */
    List<CaseResult> keyCases() {
        return Stream.of(
                        selection.passing().stream().limit(1),
                        selection.tolerant().stream().limit(1),
                        selection.passing().stream().skip(1).limit(1))
                .flatMap(Function.identity())
                .distinct()
                .map(this::worst)
                .toList();
    }

    Table ranking() {
        List<Measure> burdens = results.metrics().stream()
                .filter(metric -> metric.of().equals("suite"))
                .map(metric -> Measure.of(metric, units))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.text("Suite")));
        burdens.forEach(
                each -> columns.add(Column.number(each.title(), each.scale().label())));
        columns.addAll(List.of(Column.number("Least margin", ""), Column.text("On")));
        List<List<Cell>> rows = new ArrayList<>();
        for (Selection.Suite suite : selection.passing().stream().limit(RANKED).toList()) {
            Verdict tightest = Verdict.tightest(worst(suite).verdicts()).orElseThrow();
            List<Cell> row = new ArrayList<>(
                    List.of(new Cell.Text(suite.name(), rows.isEmpty() ? Cell.Tone.STRONG : Cell.Tone.PLAIN)));
            burdens.forEach(each -> row.add(each.cell(worst(suite))));
            row.addAll(List.of(new Cell.Percent(tightest.margin(), false), Cell.of(tightest.requirement())));
            rows.add(row);
        }
        String note = selection.passing().size() > RANKED
                ? "The first " + RANKED + " of "
                        + Words.number(selection.passing().size()) + "."
                : "";
        return new Table(
                "selection",
                "Suites that pass, the " + SelectionSentences.superlative(burden.metric()) + " first",
                note,
                columns,
                rows);
    }

    /** A row for each passing suite, and a column for each candidate or fixed sensor that was failed. */
    Table failures() {
        Map<List<String>, List<CaseResult>> bySuite =
                results.cases().stream().collect(Collectors.groupingBy(each -> grades(each.levels())));
        Map<Selection.Suite, Map<String, Double>> margins = new LinkedHashMap<>();
        for (Selection.Suite suite : selection.failingAt() == null ? List.<Selection.Suite>of() : selection.passing()) {
            margins.put(
                    suite,
                    bySuite.getOrDefault(grades(suite.levels()), List.of()).stream()
                            .flatMap(each -> each.outages().stream())
                            .collect(Collectors.toMap(
                                    outage -> place(suite, outage.sensor()),
                                    outage -> Verdict.tightest(outage.verdicts())
                                            .map(Verdict::margin)
                                            .orElse(Double.NaN),
                                    Math::min,
                                    LinkedHashMap::new)));
        }
        List<String> places = margins.values().stream()
                .flatMap(each -> each.keySet().stream())
                .distinct()
                .sorted(Comparator.comparingInt(selection.candidates()::indexOf))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Suite"),
                Column.number(burden.title(), burden.scale().label()),
                Column.text("Any one failure")));
        places.forEach(place -> columns.add(Column.number("Without " + Words.plain(place), "")));
        List<List<Cell>> rows = new ArrayList<>();
        margins.forEach((suite, left) -> {
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.of(suite.name()),
                    burden.cell(worst(suite)),
                    suite.needs().isEmpty()
                            ? new Cell.Text("Pass", Cell.Tone.GOOD)
                            : new Cell.Text("Fail", Cell.Tone.BAD)));
            places.forEach(place -> row.add(margin(left.get(place))));
            rows.add(row);
        });
        return new Table(
                "selection-failures",
                "Least margin with one sensor failed at " + selection.failingAt(),
                "A negative margin breaks a requirement. A gyro or accelerometers are failed only if they state their error once failed.",
                columns,
                rows);
    }

    /** The suites by their burden, against how near they come to breaking a requirement. */
    Plot answerChart() {
        if (results.requirements().size() == 1
                && !results.requirements().get(0).metric().equals(selection.metric())) {
            return against(Measure.of(results, results.requirements().get(0).metric(), units));
        }
        return scatter(
                "selection",
                "Tightest requirement",
                "multiple of its limit",
                each -> 1 - Verdict.tightest(each.verdicts()).orElseThrow().margin(),
                List.of(new Limit("Limit", 1)));
    }

    Plot against(Measure measure) {
        return scatter(
                "metric/" + measure.metric().id(),
                measure.chartTitle(),
                measure.scale().label(),
                measure::shown,
                measure.limits(results));
    }

    private Plot scatter(String id, String name, String unit, ToDoubleFunction<CaseResult> height, List<Limit> limits) {
        boolean failures = selection.failingAt() != null;
        List<Selection.Suite> ran = selection.suites().stream()
                .filter(suite -> suite.amount() != null)
                .toList();
        ToDoubleFunction<Selection.Suite> x = suite -> burden.scale().of(Objects.requireNonNull(suite.amount()));
        ToDoubleFunction<Selection.Suite> y = suite -> height.applyAsDouble(worst(suite));
        List<String> kinds = List.of("Fails", "Passes", "Passes with any one sensor failed");
        List<String> colours = List.of(FAILS, Palette.at(0), Palette.at(1));
        List<Plot.Series> series = new ArrayList<>();
        ran.stream()
                .collect(Collectors.groupingBy(
                        suite -> !suite.passes() ? 0 : failures && suite.needs().isEmpty() ? 2 : 1,
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((kind, suites) -> series.add(new Plot.Series(
                        kinds.get(kind),
                        colours.get(kind),
                        Plot.Style.DOTS,
                        suites.stream().map(x::applyAsDouble).toList(),
                        suites.stream().map(y::applyAsDouble).toList(),
                        suites.stream().map(suite -> worst(suite).name()).toList())));
        List<Plot.Point> chosen = Stream.concat(
                        selection.passing().stream().limit(1),
                        selection.tolerant().stream().limit(1))
                .distinct()
                .map(suite -> new Plot.Point(
                        burden.scale().text(Objects.requireNonNull(suite.amount())),
                        x.applyAsDouble(suite),
                        y.applyAsDouble(suite)))
                .toList();
        return new Plot(
                        id,
                        name + " against " + Words.inSentence(burden.title()),
                        "Each point is a suite"
                                + (results.cases().size() > selection.suites().size()
                                        ? ", in its case with the least margin."
                                        : "."),
                        Axis.linear(burden.title(), burden.scale().label()),
                        Axis.fitting(
                                name,
                                unit,
                                DoubleStream.concat(
                                        ran.stream().mapToDouble(y),
                                        limits.stream().mapToDouble(Limit::value))),
                        series)
                .marking(chosen, limits);
    }

    private static Cell margin(@Nullable Double margin) {
        if (margin == null) {
            return Cell.empty();
        }
        return margin.isNaN() ? new Cell.Text("No result", Cell.Tone.BAD) : new Cell.Percent(margin, false);
    }

    private static String place(Selection.Suite suite, String sensor) {
        return suite.levels().entrySet().stream()
                .filter(level -> level.getValue().equals(sensor))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(sensor);
    }

    private List<String> grades(Map<String, String> levels) {
        return selection.candidates().stream()
                .map(candidate -> levels.getOrDefault(candidate, ""))
                .toList();
    }

    private CaseResult worst(Selection.Suite suite) {
        return results.cases().get(suite.tightest());
    }
}

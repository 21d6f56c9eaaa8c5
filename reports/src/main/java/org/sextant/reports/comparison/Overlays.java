package org.sextant.reports.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Metric;
import org.sextant.reports.figure.Axis;
import org.sextant.reports.figure.Bars;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Plot.Style;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;
import org.sextant.reports.study.StudyFigures;

/** Charts with every run in them. */
final class Overlays {
    private static final int MOST_METRICS = 4;
    private static final int MOST_CASES = 12;

    private final List<Comparison.Run> runs;
    private final ResultChanges changes;
    private final List<StudyFigures> figures;

    Overlays(List<Comparison.Run> runs, ResultChanges changes, Units units, Set<String> cases) {
        this.runs = runs;
        this.changes = changes;
        figures = runs.stream()
                .map(run -> new StudyFigures(run.results(), units, cases))
                .toList();
    }

    List<Chart> metrics() {
        List<Chart> charts = new ArrayList<>();
        runs.get(0).results().metrics().stream()
                .filter(metric ->
                        runs.stream().allMatch(run -> counterpart(run, metric).isPresent()))
                .limit(MOST_METRICS)
                .forEach(metric -> curves(metric).or(() -> bars(metric)).ifPresent(charts::add));

        return charts;
    }

    /** Only where every run sweeps the metric along the same factor, in the same units. */
    private Optional<Chart> curves(Metric metric) {
        List<Plot> plots = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            List<Chart> charts = figures.get(run)
                    .metricCharts(counterpart(runs.get(run), metric).orElseThrow());
            if (charts.isEmpty() || !(charts.get(0) instanceof Plot plot)) {
                return Optional.empty();
            }
            plots.add(plot);
        }
        boolean alike = plots.stream()
                        .map(plot -> List.of(plot.x().title(), plot.y().unit(), plot.id()))
                        .distinct()
                        .count()
                == 1;
        return alike ? Optional.of(merged(plots, plots.get(0).title())) : Optional.empty();
    }

    private Optional<Chart> bars(Metric metric) {
        List<ResultChanges.Line> all = changes.lines().stream()
                .filter(line -> line.kind().equals(ResultChanges.kind(metric)))
                .filter(line -> line.values().stream().anyMatch(Double::isFinite))
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<ResultChanges.Line> lines = all.stream().limit(MOST_CASES).toList();
        List<Bars.Series> series = IntStream.range(0, runs.size())
                .mapToObj(run -> new Bars.Series(
                        runs.get(run).label(),
                        Palette.at(run),
                        lines.stream()
                                .map(line -> new Bars.Bar(
                                        Double.isNaN(line.value(run))
                                                ? null
                                                : line.scale().of(line.value(run)),
                                        Palette.at(run),
                                        line.caseName()))
                                .toList()))
                .toList();
        Axis axis = Axis.fitting(
                Words.metricTitle(metric),
                lines.get(0).scale().label(),
                lines.stream()
                        .flatMap(line -> line.values().stream())
                        .mapToDouble(value -> value)
                        .filter(Double::isFinite));
        return Optional.of(new Bars(
                "metric/" + metric.id(),
                Words.metricTitle(metric) + " in each run",
                all.size() > MOST_CASES
                        ? "The first " + MOST_CASES + " of " + Words.count(all.size(), "case") + "."
                        : "",
                axis,
                lines.size() > 4,
                lines.stream()
                        .map(line -> line.caseName().isEmpty() ? Words.metricTitle(metric) : line.caseName())
                        .toList(),
                series,
                List.of()));
    }

    List<Plot> histories() {
        if (figures.stream().anyMatch(each -> each.keyCases().isEmpty())) {
            return List.of();
        }
        Optional<String> shared = List.of(
                        figures.get(0).keyCases(), figures.get(0).casesWithHistory())
                .stream()
                .flatMap(List::stream)
                .map(CaseResult::name)
                .filter(name -> runs.stream()
                        .allMatch(run -> run.results()
                                .caseNamed(name)
                                .map(CaseResult::history)
                                .isPresent()))
                .findFirst();
        List<List<Plot>> byRun = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            CaseResult each = shared.flatMap(runs.get(run).results()::caseNamed)
                    .orElse(figures.get(run).keyCases().get(0));
            names.add(each.name());
            byRun.add(figures.get(run).overlaidHistories(List.of(each)));
        }
        String cases = Words.list(names.stream().distinct().toList());
        return IntStream.range(0, byRun.stream().mapToInt(List::size).min().orElse(0))
                .mapToObj(at -> byRun.stream().map(plots -> plots.get(at)).toList())
                .filter(plots -> plots.stream()
                                .map(plot -> plot.title()
                                        + plot.x().unit()
                                        + plot.y().unit())
                                .distinct()
                                .count()
                        == 1)
                .map(plots -> merged(plots, plots.get(0).title().replace(", by case", ": " + cases)))
                .toList();
    }

    /** Rivals keep their colours and the baseline is dashed; a lone curve, or more than two runs, goes by run. */
    private Plot merged(List<Plot> plots, String title) {
        boolean lone = plots.stream().allMatch(plot -> plot.series().size() == 1);
        List<Plot.Series> series = new ArrayList<>();
        List<Plot.Point> points = new ArrayList<>();
        for (int run = 0; run < plots.size(); run++) {
            String label = runs.get(run).label();
            for (Plot.Series own : plots.get(run).series()) {
                String colour = lone ? Palette.at(run) : plots.size() == 2 ? own.colour() : Palette.at(series.size());
                Style dashed = own.style() == Style.LINE ? Style.DASHED : Style.DASHED_AND_MARKERS;
                series.add(new Plot.Series(
                        lone ? label : own.name() + ", " + label,
                        colour,
                        run == 0 ? dashed : own.style(),
                        own.x(),
                        own.y()));
            }
            for (Plot.Point point : plots.get(run).points()) {
                if (points.stream().noneMatch(other -> other.x() == point.x())) {
                    points.add(new Plot.Point(label, point.x(), point.y()));
                }
            }
        }
        Plot first = plots.get(0);
        List<Limit> limits = plots.stream()
                .flatMap(plot -> plot.limits().stream())
                .distinct()
                .toList();
        boolean sameTimeline = plots.stream()
                .allMatch(plot ->
                        plot.events().equals(first.events()) && plot.bands().equals(first.bands()));
        String note = points.isEmpty() ? "" : "Labelled points mark each run’s crossover.";
        Plot plot = new Plot(
                        first.id(),
                        title,
                        note,
                        Axis.fitting(
                                first.x().name(),
                                first.x().unit(),
                                series.stream()
                                        .flatMap(each -> each.x().stream())
                                        .mapToDouble(x -> first.x().logarithmic() ? x : 0)),
                        Axis.fitting(
                                first.y().name(),
                                first.y().unit(),
                                series.stream()
                                        .flatMap(each -> each.y().stream())
                                        .mapToDouble(y -> y)),
                        series)
                .marking(points, limits);
        return sameTimeline ? plot.onTimeline(first.events(), first.bands()) : plot;
    }

    private static Optional<Metric> counterpart(Comparison.Run run, Metric metric) {
        return run.results()
                .metric(metric.id())
                .filter(own -> ResultChanges.kind(own).equals(ResultChanges.kind(metric)));
    }
}

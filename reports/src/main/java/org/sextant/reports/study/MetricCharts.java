package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Factor;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.Selection;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Axis;
import org.sextant.reports.figure.Bars;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** One metric over the cases: curves along a numeric factor, bars grouped by two factors, or a bar for each case. */
final class MetricCharts {
    private static final int MOST_SLICES = 6;
    private static final int MOST_SERIES = 9;
    private static final int SPREAD_CURVES = 6;
    private static final int MOST_BARS = 24;
    private static final int MOST_MARKERS = 40;
    private static final int ROOM_FOR_UPRIGHT_LABELS = 72;

    private final StudyResults results;
    private final Measure measure;
    private final Units units;
    private final Layout layout;
    private final List<Finding> findings;
    private final List<Limit> limits;

    MetricCharts(StudyResults results, Measure measure, Units units) {
        this.results = results;
        this.measure = measure;
        this.units = units;
        String id = measure.metric().id();
        findings = results.findings().stream()
                .filter(finding -> finding.metric().equals(id))
                .toList();
        layout = findings.isEmpty() ? Layout.of(results) : Layout.of(results, findings.get(0));
        limits = measure.limits(results);
    }

    /** The colour that a case has in every chart: that of its rival level, where it has one. */
    static Function<CaseResult, String> colours(StudyResults results) {
        Layout layout = Layout.of(results);
        Factor factor = layout.rivals() == null ? layout.along() : layout.rivals();
        if (factor == null && results.cases().size() > MOST_SERIES) {
            return each -> Palette.at(0);
        }
        if (factor == null) {
            Palette palette = Palette.forLevels(
                    results.cases().stream().map(CaseResult::name).toList());
            return each -> palette.of(each.name());
        }
        Palette palette = Layout.palette(factor);
        return each -> palette.of(Layout.level(each, factor));
    }

    List<Chart> charts() {
        List<CaseResult> cases = results.cases().stream().filter(measure::has).toList();
        if (cases.isEmpty()) {
            return List.of();
        }
        Selection selection = results.selection();
        if (selection != null) {
            return measure.metric().id().equals(selection.metric())
                    ? List.of()
                    : List.of(SelectionFigures.of(results, units).orElseThrow().against(measure));
        }
        if (results.sampled()) {
            List<Chart> scatters = new SampledMetric(results, measure, units).charts();
            return scatters.isEmpty() ? List.of(byCase(cases)) : scatters;
        }
        Factor along = layout.along();
        Factor rivals = layout.rivals();
        Map<Map<String, String>, List<CaseResult>> slices = layout.slices(cases);
        boolean fewRivals = rivals == null || rivals.levels().size() <= MOST_SERIES;
        boolean steps = rivals != null && !rivals.values().isEmpty();
        if (along != null && (fewRivals || steps) && (slices.size() <= MOST_SLICES || !findings.isEmpty())) {
            return slices.entrySet().stream()
                    .limit(MOST_SLICES)
                    .<Chart>map(slice -> curves(along, slice.getKey(), slice.getValue(), slices.size()))
                    .toList();
        }
        boolean twoFactors = along == null && layout.others().size() == 1 && cases.size() <= MOST_BARS;
        return List.of(
                rivals != null && fewRivals && twoFactors
                        ? grouped(rivals, layout.others().get(0))
                        : byCase(cases));
    }

    private Plot curves(Factor along, Map<String, String> context, List<CaseResult> cases, int slices) {
        Scale position = units.scale(along.unit(), "");
        Factor rivals = layout.rivals();
        Map<String, List<CaseResult>> curves = layout.curves(cases);
        Factor drawn = rivals == null ? null : spread(rivals);
        Palette colours = drawn == null ? Palette.inOrder(List.of("")) : Layout.palette(drawn);
        String thinned = "";
        if (drawn != null && curves.keySet().retainAll(drawn.levels())) {
            thinned = "The curves are for " + Words.number(SPREAD_CURVES) + " of the levels of "
                    + Words.plain(drawn.name()) + ". ";
        }
        List<Plot.Series> series = new ArrayList<>();
        curves.forEach((name, curve) -> series.add(new Plot.Series(
                rivals == null ? measure.chartTitle() : name,
                colours.of(name),
                curve.size() > MOST_MARKERS ? Plot.Style.LINE : Plot.Style.LINE_AND_MARKERS,
                curve.stream().map(each -> position.of(layout.position(each))).toList(),
                curve.stream().map(measure::shown).toList(),
                curve.stream().map(CaseResult::name).toList())));
        List<Plot.Point> crossings = findings.stream()
                .filter(finding -> finding.along().equals(along.name())
                        && finding.context().entrySet().containsAll(context.entrySet()))
                .flatMap(finding -> finding.crossings().stream())
                .map(crossing -> new Plot.Point(
                        "Crossover " + position.text(crossing.at()),
                        position.of(crossing.at()),
                        measure.scale().of(crossing.value())))
                .toList();
        Axis x = Axis.fitting(
                Words.heading(along.name()),
                position.label(),
                along.values().stream().mapToDouble(position::of));
        String where = context.isEmpty() ? "" : ", with " + Layout.describe(context);
        String note = thinned
                + (crossings.isEmpty() ? "" : "A crossover is refined between cases, so it may lie off the lines. ")
                + (slices > MOST_SLICES
                        ? "Only the first " + MOST_SLICES + " of " + slices + " combinations are drawn."
                        : "");
        return new Plot(
                        id() + (context.isEmpty() ? "" : "/" + String.join("/", context.values())),
                        measure.chartTitle() + " against " + Words.plain(along.name()) + where,
                        note.strip(),
                        x,
                        valueAxis(cases),
                        series)
                .marking(crossings, limits);
    }

    /** Of too many levels to tell apart, a few from the first to the last. */
    private static Factor spread(Factor factor) {
        int count = factor.levels().size();
        if (count <= MOST_SERIES) {
            return factor;
        }
        List<Integer> kept = IntStream.range(0, SPREAD_CURVES)
                .mapToObj(at -> at * (count - 1) / (SPREAD_CURVES - 1))
                .toList();
        return new Factor(
                factor.name(),
                kept.stream().map(factor.levels()::get).toList(),
                factor.unit(),
                kept.stream().map(factor.values()::get).toList());
    }

    private Bars grouped(Factor rivals, Factor groups) {
        Palette palette = Layout.palette(rivals);
        List<Bars.Series> series = rivals.levels().stream()
                .map(rival -> new Bars.Series(
                        rival,
                        palette.of(rival),
                        groups.levels().stream()
                                .map(group -> results.cases().stream()
                                        .filter(each -> Layout.level(each, rivals)
                                                        .equals(rival)
                                                && Layout.level(each, groups).equals(group)
                                                && measure.has(each))
                                        .findFirst()
                                        .map(each -> bar(each, palette.of(rival)))
                                        .orElse(new Bars.Bar(null, palette.of(rival), "")))
                                .toList()))
                .toList();
        String title =
                measure.chartTitle() + " by " + Words.plain(groups.name()) + " and " + Words.plain(rivals.name());
        return new Bars(
                id(),
                title,
                failureKey(results.cases()),
                valueAxis(results.cases()),
                flat(groups.levels()),
                groups.levels(),
                series,
                limits);
    }

    private Bars byCase(List<CaseResult> cases) {
        boolean tooMany = cases.size() > MOST_BARS;
        List<CaseResult> drawn = tooMany ? measure.ranked(cases).subList(0, MOST_BARS) : cases;
        List<String> names = drawn.stream().map(CaseResult::name).toList();
        Function<CaseResult, String> colours = tooMany ? each -> Palette.at(0) : colours(results);
        List<Bars.Bar> bars =
                drawn.stream().map(each -> bar(each, colours.apply(each))).toList();
        return new Bars(
                id(),
                measure.chartTitle() + (results.cases().size() == 1 ? "" : " by case"),
                ((tooMany ? "The best " + MOST_BARS + " of " + Words.count(cases.size(), "case") + ". " : "")
                                + failureKey(drawn))
                        .strip(),
                valueAxis(drawn),
                flat(names),
                names,
                List.of(new Bars.Series(measure.chartTitle(), Palette.at(0), bars)),
                limits);
    }

    private Bars.Bar bar(CaseResult each, String colour) {
        return new Bars.Bar(measure.shown(each), colour, each.name(), !RequirementSentences.passes(each));
    }

    private static String failureKey(List<CaseResult> drawn) {
        return drawn.stream().filter(CaseResult::succeeded).allMatch(RequirementSentences::passes)
                ? ""
                : "A pale bar with a red outline is a case that fails a requirement.";
    }

    private static boolean flat(List<String> labels) {
        int longest = labels.stream().mapToInt(String::length).max().orElse(0);
        return labels.size() * Math.max(longest, 6) > ROOM_FOR_UPRIGHT_LABELS;
    }

    private Axis valueAxis(List<CaseResult> cases) {
        return Axis.fitting(
                measure.chartTitle(),
                measure.scale().label(),
                DoubleStream.concat(
                        cases.stream().filter(measure::has).mapToDouble(measure::shown),
                        limits.stream().mapToDouble(Limit::value)));
    }

    private String id() {
        return "metric/" + measure.metric().id();
    }
}

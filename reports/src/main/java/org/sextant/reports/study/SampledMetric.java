package org.sextant.reports.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Factor;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Axis;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** One metric over a Latin hypercube, where no two cases line up: how closely it follows each numeric factor. */
final class SampledMetric {
    private static final int MOST_CHARTS = 3;
    private static final int MOST_POINTS = 2000;
    /** A correlation within this many standard errors of zero may be chance. */
    private static final double CHANCE = 3;

    private record Influence(Factor factor, List<Double> positions, double correlation) {}

    private final StudyResults results;
    private final Measure measure;
    private final Units units;
    private final List<CaseResult> cases;
    private final List<Influence> influences;

    SampledMetric(StudyResults results, Measure measure, Units units) {
        this.results = results;
        this.measure = measure;
        this.units = units;
        cases = results.cases().stream().filter(measure::has).toList();
        influences = results.factors().stream()
                .filter(factor -> factor.values().size() > 1 && cases.size() > 2)
                .map(this::influence)
                .sorted(Comparator.comparingDouble(each -> -Math.abs(each.correlation())))
                .toList();
    }

    String sentence() {
        List<CaseResult> ranked = measure.ranked(cases);
        List<String> followed = influences.stream()
                .filter(each -> Math.abs(each.correlation()) * Math.sqrt(cases.size() - 1.0) > CHANCE)
                .limit(MOST_CHARTS)
                .map(each -> Words.plain(each.factor().name()) + " ("
                        + new Cell.Exact(Math.round(100 * each.correlation()) / 100.0).text() + ")")
                .toList();
        return "Over " + Words.count(cases.size(), "sampled case") + ", " + measure.words()
                + " runs from " + measure.text(ranked.get(0)) + " to "
                + measure.textWithLevel(ranked.get(ranked.size() - 1)) + "."
                + (followed.isEmpty() ? "" : " By rank correlation, it follows " + Words.list(followed) + ".");
    }

    /** Against the factors that it follows most closely. None if no factor is numeric. */
    List<Chart> charts() {
        return influences.stream().limit(MOST_CHARTS).<Chart>map(this::scatter).toList();
    }

    private Influence influence(Factor factor) {
        Map<String, Double> values = new HashMap<>();
        for (int level = 0; level < factor.levels().size(); level++) {
            values.put(factor.levels().get(level), factor.values().get(level));
        }
        double[] positions = cases.stream()
                .mapToDouble(each -> values.getOrDefault(Layout.level(each, factor), 0.0))
                .toArray();
        double correlation = new SpearmansCorrelation()
                .correlation(positions, cases.stream().mapToDouble(measure::raw).toArray());
        return new Influence(
                factor, DoubleStream.of(positions).boxed().toList(), Double.isNaN(correlation) ? 0 : correlation);
    }

    private Plot scatter(Influence influence) {
        Factor factor = influence.factor();
        Scale scale = units.scale(factor.unit(), "");
        List<CaseResult> drawn = cases.stream().limit(MOST_POINTS).toList();
        List<Limit> limits = measure.limits(results);
        return new Plot(
                        "metric/" + measure.metric().id() + "/" + factor.name(),
                        measure.chartTitle() + " against " + Words.plain(factor.name()),
                        "The other factors differ from point to point."
                                + (drawn.size() < cases.size()
                                        ? " The first " + Words.count(MOST_POINTS, "case") + " are drawn."
                                        : ""),
                        Axis.fitting(
                                Words.heading(factor.name()),
                                scale.label(),
                                influence.positions().stream().mapToDouble(scale::of)),
                        Axis.fitting(
                                measure.chartTitle(),
                                measure.scale().label(),
                                DoubleStream.concat(
                                        drawn.stream().mapToDouble(measure::shown),
                                        limits.stream().mapToDouble(Limit::value))),
                        List.of(new Plot.Series(
                                measure.chartTitle(),
                                Palette.at(0),
                                Plot.Style.DOTS,
                                influence.positions().stream()
                                        .limit(MOST_POINTS)
                                        .map(scale::of)
                                        .toList(),
                                drawn.stream().map(measure::shown).toList(),
                                drawn.stream().map(CaseResult::name).toList())))
                .marking(List.of(), limits);
    }
}

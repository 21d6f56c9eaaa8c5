package org.sextant.reports.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.analysis.AllocationFigures;
import org.sextant.reports.analysis.WhatIfTable;
import org.sextant.reports.figure.Bars;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Units;

/** The tables and charts of one run. What would have nothing in it comes back empty. */
public final class StudyFigures {
    private static final int KEY_CASES = 4;
    private static final int MOST_CASES_ACROSS = 5;

    /** In m/s: what rounding leaves between a burn that is not dispersed and its nominal size. */
    private static final double NO_DELTA_V = 1e-9;

    private final StudyResults results;
    private final Units units;
    private final List<CaseResult> shown;

    public StudyFigures(StudyResults results) {
        this(results, Units.AS_TYPED, Set.of());
    }

    /**
     * Figures in other units, or for some of the cases.
     *
     * @param cases the names of the cases to tabulate, or none for all. Metric charts, findings, failures and the
     *     summary of requirements always cover the whole run.
     */
    public StudyFigures(StudyResults results, Units units, Set<String> cases) {
        this.results = results;
        this.units = units;
        shown = results.cases().stream()
                .filter(each -> cases.isEmpty() || cases.contains(each.name()))
                .toList();
    }

    /** The chart that shows the answer. For a single case that is its position error over time. */
    public Optional<Chart> answerChart() {
        Optional<Chart> found = selection()
                .<Chart>map(SelectionFigures::answerChart)
                .or(() -> solutionCharts().stream()
                        .filter(chart -> results.findings().isEmpty())
                        .findFirst());
        if (found.isPresent()) {
            return found;
        }
        Optional<AllocationFigures> allocated = results.cases().stream()
                .flatMap(each -> AllocationFigures.of(results, each, units).stream())
                .findFirst();
        if (allocated.isPresent() && results.findings().isEmpty()) {
            return Optional.of(allocated.get().multipliers());
        }
        if (results.cases().size() == 1) {
            List<Plot> histories = histories(results.cases().get(0));
            if (!histories.isEmpty()) {
                return Optional.of(histories.get(0));
            }
        }
        return headline().stream()
                .flatMap(metric -> metricCharts(metric).stream())
                .findFirst();
    }

    /** One metric over all cases. A sweep gives one chart for each combination of its further factors, up to six. */
    public List<Chart> metricCharts(Metric metric) {
        return new MetricCharts(results, Measure.of(metric, units), units).charts();
    }

    /** The ranking of suites, the crossovers and the solved values, as far as the study has them. */
    public List<Table> findings() {
        return Stream.concat(
                        selection().map(SelectionFigures::ranking).stream(),
                        Stream.of(
                                FindingTables.crossovers(results, units), new SolutionFigures(results, units).table()))
                .flatMap(table -> filled(table).stream())
                .toList();
    }

    /** One for each finding that solves for a value. */
    public List<Plot> solutionCharts() {
        return new SolutionFigures(results, units).charts();
    }

    /** What each single failure leaves of each passing suite's margin. */
    public Optional<Table> sensorFailures() {
        return selection().flatMap(figures -> filled(figures.failures()));
    }

    /** A row for each requirement. */
    public Optional<Table> complianceSummary() {
        return filled(ComplianceTables.summary(results, units));
    }

    /** A row for each case and requirement. */
    public Optional<Table> compliance() {
        return filled(ComplianceTables.full(results, shown, units));
    }

    /** A row for each case, in their order, and a column for each metric. */
    public Table cases() {
        return caseTables().byCase(List.of());
    }

    /** As {@link #cases}, with a column for each factor too, to sort and filter by. */
    public Table casesWithFactors() {
        return caseTables().byCase(results.factors());
    }

    /** As {@link #cases}, but turned on its side where a few cases have many metrics. */
    public Table casesForAPage() {
        boolean turn = shown.size() <= MOST_CASES_ACROSS && results.metrics().size() > shown.size();
        return turn ? caseTables().byMetric() : cases();
    }

    /** The lead case's first metric with each of its largest sources scaled or, if it has no breakdown, another case's. */
    public Optional<Table> whatIf() {
        return Stream.concat(leadCase().stream(), shown.stream())
                .flatMap(each -> WhatIfTable.of(results, each, units).stream())
                .findFirst();
    }

    /** The definition of each metric. */
    public Table metrics() {
        return caseTables().definitions();
    }

    public Optional<Table> failures() {
        return filled(caseTables().failures());
    }

    /** Every caution with its input, where there are too many for the {@link Answer} to hold. */
    public Optional<Table> cautions() {
        return Optional.of(results.cautions())
                .filter(all -> all.size() > Answer.MOST_CAUTIONS)
                .map(all -> new Table(
                        "cautions",
                        "Cautions",
                        "",
                        List.of(Table.Column.text("Input"), Table.Column.text("Caution")),
                        all.stream()
                                .map(each -> List.of(Cell.of(each.path()), Cell.of(each.text())))
                                .toList()));
    }

    public Optional<Table> published() {
        return filled(FindingTables.published(results, units));
    }

    /** A row for each of the results' inputs, in their order. */
    public Table inputs() {
        return InputTables.all(results.inputs());
    }

    /** As {@link #inputs}, with each lone quantity as a number beside its unit. */
    public Table inputsAsNumbers() {
        return InputTables.withNumbers(results.inputs());
    }

    /** The calibrated inputs, then the assumed ones. */
    public Table softInputs() {
        return InputTables.soft(results.inputs());
    }

    /** The input behind each row of {@link #softInputs}. */
    public List<Input> softInputRows() {
        return InputTables.softest(results.inputs());
    }

    /** The cases that are tabulated. */
    public List<CaseResult> shownCases() {
        return shown;
    }

    public List<CaseResult> casesWithHistory() {
        return shown.stream().filter(each -> each.history() != null).toList();
    }

    /** Up to four cases worth a closer look: the selected suites, all if there are so few, those beside a crossover, or the first, best and worst. */
    public List<CaseResult> keyCases() {
        List<CaseResult> candidates = casesWithHistory();
        if (!selected().isEmpty()) {
            return selected();
        }
        if (candidates.size() <= KEY_CASES) {
            return candidates;
        }
        for (Finding finding : results.findings()) {
            if (!finding.crossings().isEmpty()) {
                return beside(finding, candidates);
            }
        }
        List<CaseResult> ranked = headline()
                .map(metric -> Measure.of(metric, units).ranked(candidates))
                .filter(cases -> cases.size() > 2)
                .orElse(candidates);
        return Stream.of(candidates.get(0), ranked.get(0), ranked.get(ranked.size() - 1), ranked.get(1))
                .distinct()
                .limit(KEY_CASES - 1)
                .toList();
    }

    /** The key case to show where there is room for only one: the selected suite, or the best by the headline metric. */
    public Optional<CaseResult> leadCase() {
        List<CaseResult> key = keyCases();
        return headline()
                .filter(metric -> selected().isEmpty())
                .flatMap(
                        metric -> Measure.of(metric, units).ranked(key).stream().findFirst())
                .or(() -> key.stream().findFirst());
    }

    /** Position errors, velocity errors, and position error by axis, with burns marked and passes shaded. */
    public List<Plot> histories(CaseResult each) {
        return new HistoryPlots(units).of(each);
    }

    /** Empty where the filter's assumptions are the truth, so that the two curves are one. */
    public Optional<Plot> trueAgainstBelieved(CaseResult each) {
        return new HistoryPlots(units).trueAgainstBelieved(each);
    }

    /** The true position and velocity navigation errors of several cases. */
    public List<Plot> overlaidHistories(List<CaseResult> cases) {
        return new HistoryPlots(units).overlaid(cases, MetricCharts.colours(results));
    }

    /** The numbers behind those cases' histories: a row for each case and time. */
    public Optional<Table> historyValues(List<CaseResult> cases) {
        return filled(new HistoryPlots(units).values(cases));
    }

    public Optional<Table> deltaV(CaseResult each) {
        return Optional.ofNullable(each.deltaV())
                .filter(deltaV -> !deltaV.burns().isEmpty())
                .map(deltaV ->
                        new DeltaVFigures(units).burns(each.name(), deltaV, FlightFigures.timeScale(List.of(each))));
    }

    /** Empty where no burn is dispersed. */
    public Optional<Bars> deltaVChart(CaseResult each) {
        return Optional.ofNullable(each.deltaV())
                .filter(deltaV -> deltaV.burns().stream()
                        .anyMatch(burn -> burn.size().quantile() > burn.size().nominal() + NO_DELTA_V))
                .map(deltaV -> new DeltaVFigures(units).chart(each.name(), deltaV));
    }

    /** A row for each case. */
    public Optional<Table> deltaVTotals() {
        return filled(new DeltaVFigures(units).totals(shown));
    }

    /** A row for each burn, and a column for each of those cases. */
    public Optional<Table> deltaVSideBySide(List<CaseResult> cases) {
        return filled(new DeltaVFigures(units).sideBySide(cases));
    }

    /** A row for each case and burn. */
    public Optional<Table> deltaVOfAllCases() {
        return filled(new DeltaVFigures(units).burns(shown));
    }

    /** How many measurements each sensor made, for how much of the time, and what kept it from more. */
    public Optional<Table> measurements(CaseResult each) {
        return filled(Activity.table(each));
    }

    /** Each rival's nearest case on either side of the first crossing. */
    private List<CaseResult> beside(Finding finding, List<CaseResult> candidates) {
        Layout layout = Layout.of(results, finding);
        double at = finding.crossings().get(0).at();
        Comparator<CaseResult> byPosition = Comparator.comparingDouble(layout::position);
        List<CaseResult> slice = candidates.stream()
                .filter(each ->
                        each.levels().entrySet().containsAll(finding.context().entrySet()))
                .toList();
        List<CaseResult> nearest = layout.curves(slice).values().stream()
                .flatMap(curve -> Stream.concat(
                        curve.stream().filter(each -> layout.position(each) <= at).max(byPosition).stream(),
                        curve.stream().filter(each -> layout.position(each) > at).min(byPosition).stream()))
                .limit(KEY_CASES)
                .toList();
        return nearest.isEmpty() ? candidates.subList(0, KEY_CASES) : nearest;
    }

    private Optional<SelectionFigures> selection() {
        return SelectionFigures.of(results, units);
    }

    private List<CaseResult> selected() {
        Set<Integer> detailed =
                casesWithHistory().stream().map(CaseResult::index).collect(Collectors.toSet());
        return selection().map(SelectionFigures::keyCases).orElse(List.of()).stream()
                .filter(each -> detailed.contains(each.index()))
                .toList();
    }

    private Optional<Metric> headline() {
        return results.findings().stream()
                .findFirst()
                .flatMap(finding -> results.metric(finding.metric()))
                .or(() -> results.metrics().stream().findFirst());
    }

    private CaseTables caseTables() {
        return new CaseTables(results, shown, units);
    }

    private static Optional<Table> filled(Table table) {
        return table.rows().isEmpty() ? Optional.empty() : Optional.of(table);
    }
}

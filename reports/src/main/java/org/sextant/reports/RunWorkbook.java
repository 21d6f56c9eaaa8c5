package org.sextant.reports;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.ReportOptions.Section;
import org.sextant.reports.analysis.BreakdownFigures;
import org.sextant.reports.figure.Table;
import org.sextant.reports.office.Block;
import org.sextant.reports.office.Block.Kind;
import org.sextant.reports.office.Outline;
import org.sextant.reports.study.Answer;
import org.sextant.reports.study.FlightFigures;
import org.sextant.reports.study.StudyFigures;

/** What the Excel report of one run holds. */
final class RunWorkbook {
    private static final int MOST_METRICS_CHARTED = 24;
    private static final int MOST_HISTORIES = 30;

    private final Report.Run run;
    private final StudyResults results;
    private final ReportOptions options;
    private final StudyFigures figures;
    private final Analyses analyses;
    private final Chapters chapters = new Chapters();

    RunWorkbook(Report.Run run, ReportOptions options) {
        this.run = run;
        this.options = options;
        results = run.results();
        figures = new StudyFigures(results, options.units(), options.cases());
        analyses = new Analyses(results, figures, options, false);
    }

    Outline outline() {
        summary();
        sheet(Section.CASES, "Cases", Optional.of(figures.casesWithFactors()));
        sheet(Section.REQUIREMENTS, "Requirements", figures.compliance());
        sheet(Section.REQUIREMENTS, "Sensor failures", figures.sensorFailures());
        sheet(Section.DELTA_V, "ΔV", figures.deltaVOfAllCases());
        sheet(Section.DRIVERS, "Breakdown", BreakdownFigures.list(results, figures.shownCases(), options.units()));
        if (options.has(Section.DRIVERS)) {
            analyses.factors(chapters.chapter("Drivers").heading("The factors"));
            analyses.breakdowns(chapters.heading("Error sources"));
            analyses.sensitivities(chapters.chapter("Sensitivity"));
        }
        if (options.has(Section.ALLOCATION)) {
            analyses.allocations(chapters.chapter("Allocation"));
        }
        if (options.has(Section.MONTE_CARLO)) {
            analyses.monteCarlo(chapters.chapter("Monte Carlo"));
        }
        if (options.has(Section.TRADE_SPACE)) {
            TradeSpaceChapter.fill(chapters.chapter("Trade space"), results, options.units(), Optional.empty());
        }
        sheet(Section.HISTORIES, "Histories", figures.historyValues(withHistories()));
        sheet(Section.INPUTS, "Inputs", Optional.of(figures.inputsAsNumbers()));
        figures.published()
                .filter(table -> options.has(Section.PUBLISHED))
                .ifPresent(table -> chapters.chapter("Published")
                        .text(Kind.BODY, "Agreement with a figure that an input was calibrated to is no validation.")
                        .figure(table));
        sheet(Section.CASES, "Metrics", Optional.of(figures.metrics()));
        chapters.sheet("Failed cases", figures.failures());
        charts();
        return new Outline(
                results.title(),
                "",
                run.identity().startedBy(),
                new Outline.TitlePage(new Block.Facts(List.of())),
                Identity.footer(run),
                chapters.toList());
    }

    private void summary() {
        chapters.chapter("Summary")
                .text(Kind.BODY, results.question())
                .heading(FirstPage.decisionHeading(run))
                .decision(FirstPage.decision(run), UnaryOperator.identity())
                .heading("The answer")
                .answer(Answer.of(results, options.units()), Kind.LEAD)
                .figure(figures.answerChart())
                .figures(figures.findings())
                .figure(figures.cautions())
                .figure(figures.complianceSummary().filter(table -> options.has(Section.REQUIREMENTS)))
                .heading(Chapters.RECOMMENDATION)
                .recommendation(options.recommendation())
                .heading("The run’s identity")
                .add(Identity.full(run))
                .figure(Identity.signOffs(run.identity()));
    }

    private void charts() {
        chapters.chapter("Charts").figures(figures.solutionCharts());
        if (options.has(Section.CASES) && results.cases().size() > 1) {
            results.metrics().stream()
                    .limit(MOST_METRICS_CHARTED)
                    .forEach(metric -> chapters.figures(figures.metricCharts(metric)));
        }
        List<CaseResult> keyCases = figures.keyCases();
        if (keyCases.isEmpty()) {
            return;
        }
        CaseResult first = figures.leadCase().orElseThrow();
        if (options.has(Section.DELTA_V)) {
            chapters.figure(figures.deltaVChart(first));
        }
        if (options.has(Section.HISTORIES)) {
            chapters.figures(keyCases.size() > 1 ? figures.overlaidHistories(keyCases) : List.of())
                    .figures(figures.histories(first));
        }
        if (options.has(Section.TRAJECTORY) && first.flight() != null) {
            chapters.figures(FlightFigures.trajectory(first.flight(), options.units()));
        }
    }

    private List<CaseResult> withHistories() {
        List<CaseResult> all = figures.casesWithHistory();
        return all.size() <= MOST_HISTORIES
                ? all
                : Stream.concat(figures.keyCases().stream(), all.stream())
                        .distinct()
                        .limit(MOST_HISTORIES)
                        .toList();
    }

    private void sheet(Section section, String name, Optional<Table> table) {
        chapters.sheet(name, table.filter(unused -> options.has(section)));
    }
}

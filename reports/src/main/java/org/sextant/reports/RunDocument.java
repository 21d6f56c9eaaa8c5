package org.sextant.reports;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Flight;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.ReportOptions.Section;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Words;
import org.sextant.reports.office.Block.Kind;
import org.sextant.reports.office.Outline;
import org.sextant.reports.study.Answer;
import org.sextant.reports.study.FlightFigures;
import org.sextant.reports.study.StudyFigures;

/** What the Word report of one run says. */
final class RunDocument {
    private static final int MOST_METRICS_CHARTED = 4;
    private static final int MOST_METRICS_IN_SHORT = 2;
    private static final int MOST_CASES_IN_DETAIL = 8;
    private static final int MOST_CASES_BY_REQUIREMENT = 40;

    private final Report.Run run;
    private final StudyResults results;
    private final ReportOptions options;
    private final StudyFigures figures;
    private final Analyses analyses;
    private final Optional<Chart> answerChart;
    private final List<CaseResult> detailed;
    private final Optional<CaseResult> lead;
    private final Chapters chapters;

    RunDocument(Report.Run run, ReportOptions options) {
        this.run = run;
        this.options = options;
        results = run.results();
        chapters = new Chapters(options.isShort());
        figures = new StudyFigures(results, options.units(), options.cases());
        analyses = new Analyses(results, figures, options, options.isShort());
        answerChart = figures.answerChart();
        detailed = options.cases().isEmpty()
                ? figures.keyCases()
                : figures.casesWithHistory().stream()
                        .limit(MOST_CASES_IN_DETAIL)
                        .toList();
        lead = figures.leadCase();
    }

    Outline outline() {
        FirstPage first = new FirstPage(run, options.units(), answerChart);
        if (first.cutsTheDecision()) {
            chapters.chapter(FirstPage.decisionHeading(run))
                    .decision(FirstPage.decision(run), UnaryOperator.identity());
        }
        chapters.chapter("The question")
                .text(Kind.BODY, results.question())
                .text(Kind.BODY, results.description())
                .chapter("The answer")
                .answer(Answer.of(results, options.units()), Kind.LEAD)
                .figure(answerChart.filter(FirstPage::isTall))
                .figures(figures.solutionCharts().stream()
                        .filter(chart -> !answerChart.equals(Optional.of(chart)))
                        .toList())
                .figures(figures.findings())
                .figure(figures.failures())
                .figure(figures.cautions())
                .chapter(Chapters.RECOMMENDATION)
                .recommendation(options.recommendation());
        Stream.of(Section.values()).filter(options::has).forEach(this::add);
        chapters.chapter("Sign-offs");
        if (!run.identity().reviewState().isEmpty()) {
            chapters.text(Kind.BODY, "Review state: " + run.identity().reviewState() + ".");
        }
        chapters.text(Kind.BODY, run.identity().signOffs().isEmpty() ? "Nobody has signed off this run." : "")
                .figure(Identity.signOffs(run.identity()))
                .chapter("The run’s identity")
                .add(Identity.full(run));
        return new Outline(
                results.title(),
                Identity.byline(run.identity()),
                run.identity().startedBy(),
                new Outline.FirstPage(first.blocks(), !options.isShort()),
                Identity.footer(run),
                chapters.toList());
    }

    private void add(Section section) {
        chapters.chapter(section == Section.CASES && results.cases().size() == 1 ? "Results" : section.label());
        switch (section) {
            case REQUIREMENTS -> requirements();
            case CASES -> cases();
            case TRADE_SPACE -> TradeSpaceChapter.fill(chapters, results, options.units(), answerChart);
            case DELTA_V -> deltaV();
            case DRIVERS -> {
                analyses.factors(chapters.heading("The factors"));
                analyses.breakdowns(chapters.heading("Error sources"));
                analyses.sensitivities(chapters.heading("How firm is the answer?"));
            }
            case ALLOCATION -> analyses.allocations(chapters);
            case MONTE_CARLO -> analyses.monteCarlo(chapters);
            case HISTORIES -> histories();
            case TRAJECTORY -> trajectory();
            case PUBLISHED -> chapters.figure(figures.published());
            case INPUTS -> inputs();
            case METHOD -> Method.describe(chapters);
        }
    }

    private void requirements() {
        chapters.figure(figures.complianceSummary()).figure(figures.sensorFailures());
        int cases = figures.shownCases().size();
        if ((options.isShort() ? cases * results.requirements().size() : cases) > MOST_CASES_BY_REQUIREMENT
                && !results.requirements().isEmpty()) {
            chapters.text(
                    Kind.BODY,
                    "The Excel report sets each of the "
                            + Words.count(figures.shownCases().size(), "case") + " against each requirement.");
        } else if (results.cases().size() > 1) {
            chapters.figure(figures.compliance());
        }
    }

    private void cases() {
        if (!options.cases().isEmpty()) {
            chapters.text(
                    Kind.BODY,
                    "The tables show " + Words.number(options.cases().size()) + " of the run’s "
                            + Words.count(results.cases().size(), "case") + ", chosen by the author.");
        }
        chapters.figure(figures.casesForAPage());
        if (results.cases().size() > 1) {
            results.metrics().stream()
                    .filter(this::differs)
                    .limit(options.isShort() ? MOST_METRICS_IN_SHORT : MOST_METRICS_CHARTED)
                    .forEach(metric -> addNew(figures.metricCharts(metric)));
        }
        chapters.figure(figures.metrics());
    }

    private boolean differs(Metric metric) {
        return results.cases().stream()
                        .map(each -> each.values().get(metric.id()))
                        .filter(Objects::nonNull)
                        .map(Numbers::brief)
                        .distinct()
                        .count()
                > 1;
    }

    private void deltaV() {
        chapters.figure(figures.deltaVTotals().filter(table -> table.rows().size() > 1));
        if (options.isShort()) {
            lead.ifPresent(each -> chapters.figure(figures.deltaVChart(each)));
            return;
        }
        chapters.figure(figures.deltaVSideBySide(detailed).filter(table -> detailed.size() > 1));
        (options.cases().isEmpty() ? lead.stream() : detailed.stream())
                .forEach(each -> chapters.figure(figures.deltaV(each)));
        lead.ifPresent(each -> chapters.figure(figures.deltaVChart(each)));
    }

    /** Several cases share charts. The lead has one of its own, and a case that stands alone or was chosen has all. */
    private void histories() {
        if (options.isShort()) {
            addNew((detailed.size() > 1
                            ? figures.overlaidHistories(detailed).stream()
                            : lead.stream().flatMap(each -> figures.histories(each).stream()))
                    .limit(1)
                    .toList());
            lead.ifPresent(each -> chapters.figure(figures.measurements(each)));
            return;
        }
        if (detailed.size() > 1) {
            chapters.figures(figures.overlaidHistories(detailed));
        }
        for (CaseResult each : detailed) {
            if (detailed.size() == 1 || !options.cases().isEmpty()) {
                addNew(figures.histories(each));
                chapters.figure(figures.measurements(each));
            } else if (each.index() == lead.orElseThrow().index()) {
                chapters.figure(figures.histories(each).stream().findFirst()).figure(figures.measurements(each));
            } else {
                chapters.figure(figures.trueAgainstBelieved(each));
            }
        }
    }

    private void trajectory() {
        Flight flight = lead.map(CaseResult::flight).orElse(null);
        if (flight == null) {
            return;
        }
        boolean shared = figures.casesWithHistory().stream().allMatch(each -> flight.equals(each.flight()));
        chapters.text(
                        Kind.BODY,
                        shared
                                ? ""
                                : "This is the flight of "
                                        + Words.name(lead.orElseThrow().name()) + ".")
                .figures(FlightFigures.trajectory(flight, options.units()).stream()
                        .limit(options.isShort() ? 1 : Long.MAX_VALUE)
                        .toList())
                .figure(Optional.of(FlightFigures.timeline(flight))
                        .filter(table -> !options.isShort() && !table.rows().isEmpty()));
    }

    private void inputs() {
        Map<Basis, Long> counts =
                results.inputs().stream().collect(Collectors.groupingBy(Input::basis, Collectors.counting()));
        List<String> parts = Stream.of(Basis.values())
                .filter(counts::containsKey)
                .map(basis -> counts.get(basis) + " "
                        + switch (basis) {
                            case UNSTATED -> "with no stated basis";
                            case DEFAULT -> "left at the default";
                            case PUBLISHED, ASSUMED, CALIBRATED -> basis.word();
                        })
                .toList();
        if (!parts.isEmpty()) {
            chapters.text(
                    Kind.BODY,
                    "The study has " + Words.count(results.inputs().size(), "input") + ": " + Words.list(parts) + ".");
        }
        if (options.isShort()) {
            chapters.text(
                    Kind.BODY,
                    "The workbook lists each with its basis, and has the tables of burns and of errors over time. This report can have them too: ask for its sections in full.");
            return;
        }
        chapters.heading("Calibrated and assumed inputs")
                .grouped(figures.softInputs())
                .heading("All inputs")
                .grouped(figures.inputs());
    }

    private void addNew(List<? extends Chart> charts) {
        chapters.figures(charts.stream()
                .filter(chart -> !answerChart.equals(Optional.of(chart)))
                .toList());
    }
}

package org.sextant.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sextant.reports.ReportOptions.Section;
import org.sextant.reports.comparison.Comparison;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Words;
import org.sextant.reports.office.Block;
import org.sextant.reports.office.Block.Kind;
import org.sextant.reports.office.Outline;
import org.sextant.reports.study.Answer;
import org.sextant.reports.study.StudyFigures;

/** What the two reports of a comparison hold. */
final class ComparisonOutlines {
    private final List<Report.Run> runs;
    private final ReportOptions options;
    private final List<String> studies;
    private final Comparison comparison;

    ComparisonOutlines(List<Report.Run> runs, ReportOptions options) {
        this.runs = runs;
        this.options = options;
        studies = runs.stream().map(run -> run.results().title()).distinct().toList();
        comparison = new Comparison(
                runs.stream()
                        .map(run -> new Comparison.Run(label(run), run.results()))
                        .toList(),
                options.units(),
                options.cases());
    }

    Outline document() {
        List<Chart> charts = charts();
        Chapters chapters = new Chapters()
                .chapter("What changed")
                .text(Kind.BODY, key())
                .text(Kind.LEAD, comparison.summary())
                .figure(charts.stream().findFirst())
                .chapter(Chapters.RECOMMENDATION)
                .recommendation(options.recommendation())
                .chapter("Each run’s answer");
        answers(chapters);
        if (options.has(Section.INPUTS)) {
            chapters.chapter("Inputs that differ").grouped(comparison.inputs());
        }
        chapters.chapter("Results side by side");
        if (options.has(Section.CASES)) {
            chapters.grouped(comparison.metrics());
        }
        chapters.figures(charts.stream().skip(1).toList());
        if (options.has(Section.METHOD)) {
            Method.describe(chapters);
        }
        identities(chapters.chapter("Sign-offs and identity"));
        return outline(chapters);
    }

    Outline workbook() {
        List<Chart> charts = charts();
        Chapters chapters = new Chapters()
                .chapter("Summary")
                .text(Kind.BODY, key())
                .text(Kind.LEAD, comparison.summary())
                .figure(charts.stream().findFirst())
                .heading(Chapters.RECOMMENDATION)
                .recommendation(options.recommendation());
        answers(chapters);
        chapters.sheet("Results", Optional.of(comparison.metrics()).filter(table -> options.has(Section.CASES)));
        chapters.sheet("Requirements", compliance().filter(table -> options.has(Section.REQUIREMENTS)));
        chapters.sheet(
                "Inputs that differ", Optional.of(comparison.inputs()).filter(table -> options.has(Section.INPUTS)));
        identities(chapters.chapter("Runs"));
        chapters.chapter("Charts").figures(charts);
        return outline(chapters);
    }

    private void answers(Chapters chapters) {
        for (int at = 0; at < runs.size(); at++) {
            Report.Run run = runs.get(at);
            chapters.heading(heading(at))
                    .answer(Answer.of(run.results(), options.units()), Kind.BODY)
                    .figure(figures(run).complianceSummary().filter(table -> options.has(Section.REQUIREMENTS)));
        }
    }

    private void identities(Chapters chapters) {
        for (int at = 0; at < runs.size(); at++) {
            chapters.heading(heading(at))
                    .add(Identity.full(runs.get(at)))
                    .figure(Identity.signOffs(runs.get(at).identity()));
        }
    }

    /** Every run's compliance in one list. The run comes last, so that formulas keep their columns. */
    private Optional<Table> compliance() {
        List<Table.Column> columns = new ArrayList<>();
        List<List<Cell>> rows = new ArrayList<>();
        for (int at = 0; at < runs.size(); at++) {
            Cell label = Cell.of(comparison.labels().get(at));
            figures(runs.get(at)).compliance().ifPresent(table -> {
                columns.clear();
                columns.addAll(table.columns());
                columns.add(Table.Column.text("Run"));
                for (List<Cell> row : table.rows()) {
                    List<Cell> longer = new ArrayList<>(row);
                    longer.add(label);
                    rows.add(longer);
                }
            });
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table("compliance", "Requirements", "", columns, rows));
    }

    private List<Chart> charts() {
        List<Chart> charts = new ArrayList<>(comparison.metricCharts());
        if (options.has(Section.HISTORIES)) {
            charts.addAll(comparison.histories());
        }
        return charts;
    }

    private Outline outline(Chapters chapters) {
        String title = studies.size() == 1
                ? studies.get(0)
                : Words.capitalised(Words.number(studies.size())) + " studies side by side";
        List<Block.Fact> cover = IntStream.range(0, runs.size())
                .mapToObj(at -> {
                    RunRecord identity = runs.get(at).identity();
                    List<String> parts = List.of(
                            studies.size() == 1 ? "" : runs.get(at).results().title(),
                            identity.startedBy(),
                            Identity.time(identity.finished()),
                            identity.reviewState());
                    return new Block.Fact(
                            comparison.labels().get(at),
                            parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" · ")));
                })
                .toList();
        String subtitle = "Comparison of " + Words.count(runs.size(), "run");
        return new Outline(
                title,
                subtitle,
                "",
                new Outline.TitlePage(new Block.Facts(cover)),
                Words.shortened(title, 60) + " · " + subtitle,
                chapters.toList());
    }

    private StudyFigures figures(Report.Run run) {
        return new StudyFigures(run.results(), options.units(), options.cases());
    }

    private String heading(int at) {
        return comparison.labels().get(at) + (at == 0 ? " (baseline)" : "");
    }

    private String label(Report.Run run) {
        String name = run.identity().run().isEmpty() ? "Run" : run.identity().run();
        return studies.size() == 1
                ? name
                : name + " of study " + letter(run.results().title());
    }

    /** Titles are too long for columns and legends, so several studies go by letters. */
    private String key() {
        return studies.size() == 1
                ? ""
                : studies.stream()
                        .map(title -> "Study " + letter(title) + ": " + title)
                        .collect(Collectors.joining("\n\n"));
    }

    private char letter(String title) {
        return (char) ('A' + studies.indexOf(title));
    }
}

package org.sextant.ui.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Caution;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.analysis.AllocationFigures;
import org.sextant.reports.analysis.BreakdownFigures;
import org.sextant.reports.analysis.MonteCarloFigures;
import org.sextant.reports.analysis.SensitivityFigures;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;
import org.sextant.reports.study.Answer;
import org.sextant.reports.study.StudyFigures;

/** A run's answer and its main tables as plain text. */
record Printout(Terminal terminal, Units units) {
    private static final int MOST_ROWS = 40;
    private static final int MOST_COLUMNS = 8;
    private static final int WIDEST_CELL = 70;

    void print(StudyResults results) {
        Answer answer = Answer.of(results, units);
        terminal.say(results.title());
        terminal.say("");
        terminal.say(answer.headline());
        answer.details().forEach(terminal::say);
        Map<String, Caution> byText = new HashMap<>();
        results.cautions().forEach(caution -> byText.put(Words.unbroken(caution.text()), caution));
        answer.cautions().forEach(text -> terminal.say(byText.containsKey(text) ? line(byText.get(text)) : text));
        terminal.say("");
        StudyFigures figures = new StudyFigures(results, units, Set.of());
        if (figures.cautions().isPresent()) {
            terminal.say("Cautions");
            results.cautions().forEach(caution -> terminal.say("  " + caution.path() + ": " + caution.text()));
            terminal.say("");
        }
        results.cases().stream()
                .flatMap(each -> AllocationFigures.of(results, each, units).stream())
                .findFirst()
                .ifPresent(allocation -> {
                    print(allocation.sources());
                    print(allocation.requirements());
                });
        AllocationFigures.acrossCases(results, results.cases()).ifPresent(this::print);
        figures.findings().forEach(this::print);
        figures.sensorFailures().ifPresent(this::print);
        print(figures.casesForAPage());
        for (CaseResult each : figures.keyCases()) {
            BreakdownFigures.of(results, each, units)
                    .ifPresent(breakdown -> breakdown.metrics().stream()
                            .findFirst()
                            .ifPresent(metric -> terminal.say(breakdown.sentence(metric) + "\n")));
        }
        figures.whatIf().ifPresent(this::print);
        figures.keyCases().forEach(each -> figures.trueAgainstBelieved(each).ifPresent(this::printEnds));
        results.sensitivities().forEach(each -> print(new SensitivityFigures(results, each, units).table()));
        results.cases()
                .forEach(each -> MonteCarloFigures.of(results, each, units).ifPresent(check -> print(check.table())));
    }

    static String line(Caution caution) {
        return "Caution at " + caution.path() + ": " + caution.text();
    }

    /** Where each curve ends. */
    private void printEnds(Plot plot) {
        terminal.say(plot.title() + ", at the end");
        plot.series()
                .forEach(curve -> terminal.say("  " + curve.name() + ": "
                        + Numbers.brief(
                                curve.y().get(curve.y().size() - 1), plot.y().unit())));
        terminal.say("");
    }

    private void print(Table table) {
        terminal.say(table.title());
        List<Table.Column> columns =
                table.columns().stream().limit(MOST_COLUMNS).toList();
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(Table.Column::heading).toList());
        table.rows().stream()
                .limit(MOST_ROWS)
                .forEach(row -> lines.add(row.stream().map(Cell::text).toList()));
        lines.replaceAll(line -> line.stream()
                .map(text -> terminal.showable(Words.shortened(text, WIDEST_CELL)))
                .toList());
        int[] widths = IntStream.range(0, columns.size())
                .map(at -> lines.stream()
                        .mapToInt(line -> line.get(at).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int at = 0; at < columns.size(); at++) {
                String padding = " ".repeat(widths[at] - line.get(at).length());
                text.append("  ").append(columns.get(at).numeric() ? padding + line.get(at) : line.get(at) + padding);
            }
            terminal.say(text.toString().stripTrailing());
        }
        if (table.rows().size() > MOST_ROWS || table.columns().size() > MOST_COLUMNS) {
            terminal.say("  The rest of this table is in the files.");
        }
        terminal.say("");
    }
}

package org.sextant.reports;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Bars;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;
import org.sextant.reports.office.Block;
import org.sextant.reports.office.Block.Kind;
import org.sextant.reports.study.Answer;
import org.sextant.reports.study.DecisionDraft;
import org.sextant.reports.study.StudyFigures;

/** The page of a run's Word report that a board can read alone: question, decision, chart, margins, cautions and signatures. */
final class FirstPage {
    private static final int LONGEST_PASSAGE = 330;
    private static final int LONGEST_CROWDED_PASSAGE = 190;
    private static final int LONGEST_CAUTION = 250;
    private static final int LONGEST_COMMENT = 70;
    private static final int MOST_LINES = 3;
    private static final int MOST_CAUTIONS = 3;
    private static final int MOST_ROWS = 4;
    private static final int LONGEST_NAME = 55;
    private static final int MOST_BARS_SQUEEZED = 8;

    // Columns of the table of each case against each requirement.
    private static final int CASE = 0;
    private static final int REQUIREMENT = 1;
    private static final int UNIT = 2;

    private final Report.Run run;
    private final Units units;
    private final RunRecord.Decision decision;
    private final Answer answer;
    private final Optional<Chart> chart;

    /** Signatures and a tall chart take their room from the decision's words, which go on overleaf. */
    private final boolean crowded;

    private final Chapters page = new Chapters();

    FirstPage(Report.Run run, Units units, Optional<Chart> chart) {
        this.chart = chart;
        this.run = run;
        this.units = units;
        decision = decision(run);
        answer = Answer.of(run.results(), units);
        int signatures = run.identity().signOffs().size();
        crowded = signatures > (answer.cautions().size() < MOST_CAUTIONS ? 1 : 0)
                || chart.filter(FirstPage::isTall).isPresent();
    }

    /** Whether it has so many bars that this page may crowd their names. */
    static boolean isTall(Chart chart) {
        return chart instanceof Bars bars
                && bars.horizontal()
                && bars.categories().size() > MOST_BARS_SQUEEZED;
    }

    /** The stored decision, or else a draft. */
    static RunRecord.Decision decision(Report.Run run) {
        RunRecord.Decision stored = run.identity().decision();
        if (stored != null) {
            return stored;
        }
        DecisionDraft draft = DecisionDraft.of(run.results());
        return new RunRecord.Decision(
                draft.chosenCase(),
                draft.reasons(),
                draft.conditions(),
                draft.risks(),
                "A draft computed from the results. Nobody has adopted it, and it is not reviewed.");
    }

    static String decisionHeading(Report.Run run) {
        return run.identity().decision() == null ? "Draft decision (not reviewed)" : "Decision";
    }

    /** Whether the page has no room for all of the decision's words. */
    boolean cutsTheDecision() {
        return Stream.of(decision.reasons(), decision.conditions(), decision.risks())
                .anyMatch(words -> !cut(words).equals(words));
    }

    List<Block> blocks() {
        page.chapter("")
                .text(Kind.BODY, abridged(run.results().question(), LONGEST_PASSAGE))
                .heading(decisionHeading(run))
                .decision(decision, this::cut)
                .heading("The answer")
                .text(
                        Kind.BODY,
                        cut(decision.reasons()).equals(Words.unbroken(answer.headline()))
                                ? ""
                                : abridged(answer.headline(), 2 * LONGEST_CAUTION))
                .figure(chart);
        margins();
        cautions(answer.cautions());
        signatures();
        return page.toList().get(0).blocks();
    }

    private String cut(String words) {
        int mostLines = crowded ? MOST_LINES - 1 : MOST_LINES;
        int longest = crowded ? LONGEST_CROWDED_PASSAGE : LONGEST_PASSAGE;
        String lines = words.lines().limit(mostLines).collect(Collectors.joining("\n"));
        return words.length() <= longest && words.lines().count() <= mostLines
                ? words
                : abridged(lines, longest - 30) + " (continued overleaf)";
    }

    /** Shortened to the end of a sentence if one is near, and otherwise to the end of a word. */
    private static String abridged(String words, int most) {
        String line = Words.shortened(words, most);
        if (!line.endsWith("…") || words.endsWith(line)) {
            return line;
        }
        int sentence = line.lastIndexOf(". ") + 1;
        int word = line.lastIndexOf(' ');
        return sentence > most / 2
                ? line.substring(0, sentence) + " …"
                : word > most / 2 ? line.substring(0, word) + " …" : line;
    }

    /** Every case's if they are few, and otherwise the chosen one's, the least first. */
    private void margins() {
        StudyResults results = run.results();
        boolean few = results.cases().size() * results.requirements().size() <= MOST_ROWS;
        StudyFigures figures = new StudyFigures(results, units, few ? Set.of() : Set.of(decision.chosenCase()));
        Optional<Table> margins = figures.compliance().map(FirstPage::tightestFirst);
        // What every row would repeat is said once, which leaves the other columns their room.
        if (margins.filter(table -> isAlike(table, REQUIREMENT) && isAlike(table, UNIT))
                .isPresent()) {
            List<Cell> row = margins.get().rows().get(0);
            String unit = row.get(UNIT).text();
            page.heading("Margins on "
                    + Words.shortened(Words.inSentence(row.get(REQUIREMENT).text()), LONGEST_NAME)
                    + (unit.isEmpty() ? "" : " (" + unit + ")"));
            margins = margins.map(table -> without(table, Set.of(REQUIREMENT, UNIT)));
        } else if (margins.filter(table -> isAlike(table, CASE)).isPresent()) {
            page.heading("Margins of “"
                    + Words.shortened(margins.get().rows().get(0).get(CASE).text(), LONGEST_NAME) + "”");
            margins = margins.map(table -> without(table, Set.of(CASE)));
        } else {
            page.heading("Margins");
        }
        margins.or(figures::complianceSummary)
                .ifPresentOrElse(
                        this::firstRows,
                        () -> page.text(
                                Kind.BODY,
                                results.requirements().isEmpty()
                                        ? "The study states no requirement."
                                        : "No case ran."));
    }

    private static boolean isAlike(Table table, int column) {
        return table.rows().stream()
                        .map(row -> row.get(column).text())
                        .distinct()
                        .count()
                == 1;
    }

    private static Table without(Table table, Set<Integer> columns) {
        List<Integer> kept = IntStream.range(0, table.columns().size())
                .boxed()
                .filter(column -> !columns.contains(column))
                .toList();
        return new Table(
                table.id(),
                table.title(),
                table.note(),
                kept.stream().map(table.columns()::get).toList(),
                table.rows().stream()
                        .map(row -> kept.stream().map(row::get).toList())
                        .toList());
    }

    private static Table tightestFirst(Table table) {
        return withRows(
                table,
                table.rows().stream()
                        .sorted(Comparator.comparingDouble(row -> row.stream()
                                .filter(Cell.Margin.class::isInstance)
                                .mapToDouble(cell -> ((Cell.Margin) cell).value())
                                .sum()))
                        .toList());
    }

    private void cautions(List<String> cautions) {
        page.heading("Cautions").text(Kind.BODY, cautions.isEmpty() ? "There are none." : "");
        int most = run.identity().signOffs().size() > 2 ? MOST_CAUTIONS - 1 : MOST_CAUTIONS;
        cautions.stream().limit(most).forEach(caution -> page.text(Kind.CAUTION, abridged(caution, LONGEST_CAUTION)));
        more(cautions.size() - most);
    }

    private void signatures() {
        RunRecord identity = run.identity();
        page.heading("Signatures")
                .text(
                        Kind.BODY,
                        Stream.of(
                                        identity.reviewState(),
                                        identity.signOffs().isEmpty() ? "Nobody has signed off this run" : "")
                                .filter(words -> !words.isEmpty())
                                .map(words -> words + ".")
                                .collect(Collectors.joining(" ")));
        Identity.signOffs(identity)
                .map(table -> withRows(
                        table,
                        table.rows().stream()
                                .map(row -> row.stream()
                                        .map(cell -> Cell.of(abridged(cell.text(), LONGEST_COMMENT)))
                                        .toList())
                                .toList()))
                .ifPresent(this::firstRows);
    }

    private void firstRows(Table table) {
        page.figure(withRows(table, table.rows().stream().limit(MOST_ROWS).toList()));
        more(table.rows().size() - MOST_ROWS);
    }

    private void more(int count) {
        page.text(Kind.BODY, count > 0 ? "The following pages have " + Words.number(count) + " more." : "");
    }

    private static Table withRows(Table table, List<List<Cell>> rows) {
        return new Table(table.id(), table.title(), table.note(), table.columns(), rows);
    }
}

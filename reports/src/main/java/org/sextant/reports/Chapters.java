package org.sextant.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sextant.reports.figure.Figure;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Words;
import org.sextant.reports.office.Block;
import org.sextant.reports.office.Block.Kind;
import org.sextant.reports.office.Outline.Chapter;
import org.sextant.reports.study.Answer;
import org.sextant.reports.study.DecisionDraft;

/** Collects a report's chapters. A chapter or a heading with nothing under it is left out. */
final class Chapters {
    static final String RECOMMENDATION = "Recommendation (not reviewed)";

    private static final int MOST_ROWS_ON_PAGES = 200;
    private static final int MOST_INPUTS_ON_PAGES = 3000;

    private static final int MOST_ROWS_IN_SHORT = 40;
    private static final int ROWS_OF_AN_EXCERPT = 12;

    private final boolean brief;
    private final List<Chapter> chapters = new ArrayList<>();
    private List<Block> blocks = new ArrayList<>();
    private String pendingHeading = "";

    Chapters() {
        this(false);
    }

    /** {@code brief} keeps only the first rows of a table that would fill pages. */
    Chapters(boolean brief) {
        this.brief = brief;
    }

    /** Starts a chapter. */
    Chapters chapter(String title) {
        blocks = new ArrayList<>();
        pendingHeading = "";
        chapters.add(new Chapter(title, blocks));
        return this;
    }

    /** A chapter that is one whole table, if there is one: in Excel, a list. */
    void sheet(String name, Optional<Table> table) {
        table.ifPresent(whole -> chapter(name).add(new Block.Drawn(whole)));
    }

    Chapters heading(String text) {
        pendingHeading = text;
        return this;
    }

    Chapters text(Kind kind, String text) {
        return text.isBlank() ? this : add(new Block.Text(kind, Words.unbroken(text)));
    }

    Chapters answer(Answer answer, Kind weight) {
        text(weight, answer.headline());
        answer.details().forEach(detail -> text(Kind.BODY, detail));
        answer.cautions().forEach(caution -> text(Kind.CAUTION, caution));
        return this;
    }

    /** Words typed at download, which no reviewer has seen. */
    Chapters recommendation(String words) {
        return words.isBlank()
                ? this
                : text(Kind.CAUTION, "Not reviewed: these words were typed at download, and no sign-off covers them.")
                        .add(new Block.Text(Kind.BODY, words));
    }

    Chapters decision(RunRecord.Decision decision, UnaryOperator<String> cut) {
        text(Kind.LEAD, DecisionDraft.inWords(decision.chosenCase()));
        return add(new Block.Facts(Stream.of(
                        new Block.Fact("Reasons", decision.reasons()),
                        new Block.Fact("Conditions", decision.conditions()),
                        new Block.Fact("Open risks", decision.risks()),
                        new Block.Fact("Standing", decision.standing()))
                .filter(fact -> !fact.value().isEmpty())
                .map(fact -> new Block.Fact(fact.label(), Words.unbroken(cut.apply(fact.value()))))
                .toList()));
    }

    /** A table too long to read on paper is cut short, and says so. */
    Chapters figure(Figure figure) {
        return add(new Block.Drawn(
                figure instanceof Table table
                        ? cut(
                                table,
                                brief && table.rows().size() > MOST_ROWS_IN_SHORT
                                        ? ROWS_OF_AN_EXCERPT
                                        : MOST_ROWS_ON_PAGES)
                        : figure));
    }

    Chapters figure(Optional<? extends Figure> figure) {
        figure.ifPresent(this::figure);
        return this;
    }

    Chapters figures(List<? extends Figure> figures) {
        figures.forEach(this::figure);
        return this;
    }

    Chapters grouped(Table table) {
        return table.rows().isEmpty() ? this : add(new Block.Grouped(cut(table, MOST_INPUTS_ON_PAGES)));
    }

    Chapters add(Block block) {
        if (!pendingHeading.isEmpty()) {
            blocks.add(new Block.Heading(pendingHeading));
            pendingHeading = "";
        }
        blocks.add(block);
        return this;
    }

    List<Chapter> toList() {
        return chapters.stream().filter(chapter -> !chapter.blocks().isEmpty()).toList();
    }

    private static Table cut(Table table, int most) {
        if (table.rows().size() <= most) {
            return table;
        }
        String note = "These are the first " + Words.number(most) + " of "
                + Words.count(table.rows().size(), "row") + ". The workbook’s lists and results.json hold them all. "
                + table.note();
        return new Table(
                table.id(),
                table.title(),
                note.strip(),
                table.columns(),
                table.rows().subList(0, most));
    }
}

package org.sextant.reports.office;

import static org.sextant.reports.office.WordText.field;
import static org.sextant.reports.office.WordText.run;
import static org.sextant.reports.office.WordText.tab;
import static org.sextant.reports.office.Xml.element;
import static org.sextant.reports.office.Xml.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Table;

/** Composes a document's body: its opening, contents and chapters. */
final class WordBody {
    private final WordStyles styles;
    private final WordCharts charts;
    private final int width;
    private final int height;
    private final List<Xml> flow = new ArrayList<>();
    private final List<Entry> contents = new ArrayList<>();
    private int chapters;
    private int sections;
    private int tables;
    private int figures;

    /** One line of the contents. */
    private record Entry(int level, String number, String text, String bookmark) {}

    /** The width and height are those of the text, in twentieths of a point. */
    WordBody(WordStyles styles, WordCharts charts, int width, int height) {
        this.height = height;
        this.styles = styles;
        this.charts = charts;
        this.width = width;
    }

    /** Splits prose at its blank lines. */
    static List<String> paragraphs(String text) {
        return Stream.of(text.split("\\R\\h*\\R", -1))
                .map(String::strip)
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
    }

    Xml compose(Outline outline) {
        Xml body = element("w:body").add(opening(outline));
        for (Outline.Chapter chapter : outline.chapters()) {
            chapters++;
            sections = 0;
            heading(1, String.valueOf(chapters), chapter.title());
            List<Block> blocks = chapter.blocks();
            for (int at = 0; at < blocks.size(); at++) {
                add(blocks.get(at), at + 1 < blocks.size() && blocks.get(at + 1) instanceof Block.Drawn);
            }
        }
        body.addIf(
                !(outline.opening() instanceof Outline.FirstPage first) || first.withContents(),
                contents().toArray(Xml[]::new));
        return body.add(flow);
    }

    private List<Xml> opening(Outline outline) {
        return outline.opening() instanceof Outline.TitlePage cover
                ? List.of(
                        paragraph("Title").add(run(outline.title())),
                        paragraph("Subtitle").add(run(outline.subtitle())),
                        WordTable.facts(cover.facts(), styles, width))
                : new WordFirstPage(styles, charts, width, height)
                        .compose(outline, ((Outline.FirstPage) outline.opening()).blocks());
    }

    private void add(Block block, boolean beforeFigure) {
        if (block instanceof Block.Heading heading) {
            sections++;
            heading(2, chapters + "." + sections, heading.text());
        } else if (block instanceof Block.Text text) {
            String style = switch (text.kind()) {
                case BODY -> "Normal";
                case LEAD -> "Answer";
                case CAUTION -> "Caution";
                case BULLET -> "ListBullet";
            };
            paragraphs(text.text())
                    .forEach(each -> flow.add(paragraph(style, value("w:keepNext", beforeFigure ? 1 : 0))
                            .add(run(each))));
        } else if (block instanceof Block.Facts facts) {
            flow.add(WordTable.facts(facts, styles, width));
            // A paragraph must follow a table. One of any height could end the report with a blank page.
            flow.add(paragraph(
                    "FigureNote",
                    element("w:spacing")
                            .with("w:before", 0)
                            .with("w:after", 0)
                            .with("w:line", 20)
                            .with("w:lineRule", "exact")));
        } else if (block instanceof Block.Grouped grouped) {
            table(grouped.table(), true);
        } else if (block instanceof Block.Drawn drawn && drawn.figure() instanceof Table table) {
            table(table, false);
        } else if (block instanceof Block.Drawn drawn && drawn.figure() instanceof Chart chart) {
            chart(chart);
        }
    }

    private void heading(int level, String number, String text) {
        int id = contents.size() + 1;
        String bookmark = "_Toc" + (900_000_000 + id);
        // A template's own heading style may not keep a heading with its text.
        Xml keep = element("w:keepNext");
        Xml paragraph = contents.isEmpty()
                ? paragraph("Heading1", keep, element("w:pageBreakBefore"))
                : paragraph("Heading" + level, keep);
        contents.add(new Entry(level, number, text, bookmark));
        flow.add(paragraph.add(
                element("w:bookmarkStart").with("w:id", id).with("w:name", bookmark),
                run(text),
                element("w:bookmarkEnd").with("w:id", id)));
    }

    private void table(Table table, boolean grouped) {
        tables++;
        List<Xml> parts = new WordTable(table, grouped, styles, width).parts();
        flow.add(caption("Table", tables, table.title(), true));
        for (int at = 0; at < parts.size(); at++) {
            if (at > 0) {
                flow.add(paragraph("Caption", element("w:keepNext")).add(run("Table " + tables + ", further columns")));
            }
            flow.add(parts.get(at));
        }
        flow.add(paragraph("FigureNote").add(run(table.note())));
    }

    private void chart(Chart chart) {
        figures++;
        charts.add(chart, width / 20.0)
                .forEach(drawing -> flow.add(paragraph("Figure").add(element("w:r", drawing))));
        flow.add(caption("Figure", figures, chart.title(), !chart.note().isEmpty()));
        if (!chart.note().isEmpty()) {
            flow.add(paragraph("FigureNote").add(run(chart.note())));
        }
    }

    private Xml caption(String kind, int number, String title, boolean keepWithNext) {
        return paragraph("Caption", value("w:keepNext", keepWithNext ? 1 : 0))
                .add(run(kind + " "))
                .add(field("SEQ " + kind + " \\* ARABIC", String.valueOf(number)))
                .add(run(". " + title));
    }

    /**
     * Page numbers are known only once the text is laid out, so each is a field that is filled in when the file opens.
     * There is no TOC field around them, as LibreOffice would leave the numbers inside one blank.
     */
    private List<Xml> contents() {
        List<Xml> lines = new ArrayList<>(
                List.of(paragraph("TOCHeading", element("w:pageBreakBefore")).add(run("Contents"))));
        for (Entry entry : contents) {
            Xml tabs = element("w:tabs")
                    .addIf(
                            styles.numbersHeadings(),
                            value("w:tab", "left").with("w:pos", entry.level() == 1 ? 400 : 960))
                    .add(WordText.rightTab(width, "dot"));
            Xml link = element("w:hyperlink")
                    .with("w:anchor", entry.bookmark())
                    .addIf(styles.numbersHeadings(), run(entry.number()), tab())
                    .add(run(entry.text()), tab())
                    .add(field("PAGEREF " + entry.bookmark() + " \\h", ""));
            lines.add(paragraph("TOC" + entry.level(), tabs).add(link));
        }
        return lines;
    }

    private Xml paragraph(String style, Xml... properties) {
        return WordText.paragraph(styles.id(style), properties);
    }
}

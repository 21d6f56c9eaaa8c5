package org.sextant.reports.office;

import static org.sextant.reports.office.WordText.run;
import static org.sextant.reports.office.Xml.element;
import static org.sextant.reports.office.Xml.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Table;

/** Sets the title and some blocks on one page. The chart takes the height that the rest is reckoned to leave. */
final class WordFirstPage {
    private static final double LINE = 11;
    private static final double ROW = 15;
    private static final double HEADING = 19;
    private static final double TITLE_LINE = 22;
    private static final double CHARACTER = 4.7;
    private static final double SPARE = 18;
    private static final double SHORTEST_CHART = 120;

    private final WordStyles styles;
    private final WordCharts charts;
    private final int width;
    private final double height;

    /** The text's width and height are in twentieths of a point. */
    WordFirstPage(WordStyles styles, WordCharts charts, int width, int height) {
        this.styles = styles;
        this.charts = charts;
        this.width = width;
        this.height = height / 20.0;
    }

    List<Xml> compose(Outline outline, List<Block> blocks) {
        double room = height
                - SPARE
                - TITLE_LINE * lines(outline.title(), 0.5)
                - 2 * LINE
                - blocks.stream().mapToDouble(this::heightOf).sum();
        // The title keeps its style, and so a template's typeface and colour.
        List<Xml> flow = new ArrayList<>(List.of(
                WordText.paragraph(
                                styles.id("Title"),
                                element("w:spacing").with("w:before", 0).with("w:after", 60))
                        .add(run(outline.title(), value("w:sz", 34))),
                paragraph("FirstPageNote", outline.subtitle())));
        for (Block block : blocks) {
            if (block instanceof Block.Heading heading) {
                flow.add(paragraph("FirstPageHeading", heading.text()));
            } else if (block instanceof Block.Text text) {
                flow.add(paragraph(
                        switch (text.kind()) {
                            case LEAD -> "FirstPageLead";
                            case CAUTION -> "FirstPageCaution";
                            case BODY, BULLET -> "FirstPageText";
                        },
                        text.text()));
            } else if (block instanceof Block.Facts facts) {
                facts.facts()
                        .forEach(fact -> flow.add(WordText.paragraph(styles.id("FirstPageFact"))
                                .add(run(fact.label(), element("w:b")), WordText.tab(), run(fact.value()))));
            } else if (block instanceof Block.Drawn drawn && drawn.figure() instanceof Table table) {
                flow.addAll(new WordTable(table, false, styles, width).parts());
            } else if (block instanceof Block.Drawn drawn && drawn.figure() instanceof Chart chart) {
                flow.add(WordText.paragraph(styles.id("FirstPageText"))
                        .add(element("w:r", charts.addWithin(chart, width / 20.0, Math.max(SHORTEST_CHART, room)))));
                flow.add(paragraph("FirstPageNote", (chart.title() + ". " + chart.note()).strip()));
            }
        }
        return flow;
    }

    private double heightOf(Block block) {
        if (block instanceof Block.Text text) {
            return 3
                    + (text.kind() == Block.Kind.LEAD ? 18 * lines(text.text(), 0.7) : LINE * lines(text.text(), 0.97));
        }
        if (block instanceof Block.Facts facts) {
            return facts.facts().stream()
                    .mapToDouble(fact -> 3 + LINE * lines(fact.value(), 0.86))
                    .sum();
        }
        if (block instanceof Block.Drawn drawn) {
            return drawn.figure() instanceof Table table
                    ? ROW
                            + table.rows().stream()
                                    .mapToDouble(row -> ROW
                                            - LINE
                                            + LINE
                                                    * lines(
                                                            row.stream()
                                                                    .map(Cell::text)
                                                                    .collect(Collectors.joining("    ")),
                                                            0.85))
                                    .sum()
                    : 6 + LINE * lines(drawn.figure().title() + drawn.figure().note(), 1);
        }
        return HEADING;
    }

    /** At that share of the characters that a line of small text holds. */
    private int lines(String text, double share) {
        return text.lines()
                .mapToInt(line -> (int) Math.ceil(line.length() * CHARACTER / (share * width / 20)))
                .sum();
    }

    private Xml paragraph(String style, String text) {
        return WordText.paragraph(styles.id(style)).add(run(text));
    }
}

package org.sextant.reports.office;

import static org.sextant.reports.office.Xml.element;
import static org.sextant.reports.office.Xml.value;

import java.util.List;
import java.util.Optional;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.sextant.reports.figure.Bars;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Tornado;
import org.sextant.reports.figure.Words;

/**
 * A chart as Word and Excel both store it, at a size in points.
 *
 * @param legend whether it has one
 * @param unlisted the positions of the series that the legend leaves out
 */
record NativeChart(Xml plotArea, boolean legend, List<Integer> unlisted, double height) {
    static final double TITLE_HEIGHT = 22;
    private static final double LOWEST_AREA = 50;

    /** Stores the chart's numbers in {@code cells}. {@code top} is the room to leave for a title. */
    static NativeChart of(Chart chart, ChartCells cells, double width, double top) {
        return of(chart, cells, width, top, 0);
    }

    /** Lower than usual by {@code squeeze}, which comes off the area between the axes, so that labels keep their room. */
    static NativeChart of(Chart chart, ChartCells cells, double width, double top, double squeeze) {
        cells.startChart(chart.title());
        if (chart instanceof Plot plot) {
            return new NativePlot(plot, cells, width, squeeze).draw(top);
        }
        NativeBars bars = new NativeBars(cells, width, top, squeeze);
        return chart instanceof Tornado tornado ? bars.draw(tornado) : bars.draw((Bars) chart);
    }

    static double squeezed(double height, double squeeze) {
        return Math.max(Math.min(height, LOWEST_AREA), height - squeeze);
    }

    /** The strips to stand beneath a plot, if it has any. */
    static Optional<NativeChart> lanesOf(Chart chart, ChartCells cells, double width) {
        if (!(chart instanceof Plot plot) || plot.lanes().isEmpty()) {
            return Optional.empty();
        }
        cells.startChart("When each sensor was measuring");
        return Optional.of(new NativePlot(plot, cells, width, 0).drawLanes());
    }

    /** The height that a legend of those names takes below a chart. */
    static double legendHeight(List<String> names, double width) {
        double entry = 42
                + Ink.CHARACTER * names.stream().mapToInt(String::length).max().orElse(0);
        return 6 + 14 * Math.ceil(names.size() / Math.max(1, Math.floor(0.9 * width / entry)));
    }

    /** Puts it into a chart part. An empty title is left out, as where a caption follows. */
    void fill(XDDFChart part, String title) {
        Xml key = element("c:legend", value("c:legendPos", "b"));
        unlisted.forEach(at -> key.add(element("c:legendEntry", value("c:idx", at), value("c:delete", 1))));
        Xml chart = element("c:chart")
                .addIf(!title.isEmpty(), Ink.title(Words.shortened(title, 95), 11, true, false))
                .add(value("c:autoTitleDeleted", title.isEmpty() ? 1 : 0), plotArea)
                .addIf(legend, key.add(value("c:overlay", 0), Ink.font()))
                .add(value("c:plotVisOnly", 0), value("c:dispBlanksAs", "gap"));
        Xml space = element(
                        "c:chartSpace",
                        value("c:roundedCorners", 0),
                        chart,
                        Ink.shape(Ink.fill(Ink.WHITE), Ink.noLine()))
                .with("xmlns:c", Ink.CHART_NAMESPACE)
                .with("xmlns:a", Ink.DRAWING_NAMESPACE);
        try {
            part.getCTChartSpace()
                    .set(ChartSpaceDocument.Factory.parse(space.toString()).getChartSpace());
        } catch (XmlException e) {
            throw new IllegalStateException("A chart could not be composed.", e);
        }
    }
}

package org.sextant.reports.office;

import static org.sextant.reports.office.Xml.element;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ooxml.POIXMLDocumentPart.RelationPart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFChart;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFFactory;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.sextant.reports.figure.Chart;

/** Adds charts to a document, each with the workbook that Word opens under "Edit data". */
final class WordCharts {
    /** Clear of the ids of pictures in a template's headers. */
    private static final int FIRST_DRAWING_ID = 5000;

    private final XWPFDocument document;
    private int count;

    WordCharts(XWPFDocument document) {
        this.document = document;
    }

    /** Gives the drawings that show the chart and any lanes beneath it, at that width in points. */
    List<Xml> add(Chart chart, double width) {
        ChartCells cells = new ChartCells();
        ChartCells laneCells = new ChartCells();
        List<Xml> drawings =
                new ArrayList<>(List.of(add(NativeChart.of(chart, cells, width, 0), cells, width, chart.title())));
        NativeChart.lanesOf(chart, laneCells, width)
                .ifPresent(lanes -> drawings.add(add(lanes, laneCells, width, "When each sensor was measuring")));
        return drawings;
    }

    /** The chart alone, without its lanes, squeezed if it is taller than that. */
    Xml addWithin(Chart chart, double width, double height) {
        ChartCells cells = new ChartCells();
        double excess = NativeChart.of(chart, new ChartCells(), width, 0).height() - height;
        return add(NativeChart.of(chart, cells, width, 0, Math.max(0, excess)), cells, width, chart.title());
    }

    private Xml add(NativeChart drawn, ChartCells cells, double width, String description) {
        count++;
        RelationPart relation =
                document.createRelationship(XWPFRelation.CHART, XWPFFactory.getInstance(), count, false);
        XWPFChart part = relation.getDocumentPart();
        part.setChartIndex(count);
        drawn.fill(part, "");
        XSSFWorkbook workbook = new XSSFWorkbook();
        cells.writeTo(workbook.createSheet(ChartCells.SHEET), new SheetCells(workbook), CaseLookup.NONE);
        part.setWorkbook(workbook);
        Xml reference = element("c:chart")
                .with("xmlns:c", Ink.CHART_NAMESPACE)
                .with("xmlns:r", "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
                .with("r:id", relation.getRelationship().getId());
        return element(
                "w:drawing",
                element(
                                "wp:inline",
                                element("wp:extent")
                                        .with("cx", Math.round(width * Ink.EMU_PER_POINT))
                                        .with("cy", Math.round(drawn.height() * Ink.EMU_PER_POINT)),
                                element("wp:docPr")
                                        .with("id", FIRST_DRAWING_ID + count)
                                        .with("name", "Chart " + count)
                                        .with("descr", description),
                                element(
                                                "a:graphic",
                                                element("a:graphicData", reference)
                                                        .with("uri", Ink.CHART_NAMESPACE))
                                        .with("xmlns:a", Ink.DRAWING_NAMESPACE))
                        .with("xmlns:wp", "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"));
    }
}

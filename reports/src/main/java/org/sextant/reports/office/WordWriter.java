package org.sextant.reports.office;

import static org.sextant.reports.office.WordText.field;
import static org.sextant.reports.office.WordText.run;
import static org.sextant.reports.office.Xml.element;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import org.apache.poi.ooxml.util.POIXMLUnits;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFFooter;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBody;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.DocumentDocument;
import org.sextant.reports.figure.Words;

/** Writes an outline as a Word document. */
public final class WordWriter {
    private static final BigInteger MARGIN = BigInteger.valueOf(1247);
    private static final BigInteger EDGE_TO_FOOTER = BigInteger.valueOf(624);
    private static final int NARROWEST_TEXT = 4000;

    private WordWriter() {}

    /** Leaves the stream open. A template's own page size, if it states one, takes the place of {@code page}. */
    public static void write(Outline outline, Page page, @Nullable WordTemplate template, OutputStream out)
            throws IOException {
        try (XWPFDocument document = template == null ? blank() : template.open()) {
            WordStyles styles = new WordStyles(document);
            int width = layOut(section(document), page);
            numberPages(document, styles, outline.footer(), width, outline.opening() instanceof Outline.TitlePage);
            CTBody body =
                    parse(new WordBody(styles, new WordCharts(document), width, textHeight(section(document), page))
                            .compose(outline));
            body.setSectPr(section(document));
            document.getDocument().setBody(body);
            document.enforceUpdateFields();
            FileProperties.set(document, outline);
            document.write(out);
        }
    }

    /** Without this setting Word opens the file in compatibility mode. */
    private static XWPFDocument blank() {
        XWPFDocument document = new XWPFDocument();
        try (XmlCursor cursor = document.getSettings().getCTSettings().newCursor()) {
            cursor.toEndToken();
            cursor.beginElement("compat", WordText.NAMESPACE);
            cursor.beginElement("compatSetting", WordText.NAMESPACE);
            cursor.insertAttributeWithValue("name", WordText.NAMESPACE, "compatibilityMode");
            cursor.insertAttributeWithValue("uri", WordText.NAMESPACE, "http://schemas.microsoft.com/office/word");
            cursor.insertAttributeWithValue("val", WordText.NAMESPACE, "15");
        }
        return document;
    }

    private static CTSectPr section(XWPFDocument document) {
        CTBody body = document.getDocument().getBody();
        return body.isSetSectPr() ? body.getSectPr() : body.addNewSectPr();
    }

    /** Sets what the section leaves open, and gives the width of its text. */
    private static int layOut(CTSectPr section, Page page) {
        if (!section.isSetPgSz() || !section.getPgSz().isSetW()) {
            CTPageSz size = section.isSetPgSz() ? section.getPgSz() : section.addNewPgSz();
            size.setW(BigInteger.valueOf(page.width()));
            size.setH(BigInteger.valueOf(page.height()));
        }
        if (!section.isSetPgMar()) {
            CTPageMar margins = section.addNewPgMar();
            margins.setTop(MARGIN);
            margins.setBottom(MARGIN);
            margins.setLeft(MARGIN);
            margins.setRight(MARGIN);
            margins.setHeader(EDGE_TO_FOOTER);
            margins.setFooter(EDGE_TO_FOOTER);
            margins.setGutter(BigInteger.ZERO);
        }
        if (section.isSetCols()) {
            section.unsetCols();
        }
        long text = POIXMLUnits.parseLength(section.getPgSz().xgetW())
                - POIXMLUnits.parseLength(section.getPgMar().xgetLeft())
                - POIXMLUnits.parseLength(section.getPgMar().xgetRight());
        return (int) Math.max(NARROWEST_TEXT, text / Units.EMU_PER_DXA);
    }

    private static int textHeight(CTSectPr section, Page page) {
        CTPageMar margins = section.getPgMar();
        long paper = section.getPgSz().isSetH()
                ? POIXMLUnits.parseLength(section.getPgSz().xgetH())
                : (long) page.height() * Units.EMU_PER_DXA;
        return (int) ((paper
                        - Math.abs(POIXMLUnits.parseLength(margins.xgetTop()))
                        - Math.abs(POIXMLUnits.parseLength(margins.xgetBottom())))
                / Units.EMU_PER_DXA);
    }

    /** Adds a line with the report's identity to the footer, and the page's number unless a template has its own. */
    private static void numberPages(
            XWPFDocument document, WordStyles styles, String identity, int width, boolean titlePage) {
        boolean hasLetterhead =
                !document.getHeaderList().isEmpty() || !document.getFooterList().isEmpty();
        boolean numbered = document.getFooterList().stream()
                .anyMatch(footer -> footer._getHdrFtr().xmlText().contains("PAGE"));
        Xml line = WordText.paragraph(styles.id("Footer"), element("w:tabs", WordText.rightTab(width, "none")))
                .add(run(Words.shortened(identity, 90)));
        if (!numbered) {
            line.add(WordText.tab(), run("Page "))
                    .add(field("PAGE", "1"))
                    .add(run(" of "))
                    .add(field("NUMPAGES", "1"));
        }
        XWPFFooter footer = document.createHeaderFooterPolicy().getDefaultFooter();
        if (footer == null) {
            footer = document.createFooter(HeaderFooterType.DEFAULT);
            // A template with no footer may leave none of the paper's edge clear for one.
            section(document).getPgMar().setFooter(EDGE_TO_FOOTER);
        }
        footer.createParagraph().getCTP().set(parse(element("w:body", line)).getPArray(0));
        if (titlePage && !hasLetterhead && !section(document).isSetTitlePg()) {
            section(document).addNewTitlePg();
        }
    }

    private static CTBody parse(Xml body) {
        try {
            return DocumentDocument.Factory.parse(element("w:document", body)
                            .with("xmlns:w", WordText.NAMESPACE)
                            .toString())
                    .getDocument()
                    .getBody();
        } catch (XmlException e) {
            throw new IllegalStateException("The document could not be composed.", e);
        }
    }
}

package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.quiet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.function.Supplier;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.sheet.TableImport;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.References;
import org.sextant.ui.download.Workbooks;
import org.sextant.ui.export.FileSaver;
import org.sextant.ui.form.NodeHandle;

/** A form with the buttons that take its values to and from spreadsheets. */
final class Spreadsheets extends Div {
    private final Supplier<Component> form;
    private final Runnable redrawn;
    private final Div buttons = div("row");
    private final Div body = new Div();

    /** {@code redrawn} runs once an import has replaced the form's fields. */
    Spreadsheets(Supplier<Component> form, Runnable redrawn) {
        this.form = form;
        this.redrawn = redrawn;
        buttons.getStyle().set("justify-content", "flex-end");
        body.add(form.get());
        add(buttons, body);
    }

    /** The supplier gives the revision that the handle points to, or 0 if that is no saved one. */
    Spreadsheets withWorkbook(Part part, NodeHandle handle, Supplier<Integer> revision) {
        var saver = new FileSaver();
        addComponentAsFirst(saver);
        buttons.add(quiet("Download workbook", () -> {
            Mapping tree = handle.mapping();
            int saved = revision.get();
            saver.save(() -> Workbooks.of(part, tree, saved));
        }));
        return this;
    }

    Spreadsheets withImport(Part part, NodeHandle handle) {
        String advice =
                "An .xlsx or CSV file: a workbook from here, your own table of names, values, units and sigma levels, or "
                        + (part == Part.BUDGET
                                ? "a 6 × 6 covariance matrix."
                                : "a catalogue of stars, landmarks or stations.");
        buttons.add(quiet(
                "Import table",
                () -> new TableDialog(
                                (file, answers) -> TableImport.intoPart(part, handle.mapping(), file, answers),
                                tree -> put(handle, tree))
                        .open("Import a table", advice)));
        return this;
    }

    Spreadsheets withCases(NodeHandle study, Supplier<References> references) {
        buttons.add(
                quiet(
                        "Import cases",
                        () -> new TableDialog(
                                        (file, answers) ->
                                                TableImport.intoCases(study.mapping(), references.get(), file, answers),
                                        tree -> put(study, tree))
                                .open(
                                        "Import cases",
                                        "An .xlsx or CSV table with a row for each case: its name, and a column for each input that the cases set. An empty cell keeps the study's value.")));
        return this;
    }

    private void put(NodeHandle handle, Mapping tree) {
        handle.set(tree);
        body.removeAll();
        body.add(form.get());
        redrawn.run();
    }
}

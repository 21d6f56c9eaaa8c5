package org.sextant.ui.export;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.function.Consumer;
import org.sextant.domain.RefusedException;
import org.sextant.reports.ReportOptions;
import org.sextant.reports.ReportOptions.Paper;
import org.sextant.reports.ReportOptions.Section;
import org.sextant.reports.figure.Units;
import org.sextant.ui.export.KeptChoices.Choice;
import org.sextant.ui.widget.Feedback;

/** What the author of a report may choose. */
final class ReportChoices extends Div {
    private final TextArea recommendation = new TextArea("Your recommendation");
    private final Checkbox inFull = new Checkbox("Sections in full, with the tables of burns and all inputs");
    private final CheckboxGroup<Section> sections = new CheckboxGroup<>("Sections");
    private final MultiSelectComboBox<String> cases = new MultiSelectComboBox<>("Cases");
    private final Select<Units> units = new Select<>();
    private final Select<Paper> paper = new Select<>();
    private ReportOptions base = ReportOptions.DEFAULT;

    ReportChoices(List<String> caseNames, Choice last, Consumer<Choice> changed) {
        addClassName("form");
        recommendation.setHelperText(
                "Printed as not reviewed. Words that reviewers should sign belong in the decision.");
        recommendation.setMaxLength(ReportOptions.MAX_RECOMMENDATION);
        recommendation.setValue(last.recommendation());
        recommendation.setValueChangeMode(ValueChangeMode.EAGER);
        inFull.setValue(last.inFull());
        inFull.addValueChangeListener(change -> sections.setVisible(change.getValue()));
        sections.setVisible(last.inFull());
        sections.addClassName("report-sections");
        sections.setItems(Section.values());
        sections.setItemLabelGenerator(Section::label);
        sections.setValue(last.sections());
        cases.setItems(caseNames);
        cases.setValue(caseNames.stream().filter(last.cases()::contains).toList());
        cases.setPlaceholder("All");
        cases.addClassName("grow");
        units.setLabel("Units");
        units.setItems(Units.values());
        units.setItemLabelGenerator(Units::label);
        units.setValue(last.units());
        paper.setLabel("Paper");
        paper.setItems(Paper.values());
        paper.setItemLabelGenerator(Paper::label);
        paper.setValue(last.paper());
        paper.setWidth("7rem");
        for (HasValue<?, ?> field : List.<HasValue<?, ?>>of(recommendation, inFull, sections, cases, units, paper)) {
            field.addValueChangeListener(change -> changed.accept(new Choice(
                    recommendation.getValue(),
                    inFull.getValue(),
                    sections.getValue(),
                    cases.getValue(),
                    units.getValue(),
                    paper.getValue())));
        }
        add(inFull, sections, div("row fields", cases, units, paper), template(), recommendation);
    }

    ReportOptions options() {
        try {
            return (inFull.getValue() ? base.withSections(sections.getValue()) : base)
                    .withRecommendation(recommendation.getValue())
                    .withCases(cases.getValue())
                    .withUnits(units.getValue())
                    .withPaper(paper.getValue());
        } catch (IllegalArgumentException tooLong) {
            throw RefusedException.invalid("recommendation", String.valueOf(tooLong.getMessage()));
        }
    }

    private Component template() {
        var upload = new Upload();
        UI ui = UI.getCurrent();
        upload.setUploadHandler(event -> {
            byte[] file = event.getInputStream().readNBytes(ReportOptions.MAX_TEMPLATE_BYTES + 1);
            ui.accessSynchronously(() -> use(file, upload));
        });
        upload.setAcceptedFileTypes(".docx", ".dotx");
        upload.setMaxFiles(1);
        upload.setMaxFileSize(ReportOptions.MAX_TEMPLATE_BYTES);
        upload.setUploadButton(new Button("Choose a Word template"));
        upload.setDropLabel(muted("Its styles, headers and footers are used"));
        upload.addFileRemovedListener(removed -> base = ReportOptions.DEFAULT);
        upload.addFileRejectedListener(rejected -> Feedback.failed(RefusedException.invalid(
                "template",
                "A template is one .docx or .dotx file of at most " + ReportOptions.MAX_TEMPLATE_BYTES / 1_000_000
                        + " MB.")));
        return upload;
    }

    private void use(byte[] file, Upload upload) {
        try {
            base = ReportOptions.DEFAULT.withTemplate(file);
        } catch (IllegalArgumentException unreadable) {
            upload.clearFileList();
            Feedback.failed(RefusedException.invalid("template", String.valueOf(unreadable.getMessage())));
        }
    }
}

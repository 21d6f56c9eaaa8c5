package org.sextant.ui.form;

import static org.sextant.ui.widget.Widgets.div;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Objects;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Type;
import org.sextant.reports.figure.Words;

/** What one value rests on: its basis, its source and its range. */
final class BasisEditor extends Div {
    BasisEditor(NodeHandle handle, Parameter parameter, String label, FormSupport support) {
        addClassNames("row", "fields");
        Annotated now = ValueField.annotated(handle);
        var basis = new ComboBox<Basis>("Basis", List.of(Basis.PUBLISHED, Basis.ASSUMED, Basis.CALIBRATED));
        basis.setItemLabelGenerator(each -> Words.capitalised(each.word()));
        basis.setPlaceholder("As its group");
        basis.setClearButtonVisible(true);
        basis.setValue(now.basis());
        var note = new TextField("Source or reason", now.note(), "");
        note.addClassName("grow");
        boolean ranged = now.range().size() == 2;
        var low = new TextField("Could be as low as", ranged ? now.range().get(0) : "", "half");
        var high = new TextField("or as high as", ranged ? now.range().get(1) : "", "double");
        add(basis, note);
        if (parameter.type() instanceof Type.Amount) {
            low.setWidth("9rem");
            high.setWidth("9rem");
            add(div("row", low, high));
        }
        for (AbstractField<?, ?> field : List.<AbstractField<?, ?>>of(basis, note, low, high)) {
            field.setReadOnly(support.readOnly());
            field.getElement().getThemeList().add("small");
            field.addValueChangeListener(change -> {
                Node value = handle.get().isPresent()
                        ? ValueField.annotated(handle).value()
                        : Scalar.of(Objects.requireNonNullElse(parameter.fallback(), ""));
                List<String> range =
                        low.isEmpty() && high.isEmpty() ? List.of() : List.of(low.getValue(), high.getValue());
                handle.set(
                        new Annotated(value, basis.getValue(), note.getValue().strip(), range).toNode());
            });
        }
        getElement().setAttribute("role", "group").setAttribute("aria-label", "What " + label + " rests on");
    }
}

package org.sextant.ui.form;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.sextant.engine.document.Address;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.reports.figure.Words;

/** A section's keys. Those that are neither set nor prominent wait behind a button. */
final class GroupEditor extends Div implements ProblemTarget {
    private static final Type BASIS = Type.choice("published", "assumed", "calibrated", "unstated");

    private final List<Parameter> parameters;
    private final Predicate<Parameter> prominent;
    private final NodeHandle handle;
    private final Basis inherited;
    private final FormSupport support;
    private final List<Parameter> waiting = new ArrayList<>();
    private final Span problem = span("problem", "");
    private final Div keys = div("group");
    private final Div errors = div("error-table");
    private final Button more = quiet("", this::showAll);
    private Basis drawnBasis;

    GroupEditor(Section section, NodeHandle handle, Basis inherited, FormSupport support) {
        this(
                section.parameters(),
                each -> each.required() || each.type() instanceof Type.Open,
                handle,
                inherited,
                support);
    }

    GroupEditor(
            List<Parameter> parameters,
            Predicate<Parameter> prominent,
            NodeHandle handle,
            Basis inherited,
            FormSupport support) {
        this.parameters = parameters;
        this.prominent = prominent;
        this.handle = handle;
        this.inherited = inherited;
        this.support = support;
        drawnBasis = basis();
        more.addClassName("more");
        add(problem);
        if (handle.mapping().has("basis") || handle.mapping().has("note")) {
            add(div(
                    "input-row group-basis",
                    span("label", "Basis, unless stated"),
                    new ValueField(handle.key("basis"), BASIS, "Basis, unless stated", "", support),
                    new Div(new ValueField(
                            handle.key("note"), new Type.Text(200), "Source, unless stated", "", support))));
        }
        add(keys);
        draw();
    }

    @Override
    public Address address() {
        return handle.address();
    }

    @Override
    public void unfold(Address wanted) {
        if (waiting.stream().anyMatch(each -> wanted.startsWith(address().then(each.key())))) {
            showAll();
        }
    }

    /** Marking follows every edit, and an edit may have changed the basis that the values inherit. */
    @Override
    public void mark(String message) {
        problem.setText(message);
        if (basis() != drawnBasis) {
            drawnBasis = basis();
            draw();
        }
    }

    private Basis basis() {
        return handle.mapping().text("basis").flatMap(Basis::find).orElse(inherited);
    }

    private void draw() {
        keys.removeAll();
        errors.removeAll();
        waiting.clear();
        for (Parameter parameter : parameters) {
            if (prominent.test(parameter) || handle.mapping().has(parameter.key())) {
                show(parameter);
            } else {
                waiting.add(parameter);
            }
        }
        if (!waiting.isEmpty()) {
            more.setText("More: "
                    + Words.list(
                            waiting.stream()
                                    .map(each -> Words.inSentence(each.label()))
                                    .toList(),
                            3));
            keys.add(more);
        }
    }

    private void showAll() {
        keys.remove(more);
        waiting.forEach(this::show);
        waiting.clear();
    }

    /** The errors stand together, where the first of them would. */
    private void show(Parameter parameter) {
        if (!ValueRow.isError(parameter)) {
            keys.add(editor(parameter));
            return;
        }
        if (errors.getComponentCount() == 0) {
            errors.add(ValueRow.errorHeading());
            keys.add(errors);
        }
        errors.add(editor(parameter));
    }

    private Component editor(Parameter parameter) {
        return support.special(handle, parameter)
                .orElseGet(() -> Editors.of(handle.key(parameter.key()), parameter, drawnBasis, support));
    }
}

package org.sextant.ui.form;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.HasPlaceholder;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Unit;

/** The control for one value, which keeps whatever basis, note and range the value has. */
public final class ValueField extends Div implements ProblemTarget {
    private static final int LONGEST_LINE = 300;

    private final NodeHandle handle;
    private final FormSupport support;
    private final List<HasValidation> controls = new ArrayList<>();
    private Function<Node, Annotated> rewrite;
    private final Span problem = span("problem", "");

    /** {@code fallback} is the default, or empty. */
    public ValueField(NodeHandle handle, Type type, String label, String fallback, FormSupport support) {
        this.handle = handle;
        this.support = support;
        rewrite = typed -> annotated(handle).withValue(typed);
        addClassName("value-field");
        Node value = annotated(handle).value();
        if (type instanceof Type.Vector vector) {
            add(vector(vector, value, label, fallback));
        } else {
            add(control(
                    type, value.content().toString(), label, fallback, text -> write(Scalar.of(text), text.isEmpty())));
        }
        setClassName("long", type instanceof Type.Text || type.equals(new Type.Reference("address")));
        add(problem);
    }

    /** For a narrow cell under a heading: an empty field shows its default, if it has one, and no example. */
    void hintOnly(@Nullable String fallback) {
        controls.forEach(
                control -> ((HasPlaceholder) control).setPlaceholder(Objects.requireNonNullElse(fallback, "")));
    }

    /** Has someone else say what a newly typed value rests on. */
    void annotateWith(Function<Node, Annotated> annotation) {
        rewrite = annotation;
    }

    static Annotated annotated(NodeHandle handle) {
        return Annotated.of(handle.get().orElse(Scalar.of("")));
    }

    @Override
    public Address address() {
        return handle.address();
    }

    @Override
    public void mark(String message) {
        problem.setText(message);
        controls.forEach(control -> control.setInvalid(!message.isEmpty()));
    }

    private void write(Node value, boolean blank) {

        if (blank) {
            handle.clear();
        } else {
            handle.set(rewrite.apply(value).toNode());
        }
    }

    private Component vector(Type.Vector vector, Node value, String label, String fallback) {
        List<String> texts = new ArrayList<>();
        Div parts = div("vector");
        for (int index = 0; index < vector.size(); index++) {
            int at = index;
            texts.add(value.child(Integer.toString(index + 1))
                    .map(part -> part.content().toString())
                    .orElse(""));
            List<String> defaults = Pattern.compile(", *")
                    .splitAsStream(fallback.replaceAll("[\\[\\]]", ""))
                    .toList();
            String hint = defaults.size() == vector.size() ? defaults.get(index) : "";
            parts.add(control(vector.element(), texts.get(index), label + " " + (index + 1), hint, text -> {
                texts.set(at, text);
                write(
                        Sequence.of(texts.stream().map(Scalar::of).toList()),
                        texts.stream().allMatch(String::isEmpty));
            }));
        }
        return parts;
    }

    private Component control(Type type, String value, String label, String fallback, Consumer<String> changed) {
        String hint = fallback.isEmpty() ? example(type, label) : fallback + " (default)";
        if (type instanceof Type.Choice choice) {
            var box = new ComboBox<String>();
            box.setItems(choice.options());
            return wire(box, value, label, hint, changed);
        }
        if (type instanceof Type.Reference reference
                && !Set.of("quantity", "unit").contains(reference.to())) {
            var box = new ComboBox<String>();
            box.setItems(query -> support.suggestions(reference.to()).stream()
                    .filter(name -> name.toLowerCase(Locale.ROOT)
                            .contains(query.getFilter().orElse("").toLowerCase(Locale.ROOT)))
                    .skip(query.getOffset())
                    .limit(query.getLimit()));
            box.addCustomValueSetListener(custom -> box.setValue(custom.getDetail()));
            return wire(box, value, label, hint, changed);
        }
        boolean lines = type instanceof Type.Text text && text.maxLength() > LONGEST_LINE;
        return lines
                ? wire(new TextArea(), value, label, hint, changed)
                : wire(new TextField(), value, label, hint, changed);
    }

    private <F extends AbstractField<F, String> & HasAriaLabel & HasPlaceholder & HasValidation> Component wire(
            F field, String value, String label, String hint, Consumer<String> changed) {
        field.setAriaLabel(label);
        field.setPlaceholder(hint);
        field.setReadOnly(support.readOnly());
        field.setManualValidation(true);
        field.getElement().getThemeList().add("small");
        if (!value.isEmpty()) {
            field.setValue(value);
        }
        field.addValueChangeListener(change ->
                changed.accept(Objects.requireNonNullElse(change.getValue(), "").strip()));
        controls.add(field);
        return field;
    }

    private static String example(Type type, String label) {
        if (type instanceof Type.Text) {
            return label;
        }
        if (type instanceof Type.Amount amount) {
            String units = amount.dimension().units().stream()
                    .map(Unit::symbol)
                    .filter(unit -> !unit.isEmpty())
                    .limit(3)
                    .collect(Collectors.joining(", "));
            return units.isEmpty() ? "" : "in " + units + "…";
        }
        if (type instanceof Type.Epoch) {
            return "such as 2027-03-14T00:00:00 UTC";
        }
        if (type instanceof Type.Time) {
            return "such as 6 h, 2 rev or end";
        }
        return type instanceof Type.Span ? "such as last 2 rev" : "";
    }
}

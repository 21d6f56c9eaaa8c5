package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sextant.domain.RefusedException;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.study.Part;
import org.sextant.ui.form.CollapsibleSection;
import org.sextant.ui.form.NodeHandle;
import org.sextant.ui.form.SectionForm;
import org.sextant.ui.form.ValueField;

/** Values under keys that the author chooses: a factor's named levels, or the addresses that a case sets. */
final class NamedValues extends Div {
    private static final Type PLAIN = new Type.Reference("quantity");

    private final Forms forms;
    private final NodeHandle handle;
    private final Type keyType;
    private final String noun;
    private final Function<String, String> addressOfKey;

    /** The function gives the address of the input that the value under a key is for. */
    NamedValues(Forms forms, NodeHandle handle, Type keyType, String noun, Function<String, String> addressOfKey) {
        this.forms = forms;
        this.handle = handle;
        this.keyType = keyType;
        this.noun = noun;
        this.addressOfKey = addressOfKey;
        addClassNames("stack", "tight", "named-values");
        draw();
    }

    /** The type with which to edit a value for an address. Where its shape is beyond a form, that is open YAML. */
    static Type valueType(Forms forms, String address, Node example) {
        Optional<Type> known = forms.names().typeAt(address).filter(Type::isValue);
        boolean single = Annotated.of(example).value() instanceof Scalar
                && !(example instanceof Mapping mapping && !mapping.has("value"));
        if (single) {
            return known.orElse(PLAIN);
        }
        return known.filter(Type.Vector.class::isInstance).orElse(new Type.Open());
    }

    private void draw() {
        removeAll();
        handle.mapping().entries().forEach((key, value) -> add(entry(key, value)));
        if (!forms.readOnly()) {
            add(row(quiet("Add " + (keyType instanceof Type.Name ? "a level" : "an input to set"), this::append)));
        }
    }

    private Component entry(String key, Node value) {
        NodeHandle at = handle.key(key);
        String address = addressOfKey.apply(key);
        NodeHandle name = NodeHandle.root(
                Address.ROOT,
                () -> Mapping.EMPTY.put("key", key),
                typed -> rename(key, typed.text("key").orElse("")));
        var keyField = new ValueField(name.key("key"), keyType, noun, "", forms);
        Part part = Forms.partNamed(address).orElse(null);
        Type type = part == null ? valueType(forms, address, value) : new Type.Open();
        Runnable remove = () -> {
            at.clear();
            draw();
        };
        if (type.isValue()) {
            Button button = quiet("Remove", remove);
            button.setAriaLabel("Remove " + key);
            button.setVisible(!forms.readOnly());

            return div(
                    "named-value",
                    keyField,
                    new ValueField(at.keptWhenCleared(), type, "Value of " + key, "", forms),
                    button);
        }
        var fold = new CollapsibleSection(
                at,
                () -> key,
                () -> div(
                        "stack tight",
                        div("input-row", span("label", noun), keyField),
                        part == null
                                ? SectionForm.editor(at, Parameter.required(key, "Value", type, ""), forms)
                                : new PartEditor(forms, part, at)));
        if (!forms.readOnly()) {
            fold.addAction("Remove", remove);
        }
        return fold;
    }

    private void append() {
        Part part = Forms.partNamed(addressOfKey.apply("")).orElse(null);
        if (part == null) {
            put(keyType instanceof Type.Name ? "level" : "address", Scalar.of(""));
        } else {
            PartEditor.choose(forms.services(), part, item -> put(item.name(), PartEditor.referenceTo(item)));
        }
    }

    private void put(String wanted, Node value) {
        String key = wanted;
        for (int number = 2; handle.mapping().has(key); number++) {
            key = wanted + " " + number;
        }
        handle.key(key).set(value);
        draw();
    }

    private void rename(String from, String to) {
        if (to.isEmpty() || (handle.mapping().has(to) && !to.equals(from))) {
            draw();
            throw RefusedException.invalid(
                    "name", to.isEmpty() ? "It needs a name." : "“" + to + "” is there already.");
        }
        Map<String, Node> renamed = new LinkedHashMap<>();
        handle.mapping().entries().forEach((key, value) -> renamed.put(key.equals(from) ? to : key, value));
        handle.set(new Mapping(renamed, Origin.NONE));
        draw();
    }
}

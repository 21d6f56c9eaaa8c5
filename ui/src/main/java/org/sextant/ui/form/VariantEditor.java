package org.sextant.ui.form;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.HashMap;
import java.util.Map;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;

/** A choice of type, and then that type's keys. */
final class VariantEditor extends Div {
    private final NodeHandle handle;
    private final Basis inherited;
    private final FormSupport support;
    private final Span help = span("muted about", "");
    private final Div keys = new Div();

    /** What was typed under types that have been left, so that trying another type and coming back loses nothing. */
    private final Map<Section, Mapping> earlier = new HashMap<>();

    VariantEditor(Type.Variants variants, NodeHandle handle, Basis inherited, FormSupport support) {
        this.handle = handle;
        this.inherited = inherited;
        this.support = support;
        var type = new Select<Section>();
        type.setAriaLabel("Type");
        type.setPlaceholder("Choose one");
        type.setItems(variants.sections());
        type.setItemLabelGenerator(Section::label);
        type.setReadOnly(support.readOnly());
        variants.of(handle.mapping()).ifPresent(section -> {
            type.setValue(section);
            draw(section);
        });
        type.addValueChangeListener(change -> {
            variants.of(handle.mapping()).ifPresent(left -> earlier.put(left, handle.mapping()));
            Mapping next = earlier.getOrDefault(change.getValue(), Mapping.EMPTY);
            handle.set(carriedOver(handle.mapping(), next, change.getValue()));
            draw(change.getValue());
        });
        add(div("input-row", span("label", "Type"), type, help), keys);
    }

    private static Mapping carriedOver(Mapping from, Mapping into, Section section) {
        Mapping next = into;
        for (Map.Entry<String, Node> entry : from.entries().entrySet()) {
            if (section.parameter(entry.getKey()).isPresent()) {
                next = next.put(entry.getKey(), entry.getValue());
            }
        }
        return next.put("type", section.name());
    }

    private void draw(Section section) {
        help.setText(section.help());
        keys.removeAll();
        keys.add(new GroupEditor(section, handle, inherited, support));
    }
}

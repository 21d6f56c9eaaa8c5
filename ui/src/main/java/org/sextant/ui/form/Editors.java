package org.sextant.ui.form;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.Optional;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.reports.figure.Words;

/** Chooses the editor for a type. */
final class Editors {
    private Editors() {}

    /** {@code inherited} is the basis that the enclosing groups state. */
    static Component of(NodeHandle handle, Parameter parameter, Basis inherited, FormSupport support) {
        Type type = parameter.type();
        if (type.isValue()) {
            return new ValueRow(handle, parameter, inherited, support);
        }
        if (type instanceof Type.Group group && leadOf(group.section()).isPresent()) {
            return new ValueRow(handle, parameter, group.section(), inherited, support);
        }
        if (type instanceof Type.ListOf list) {
            return new ListEditor(handle.inFull(list), parameter, list, inherited, support);
        }
        var fold = new CollapsibleSection(
                handle,
                () -> parameter.label(),
                () -> div("stack tight", muted(parameter.help()), body(handle, type, inherited, support)));
        if (!parameter.required() && !support.readOnly()) {
            fold.addAction("Remove", () -> {
                handle.clear();
                fold.replaceWith(absent(handle, parameter, inherited, support));
            });
        }
        return handle.get().isPresent() || parameter.required()
                ? fold.opened()
                : absent(handle, parameter, inherited, support);
    }

    /** What lies inside a group, a variant or an open tree. */
    static Component body(NodeHandle handle, Type type, Basis inherited, FormSupport support) {
        if (type instanceof Type.Group group) {
            return new GroupEditor(group.section(), handle.inFull(type), inherited, support);
        }
        if (type instanceof Type.Variants variants) {
            return new VariantEditor(variants, handle, inherited, support);
        }
        return type instanceof Type.Open
                ? yaml(handle, support)
                : of(handle, Parameter.required("", "Item", type, ""), inherited, support);
    }

    /** The one value that a group is mostly about, such as an error's sigma. */
    static Optional<Parameter> leadOf(Section section) {
        return Optional.ofNullable(section.shorthand())
                .flatMap(section::parameter)
                .filter(lead -> lead.type().isValue());
    }

    private static Component absent(NodeHandle handle, Parameter parameter, Basis inherited, FormSupport support) {
        Div line = div("input-row", span("label", parameter.label()));
        Button add = quiet("Add " + Words.inSentence(parameter.label()), () -> {
            handle.set(Mapping.EMPTY);
            CollapsibleSection.swap(line, of(handle, parameter, inherited, support));
        });
        add.setEnabled(!support.readOnly());
        line.add(new Div(add), span("muted about", parameter.help()));
        return line;
    }

    private static Component yaml(NodeHandle handle, FormSupport support) {
        var text = new TextArea("As YAML");
        text.addClassName("yaml");
        text.setReadOnly(support.readOnly());
        text.setValue(handle.get()
                .map(node -> Yaml.write(Mapping.EMPTY.put("value", node)))
                .orElse("value:"));
        text.addValueChangeListener(change -> Yaml.read(new Source("", change.getValue()))
                .child("value")
                .ifPresentOrElse(handle::set, handle::clear));
        return text;
    }
}

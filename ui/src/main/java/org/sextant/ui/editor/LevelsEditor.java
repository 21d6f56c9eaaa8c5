package org.sextant.ui.editor;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.function.Function;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.Study;
import org.sextant.ui.form.NodeHandle;
import org.sextant.ui.form.SectionForm;

/** A factor's levels. What they are depends on what the factor sets: plain values, or whole parts. */
final class LevelsEditor extends Div {
    private final Forms forms;
    private final NodeHandle factor;
    private final NodeHandle levels;
    private final Parameter parameter;
    private String drawnFor = "";

    LevelsEditor(Forms forms, NodeHandle factor, Parameter parameter) {
        this.forms = forms;
        this.factor = factor;
        this.parameter = parameter;
        levels = factor.key(parameter.key());
        draw();
        forms.follow(() -> {
            if (isAttached() && !target(factor).equals(drawnFor)) {
                draw();
            }
        });
    }

    /** The first address that a factor sets; empty if there is none yet. */
    static String target(NodeHandle factor) {
        Node sets = factor.key("sets").get().orElse(Sequence.EMPTY);
        return Annotated.of(
                        sets instanceof Sequence list
                                ? list.items().stream().findFirst().orElse(Scalar.of(""))
                                : sets)
                .text();
    }

    private void draw() {
        drawnFor = target(factor);
        removeAll();
        Part part = Forms.partNamed(drawnFor).orElse(null);
        boolean listed = !levels.items().isEmpty();
        if (part != null && listed) {
            // Naming them changes no case's name, and is written only with the first edit.
            NodeHandle named =
                    levels.through(node -> node instanceof Sequence list ? byTitle(list) : node, Function.identity());
            add(new H3(parameter.label()), new NamedValues(forms, named, new Type.Name(), "Level", name -> drawnFor));
        } else if (part != null || (!listed && !levels.mapping().entries().isEmpty())) {
            add(new H3(parameter.label()), new NamedValues(forms, levels, new Type.Name(), "Level", name -> drawnFor));
        } else {
            Type each = NamedValues.valueType(
                    forms, drawnFor, levels.items().stream().findFirst().orElse(Scalar.of("")));
            Type type = each.isValue() ? new Type.ListOf(each, Study.MAX_CASES) : parameter.type();
            add(SectionForm.editor(
                    levels,
                    Parameter.required(parameter.key(), parameter.label(), type, "Each with its unit."),
                    forms));
        }
    }

    private Mapping byTitle(Sequence list) {
        Mapping named = Mapping.EMPTY;
        for (Node level : list.items()) {
            Node content = level instanceof Scalar reference ? forms.resolve(reference.text()) : level;
            String fallback = "level " + (named.entries().size() + 1);
            String title = content.child("title")
                    .map(node -> node.content().toString())
                    .orElse(fallback);
            named = named.put(named.has(title) ? fallback : title, level);
        }
        return named;
    }
}

package org.sextant.ui.form;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.SensorCatalogue;
import org.sextant.ui.widget.Feedback;

/** Offers each kind of thing that a list can take. Sensors come with published errors; other kinds start empty. */
final class VariantPicker {
    private VariantPicker() {}

    static void open(String title, Type.Variants variants, Consumer<Mapping> chosen) {
        Dialog dialog = Feedback.dialog(title);
        dialog.setWidth("56rem");
        Div choices = div("choices");
        for (SensorCatalogue.Entry entry : entries(variants)) {
            var choice = new NativeButton();
            choice.setAriaLabel(entry.label());
            choice.add(span("strong", entry.label()), muted(entry.help()));
            choice.addClickListener(click -> {
                dialog.close();
                chosen.accept(entry.sensor());
            });
            choices.add(choice);
        }
        dialog.add(choices);
        dialog.open();
    }

    private static List<SensorCatalogue.Entry> entries(Type.Variants variants) {
        boolean sensors = Part.SUITE.section().parameters().stream()
                .anyMatch(each ->
                        each.type() instanceof Type.ListOf list && list.item().equals(variants));
        List<SensorCatalogue.Entry> readyMade = sensors ? SensorCatalogue.entries() : List.of();
        List<SensorCatalogue.Entry> entries = new ArrayList<>();
        for (Section section : variants.sections()) {
            List<SensorCatalogue.Entry> ofKind = readyMade.stream()
                    .filter(entry ->
                            variants.of(entry.sensor()).filter(section::equals).isPresent())
                    .toList();
            entries.addAll(
                    ofKind.isEmpty()
                            ? List.of(new SensorCatalogue.Entry(
                                    section.label(), section.help(), Mapping.EMPTY.put("type", section.name())))
                            : ofKind);
        }
        return entries;
    }
}

package org.sextant.ui.newstudy;

import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Sequence;
import org.sextant.reports.figure.Words;
import org.sextant.reports.proposal.ChosenPart;
import org.sextant.reports.proposal.SelectionCandidates;
import org.sextant.reports.proposal.StudyDraft;
import org.sextant.reports.proposal.Trees;

/** Asks for the mass, power or cost of each sensor that a selection must weigh and that states none. */
final class MassPowerCostFields extends Div {
    private static final Map<String, String> UNITS = Map.of("mass", "kg", "power", "W", "cost", "");

    private final Map<String, TextField> fields = new HashMap<>();
    private final Runnable changed;

    MassPowerCostFields(Runnable changed) {
        this.changed = changed;
        addClassName("choices");
    }

    /** The suites with what has been typed. */
    List<ChosenPart> complete(List<ChosenPart> suites, String burden) {
        String unit = Objects.requireNonNull(UNITS.get(burden));
        List<Component> asked = SelectionCandidates.lacking(suites, burden).stream()
                .distinct()
                .<Component>map(sensor -> field(burden, sensor, unit))
                .toList();
        if (!asked.equals(getChildren().toList())) {
            removeAll();
            add(asked);
        }
        return suites.stream()
                .map(suite -> suite.changed(suite.tree()
                        .put(
                                "sensors",
                                Sequence.of(Trees.items(suite.tree(), "sensors").stream()
                                        .map(sensor -> {
                                            String typed = sensor.child(burden).isPresent()
                                                    ? ""
                                                    : field(burden, SelectionCandidates.words(suite, sensor), unit)
                                                            .getValue()
                                                            .strip();
                                            return typed.isEmpty()
                                                    ? sensor
                                                    : ((Mapping) sensor)
                                                            .put(
                                                                    burden,
                                                                    Mapping.EMPTY
                                                                            .put(
                                                                                    "value",
                                                                                    StudyDraft.withUnit(typed, unit)
                                                                                            .strip())
                                                                            .put("basis", "assumed"));
                                        })
                                        .toList()))))
                .toList();
    }

    private TextField field(String burden, String sensor, String unit) {
        return fields.computeIfAbsent(Words.capitalised(burden) + " of " + sensor, label -> {
            var field = new TextField(label);
            field.setSuffixComponent(muted(unit));
            field.setMaxLength(100);
            field.setValueChangeMode(ValueChangeMode.LAZY);
            field.addValueChangeListener(change -> changed.run());
            return field;
        });
    }
}

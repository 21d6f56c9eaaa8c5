package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.TextField;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.sextant.engine.sheet.Prompt;
import org.sextant.engine.sheet.Prompt.Option;
import org.sextant.engine.sheet.Prompt.Standing;
import org.sextant.engine.sheet.Prompt.Topic;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.StatusColour;

/** A field for each prompt of an import, marked where its answer is a guess or is missing. */
final class PromptFields extends Div {
    /** A longer label is a sentence, and its field takes the whole line. */
    private static final int SHORT_LABEL = 45;

    private final BiConsumer<Prompt, String> answered;
    private final Map<String, Shown> shown = new HashMap<>();
    private final Map<Topic, Div> parts = new EnumMap<>(Topic.class);
    private final Map<Topic, List<Component>> drawn = new EnumMap<>(Topic.class);

    private record Shown(Prompt prompt, Component field, Div badge) {}

    PromptFields(BiConsumer<Prompt, String> answered) {
        this.answered = answered;
        addClassNames("stack", "tight");
        for (Topic topic : Topic.values()) {
            Div part = div("stack tight");
            parts.put(topic, part);
            add(part);
        }
        show(List.of());
    }

    /** Fields that are still wanted stay in place, and so keep the keyboard's focus. */
    void show(List<Prompt> prompts) {
        shown.keySet().retainAll(prompts.stream().map(Prompt::key).toList());
        prompts.forEach(this::update);
        parts.forEach((topic, part) -> {
            List<Shown> own = prompts.stream()
                    .filter(prompt -> prompt.topic() == topic)
                    .map(prompt -> Objects.requireNonNull(shown.get(prompt.key())))
                    .toList();
            List<Component> fields = own.stream().map(Shown::field).toList();
            part.setVisible(!own.isEmpty());
            if (!fields.equals(drawn.put(topic, fields))) {
                part.removeAll();
                draw(topic, own, part);
            }
        });
        setVisible(!prompts.isEmpty());
    }

    private static void draw(Topic topic, List<Shown> own, Div part) {
        if (topic == Topic.NAME) {
            part.add(
                    new H3("Names"),
                    new Columns<Shown>("Names")
                            .text("In the file", each -> each.prompt().label())
                            .add("Sets", Shown::field)
                            .add("Match", Shown::badge)
                            .draw(own));
            return;
        }
        if (topic != Topic.FILE) {
            part.add(new H3(topic == Topic.COLUMN ? "Columns" : "How to take it"));
        }
        Div fields = row(own.stream().map(Shown::field).toArray(Component[]::new));
        fields.getStyle().set("align-items", "flex-start");
        part.add(fields);
    }

    private void update(Prompt prompt) {
        Shown old = shown.get(prompt.key());
        boolean same = old != null
                && old.prompt().options().equals(prompt.options())
                && old.prompt().label().equals(prompt.label())
                && (prompt.standing() == Standing.ANSWERED
                        || old.prompt().answer().equals(prompt.answer()));
        Div badge = same && old != null ? old.badge() : new Div();
        shown.put(prompt.key(), new Shown(prompt, same && old != null ? old.field() : field(prompt, badge), badge));
        badge.removeAll();
        if (prompt.standing() == Standing.OPEN) {
            badge.add(StatusColour.BAD.badge("Choose one"));
        } else if (prompt.topic() == Topic.NAME && prompt.answer().equals(Prompt.NONE)) {
            badge.add(StatusColour.WARNING.badge("Left out"));
        } else if (prompt.standing() == Standing.SUGGESTED) {
            badge.add(StatusColour.INFO.badge("Suggested"));
        } else if (prompt.topic() == Topic.NAME) {
            badge.add(StatusColour.GOOD.badge(prompt.standing() == Standing.STATED ? "Exact" : "Yours"));
        }
    }

    private Component field(Prompt prompt, Div badge) {
        if (prompt.options().isEmpty()) {
            var text = new TextField(prompt.label(), prompt.answer(), "All");
            text.setWidth("20rem");
            text.setMaxLength(2000);
            text.addValueChangeListener(change -> answered.accept(prompt, change.getValue()));
            return text;
        }
        var box = new ComboBox<Option>();
        box.setItems(prompt.options());
        box.setItemLabelGenerator(Option::label);
        box.setPlaceholder("Choose");
        prompt.chosen().ifPresent(box::setValue);
        box.addValueChangeListener(change -> {
            if (change.getValue() == null) {
                box.setValue(change.getOldValue());
            } else if (change.isFromClient()) {
                answered.accept(prompt, change.getValue().value());
            }
        });
        if (prompt.topic() == Topic.NAME) {
            box.setAriaLabel(prompt.label());
            box.setWidth("min(29rem, 45vw)");
            box.getStyle().set("--vaadin-combo-box-overlay-width", "36rem");
        } else {
            box.setLabel(prompt.label());
            box.setHelperComponent(badge);
            box.setWidth(
                    prompt.topic() == Topic.COLUMN
                            ? "13rem"
                            : prompt.label().length() > SHORT_LABEL ? "100%" : "18rem");
        }
        return box;
    }
}

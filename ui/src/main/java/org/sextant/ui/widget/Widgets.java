package org.sextant.ui.widget;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Plain layout and controls, styled by {@code theme.css}. */
public final class Widgets {
    private Widgets() {}

    /** Several class names are separated by spaces. */
    public static Div div(String classNames, Component... children) {
        var div = new Div(children);
        div.addClassNames(classNames);
        return div;
    }

    public static Span span(String classNames, String text) {
        var span = new Span(text);
        span.addClassNames(classNames);
        return span;
    }

    public static Span muted(String text) {
        return span("muted", text);
    }

    /** Side by side, wrapping where there is no room. */
    public static Div row(Component... children) {
        return div("row", children);
    }

    /** A screen's title, with its actions at the right. */
    public static Div heading(String title, String subtitle, Component... actions) {
        Div words = div("words", new H1(title));
        if (!subtitle.isEmpty()) {
            words.add(new Paragraph(subtitle));
        }
        return div("page-heading", words, div("row actions", actions));
    }

    public static Section card(String title, Component... content) {
        return card(title, List.of(), content);
    }

    /** A titled panel, with its actions beside the title. */
    public static Section card(String title, List<Component> actions, Component... content) {
        Div tools = div("row actions");
        tools.add(actions);
        var card = new Section(div("card-heading", new H2(title), tools));
        card.addClassName("card");
        card.setAriaLabel(title);
        card.add(content);
        return card;
    }

    public static Anchor link(String place, String text) {
        return new Anchor(place, text);
    }

    public static Button button(String label, Runnable action) {
        return new Button(label, click -> action.run());
    }

    /** The one thing that a screen most expects. */
    public static Button primary(String label, Runnable action) {
        Button button = button(label, action);
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        return button;
    }

    /** A small button without a frame, for a row of a list. */
    public static Button quiet(String label, Runnable action) {
        Button button = button(label, action);
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        return button;
    }

    /** A search box that reports its text as it is typed. */
    public static TextField search(String label, Consumer<String> listener) {
        var field = new TextField();
        field.setPlaceholder(label);
        field.setAriaLabel(label);
        field.setPrefixComponent(VaadinIcon.SEARCH.create());
        field.setClearButtonVisible(true);
        field.setMaxLength(200);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.addClassName("search");
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                listener.accept(change.getValue());
            }
        });
        return field;
    }

    /** Such as "1 case" or "1,200 cases". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}

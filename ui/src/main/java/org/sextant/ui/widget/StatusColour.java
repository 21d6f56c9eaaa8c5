package org.sextant.ui.widget;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Locale;

/** What a colour means. The words always say it too. */
public enum StatusColour {
    NEUTRAL,
    INFO,
    GOOD,
    WARNING,
    BAD;

    public Span badge(String text) {
        return span("badge " + className(), text);
    }

    /** A message across the screen, with what can be done about it. */
    public Div banner(String text, Component... actions) {
        Div banner = div("banner " + className(), span("words", text));
        banner.add(actions);
        banner.getElement().setAttribute("role", this == BAD ? "alert" : "status");
        return banner;
    }

    private String className() {
        return name().toLowerCase(Locale.ROOT);
    }
}

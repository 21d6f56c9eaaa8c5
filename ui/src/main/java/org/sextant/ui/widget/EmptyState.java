package org.sextant.ui.widget;

import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;

/** Stands where there is nothing to show yet, and says what to do next. */
public final class EmptyState extends Div {
    public EmptyState(String title, String advice, Component... actions) {
        addClassName("empty");
        add(new H2(title), new Paragraph(advice), row(actions));
    }
}

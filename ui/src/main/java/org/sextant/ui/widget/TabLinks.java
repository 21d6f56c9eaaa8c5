package org.sextant.ui.widget;

import static org.sextant.ui.widget.Widgets.link;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Nav;

/** Tabs that are links, so that each has an address and opens in a new window as any link does. */
public final class TabLinks extends Nav {
    public TabLinks(String label) {
        addClassName("tabs");
        setAriaLabel(label);
    }

    public Anchor tab(String title, String place, boolean current) {
        Anchor tab = link(place, title);
        if (current) {
            tab.getElement().setAttribute("aria-current", "page");
        }
        add(tab);
        return tab;
    }
}

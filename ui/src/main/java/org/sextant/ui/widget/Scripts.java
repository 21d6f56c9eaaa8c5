package org.sextant.ui.widget;

import com.vaadin.flow.component.Component;

/**
 * Has the browser fetch a component's scripts while the page goes on. With {@code @JavaScript} every update waits for
 * them, and if that lasts five seconds Vaadin applies updates out of order and the page stops answering.
 */
public final class Scripts {
    private Scripts() {}

    /** Each runs once in a page, in this order. */
    public static void load(Component owner, String... places) {
        owner.addAttachListener(
                event -> owner.getElement().executeJs("Sextant.load($0.split(' '))", String.join(" ", places)));
    }
}

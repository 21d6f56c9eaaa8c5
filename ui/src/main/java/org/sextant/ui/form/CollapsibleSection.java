package org.sextant.ui.form;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import java.util.function.Supplier;
import org.sextant.engine.document.Address;

/** A titled part of a form, whose inside is drawn when it is first opened. */
public final class CollapsibleSection extends Div implements ProblemTarget {
    private final NodeHandle handle;
    private final Supplier<String> title;
    private final Supplier<Component> inside;
    private final NativeButton toggle = new NativeButton();
    private final Div actions = row();
    private final Span problem = span("problem", "");
    private final Div body = div("body");

    public CollapsibleSection(NodeHandle handle, Supplier<String> title, Supplier<Component> inside) {
        this.handle = handle;
        this.title = title;
        this.inside = inside;
        addClassName("fold");
        toggle.setText(title.get());
        toggle.addClickListener(click -> setOpen(!body.isVisible()));
        add(div("head", toggle, actions), problem, body);
        setOpen(false);
    }

    public CollapsibleSection opened() {
        setOpen(true);
        return this;
    }

    public void addAction(String label, Runnable action) {
        Button button = quiet(label, action);
        button.setAriaLabel(label + " " + title.get());
        actions.add(button);
    }

    void replaceWith(Component other) {
        swap(this, other);
    }

    static void swap(Component old, Component other) {
        Element parent = old.getElement().getParent();
        parent.setChild(parent.indexOfChild(old.getElement()), other.getElement());
    }

    @Override
    public Address address() {
        return handle.address();
    }

    @Override
    public void unfold(Address wanted) {
        setOpen(true);
    }

    @Override
    public void mark(String message) {
        problem.setText(message);
        // Marking follows every edit, and an edit may have changed the item's name.
        toggle.setText(title.get());
    }

    private void setOpen(boolean open) {
        if (open && body.getComponentCount() == 0) {
            body.add(inside.get());
        }
        body.setVisible(open);
        toggle.getElement().setAttribute("aria-expanded", Boolean.toString(open));
    }
}

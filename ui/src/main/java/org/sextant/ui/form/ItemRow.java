package org.sextant.ui.form;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Supplier;
import org.sextant.engine.document.Address;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Provenance;
import org.sextant.engine.parameter.Type;

/** One item of a list as a row of fields, which gives way to the item's whole form on request. */
final class ItemRow extends Div implements ProblemTarget {
    private final ItemTable table;
    private final NodeHandle handle;
    private final Basis inherited;
    private final FormSupport support;
    private final Supplier<Component> whole;
    private final Div content = new Div();
    private final Span problem = span("problem", "");
    private final NativeButton toggle = new NativeButton();
    private boolean open;

    ItemRow(ItemTable table, NodeHandle handle, Basis inherited, FormSupport support, Supplier<Component> whole) {
        this.table = table;
        this.handle = handle;
        this.inherited = inherited;
        this.support = support;
        this.whole = whole;
        addClassName("item");
        toggle.addClickListener(click -> draw(!open));
        add(content, problem);
        draw(false);
    }

    @Override
    public Address address() {
        return handle.address();
    }

    @Override
    public void unfold(Address wanted) {
        Address within = wanted.skip(address().segments().size());
        if (!open && !within.isRoot() && !table.columns().contains(within)) {
            draw(true);
        }
    }

    @Override
    public void mark(String message) {
        problem.setText(message);
        Basis stated = handle.mapping().text("basis").flatMap(Basis::find).orElse(inherited);
        // A row is no firmer than the softest of its values.
        Basis basis = table.columns().stream()
                .flatMap(column -> handle.mapping().at(column).stream())
                .map(value -> Annotated.of(value).basis())
                .filter(own -> own == Basis.CALIBRATED || (own == Basis.ASSUMED && stated != Basis.CALIBRATED))
                .max(Comparator.naturalOrder())
                .orElse(stated);
        toggle.setText(open ? "Close" : ValueRow.badgeText(basis));
        toggle.setClassName(ValueRow.badgeClass(open ? Basis.UNSTATED : basis));
        toggle.setAriaLabel("Details of " + name());
    }

    /** Drawn anew each time, so that the row and the form never show different values. */
    private void draw(boolean opened) {
        open = opened;
        content.removeAll();
        content.setClassName(open ? "item-form" : "item-row");
        toggle.getElement().setAttribute("aria-expanded", Boolean.toString(open));
        if (open) {
            content.add(div("card-heading", span("strong", name()), toggle), whole.get());
        } else {
            table.columns()
                    .forEach(column -> content.add(table.parameter(handle.mapping(), column)
                            .<Component>map(key -> cell(column, key))
                            .orElseGet(Span::new)));
            content.add(toggle);
        }
        mark("");
    }

    private ValueField cell(Address column, Parameter key) {
        NodeHandle holder = column.segments().size() == 1
                ? handle
                : handle.key(column.first()).droppedWhenEmpty();
        NodeHandle value = holder.key(column.last());
        var field = new ValueField(
                value,
                key.type(),
                table.label(handle.mapping(), column).orElseThrow() + " of " + name(),
                Objects.requireNonNullElse(key.fallback(), ""),
                support);
        field.hintOnly(key.fallback());
        if (!(key.type() instanceof Type.Name) && !key.key().equals("type")) {
            var provenance = new Provenance(
                    ValueField.annotated(value),
                    handle.mapping().text("basis").flatMap(Basis::find).orElse(inherited));
            field.annotateWith(typed -> provenance.after(ValueField.annotated(value), typed));
        }
        return field;
    }

    private String name() {
        return handle.mapping().text("name").orElse("this item");
    }
}

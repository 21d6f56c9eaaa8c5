package org.sextant.ui.form;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.domain.RefusedException;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.reports.figure.Words;

/** A list whose items can be added, copied, moved and removed. */
final class ListEditor extends Div implements ProblemTarget {
    private static final int MOST_SHOWN = 200;
    private static final int OPEN_UP_TO = 2;
    private static final int SENSORS_OPEN_UP_TO = 8;

    private final NodeHandle handle;
    private final Parameter parameter;
    private final Type.ListOf list;
    private final Basis inherited;
    private final FormSupport support;
    private final Span problem = span("problem", "");
    private final Div items = new Div();

    ListEditor(NodeHandle handle, Parameter parameter, Type.ListOf list, Basis inherited, FormSupport support) {
        this.handle = handle;
        this.parameter = parameter;
        this.list = list;
        this.inherited = inherited;
        this.support = support;
        Button add = quiet("Add", this::offer);
        add.setAriaLabel("Add to " + Words.inSentence(parameter.label()));
        add.setVisible(!support.readOnly());
        if (list.item().isValue()) {
            addClassName("input-row");
            items.addClassName("row");
            add(
                    span("label", parameter.label()),
                    div(
                            "values",
                            items,
                            problem,
                            row(
                                    add,
                                    muted(parameter.help()
                                            + (parameter.fallback() == null
                                                    ? ""
                                                    : " With none: " + parameter.fallback() + ".")))));
        } else {
            addClassName("list");
            items.addClassNames("stack", "tight");
            add(row(new H3(parameter.label()), span("muted grow", parameter.help()), add), problem, items);
        }
        draw(index -> handle.items().size() <= (parameter.key().equals("sensors") ? SENSORS_OPEN_UP_TO : OPEN_UP_TO));
    }

    @Override
    public Address address() {
        return handle.address();
    }

    @Override
    public void mark(String message) {
        problem.setText(message);
    }

    private void draw(Predicate<Integer> open) {
        items.removeAll();
        int count = handle.items().size();
        Optional<ItemTable> table = ItemTable.of(parameter, list.item(), handle.items());
        items.setClassName("item-table", table.isPresent());
        table.filter(columns -> count > 0).ifPresent(columns -> {
            items.getStyle().set("--columns", Integer.toString(columns.columns().size()));
            items.add(columns.heading(handle.items()));
        });
        for (int index = 0; index < Math.min(count, MOST_SHOWN); index++) {
            items.add(
                    list.item().isValue()
                            ? value(index)
                            : table.isPresent() ? tableRow(table.get(), index) : fold(index, open.test(index)));
        }
        if (count > MOST_SHOWN) {
            items.add(muted("The other " + (count - MOST_SHOWN) + " are on the YAML tab."));
        }
    }

    private Component value(int index) {
        String label = parameter.label() + " " + (index + 1);
        Button remove = quiet("×", () -> change(all -> all.remove(index), -1));
        remove.setAriaLabel("Remove " + label);
        remove.setVisible(!support.readOnly());
        return div("chip", new ValueField(handle.item(index), list.item(), label, "", support), remove);
    }

    private Component fold(int index, boolean open) {
        NodeHandle item = handle.item(index);
        var fold = new CollapsibleSection(
                item, () -> title(index), () -> Editors.body(item, list.item(), inherited, support));
        actions(index).forEach(fold::addAction);
        return open ? fold.opened() : fold;
    }

    private Component tableRow(ItemTable table, int index) {
        NodeHandle item = handle.item(index);
        return new ItemRow(table, item, inherited, support, () -> {
            Div buttons = row();
            actions(index).forEach((label, action) -> buttons.add(quiet(label, action)));
            return div("stack tight", Editors.body(item, list.item(), inherited, support), buttons);
        });
    }

    private Map<String, Runnable> actions(int index) {
        Map<String, Runnable> actions = new LinkedHashMap<>();
        if (!support.readOnly()) {
            if (index > 0) {
                actions.put("Move up", () -> change(all -> Collections.swap(all, index, index - 1), -1));
            }
            actions.put(
                    "Copy",
                    () -> change(
                            all -> all.add(index + 1, named(handle.item(index).mapping())), index + 1));
            actions.put("Remove", () -> change(all -> all.remove(index), -1));
        }
        return actions;
    }

    private String title(int index) {
        Mapping item = handle.item(index).mapping();
        String kind = Section.describing(list.item(), item).map(Section::label).orElse("Item");
        Optional<String> name = item.text("name").or(() -> item.text("title")).or(() -> item.text("id"));
        if (name.isPresent()) {
            return list.item() instanceof Type.Variants && !kind.equalsIgnoreCase(name.get())
                    ? name.get() + " · " + kind
                    : name.get();
        }
        return kind + " " + (index + 1)
                + item.entries().values().stream()
                        .filter(Scalar.class::isInstance)
                        .limit(2)
                        .map(value -> " · " + value.content())
                        .collect(Collectors.joining());
    }

    private void offer() {
        if (handle.items().size() >= list.max()) {
            throw RefusedException.conflict("This list holds at most " + list.max() + " items.");
        }
        if (list.item() instanceof Type.Variants variants) {
            VariantPicker.open(
                    "Add to " + Words.inSentence(parameter.label()), variants, chosen -> append(named(chosen)));
        } else {
            append(list.item().isValue() ? Scalar.of("") : named(blank()));
        }
    }

    /** A new item, with a field ready in each list of values that it must have. */
    private Mapping blank() {
        Mapping item = Mapping.EMPTY;
        for (Parameter each :
                Section.describing(list.item(), item).map(Section::parameters).orElse(List.of())) {
            if (each.required()
                    && each.type() instanceof Type.ListOf values
                    && values.item().isValue()) {
                item = item.put(each.key(), Sequence.of(List.of(Scalar.of(""))));
            }
        }
        return item;
    }

    private void append(Node item) {
        change(all -> all.add(item), handle.items().size());
    }

    private void change(Consumer<List<Node>> edit, int toOpen) {
        handle.editItems(edit);
        draw(index -> index == toOpen);
    }

    /** With a name that no other item has, if items of its kind have names. */
    private Mapping named(Mapping item) {
        Section section = Section.describing(list.item(), item).orElse(null);
        String key = section == null
                ? null
                : Stream.of("name", "id")
                        .filter(each -> item.has(each)
                                || section.parameter(each)
                                        .filter(Parameter::required)
                                        .isPresent())
                        .findFirst()
                        .orElse(null);
        if (section == null || key == null) {
            return item;
        }
        Sequence all = Sequence.of(handle.items());
        // A plug-in's type, such as acme/lidar, gives the name lidar.
        String stem =
                item.text(key).orElse(section.name().substring(section.name().lastIndexOf('/') + 1));
        String name = stem;
        for (int number = 2; all.child(name).isPresent(); number++) {
            name = stem + "-" + number;
        }
        return item.put(key, name);
    }
}

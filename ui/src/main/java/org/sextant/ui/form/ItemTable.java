package org.sextant.ui.form;

import static org.sextant.ui.widget.Widgets.div;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Node;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;

/** The columns in which a list of small groups, such as burns or passes, is read at a glance and edited in place. */
final class ItemTable {
    /** By the list's key. A column is there if an item could use it, and an item's other keys open beneath its row. */
    private static final Map<String, List<String>> COLUMNS = Map.of(
            "burns", List.of("name", "at", "aim.type", "aim.at", "data-cut-off"),
            "passes", List.of("name", "from", "length", "ends-before", "longest-gap", "repeats-every"),
            "stations", List.of("name", "latitude", "longitude", "height", "role"));

    private static final Map<String, String> HEADINGS = Map.of("aim.type", "Aims at", "aim.at", "Aim's time");

    private final Type item;
    private final List<Address> columns;

    private ItemTable(Type item, List<Address> columns) {
        this.item = item;
        this.columns = columns;
    }

    static Optional<ItemTable> of(Parameter list, Type item, List<Node> items) {
        return Optional.ofNullable(COLUMNS.get(list.key()))
                .map(keys -> new ItemTable(
                        item,
                        keys.stream()
                                .map(Address::parse)
                                .filter(column -> items.stream()
                                        .anyMatch(each -> Section.describing(item, each)
                                                .flatMap(section -> section.parameter(column.first()))
                                                .isPresent()))
                                .toList()));
    }

    List<Address> columns() {
        return columns;
    }

    Component heading(List<Node> items) {
        Div row = div("item-row heading");
        for (Address column : columns) {
            row.add(new Span(items.stream()
                    .flatMap(each -> label(each, column).stream())
                    .findFirst()
                    .orElse("")));
        }
        return row;
    }

    Optional<String> label(Node each, Address column) {
        return Optional.ofNullable(HEADINGS.get(column.toString()))
                .or(() -> parameter(each, column).map(Parameter::label));
    }

    /** Empty where this item has no such key, as a window has no 'ends-before'. */
    Optional<Parameter> parameter(Node each, Address column) {
        Optional<Parameter> outer =
                Section.describing(item, each).flatMap(section -> section.parameter(column.first()));
        if (column.segments().size() == 1 || outer.isEmpty()) {
            return outer;
        }
        Type.Variants variants = (Type.Variants) outer.get().type();
        return column.last().equals("type")
                ? Optional.of(Parameter.optional(
                        "type",
                        "Type",
                        Type.choice(
                                variants.sections().stream().map(Section::name).toArray(String[]::new)),
                        ""))
                : each.child(column.first())
                        .flatMap(variants::of)
                        .orElse(variants.sections().get(0))
                        .parameter(column.last());
    }
}

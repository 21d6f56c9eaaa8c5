package org.sextant.ui.explore;

import static org.sextant.ui.widget.Widgets.div;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sextant.reports.figure.Table;
import org.sextant.reports.tradespace.BaselineTable;
import org.sextant.reports.tradespace.TradeSpace;
import org.sextant.ui.figure.CsvLink;
import org.sextant.ui.figure.TableView;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Widgets;

/** The selected cases in a table, beneath the baseline and the picked ones. */
final class CasesCard {
    private static final String BASELINE = "baseline";

    private final Exploration exploration;
    private final TradeSpace space;
    private final ComboBox<Integer> baseline = new ComboBox<>();
    private final Checkbox passing = new Checkbox("Only those that pass");
    private final TableView view;
    private final RowCheckboxes checkboxes;

    CasesCard(Exploration exploration, UnaryOperator<String> placeOfCase) {
        this.exploration = exploration;
        space = exploration.space();
        Address address = exploration.address();
        List<Integer> all = space.positions().boxed().toList();
        baseline.setLabel("Compare with");
        baseline.setPlaceholder("Choose a baseline");
        baseline.setClearButtonVisible(true);
        baseline.setItems(all);
        baseline.setItemLabelGenerator(space::name);
        address.among(BASELINE, all, space::name).ifPresent(baseline::setValue);
        passing.setVisible(!all.stream().allMatch(space::passes));
        passing.setValue(address.get("only").isPresent());

        view = new TableView(table())
                .arrangedBy(this::arranged)
                .withLinks(at -> placeOfCase.apply(space.name(at)))
                .withMarks(this::mark);
        view.addClassName("explored");
        checkboxes = new RowCheckboxes(exploration, view::rearrange);
        exploration.onSelection(view::rearrange);
        baseline.addValueChangeListener(change -> {
            address.put(BASELINE, baseline.getOptionalValue().map(space::name).orElse(""));
            view.show(table());
        });
        passing.addValueChangeListener(change -> {
            address.put("only", change.getValue() ? "passing" : "");
            view.rearrange();
        });
    }

    Component card() {
        return Widgets.card(
                "Selected cases",
                List.of(passing, CsvLink.of(view::shown)),
                div("axis-choices baseline", baseline),
                view);
    }

    private Table table() {
        return BaselineTable.of(
                space, baseline.getOptionalValue().stream().mapToInt(at -> at).findAny());
    }

    private Component mark(int position) {
        Checkbox box = checkboxes.of(position);
        return baseline.getOptionalValue().equals(Optional.of(position))
                ? div("marked", box, StatusColour.INFO.badge("Baseline"))
                : box;
    }

    private List<Integer> arranged(List<Integer> sorted) {
        return Stream.of(
                        baseline.getOptionalValue().stream(),
                        sorted.stream().filter(exploration.picked()::containsKey),
                        sorted.stream()
                                .filter(at ->
                                        exploration.selected().get(at) && (!passing.getValue() || space.passes(at))))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}

package org.sextant.ui.explore;

import static org.sextant.ui.widget.Widgets.div;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.List;
import org.sextant.domain.RefusedException;
import org.sextant.reports.tradespace.Dimension;
import org.sextant.reports.tradespace.Selection.Range;
import org.sextant.ui.widget.Form;

/** Brushing for the keyboard, and for exact ends. */
final class RangeDialog {
    private final Exploration exploration;
    private final Select<Dimension> dimension = new Select<>();
    private final NumberField least = new NumberField("At least");
    private final NumberField most = new NumberField("At most");
    private final Select<String> level = new Select<>();
    private final Div ends = div("row fields", least, most);

    RangeDialog(Exploration exploration) {
        this.exploration = exploration;
        dimension.setLabel("Factor or metric");
        dimension.setItems(exploration.space().dimensions());
        dimension.setItemLabelGenerator(each -> each.axis().title());
        dimension.addValueChangeListener(change -> offer(change.getValue()));
        dimension.setValue(exploration.space().headline().orElseThrow());
        level.setLabel("Level");
    }

    void open() {
        new Form("Select", this::apply).with(dimension, ends, level).openAs("Set a range");
        dimension.focus();
    }

    private void offer(Dimension chosen) {
        List<Double> values = chosen.distinct();
        ends.setVisible(chosen.levels().isEmpty());
        level.setVisible(!chosen.levels().isEmpty());
        level.setItems(chosen.levels());
        chosen.levels().stream().findFirst().ifPresent(level::setValue);
        least.clear();
        most.clear();
        least.setHelperText("The smallest is " + chosen.text(values.get(0)));
        most.setHelperText("The largest is " + chosen.text(values.get(values.size() - 1)));
    }

    private void apply() {
        Dimension chosen = dimension.getValue();
        int position = chosen.levels().isEmpty() ? -1 : chosen.levels().indexOf(level.getValue());
        exploration.select(
                exploration.selection().with(position < 0 ? typed(chosen) : new Range(chosen, position, position)));
    }

    private Range typed(Dimension chosen) {
        if (least.isInvalid() || most.isInvalid() || (least.isEmpty() && most.isEmpty())) {
            throw RefusedException.invalid("", "Give a number for one end of the range, or for both.");
        }
        var range = new Range(
                chosen,
                least.getOptionalValue().orElse(Double.NEGATIVE_INFINITY),
                most.getOptionalValue().orElse(Double.POSITIVE_INFINITY));
        if (range.from() > range.to()) {
            throw RefusedException.invalid("", "“At least” is above “At most”, so the range would hold nothing.");
        }
        return range;
    }
}

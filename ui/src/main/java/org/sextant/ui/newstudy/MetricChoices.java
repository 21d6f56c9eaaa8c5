package org.sextant.ui.newstudy;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sextant.reports.proposal.ProposedMetric;
import org.sextant.ui.widget.Widgets;

/** The fields that choose metrics, each with an optional limit. */
final class MetricChoices extends Div {
    private record Row(Checkbox wanted, TextField limit) {}

    private final Map<ProposedMetric, Row> rows = new LinkedHashMap<>();
    private final Runnable changed;

    MetricChoices(Runnable changed) {
        this.changed = changed;
        add(Widgets.muted("Give a trajectory to see the metrics that suit it."));
    }

    /** What was ticked stays so if it is still offered. Otherwise the first offer is. */
    void offer(List<ProposedMetric> metrics) {
        if (metrics.equals(List.copyOf(rows.keySet()))) {
            return;
        }
        Map<ProposedMetric, String> kept = limits();
        boolean first = metrics.stream().noneMatch(kept::containsKey);
        rows.clear();
        removeAll();
        for (ProposedMetric offer : metrics) {
            Checkbox wanted = new Checkbox(offer.title(), kept.containsKey(offer) || (first && rows.isEmpty()));
            wanted.setHelperText(offer.span() + offer.level());
            TextField limit = new TextField();
            limit.setAriaLabel("Limit on " + offer.title());
            limit.setPlaceholder("Required to be at most");
            limit.setSuffixComponent(Widgets.muted(offer.unit()));
            limit.setMaxLength(100);
            limit.setValue(kept.getOrDefault(offer, ""));
            limit.setValueChangeMode(ValueChangeMode.LAZY);
            limit.setVisible(wanted.getValue());
            wanted.addValueChangeListener(change -> {
                limit.setVisible(change.getValue());
                changed.run();
            });
            limit.addValueChangeListener(change -> changed.run());
            rows.put(offer, new Row(wanted, limit));
            add(Widgets.div("pair metric", wanted, limit));
        }
    }

    Map<ProposedMetric, String> limits() {
        Map<ProposedMetric, String> limits = new LinkedHashMap<>();
        rows.forEach((offer, row) -> {
            if (row.wanted().getValue()) {
                limits.put(offer, row.limit().getValue());
            }
        });
        return limits;
    }
}

package org.sextant.ui.explore;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sextant.reports.figure.Figure;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Words;
import org.sextant.reports.tradespace.Decision;
import org.sextant.reports.tradespace.Decision.Criterion;
import org.sextant.reports.tradespace.DecisionFigures;
import org.sextant.reports.tradespace.Dimension;
import org.sextant.reports.tradespace.ParetoFront;
import org.sextant.ui.figure.CsvLink;
import org.sextant.ui.figure.TableView;
import org.sextant.ui.widget.Widgets;

/** A slider for each metric's weight, the selected cases by their score, and what would change the winner. */
final class DecisionCard {
    private static final int LEADERS = 5;
    private static final List<Integer> WEIGHTS =
            IntStream.rangeClosed(0, 10).boxed().toList();
    private static final int USUAL_WEIGHT = 5;

    private final Exploration exploration;
    private final Map<Dimension, Integer> weights = new LinkedHashMap<>();
    private final Map<Dimension, Span> readings = new HashMap<>();
    private final Div sliders = div("weights");
    private final Span sentence = span("verdict", "");
    private final Div matrix = div("stack tight");
    private final Div upsets = div("stack tight");
    private final RowCheckboxes checkboxes;

    DecisionCard(Exploration exploration) {
        this.exploration = exploration;
        checkboxes = new RowCheckboxes(exploration, () -> {});
        List<Dimension> onFront = ParetoFront.suggested(exploration.space())
                .map(ParetoFront::metrics)
                .orElse(List.of());
        for (Dimension metric : exploration.space().metrics()) {
            int usual = metric.kind() == Dimension.Kind.BURDEN || onFront.contains(metric) ? USUAL_WEIGHT : 0;
            sliders.add(slider(
                    metric,
                    exploration
                            .address()
                            .among(parameter(metric), WEIGHTS, String::valueOf)
                            .orElse(usual)));
        }
        sentence.getElement().setAttribute("role", "status");
        exploration.onSelection(this::draw);
        draw();
    }

    Component card() {
        return Widgets.card(
                "Weighted decision",
                sentence,
                div("decision", div("stack tight", new H3("Weights"), sliders), matrix),
                upsets);
    }

    private static String parameter(Dimension metric) {
        return "weight." + metric.key();
    }

    private Component slider(Dimension metric, int weight) {
        var slider = new RangeInput();
        slider.setMax(WEIGHTS.size() - 1);
        // Zero is the component's own start, which setValue would not send, and the browser would then show the middle.
        slider.getElement().setProperty("value", String.valueOf(weight));
        slider.setAriaLabel("Weight of " + metric.name());
        slider.setValueChangeMode(ValueChangeMode.TIMEOUT);
        slider.setValueChangeTimeout(120);
        slider.addValueChangeListener(change -> {
            int chosen = (int) Math.max(0, Math.min(WEIGHTS.size() - 1, Math.round(change.getValue())));
            weights.put(metric, chosen);
            exploration.address().put(parameter(metric), String.valueOf(chosen));
            draw();
        });
        Span reading = span("reading", "");
        weights.put(metric, weight);
        readings.put(metric, reading);
        return div("slider", new Span(metric.name()), slider, reading);
    }

    private void draw() {
        double total = weights.values().stream().mapToInt(weight -> weight).sum();
        readings.forEach((metric, reading) -> {
            int weight = weights.getOrDefault(metric, 0);
            reading.setText(weight == 0 ? "None" : Numbers.percent(weight / total));
        });
        matrix.removeAll();
        upsets.removeAll();
        if (total == 0) {
            sentence.setText("Give a metric some weight to rank the cases.");
            return;
        }
        var decision = new Decision(
                exploration.space(),
                exploration.selected(),
                weights.entrySet().stream()
                        .filter(weight -> weight.getValue() > 0)
                        .map(weight -> new Criterion(weight.getKey(), weight.getValue()))
                        .toList());
        var figures = new DecisionFigures(exploration.space(), decision);
        sentence.setText(Words.unbroken(figures.sentence()));
        if (!decision.ranking().isEmpty()) {
            Table leaders = figures.matrix(LEADERS);
            fill(
                    matrix,
                    leaders,
                    new TableView(leaders)
                            .withMarks(row -> checkboxes.of(decision.ranking().get(row))),
                    () -> figures.matrix(Integer.MAX_VALUE));
        }
        if (decision.ranking().size() > 1 && decision.criteria().size() > 1) {
            Table moves = figures.upsets();
            fill(upsets, moves, new TableView(moves), () -> moves);
        }
    }

    private static void fill(Div part, Table table, TableView view, Supplier<Figure> whole) {
        part.add(div("card-heading", new H3(table.title()), CsvLink.of(whole)), view, muted(table.note()));
    }
}

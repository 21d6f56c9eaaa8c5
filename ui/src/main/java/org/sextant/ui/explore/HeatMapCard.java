package org.sextant.ui.explore;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sextant.reports.figure.Side;
import org.sextant.reports.figure.Words;
import org.sextant.reports.tradespace.Bands;
import org.sextant.reports.tradespace.Dimension;
import org.sextant.reports.tradespace.HeatMap;
import org.sextant.reports.tradespace.HeatMap.Rule;
import org.sextant.reports.tradespace.Selection;
import org.sextant.reports.tradespace.TradeSpace;
import org.sextant.ui.figure.CsvLink;
import org.sextant.ui.widget.Widgets;

/** One metric over two factors, with the requirement boundary. */
final class HeatMapCard {
    private static final int MOST_BANDS = 50;

    private final Exploration exploration;
    private final Select<Dimension> across;
    private final Select<Dimension> up;
    private final Select<Dimension> metric;
    private final Select<Rule> rule;
    private final TradeSpaceChart drawing;
    private final Span note = muted("");

    HeatMapCard(Exploration exploration, HeatMap.Setup suggested) {
        this.exploration = exploration;
        TradeSpace space = exploration.space();
        Address address = exploration.address();
        across = address.select("columns", "Columns", space.factors(), suggested.across());
        up = address.select("rows", "Rows", space.factors(), suggested.up());
        metric = address.select("shade", "Metric", space.metrics(), suggested.metric());
        rule = address.select(
                "show",
                "Case shown",
                List.of(Rule.values()),
                suggested.rule(),
                Rule::word,
                each -> Words.capitalised(each.word()));
        drawing = new TradeSpaceChart(exploration, "Heat", "Heat map").onBrush(this::brush);
        AxisPair.keepApart(across, up, this::draw);
        metric.addValueChangeListener(change -> draw());
        rule.addValueChangeListener(change -> draw());
        exploration.onSelection(this::draw);
        draw();
    }

    Component card() {
        return Widgets.card(
                "Heat map",
                List.of(CsvLink.of(() -> map().table())),
                div("axis-choices", across, up, metric, rule),
                drawing,
                note);
    }

    private HeatMap map() {
        return new HeatMap(
                exploration.space(),
                new HeatMap.Setup(across.getValue(), up.getValue(), metric.getValue(), rule.getValue()),
                exploration.selection(),
                MOST_BANDS,
                MOST_BANDS);
    }

    /** The ends are the numbers of bands. */
    private void brush(Map<String, List<Double>> ends) {
        HeatMap map = map();
        Selection next = exploration.selection();
        for (Bands bands : List.of(map.columns(), map.rows())) {
            List<Double> both = ends.getOrDefault(bands.factor().key(), List.of());
            if (both.size() == 2) {
                next = next.with(bands.range(both.get(0).intValue(), both.get(1).intValue()));
            }
        }
        exploration.select(next);
    }

    private void draw() {
        HeatMap map = map();
        rule.setVisible(!map.note().isEmpty());
        note.setText(map.note());
        drawing.show(Map.of(
                "axes",
                List.of(
                        across.getValue().key(),
                        up.getValue().key(),
                        metric.getValue().key()),
                "columns",
                map.columns().labels(),
                "rows",
                map.rows().labels(),
                "starts",
                Stream.of(map.columns(), map.rows())
                        .map(bands ->
                                bands.starts().stream().map(Double::floatValue).toList())
                        .toList(),
                "tiles",
                map.tiles().stream()
                        .map(tile -> List.of(
                                tile.column(), tile.row(), tile.shown(), tile.count(), tile.selected() ? 1 : 0, (int)
                                        Math.round(100 * map.shade(tile))))
                        .toList(),
                "rightEdges",
                edges(map, Side.RIGHT),
                "topEdges",
                edges(map, Side.TOP)));
    }

    private static List<List<Integer>> edges(HeatMap map, Side side) {
        return map.tiles().stream()
                .filter(tile -> map.boundary(tile).contains(side))
                .map(tile -> List.of(tile.column(), tile.row()))
                .toList();
    }
}

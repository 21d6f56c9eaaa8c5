package org.sextant.ui.explore;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Tag;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.reports.figure.Axis;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.tradespace.Dimension;
import org.sextant.reports.tradespace.Selection;
import org.sextant.reports.tradespace.TradeSpace;
import org.sextant.ui.figure.ChartView;
import org.sextant.ui.widget.Scripts;

/** Holds the cases in the browser, where they are sent once, for each {@link TradeSpaceChart} inside it. */
@Tag("sextant-space")
final class SpaceView extends Component implements HasComponents {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Values are floats, which are finer than any screen and half as long to send. */
    record Column(
            String key,
            boolean metric,
            Axis axis,
            List<String> levels,
            List<Limit> limits,
            List<@Nullable Float> values) {}

    record Span(String key, double from, double to) {}

    record Pick(int position, String colour) {}

    SpaceView(Exploration exploration) {
        addClassName("stack");
        ChartView.loadScripts(this);
        Scripts.load(this, "assets/explore.js");
        TradeSpace space = exploration.space();
        send(
                this,
                "cases",
                Map.of(
                        "names", space.positions().mapToObj(space::name).toList(),
                        "passes", flags(space, space::passes),
                        "dimensions",
                                space.dimensions().stream()
                                        .map(dimension -> column(space, dimension))
                                        .toList(),
                        "palette", Map.of("colour", Palette.at(0))));
        Runnable share = () -> send(
                this,
                "selection",
                Map.of(
                        "selected", flags(space, exploration.selected()::get),
                        "ranges",
                                exploration.selection().ranges().stream()
                                        .map(SpaceView::span)
                                        .toList(),
                        "picks",
                                exploration.picked().entrySet().stream()
                                        .map(pick -> new Pick(pick.getKey(), pick.getValue()))
                                        .toList()));
        exploration.onSelection(share);
        exploration.onPick(share);
        share.run();
    }

    static void send(Component element, String property, Map<String, ?> value) {
        element.getElement().setProperty(property, JSON.valueToTree(value).toString());
    }

    private static String flags(TradeSpace space, IntPredicate set) {
        return space.positions().mapToObj(at -> set.test(at) ? "1" : "0").collect(Collectors.joining());
    }

    /** JSON has no infinity. */
    private static Span span(Selection.Range range) {
        return new Span(
                range.dimension().key(),
                Math.max(range.from(), -Double.MAX_VALUE),
                Math.min(range.to(), Double.MAX_VALUE));
    }

    private static Column column(TradeSpace space, Dimension dimension) {
        return new Column(
                dimension.key(),
                dimension.kind() != Dimension.Kind.FACTOR,
                dimension.axis(),
                dimension.levels(),
                dimension.limits(),
                space.positions()
                        .<@Nullable Float>mapToObj(at -> dimension.has(at) ? (float) dimension.at(at) : null)
                        .toList());
    }
}

package org.sextant.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import elemental.json.JsonArray;
import elemental.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One chart inside a {@link SpaceView}, drawn by {@code explore.js}. A click on a case picks it. */
@Tag("sextant-drawing")
final class TradeSpaceChart extends Component {
    private static final String DETAIL = "event.detail";

    TradeSpaceChart(Exploration exploration, String kind, String label) {
        getElement().setAttribute("kind", kind);
        getElement()
                .setAttribute("aria-label", label + ". The arrow keys step through its cases, and Enter picks one.");
        getElement()
                .addEventListener(
                        "pick",
                        event -> exploration.toggle((int) event.getEventData().getNumber(DETAIL)))
                .addEventData(DETAIL);
    }

    void show(Map<String, ?> view) {
        SpaceView.send(this, "view", view);
    }

    /** Hears the ends that were dragged out on each axis, or none where an axis was let go. */
    TradeSpaceChart onBrush(Consumer<Map<String, List<Double>>> listener) {
        getElement()
                .addEventListener(
                        "brush",
                        event -> listener.accept(ends(event.getEventData().getObject(DETAIL))))
                .addEventData(DETAIL);
        return this;
    }

    private static Map<String, List<Double>> ends(JsonObject axes) {
        return Stream.of(axes.keys()).collect(Collectors.toMap(key -> key, key -> {
            JsonArray ends = axes.getArray(key);
            return IntStream.range(0, ends.length()).mapToObj(ends::getNumber).toList();
        }));
    }
}

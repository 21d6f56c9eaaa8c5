package org.sextant.ui.figure;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import java.util.function.Consumer;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Palette;
import org.sextant.ui.widget.Scripts;

/** An interactive chart. The description goes to the browser as data, and {@code chart.js} draws it with ECharts. */
@Tag("sextant-chart")
public final class ChartView extends Component implements HasSize {
    private static final ObjectMapper JSON = new ObjectMapper();

    private volatile Chart shown;

    public ChartView(Chart chart) {
        shown = chart;
        loadScripts(this);
        show(chart);
    }

    /** ECharts and {@code chart.js}, on which other drawings build too. */
    public static void loadScripts(Component owner) {
        Scripts.load(owner, "webjars/echarts/5.3.1/dist/echarts.min.js", "assets/chart.js");
    }

    /** Redraws in place, without a flicker. */
    public Chart shown() {
        return shown;
    }

    public void show(Chart chart) {
        shown = chart;
        ObjectNode description = JSON.valueToTree(chart);
        description.put("kind", chart.getClass().getSimpleName());
        description
                .putObject("palette")
                .put("limit", Palette.LIMIT)
                .put("neutral", Palette.NEUTRAL)
                .put("low", Palette.LOW)
                .put("high", Palette.HIGH);
        getElement().setProperty("description", description.toString());
    }

    /** Hears the case behind a point, or the key of a bar, when one is chosen by a click or with Enter. */
    public ChartView onPick(Consumer<String> listener) {
        getElement().setAttribute("pickable", true);
        getElement()
                .addEventListener(
                        "pick", event -> listener.accept(event.getEventData().getString("event.detail")))
                .addEventData("event.detail");
        return this;
    }
}

package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.study.StudyFigures;
import org.sextant.ui.figure.ChartView;
import org.sextant.ui.figure.CsvLink;
import org.sextant.ui.session.ScreenPaths;

/** The chart that shows the answer, and in its place on request the chart of any other metric. */
final class AnswerCharts extends Div {
    private final RunFigures cards;
    private final Div body = div("stack tight");
    private final Div actions = div("row actions");

    AnswerCharts(RunFigures cards, StudyFigures figures, Chart first) {
        this.cards = cards;
        addClassName("answer-chart");
        Map<String, Chart> charts = new LinkedHashMap<>(Map.of(first.id(), first));
        RunCharts.ofMetrics(cards.results(), figures).forEach(chart -> charts.putIfAbsent(chart.id(), chart));
        Chart wanted = cards.open()
                .query()
                .getSingleParameter("chart")
                .flatMap(id -> RunCharts.find(cards.results(), id))
                .orElse(first);
        charts.put(wanted.id(), wanted);
        add(div("card-heading", charts.size() == 1 ? new H2(first.title()) : chooser(charts, wanted), actions), body);
        show(wanted);
    }

    private Component chooser(Map<String, Chart> charts, Chart wanted) {
        var select = new Select<Chart>();
        select.setAriaLabel("Chart");
        select.addClassName("grow");
        select.setItems(List.copyOf(charts.values()));
        select.setItemLabelGenerator(Chart::title);
        select.setValue(wanted);
        select.addValueChangeListener(change -> {
            show(change.getValue());
            ScreenPaths.remember(ScreenPaths.with(
                    cards.open().place(""), "chart", change.getValue().id()));
        });
        return select;
    }

    private void show(Chart chart) {
        body.removeAll();
        ChartView view = cards.view(chart);
        body.add(view, muted(chart.note()));
        actions.removeAll();
        actions.add(cards.commentsOn(chart), CsvLink.of(view::shown));
    }
}

package org.sextant.ui.analysis;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.engine.result.Metric;
import org.sextant.engine.run.FurtherAnalysis;
import org.sextant.reports.analysis.BreakdownFigures;
import org.sextant.reports.figure.Bars;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Words;
import org.sextant.ui.figure.ChartView;
import org.sextant.ui.figure.Figures;
import org.sextant.ui.widget.EmptyState;

/** A metric's ranked bars, which drill from a group to its sources, with their ellipses. */
final class SourcesView extends Div {
    private static final String EVERY_GROUP = "All groups";

    private final AnalysisTarget subject;
    private final BreakdownFigures figures;
    private final Select<Metric> metric = new Select<>();
    private final Select<String> group = new Select<>();
    private final Div drawn = div("stack");

    private SourcesView(AnalysisTarget subject, BreakdownFigures figures) {
        this.subject = subject;
        this.figures = figures;
        metric.setLabel("Metric");
        metric.setItems(figures.metrics());
        metric.setItemLabelGenerator(Metric::title);
        metric.setValue(figures.metrics().get(0));
        group.setLabel("Group");
        group.setItems(
                Stream.concat(Stream.of(EVERY_GROUP), figures.groups().stream()).toList());
        group.setValue(EVERY_GROUP);
        metric.addValueChangeListener(change -> draw());
        group.addValueChangeListener(change -> draw());
        addClassName("stack");
        add(div("row analysis-choices", metric, group), drawn, Figures.card(figures.overview()));
        draw();
    }

    static Component of(AnalysisTarget subject, AnalysisRequests requests) {
        return subject.breakdown()
                .<Component>map(figures -> div(
                        "stack",
                        figures.metrics().isEmpty() ? noMetric() : new SourcesView(subject, figures),
                        overTime(subject, figures.overTime(), requests)))
                .orElseGet(() -> missing(subject, requests));
    }

    /** Stands in for any view that needs a breakdown. */
    static Component missing(AnalysisTarget subject, AnalysisRequests requests) {
        return new EmptyState(
                "This case has no breakdown yet",
                "A breakdown splits each metric by error source, and lets you scale each source with no new run.",
                ask(subject, requests, "Break it down", false));
    }

    static Component noMetric() {
        return new EmptyState(
                "No metric here can be split",
                "An error or a dispersed ΔV has a breakdown. Add one under Inputs or, if there is one, run the study again.");
    }

    private void draw() {
        Metric chosen = metric.getValue();
        boolean all = group.getValue().equals(EVERY_GROUP);
        Bars groups = figures.groupBars(chosen);
        ChartView pickable = new ChartView(groups).onPick(key -> {
            if (figures.groups().contains(key)) {
                group.setValue(key);
            }
        });
        drawn.removeAll();
        drawn.add(
                new Paragraph(Words.unbroken(figures.sentence(chosen))),
                div(
                        "columns",
                        subject.card(groups, pickable),
                        subject.card(all ? figures.sourceBars(chosen) : figures.sourceBars(chosen, group.getValue()))),
                row(muted("Choose a group’s bar to see its sources and their ellipses.")),
                subject.grid(all ? figures.ellipses() : figures.ellipses(group.getValue())),
                Figures.folded(figures.table(chosen)));
    }

    private static Component overTime(AnalysisTarget subject, List<Plot> plots, AnalysisRequests requests) {
        return plots.isEmpty()
                ? card(
                        "Over time",
                        muted("See which group of sources drives the position error at each moment."),
                        ask(subject, requests, "Break it down over time", true))
                : subject.grid(plots);
    }

    private static Component ask(AnalysisTarget subject, AnalysisRequests requests, String label, boolean overTime) {
        return requests.attaching(
                subject, label, () -> FurtherAnalysis.breakdown(subject.shown().name(), overTime));
    }
}

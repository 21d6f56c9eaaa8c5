package org.sextant.ui.analysis;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.primary;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sextant.engine.result.Breakdown;
import org.sextant.engine.run.WhatIf;
import org.sextant.reports.analysis.WhatIfFigures;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;
import org.sextant.ui.figure.ChartView;
import org.sextant.ui.figure.CsvLink;
import org.sextant.ui.figure.Figures;
import org.sextant.ui.figure.TableView;
import org.sextant.ui.widget.StatusColour;

/** A slider for each source. Metrics, verdicts and ellipses follow from the stored shares, with no new run. */
final class WhatIfView extends Div {
    /** What a sigma is multiplied by at each stop of a slider. */
    private static final List<Double> STOPS = List.of(
            0.0, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0, 2.5, 3.0, 4.0, 5.0,
            7.0, 10.0);

    private static final double UNCHANGED = STOPS.indexOf(1.0);

    private final AnalysisTarget subject;
    private final Map<String, Double> multipliers = new LinkedHashMap<>();
    private final List<RangeInput> sliders = new ArrayList<>();
    private final List<ChartView> ellipses = new ArrayList<>();
    private final Div table = new Div();
    private final Button rerun;

    private WhatIfView(AnalysisTarget subject, Breakdown breakdown, AnalysisRequests requests) {
        this.subject = subject;
        rerun = primary("Rerun with the filter retuned", () -> requests.rerun(subject, Map.copyOf(multipliers)));
        rerun.setVisible(subject.open().member());
        Div controls = div("sliders");
        breakdown.sources().stream()
                .collect(Collectors.groupingBy(Breakdown.Source::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, sources) -> {
                    Div together = new Div(new H3(Words.capitalised(group)));
                    sources.forEach(source -> together.add(slider(source)));
                    controls.add(together);
                });
        Div plots = div("columns");
        for (Plot plot : figures().ellipses()) {
            var view = new ChartView(plot);
            ellipses.add(view);
            plots.add(Figures.card(plot, view, List.of()));
        }
        Button reset = button("Reset", () -> sliders.forEach(slider -> slider.setValue(UNCHANGED)));
        addClassName("stack");
        add(
                StatusColour.INFO.banner(WhatIfFigures.CAUTION, rerun),
                div(
                        "what-if",
                        card("Multiply each sigma", List.of(reset), controls),
                        div(
                                "stack",
                                card(
                                        "What it would give",
                                        List.of(CsvLink.of(() -> figures().table())),
                                        table,
                                        muted(figures().leftOut())),
                                plots)));
        draw();
    }

    static Component of(AnalysisTarget subject, AnalysisRequests requests) {
        Breakdown breakdown = subject.shown().breakdown();
        if (breakdown == null) {
            return SourcesView.missing(subject, requests);
        }
        return breakdown.metrics().isEmpty() ? SourcesView.noMetric() : new WhatIfView(subject, breakdown, requests);
    }

    private Component slider(Breakdown.Source source) {
        var slider = new RangeInput();
        slider.setMax(STOPS.size() - 1);
        slider.setValue(UNCHANGED);
        slider.setAriaLabel(source.group() + ": " + source.label());
        slider.getElement().setAttribute("aria-valuetext", "× 1");
        slider.setValueChangeMode(ValueChangeMode.TIMEOUT);
        slider.setValueChangeTimeout(80);
        Span reading = span("reading", "× 1");
        slider.addValueChangeListener(change -> {
            double multiplier = STOPS.get((int) Math.max(0, Math.min(STOPS.size() - 1, Math.round(change.getValue()))));
            multipliers.put(source.id(), multiplier);
            multipliers.remove(source.id(), 1.0);
            reading.setText("× " + Numbers.brief(multiplier));
            reading.setClassName("strong", multiplier != 1);
            slider.getElement().setAttribute("aria-valuetext", reading.getText());
            draw();
        });
        sliders.add(slider);
        return div("slider", new Span(Words.capitalised(source.label())), slider, reading);
    }

    private void draw() {
        WhatIfFigures figures = figures();
        table.removeAll();
        table.add(new TableView(figures.table()));
        List<Plot> plots = figures.ellipses();
        for (int at = 0; at < plots.size(); at++) {
            ellipses.get(at).show(plots.get(at));
        }
        rerun.setEnabled(!multipliers.isEmpty());
    }

    private WhatIfFigures figures() {
        return new WhatIfFigures(
                subject.results(),
                subject.shown(),
                WhatIf.of(subject.results(), subject.shown(), multipliers),
                Units.AS_TYPED);
    }
}

package org.sextant.ui.analysis;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import java.util.stream.Stream;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.Sensitivity;
import org.sextant.engine.result.Solution;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.FurtherAnalysis;
import org.sextant.reports.analysis.SensitivityFigures;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;
import org.sextant.ui.figure.Figures;

/** The run's tornadoes, and the action that asks for another. */
final class SensitivityView extends Div {
    SensitivityView(AnalysisTarget subject, AnalysisRequests requests) {
        addClassName("stack");
        StudyResults results = subject.results();
        for (Sensitivity sensitivity : results.sensitivities()) {
            var figures = new SensitivityFigures(results, sensitivity, Units.AS_TYPED);
            add(new Paragraph(Words.unbroken(figures.sentence())));
            figures.tornado().ifPresent(tornado -> add(subject.card(tornado)));
            add(Figures.folded(figures.table()));
        }
        var of = new Select<String>();
        of.setLabel("Result");
        of.setItems(Stream.concat(
                        Stream.concat(
                                results.findings().stream().map(Finding::id),
                                results.solutions().stream().map(Solution::id)),
                        results.metrics().stream()
                                .filter(metric -> !metric.of().equals("suite"))
                                .map(Metric::id))
                .distinct()
                .toList());
        of.setItemLabelGenerator(id -> results.metric(id).map(Metric::title).orElse(Words.heading(id)));
        of.getListDataView().getItems().findFirst().ifPresent(of::setValue);
        add(card(
                "How firm is the answer?",
                muted(
                        "Varies every assumed or calibrated input over its range, by default from half to double, and names those that would change the winner."),
                div("row analysis-choices", of),
                requests.attaching(subject, "Vary the inputs", () -> request(subject, of.getValue()))));
    }

    /** A finding is of the whole study, and a metric of the case that is shown. */
    private static FurtherAnalysis request(AnalysisTarget subject, String id) {
        return FurtherAnalysis.tornado(
                id, subject.results().metric(id).isPresent() ? subject.shown().name() : "");
    }
}

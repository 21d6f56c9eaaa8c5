package org.sextant.ui.analysis;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import org.sextant.engine.result.MonteCarlo;
import org.sextant.engine.run.FurtherAnalysis;
import org.sextant.reports.analysis.MonteCarloFigures;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;
import org.sextant.ui.figure.Figures;
import org.sextant.ui.widget.StatusColour;

/** A case's Monte Carlo check, and the action that asks for one. */
final class MonteCarloView extends Div {

    MonteCarloView(AnalysisTarget subject, AnalysisRequests requests) {
        addClassName("stack");
        MonteCarloFigures.of(subject.results(), subject.shown(), Units.AS_TYPED)
                .ifPresent(check -> add(
                        (check.agrees() ? StatusColour.GOOD : StatusColour.BAD)
                                .banner(Words.unbroken(check.sentence())),
                        Figures.card(check.table()),
                        subject.grid(check.plots())));
        MonteCarlo last = subject.shown().monteCarlo();
        var samples = new TextField("Samples", last == null ? "1000" : String.valueOf(last.samples()), "");
        var seed = new TextField("Seed", last == null ? "1" : String.valueOf(last.seed()), "");
        samples.setMaxLength(12);
        seed.setMaxLength(12);
        add(card(
                "Does linearity hold?",
                muted(
                        "Flies seeded nonlinear simulations of this case’s truth, filter and guidance, and sets them against the linear result."),
                div("row", samples, seed),
                requests.attaching(
                        subject,
                        "Run the Monte Carlo check",
                        () -> FurtherAnalysis.monteCarlo(
                                subject.shown().name(), samples.getValue(), seed.getValue()))));
    }
}

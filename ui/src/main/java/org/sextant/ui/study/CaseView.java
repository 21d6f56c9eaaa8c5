package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Flight;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Units;
import org.sextant.reports.study.FlightFigures;
import org.sextant.reports.study.StudyFigures;
import org.sextant.ui.figure.Figures;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Widgets;

/** One case: its metrics and verdicts, its time histories, its trajectory and its ΔV; or why it failed. */
final class CaseView extends Div {
    CaseView(RunFigures cards, CaseResult shown) {
        addClassName("stack");
        var figures = new StudyFigures(cards.results(), Units.AS_TYPED, Set.of(shown.name()));
        add(div("card-heading", row(new H2(shown.name()), cards.commentsOn(shown)), neighbours(cards, shown)));
        if (!shown.succeeded()) {
            add(StatusColour.BAD.banner("This case failed to run. " + shown.failure()));
            return;
        }
        add(tiles(cards.results(), shown));
        shown.cautions().forEach(caution -> add(new CautionNote(cards.open(), caution)));
        figures.compliance().ifPresent(table -> add(cards.card(table)));
        Flight flight = shown.flight();
        if (flight == null) {
            add(muted("A run keeps time histories and trajectories for its first 200 cases only."));
        } else {
            List<Plot> histories = figures.histories(shown);
            histories.stream().limit(1).forEach(position -> add(cards.card(position)));
            add(cards.grid(Stream.concat(histories.stream().skip(1), figures.trueAgainstBelieved(shown).stream())));
            add(cards.grid(FlightFigures.trajectory(flight).stream()));
        }
        add(cards.grid(Stream.concat(figures.deltaV(shown).stream(), figures.deltaVChart(shown).stream())));
        add(card(
                "What happened on the way",
                Stream.concat(
                                Stream.ofNullable(flight).map(FlightFigures::timeline),
                                figures.measurements(shown).stream())
                        .filter(table -> !table.rows().isEmpty())
                        .map(Figures::folded)
                        .toArray(Component[]::new)));
    }

    private static Component neighbours(RunFigures cards, CaseResult shown) {
        List<CaseResult> cases = cards.results().cases();
        Div links = div("row actions neighbours");
        if (shown.index() > 0) {
            links.add(link(cards.placeOf(cases.get(shown.index() - 1).name()), "‹ Previous"));
        }
        if (cases.size() > 1) {
            links.add(link(cards.open().place("cases"), "All " + Widgets.count(cases.size(), "case")));
        }
        if (shown.index() < cases.size() - 1) {
            links.add(link(cards.placeOf(cases.get(shown.index() + 1).name()), "Next ›"));
        }
        return links;
    }

    private static Component tiles(StudyResults results, CaseResult shown) {
        Div tiles = div("tiles");
        for (Metric metric : results.metrics()) {
            Double value = shown.values().get(metric.id());
            if (value != null) {
                Div tile = div(
                        "card",
                        muted(metric.title()),
                        new Paragraph(
                                span("value", Numbers.brief(value)),
                                muted(" " + Numbers.unitAndLevel(metric.unit(), metric.level()))));
                tile.setTitle(metric.definition());
                tiles.add(tile);
            }
        }
        return tiles;
    }
}

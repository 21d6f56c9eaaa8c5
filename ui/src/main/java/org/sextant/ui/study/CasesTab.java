package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.study.FlightFigures;
import org.sextant.reports.study.StudyFigures;
import org.sextant.ui.review.Comments;
import org.sextant.ui.widget.StatusColour;

/** All cases in a table, or one case in full if the address names it. */
@Route(value = "cases", layout = StudyPage.class)
class CasesTab extends ResultsTab {
    private final Comments comments;

    CasesTab(Runs runs, Comments comments) {
        super(runs);
        this.comments = comments;
    }

    @Override
    protected void showResults(OpenStudy open, Run run, StudyResults results) {
        var figures = new StudyFigures(results);
        var cards = new RunFigures(open, run, results, comments.of(open.id(), this));
        Optional<String> named = open.query().getSingleParameter("case");
        Optional<CaseResult> chosen =
                results.cases().size() == 1 ? Optional.of(results.cases().get(0)) : named.flatMap(results::caseNamed);
        if (chosen.isPresent()) {
            add(new CaseView(cards, chosen.get()));
            return;
        }
        named.ifPresent(
                name -> add(StatusColour.NEUTRAL.banner("Run " + run.number() + " has no case named “" + name + "”.")));
        add(cards.caseTable(figures.cases()));
        figures.failures().ifPresent(table -> add(cards.card(table)));
        List<CaseResult> key = figures.keyCases();
        if (!key.isEmpty()) {
            add(muted("Open a case for its own time histories, trajectory and ΔV. These are the most telling ones."));
            Stream<Plot> path = Stream.ofNullable(key.get(0).flight())
                    .flatMap(flight -> FlightFigures.trajectory(flight).stream().limit(1));
            add(cards.grid(figures.overlaidHistories(key).stream()));
            add(new H2("The flight of " + key.get(0).name()));
            add(cards.grid(Stream.concat(path, figures.deltaVChart(key.get(0)).stream())));
        }
        figures.deltaVTotals().ifPresent(table -> add(cards.card(table)));
    }
}

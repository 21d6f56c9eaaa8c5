package org.sextant.ui.explore;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.link;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import java.util.Map;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Units;
import org.sextant.reports.tradespace.HeatMap;
import org.sextant.reports.tradespace.ParetoFront;
import org.sextant.reports.tradespace.TradeSpace;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.study.OpenStudy;
import org.sextant.ui.study.ResultsTab;
import org.sextant.ui.study.StudyPage;
import org.sextant.ui.widget.EmptyState;
import org.sextant.ui.widget.Widgets;

/** A run's cases, seen in each of the ways that they allow. */
@Route(value = ExploreTab.TAB, layout = StudyPage.class)
class ExploreTab extends ResultsTab {
    static final String TAB = "explore";

    ExploreTab(Runs runs) {
        super(runs);
    }

    @Override
    protected void showResults(OpenStudy open, Run run, StudyResults results) {
        var space = new TradeSpace(results, Units.AS_TYPED);
        if (space.metrics().isEmpty()) {
            add(new EmptyState(
                    "There is nothing to trade yet",
                    "Exploring needs cases whose results differ. Add a factor or more cases to the study, and run it.",
                    link(open.place("inputs"), "See its inputs")));
            return;
        }
        var exploration = new Exploration(space, new Address(open.place(TAB), open.query(), ScreenPaths::remember));
        Div maps = div("columns maps");
        ParetoFront.suggested(space).ifPresent(front -> maps.add(new ParetoCard(exploration, front.metrics()).card()));
        HeatMap.Setup.suggested(space).ifPresent(setup -> maps.add(new HeatMapCard(exploration, setup).card()));
        var views = new SpaceView(exploration);
        views.add(new SelectionBar(exploration), maps);
        if (space.dimensions().size() > 1) {
            views.add(parallelCoordinates(exploration));
        }
        if (space.metrics().size() > 1) {
            views.add(new DecisionCard(exploration).card());
        }
        views.add(new CasesCard(exploration, name -> ScreenPaths.with(open.place("cases"), "case", name)).card());
        add(views);
    }

    private static Component parallelCoordinates(Exploration exploration) {
        var drawing = new TradeSpaceChart(exploration, "Parallel", "Parallel coordinates").onBrush(exploration::brush);
        drawing.show(Map.of());
        return Widgets.card(
                "Parallel coordinates",
                drawing,
                Widgets.muted(
                        "Each line is a case. Drag along an axis to select a range; click beside the range to let it go."));
    }
}

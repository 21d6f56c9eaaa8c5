package org.sextant.ui.analysis;

import static org.sextant.ui.widget.Widgets.div;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;
import org.sextant.domain.review.Anchor;
import org.sextant.domain.run.Run;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.analysis.BreakdownFigures;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Units;
import org.sextant.ui.figure.ChartView;
import org.sextant.ui.figure.Figures;
import org.sextant.ui.review.CommentButtons;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.study.OpenStudy;

/** The run, case and view that the tab is showing. */
record AnalysisTarget(
        OpenStudy open, Run run, StudyResults results, CaseResult shown, View view, CommentButtons comments) {
    static final String TAB = "breakdown";

    String place(View other, String caseName) {
        return within(open.place(TAB), other, caseName);
    }

    /** The same view and case in a study's newest run. */
    String placeIn(long studyId) {
        return within(ScreenPaths.study(studyId, TAB), view, shown.name());
    }

    Optional<BreakdownFigures> breakdown() {
        return BreakdownFigures.of(results, shown, Units.AS_TYPED);
    }

    Component card(Chart chart) {
        return card(chart, new ChartView(chart));
    }

    Component card(Chart chart, ChartView drawn) {
        return Figures.card(
                chart,
                drawn,
                List.of(comments.button(new Anchor(Anchor.Kind.CHART, chart.id(), run.id()), chart.title())));
    }

    Component grid(List<? extends Chart> charts) {
        return div("columns", charts.stream().map(this::card).toArray(Component[]::new));
    }

    private static String within(String tab, View view, String caseName) {
        return ScreenPaths.with(ScreenPaths.with(tab, "view", view.key()), "case", caseName);
    }
}

package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.div;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.domain.review.Anchor;
import org.sextant.domain.run.Run;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Figure;
import org.sextant.reports.figure.Table;
import org.sextant.ui.figure.ChartView;
import org.sextant.ui.figure.Figures;
import org.sextant.ui.figure.TableView;
import org.sextant.ui.review.CommentButtons;
import org.sextant.ui.session.ScreenPaths;

/** Puts one run's figures on cards. A chart takes comments, and a click on one of its cases opens that case. */
record RunFigures(OpenStudy open, Run run, StudyResults results, CommentButtons comments) {
    Section card(Figure figure) {
        return figure instanceof Chart chart
                ? Figures.card(chart, view(chart), List.of(commentsOn(chart)))
                : Figures.card(figure);
    }

    /** Side by side where there is room. */
    Component grid(Stream<? extends Figure> figures) {
        return div("columns", figures.map(this::card).toArray(Component[]::new));
    }

    /** A table whose rows are the cases, in order. */
    Component caseTable(Table table) {
        List<CaseResult> cases = results.cases();
        TableView view = new TableView(table)
                .withLinks(index -> placeOf(cases.get(index).name()))
                .withActions(index -> commentsOn(cases.get(index)));
        return Figures.card(table, view, List.of());
    }

    ChartView view(Chart chart) {
        return new ChartView(chart)
                .onPick(key -> results.caseNamed(key).ifPresent(found -> ScreenPaths.go(placeOf(key))));
    }

    Component commentsOn(Chart chart) {
        return comments.button(new Anchor(Anchor.Kind.CHART, chart.id(), run.id()), chart.title());
    }

    Component commentsOn(CaseResult each) {
        return comments.button(new Anchor(Anchor.Kind.CASE, each.name(), run.id()), each.name());
    }

    String placeOf(String caseName) {
        return ScreenPaths.with(open.place("cases"), "case", caseName);
    }
}

package org.sextant.ui.analysis;

import static org.sextant.ui.widget.Widgets.div;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.domain.run.Analyses;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.study.StudyFigures;
import org.sextant.ui.review.Comments;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.study.AnalysedTab;
import org.sextant.ui.study.OpenStudy;
import org.sextant.ui.study.StudyPage;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.TabLinks;

/** One analysis of one case. The address names both. */
@Route(value = AnalysisTarget.TAB, layout = StudyPage.class)
class BreakdownTab extends AnalysedTab {
    private final Comments comments;
    private final AnalysisRequests requests;
    private final AnalysesUnderWay underWay;

    BreakdownTab(Runs runs, Analyses analyses, Comments comments, AnalysisRequests requests) {
        super(runs, analyses);
        underWay = new AnalysesUnderWay(runs);
        this.comments = comments;
        this.requests = requests;
    }

    @Override
    protected void keepUp(OpenStudy open, Run run, List<Run> attached) {
        underWay.show(open, attached);
    }

    @Override
    protected void showAnalysed(OpenStudy open, Run run, StudyResults results) {
        CaseResult shown = open.query()
                .getSingleParameter("case")
                .flatMap(results::caseNamed)
                .or(() -> results.cases().stream()
                        .filter(each -> each.allocation() != null)
                        .findFirst())
                .or(() -> new StudyFigures(results).leadCase())
                .orElse(results.cases().get(0));
        View view = Stream.of(View.values())
                .filter(each -> each.key()
                        .equals(open.query().getSingleParameter("view").orElse("")))
                .findFirst()
                .orElse(shown.allocation() == null ? View.SOURCES : View.ALLOCATION);
        var subject = new AnalysisTarget(open, run, results, shown, view, comments.of(open.id(), this));
        var views = new TabLinks("Analyses");
        for (View each : View.values()) {
            views.tab(each.title(), subject.place(each, shown.name()), each == view);
        }
        add(results.cases().size() == 1 ? div("analysis-bar", views) : div("analysis-bar", views, casePicker(subject)));
        add(
                underWay,
                shown.succeeded()
                        ? content(subject)
                        : StatusColour.BAD.banner("This case failed to run. " + shown.failure()));
    }

    private Component content(AnalysisTarget subject) {
        return switch (subject.view()) {
            case SOURCES -> SourcesView.of(subject, requests);
            case WHAT_IF -> WhatIfView.of(subject, requests);
            case FIRMNESS -> new SensitivityView(subject, requests);
            case ALLOCATION -> new AllocationView(subject, requests);
            case MONTE_CARLO -> new MonteCarloView(subject, requests);
        };
    }

    private static Component casePicker(AnalysisTarget subject) {
        var picker = new ComboBox<>(
                "Case", subject.results().cases().stream().map(CaseResult::name).toList());
        picker.setValue(subject.shown().name());
        picker.addValueChangeListener(change -> {
            if (change.getValue() != null) {
                ScreenPaths.go(subject.place(subject.view(), change.getValue()));
            }
        });
        return picker;
    }
}

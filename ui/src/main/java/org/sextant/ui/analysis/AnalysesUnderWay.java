package org.sextant.ui.analysis;

import static org.sextant.ui.widget.Widgets.quiet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sextant.domain.account.Actor;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.ui.run.RunProgress;
import org.sextant.ui.study.OpenStudy;
import org.sextant.ui.widget.StatusColour;

/** The progress of the analyses that were asked for, and the cause if the latest one failed. */
final class AnalysesUnderWay extends Div {
    private final Runs runs;
    private final Map<Long, RunProgress> bars = new HashMap<>();
    private final Div failure = new Div();

    AnalysesUnderWay(Runs runs) {
        this.runs = runs;
        addClassNames("stack", "tight");
        add(failure);
    }

    void show(OpenStudy open, List<Run> attached) {
        for (Run analysis : attached) {
            if (analysis.state().isActive() || bars.containsKey(analysis.id())) {
                bars.computeIfAbsent(analysis.id(), id -> bar(open, analysis)).show(analysis);
            }
        }
        failure.removeAll();
        attached.stream()
                .reduce((earlier, later) -> later)
                .filter(last -> last.state() == RunState.FAILED)
                .ifPresent(
                        last -> failure.add(StatusColour.BAD.banner(last.analysis() + " failed. " + last.failure())));
        failure.setVisible(failure.getComponentCount() > 0);
        setVisible(getChildren().anyMatch(Component::isVisible));
    }

    private RunProgress bar(OpenStudy open, Run analysis) {
        Button cancel = quiet("Cancel", () -> runs.cancel(open.actor(), analysis.id()));
        cancel.setVisible(open.editable()
                || (open.actor() instanceof Actor.Member me
                        && me.accountId() == analysis.startedBy().id()));
        var bar = new RunProgress(cancel);
        bar.addClassNames("banner", "info");
        add(bar);
        return bar;
    }
}

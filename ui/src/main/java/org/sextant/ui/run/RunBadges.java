package org.sextant.ui.run;

import com.vaadin.flow.component.html.Span;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.engine.run.StudyRunner;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Widgets;

/** Where a run stands, in a word or two. */
public final class RunBadges {
    private RunBadges() {}

    public static Span state(Run run) {
        return switch (run.state()) {
            case QUEUED -> StatusColour.NEUTRAL.badge("Queued");
            case RUNNING -> StatusColour.INFO.badge("Running");
            case FINISHED ->
                run.casesFailed() == 0
                        ? StatusColour.GOOD.badge("Finished")
                        : StatusColour.WARNING.badge(Widgets.count(run.casesFailed(), "case") + " failed");
            case FAILED -> StatusColour.BAD.badge("Failed");
            case CANCELLED -> StatusColour.NEUTRAL.badge("Cancelled");
        };
    }

    /** Hidden unless the study's inputs have changed since the run. */
    public static Span stale(Run run) {
        Span badge = StatusColour.WARNING.badge("Stale");
        badge.setTitle("The inputs have changed since this run");
        badge.setVisible(run.stale());
        return badge;
    }

    /** Hidden unless another build of the engine made the run's results. */
    public static Span olderEngine(Run run) {
        Span badge = StatusColour.NEUTRAL.badge("Engine " + engine(run));
        badge.setTitle("Another engine made these results, and this one may give other numbers");
        badge.setVisible(run.state() == RunState.FINISHED && run.byAnotherEngine());
        return badge;
    }

    /** Its version, with its build where the version does not tell it from this engine. */
    public static String engine(Run run) {
        return run.engineVersion()
                + (run.engineVersion().equals(StudyRunner.engineVersion()) ? ", build " + run.engineBuild() : "");
    }

    /** Such as "2.4 s" or "3 min 10 s"; empty until the run has ended. */
    public static String duration(Run run) {
        Instant start = run.startedAt();
        Instant end = run.finishedAt();
        if (start == null || end == null) {
            return "";
        }
        Duration taken = Duration.between(start, end);
        return taken.toMinutes() == 0
                ? String.format(Locale.ROOT, "%.1f s", taken.toMillis() / 1000.0)
                : taken.toMinutes() + " min " + taken.toSecondsPart() + " s";
    }
}

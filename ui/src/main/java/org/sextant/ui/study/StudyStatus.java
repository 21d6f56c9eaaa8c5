package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.quiet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.review.Reviews;
import org.sextant.domain.review.RunReview;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.engine.run.StudyRunner;
import org.sextant.ui.review.ReviewBadges;
import org.sextant.ui.review.SignOffs;
import org.sextant.ui.run.RunBadges;
import org.sextant.ui.run.RunProgress;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Timestamp;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.context.annotation.Scope;

/** Which run is on the screen, how far it can be trusted, and what is running now. */
@SpringComponent
@Scope(ConfigurableBeanFactory.SCOPE_PROTOTYPE)
class StudyStatus extends Div {
    private final Runs runs;
    private final Reviews reviews;
    private final SignOffs signOffs;
    private final Div identity = div("row identity");
    private final Div banners = div("stack tight");
    private final Button cancel = quiet("Cancel", this::cancel);
    private final RunProgress progress = new RunProgress(cancel);

    // These outlive each redrawing, as a click on a button that has just been replaced would be lost.
    private final Button runCurrent = quiet("Run the current inputs", this::runCurrent);
    private final Button rerun = quiet("Rerun and compare", this::rerun);
    private Runnable startRun = () -> {};

    private @Nullable OpenStudy open;

    StudyStatus(Runs runs, Reviews reviews, SignOffs signOffs) {
        this.runs = runs;
        this.reviews = reviews;
        this.signOffs = signOffs;
        addClassNames("stack", "tight");
        progress.addClassNames("banner", "info");
        add(progress, banners);
    }

    /** A line that names the run, to stand beside the tabs. */
    Component identity() {
        return identity;
    }

    void showProgress(OpenStudy now) {
        open = now;
        Run latest = now.latest();
        progress.setVisible(false);
        if (latest != null) {
            progress.show(latest);
        }
        cancel.setVisible(now.editable());
    }

    /** {@code justEnded} is whether the newest run ended while this page was open. */
    void show(OpenStudy now, String tab, boolean justEnded, Runnable startRun) {
        this.startRun = startRun;
        showProgress(now);
        identity.removeAll();
        banners.removeAll();
        if (!now.member()) {
            identity.add(StatusColour.NEUTRAL.badge("Read-only link"));
        }
        if (now.study().archived()) {
            banners.add(StatusColour.NEUTRAL.banner(
                    "This study is archived. It can be read and copied, but not changed or run."));
        }
        Run latest = now.latest();
        if (latest != null) {
            aboutLatest(now, latest, tab, justEnded);
        }
        now.finished().ifPresent(run -> aboutShown(now, run, tab));
        setVisible(progress.isVisible() || banners.getComponentCount() > 0);
    }

    private void aboutLatest(OpenStudy now, Run latest, String tab, boolean justEnded) {
        Run shown = now.run();
        String name = "Run " + latest.number();
        if (now.chosen() && shown != null && shown.id() != latest.id()) {
            banners.add(StatusColour.NEUTRAL.banner(
                    "This is run " + shown.number() + ". The newest is run " + latest.number() + ".",
                    link(now.withLink(ScreenPaths.study(now.id(), tab)), "Show the newest")));
        } else if (latest.state() == RunState.FAILED && !latest.stale() && shown != null && shown.id() != latest.id()) {
            banners.add(StatusColour.BAD.banner(name + " failed. " + latest.failure()));
        } else if (justEnded && latest.state() == RunState.CANCELLED) {
            banners.add(StatusColour.NEUTRAL.banner(name + " was cancelled."));
        } else if (justEnded && !tab.isEmpty()) {
            banners.add(StatusColour.INFO.banner(
                    name + " has ended.", link(now.withLink(ScreenPaths.study(now.id())), "See the answer")));
        }
    }

    private void aboutShown(OpenStudy now, Run run, String tab) {
        RunReview review = reviews.ofRun(now.actor(), run.id());
        identity.add(
                RunBadges.stale(run),
                ReviewBadges.of(review),
                div(
                        "muted",
                        new Text("Run " + run.number() + " · "),
                        new Timestamp(Objects.requireNonNullElse(run.finishedAt(), run.queuedAt()))));
        if (run.stale() && !now.chosen() && !progress.isVisible()) {
            runCurrent.setVisible(now.editable());
            banners.add(StatusColour.WARNING.banner(
                    "The results are stale: they are from revision " + run.revision()
                            + ", and the inputs have changed since.",
                    runCurrent));
        }
        if (run.byAnotherEngine() && !progress.isVisible()) {
            rerun.setVisible(now.editable());
            banners.add(StatusColour.WARNING.banner(
                    "Engine " + RunBadges.engine(run)
                            + " made these results. They and their sign-offs stay as they are, but this engine, "
                            + StudyRunner.engineVersion() + ", may give other numbers and cautions.",
                    rerun));
        }
        if (signOffs.awaitsMe(review) && !tab.equals("review")) {
            banners.add(StatusColour.INFO.banner(
                    "You were asked to review this run.", link(now.place("review", run), "Give your verdict")));
        }
    }

    private void runCurrent() {
        startRun.run();
    }

    private void rerun() {
        Run shown = open == null ? null : open.run();
        if (open != null && shown != null) {
            ScreenPaths.go(ScreenPaths.compare(
                    List.of(shown.id(), runs.repeat(open.actor(), shown.id()).id())));
        }
    }

    private void cancel() {
        Run latest = open == null ? null : open.latest();
        if (open != null && latest != null) {
            runs.cancel(open.actor(), latest.id());
        }
    }
}

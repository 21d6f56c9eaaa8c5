package org.sextant.ui.study;

import com.vaadin.flow.router.QueryParameters;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.engine.parameter.Input;
import org.sextant.ui.session.ScreenPaths;

/**
 * What a study's page is showing.
 *
 * @param run the run that the address names, or else the newest that has results; null if there is neither
 * @param latest the newest run, in whatever state
 * @param chosen whether the address names the run
 */
public record OpenStudy(
        Actor actor,
        Item study,
        @Nullable Run run,
        @Nullable Run latest,
        boolean chosen,
        QueryParameters query) {
    public long id() {
        return study.id();
    }

    /** The run that is shown, if it has results. */
    public Optional<Run> finished() {
        return Optional.ofNullable(run).filter(shown -> shown.state() == RunState.FINISHED);
    }

    /** Whether the actor may save and run it. */
    public boolean editable() {
        return study.role().includes(Role.EDITOR) && !study.archived();
    }

    /** False for the holder of a read-only link, who sees no comments or history. */
    public boolean member() {
        return actor instanceof Actor.Member;
    }

    /** The address of a tab that keeps to the same run, and to the same read-only link. */
    public String place(String tab) {
        return chosen && run != null ? place(tab, run) : withLink(ScreenPaths.study(id(), tab));
    }

    public String place(String tab, Run shown) {
        return withLink(ScreenPaths.with(ScreenPaths.study(id(), tab), "run", shown.id()));
    }

    /** The address of the field in which an input is typed. */
    String fieldOf(Input input) {
        String place = ScreenPaths.with(place("inputs"), "input", input.address());
        return input.appliesTo().isEmpty() ? place : ScreenPaths.with(place, "for", input.appliesTo());
    }

    String withLink(String place) {
        return actor instanceof Actor.Visitor visitor
                ? ScreenPaths.with(place, ScreenPaths.LINK_PARAMETER, visitor.linkSecret())
                : place;
    }
}

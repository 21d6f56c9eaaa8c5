package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.link;

import com.vaadin.flow.router.Route;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Change;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.ui.editor.ItemEditor;
import org.sextant.ui.editor.ItemEditors;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.StatusColour;

@Route(value = "inputs", layout = StudyPage.class)
class InputsTab extends StudyTab {
    private final ItemEditors editors;
    private final Runs runs;
    private @Nullable ItemEditor editor;

    InputsTab(ItemEditors editors, Runs runs) {
        this.editors = editors;
        this.runs = runs;
    }

    @Override
    protected void show(OpenStudy open) {
        editor = editors.of(open.study(), open.place("inputs"), open.query(), Map.of());
        editor.addSaveAnd("Save and run", () -> {
            runs.start(open.actor(), open.id());
            ScreenPaths.go(ScreenPaths.study(open.id()));
        });
        Run run = open.run();
        if (run != null && open.finished().isPresent() && !run.stale()) {
            editor.showCautionsOfRun(runs.results(open.actor(), run.id()).cautions());
        }
        removeAll();
        if (open.chosen() && run != null && run.stale()) {
            add(StatusColour.NEUTRAL.banner(
                    "These are the study’s current inputs. Those of run " + run.number()
                            + " are listed with its answer.",
                    link(open.place(""), "See them")));
        }
        add(editor);
    }

    /** The editor follows the study by itself, and must not be drawn anew under someone's hands. */
    @Override
    protected void changed(OpenStudy before, OpenStudy now, Change change) {}

    @Override
    protected void beforeRun(Runnable start) {
        Objects.requireNonNull(editor).save(start);
    }
}

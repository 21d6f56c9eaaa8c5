package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.primary;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.function.Consumer;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Problem;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.ProblemList;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Widgets;

/** Stays at the foot of the window: whether the draft is saved, what is wrong with it, and the buttons that store it. */
final class SaveBar extends Div {
    private static final int MOST_LISTED = 3;

    private final Div problems = div("bar-problems");
    private final Span state = span("muted grow", "");
    private final TextField note = new TextField();
    private final Button discard;
    private final Button save;

    SaveBar(Runnable onSave, Runnable onDiscard) {
        addClassName("save-bar");
        state.getElement().setAttribute("role", "status");
        note.setPlaceholder("Note on this revision");
        note.setAriaLabel("Note on this revision");
        discard = quiet(
                "Discard",
                () -> Feedback.confirm(
                        "Discard your changes?",
                        "The form goes back to the saved revision.",
                        "Discard changes",
                        onDiscard));
        // It is never disabled: the click that leaves a field would otherwise come before the change that enables it.
        save = primary("Save", onSave);
        add(problems, state, discard, note, save);
    }

    void addMain(String label, Runnable action) {
        save.removeThemeVariants(ButtonVariant.LUMO_PRIMARY);
        add(primary(label, action));
    }

    String note() {
        return note.getValue();
    }

    void clearNote() {
        note.clear();
    }

    /** {@code withLines} is for the YAML tab, where a problem is found by its line and not by its field. */
    void show(Draft draft, List<Problem> found, boolean withLines, Consumer<Address> reveal) {
        state.setText((draft.isChanged() ? "Unsaved changes" : "Saved as revision " + draft.baseRevision())
                + (found.isEmpty() ? "" : ", with " + Widgets.count(found.size(), "problem")));
        discard.setVisible(draft.isChanged());
        problems.removeAll();
        if (withLines && !found.isEmpty()) {
            problems.add(new ProblemList(found));
        } else if (!found.isEmpty()) {
            Div places = row(StatusColour.BAD.badge("To correct"));
            found.stream()
                    .map(Problem::address)
                    .distinct()
                    .limit(MOST_LISTED)
                    .forEach(address -> places.add(quiet(
                            address.isRoot() ? "The YAML" : String.join(" › ", address.segments()),
                            () -> reveal.accept(address))));
            problems.add(places, span("problem", found.get(0).message()));
        }
    }
}

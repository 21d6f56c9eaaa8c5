package org.sextant.ui.widget;

import com.vaadin.flow.component.button.Button;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The buttons of a list that live updates draw anew. A click on a button that has just been replaced would be lost. */
public final class KeptButtons {
    private Map<List<Object>, Button> earlier = Map.of();
    private Map<List<Object>, Button> drawn = new HashMap<>();
    private final Map<Button, Runnable> actions = new HashMap<>();

    /** Call it before each drawing. Buttons that the last one did not use are forgotten. */
    public void redraw() {
        actions.keySet().retainAll(drawn.values());
        earlier = drawn;
        drawn = new HashMap<>();
    }

    /** The button that the row with this key had in the last drawing, or a new one. */
    public Button quiet(Object row, String label, Runnable action) {
        List<Object> key = List.of(row, label);
        Button button = earlier.get(key);
        if (button == null) {
            button = Widgets.quiet(
                    label,
                    () -> Objects.requireNonNull(actions.get(drawn.get(key))).run());
        }
        drawn.put(key, button);
        actions.put(button, action);
        return button;
    }
}

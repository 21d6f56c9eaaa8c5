package org.sextant.ui.explore;

import com.vaadin.flow.component.checkbox.Checkbox;
import java.util.HashMap;
import java.util.Map;

/** The tick boxes of a table's rows, which pick cases and follow what is picked elsewhere. */
final class RowCheckboxes {
    private final Exploration exploration;
    private final Map<Integer, Checkbox> boxes = new HashMap<>();
    private boolean ticking;

    /** {@code pickedElsewhere} is not run for a tick of these boxes, so that a row stays under the pointer. */
    RowCheckboxes(Exploration exploration, Runnable pickedElsewhere) {
        this.exploration = exploration;
        exploration.onPick(() -> {
            boxes.forEach((position, box) -> box.setValue(exploration.picked().containsKey(position)));
            if (!ticking) {
                pickedElsewhere.run();
            }
        });
    }

    Checkbox of(int position) {
        var box = new Checkbox(exploration.picked().containsKey(position));
        box.setAriaLabel("Pick " + exploration.space().name(position));
        box.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                ticking = true;
                exploration.toggle(position);
                ticking = false;
            }
        });
        box.addDetachListener(detach -> boxes.remove(position, box));
        boxes.put(position, box);
        return box;
    }
}

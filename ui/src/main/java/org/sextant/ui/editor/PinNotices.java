package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.primary;
import static org.sextant.ui.widget.Widgets.quiet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import java.util.ArrayList;
import java.util.List;
import org.sextant.domain.RefusedException;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.Pin;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.StatusColour;

/** Says which of a study's library items have moved on, and shows what would change before the study follows. */
final class PinNotices {
    private PinNotices() {}

    static List<Component> of(EditorServices services, Item study, boolean editable, Runnable requireSaved) {
        List<Component> notices = new ArrayList<>();
        for (Pin pin : services.pins().list(services.actor(), study.id())) {
            if (pin.hasNewer()) {
                notices.add(StatusColour.INFO.banner(
                        "“" + pin.name() + "” has a newer revision. This study uses revision " + pin.revision() + " of "
                                + pin.latestRevision() + ".",
                        quiet(
                                "See what would change",
                                () -> preview(services, study, pin.itemId(), editable, requireSaved))));
            }
        }
        return notices;
    }

    private static void preview(
            EditorServices services, Item study, long itemId, boolean editable, Runnable requireSaved) {
        Pin pin = services.pins().list(services.actor(), study.id()).stream()
                .filter(each -> each.itemId() == itemId)
                .findFirst()
                .orElseThrow(() -> RefusedException.conflict("The study no longer uses this item."));
        Dialog dialog = Feedback.dialog("“" + pin.name() + "”");
        dialog.setWidth("48rem");
        dialog.add(Differences.table(
                services.pins().preview(services.actor(), study.id(), itemId),
                "Revision " + pin.revision() + ", in use",
                "Revision " + pin.latestRevision()));
        if (editable) {
            dialog.getFooter().add(primary("Use revision " + pin.latestRevision(), () -> {
                requireSaved.run();
                services.pins().update(services.actor(), study.id(), itemId, pin.latestRevision());
                dialog.close();
            }));
        }
        dialog.open();
    }
}

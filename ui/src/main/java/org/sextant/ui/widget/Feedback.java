package org.sextant.ui.widget;

import static org.sextant.ui.widget.Widgets.button;

import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.shared.Registration;
import java.util.Optional;
import org.sextant.domain.RefusedException;
import org.sextant.domain.storage.Outage;
import org.sextant.engine.document.InvalidInputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the user how an action went. */
public final class Feedback {
    private static final Logger LOG = LoggerFactory.getLogger(Feedback.class);

    private Feedback() {}

    public static void done(String message) {
        Notification.show(message, 3500, Notification.Position.BOTTOM_CENTER);
    }

    /** Shows a refusal or bad input in its own words. Anything else is logged, and shown without its details. */
    public static void failed(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RefusedException refusal) {
                error(refusal.getMessage());
                return;
            }
            if (cause instanceof InvalidInputException invalid) {
                Dialog dialog = dialog("The inputs need a correction");
                dialog.add(new ProblemList(invalid.problems()));
                dialog.open();
                return;
            }
        }
        Optional<Outage> outage = Outage.behind(failure);
        if (outage.isPresent()) {
            error(outage.get().message());
            return;
        }
        LOG.error("An action on a screen failed", failure);
        error("Something went wrong inside Sextant. What you had saved is safe; the server's log has the cause.");
    }

    /** Asks before something that cannot be undone. */
    public static void confirm(String question, String consequence, String action, Runnable confirmed) {
        var dialog = new ConfirmDialog(question, consequence, action, event -> confirmed.run());
        dialog.setCancelable(true);
        dialog.setConfirmButtonTheme("error primary");
        dialog.open();
    }

    /** A dialog with a Close button, not yet open. */
    public static Dialog dialog(String title) {
        var dialog = new Dialog();
        dialog.setHeaderTitle(title);
        dialog.setWidth("38rem");
        dialog.getFooter().add(button("Close", dialog::close));
        dialog.addAttachListener(attach -> {
            Registration leaving = attach.getUI().addAfterNavigationListener(event -> dialog.close());
            dialog.addDetachListener(detach -> {
                leaving.remove();
                detach.unregisterListener();
            });
        });
        return dialog;
    }

    private static void error(String message) {
        Notification.show(message, 8000, Notification.Position.BOTTOM_CENTER)
                .addThemeVariants(NotificationVariant.LUMO_ERROR);
    }
}

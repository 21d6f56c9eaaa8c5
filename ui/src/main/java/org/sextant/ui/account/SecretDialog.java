package org.sextant.ui.account;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import org.sextant.ui.widget.CopyField;
import org.sextant.ui.widget.Feedback;

/** Hands over a secret of which Sextant keeps only a hash. */
final class SecretDialog {
    private SecretDialog() {}

    static void open(String title, String advice, CopyField secret) {
        Dialog dialog = Feedback.dialog(title);
        dialog.setCloseOnOutsideClick(false);
        dialog.add(div("stack tight", new Paragraph(advice), secret, muted("Copy it now: it cannot be shown again.")));
        dialog.open();
    }
}

package org.sextant.ui.account;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.quiet;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import org.sextant.domain.account.Account;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Invitation;
import org.sextant.domain.account.Invitations;
import org.sextant.domain.account.Issued;
import org.sextant.domain.account.Person;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.CopyField;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.Timestamp;

/** The links for joining, and for new passwords, that have not been used yet. */
final class InvitationsPanel extends Div {
    private static final int PAGE_SIZE = 10;

    private final Actor actor;
    private final Invitations invitations;
    private final boolean sendsMail;
    private final PagedList<Invitation> list;

    InvitationsPanel(Actor actor, Invitations invitations, boolean sendsMail) {
        this.sendsMail = sendsMail;
        this.actor = actor;
        this.invitations = invitations;
        Columns<Invitation> columns = new Columns<Invitation>("Open invitations")
                .text("For", InvitationsPanel::purpose)
                .add("Expires", invitation -> new Timestamp(invitation.expiresAt()))
                .add("", invitation -> quiet("Revoke", () -> revoke(invitation)));
        list = new PagedList<>(
                PAGE_SIZE,
                paging -> invitations.list(actor, paging),
                columns::draw,
                () -> muted("None. Invite someone to get a link that you can send them."));
        add(card("Open invitations", list));
        refresh();
    }

    void refresh() {
        list.refresh();
    }

    void invite() {
        var note = new TextField("Who it is for");
        note.setHelperText("A note for this list. They choose their own name and password.");
        var email = new TextField("Their e-mail address");
        email.setHelperText("Optional. The link is mailed there.");
        email.setVisible(sendsMail);
        var admin = new Checkbox("Make them an admin");
        new Form(
                        "Create invitation",
                        () -> handOver(
                                "Invitation link",
                                invitations.inviteByMail(actor, note.getValue(), admin.getValue(), email.getValue()),
                                !email.getValue().isBlank()))
                .field("note", note)
                .field("email", email)
                .with(admin)
                .openAs("Invite someone");
    }

    void resetPassword(Account account) {
        handOver("Password link for " + account.name(), invitations.issuePasswordReset(actor, account.id()), false);
    }

    private void handOver(String title, Issued<Invitation> issued, boolean mailed) {
        refresh();
        SecretDialog.open(
                title,
                (mailed ? "This link is on its way by mail." : "Pass this link on yourself.") + " It works once.",
                CopyField.ofPlace("Link to send", ScreenPaths.JOIN + "/" + issued.secret()));
    }

    private void revoke(Invitation invitation) {
        invitations.revoke(actor, invitation.id());
        refresh();
    }

    private static String purpose(Invitation invitation) {
        Person resetFor = invitation.resetFor();
        if (resetFor != null) {
            return "New password for " + resetFor.name();
        }
        return (invitation.note().isEmpty() ? "Someone new" : invitation.note())
                + (invitation.admin() ? ", as admin" : "");
    }
}

package org.sextant.domain.account;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.sextant.domain.Event;
import org.sextant.domain.Page;
import org.sextant.domain.PagedQuery;
import org.sextant.domain.Paging;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Secrets;
import org.sextant.domain.Text;
import org.sextant.domain.mail.Outbox;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The links with which admins let people join, or set a new password. The admin passes a link on, or has an invitation mailed. */
@Service
@Transactional
public class Invitations {
    private static final Duration INVITATION_LIFE = Duration.ofDays(7);
    private static final Duration RESET_LIFE = Duration.ofDays(1);

    private final InvitationRow.Store invitations;
    private final TokenRow.Store tokens;
    private final People people;
    private final Outbox outbox;
    private final Credentials credentials;
    private final EntityManager database;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Invitations(
            InvitationRow.Store invitations,
            TokenRow.Store tokens,
            People people,
            Outbox outbox,
            Credentials credentials,
            EntityManager database,
            ApplicationEventPublisher events,
            Clock clock) {
        this.invitations = invitations;
        this.tokens = tokens;
        this.people = people;
        this.outbox = outbox;
        this.credentials = credentials;
        this.database = database;
        this.events = events;
        this.clock = clock;
    }

    public Issued<Invitation> invite(Actor actor, String note, boolean admin) {
        return inviteByMail(actor, note, admin, "");
    }

    /** The link goes to that address too, unless it is empty, and the new account gets its notices there. */
    public Issued<Invitation> inviteByMail(Actor actor, String note, boolean admin, String email) {
        long inviter = people.admin(actor).id;
        String address = Outbox.checked(email);
        if (!address.isEmpty() && !outbox.isOn()) {
            throw RefusedException.invalid(
                    "email", "This portal has no mail server. Leave the address out, and pass the link on yourself.");
        }
        String secret = Secrets.create();
        var row = new InvitationRow(
                Secrets.hash(secret),
                Text.optionalLine("note", note, Text.NAME_LIMIT),
                inviter,
                clock.instant().plus(INVITATION_LIFE));
        row.admin = admin;
        row.email = address;
        invitations.saveAndFlush(row);
        outbox.send(address, people.person(inviter).name() + " invites you to Sextant", "join/" + secret, row.id);
        return new Issued<>(describe(row), secret);
    }

    /** Replaces any earlier reset link. The old password works until the link is used. */
    public Issued<Invitation> issuePasswordReset(Actor actor, long accountId) {
        long admin = people.admin(actor).id;
        if (!people.account(accountId).enabled) {
            throw RefusedException.conflict("This account is disabled. Enable it first.");
        }
        invitations.deleteByAccountId(accountId);
        String secret = Secrets.create();
        var row = new InvitationRow(
                Secrets.hash(secret), "", admin, clock.instant().plus(RESET_LIFE));
        row.accountId = accountId;
        return new Issued<>(describe(invitations.save(row)), secret);
    }

    /** The invitations and resets that can still be used, newest first. */
    public Page<Invitation> list(Actor actor, Paging paging) {
        people.admin(actor);
        return new PagedQuery<>(database, InvitationRow.class)
                .where("x.expiresAt > :now", "now", clock.instant())
                .fetch("x.id desc", paging)
                .map(this::describe);
    }

    public void revoke(Actor actor, long invitationId) {
        people.admin(actor);
        invitations.delete(invitations.findById(invitationId).orElseThrow(Invitations::gone));
    }

    /** What a link is for, if it can still be used. */
    public Optional<Invitation> find(String secret) {
        return usable(secret).map(this::describe);
    }

    public Actor.Member accept(String secret, NewAccount wanted) {
        people.lockAll();
        InvitationRow invitation =
                usable(secret).filter(row -> row.accountId == null).orElseThrow(Invitations::gone);
        invitations.delete(invitation);
        AccountRow account = credentials.register(wanted, invitation.admin);
        account.email = invitation.email;
        return account.actor();
    }

    /** Ends the account's sessions and tokens, in case someone else had the old password. */
    public Actor.Member resetPassword(String secret, String password) {
        people.lockAll();
        InvitationRow reset = usable(secret).orElseThrow(Invitations::gone);
        if (reset.accountId == null) {
            throw gone();
        }
        AccountRow account = people.account(reset.accountId);
        credentials.changePassword(account, password);
        invitations.delete(reset);
        tokens.deleteByAccountId(account.id);
        events.publishEvent(new Event.AccessNarrowed());
        return account.actor();
    }

    private Optional<InvitationRow> usable(String secret) {
        return invitations.findBySecretHashAndExpiresAtAfter(Secrets.hash(secret), clock.instant());
    }

    private Invitation describe(InvitationRow row) {
        Person resetFor = row.accountId == null ? null : people.person(row.accountId);
        return new Invitation(row.id, row.note, row.admin, resetFor, people.person(row.createdBy), row.expiresAt);
    }

    private static RefusedException gone() {
        return new RefusedException(
                RefusedException.Reason.NOT_FOUND,
                "This link was used, was revoked or has expired. Ask an admin for a new one.");
    }
}

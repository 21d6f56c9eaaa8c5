package org.sextant.domain.account;

import jakarta.persistence.EntityManager;
import org.sextant.domain.Event;
import org.sextant.domain.Page;
import org.sextant.domain.PagedQuery;
import org.sextant.domain.Paging;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Text;
import org.sextant.domain.mail.Outbox;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** One's own account, the directory of colleagues, and what admins do to accounts. */
@Service
@Transactional
public class Accounts {
    private final AccountRow.Store accounts;
    private final TokenRow.Store tokens;
    private final InvitationRow.Store invitations;
    private final People people;
    private final Outbox outbox;
    private final EntityManager database;
    private final ApplicationEventPublisher events;

    Accounts(
            AccountRow.Store accounts,
            TokenRow.Store tokens,
            InvitationRow.Store invitations,
            People people,
            Outbox outbox,
            EntityManager database,
            ApplicationEventPublisher events) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.invitations = invitations;
        this.people = people;
        this.outbox = outbox;
        this.database = database;
        this.events = events;
    }

    public Account me(Actor actor) {
        return people.signedIn(actor).account();
    }

    public Account rename(Actor actor, String name) {
        AccountRow account = people.signedIn(actor);
        account.name = Text.line("name", name, Text.NAME_LIMIT);
        return account.account();
    }

    /** Empty stops the mail. */
    public Account setEmail(Actor actor, String email) {
        AccountRow account = people.signedIn(actor);
        account.email = Outbox.checked(email);
        return account.account();
    }

    /** Whether this portal has a mail server. */
    public boolean sendsMail(Actor actor) {
        people.member(actor);
        return outbox.isOn();
    }

    /** Active colleagues, by name, to share with, mention or ask for a review. */
    public Page<Person> people(Actor actor, String search, Paging paging) {
        people.member(actor);
        return named(search)
                .where("x.enabled")
                .fetch("lower(x.name), x.id", paging)
                .map(AccountRow::person);
    }

    /** Every account, for an admin. */
    public Page<Account> list(Actor actor, String search, Paging paging) {
        people.admin(actor);
        return named(search)
                .where("x.id <> :sextant", "sextant", People.SEXTANT)
                .fetch("lower(x.name), x.id", paging)
                .map(AccountRow::account);
    }

    /** Disabling ends the account's sessions, tokens and open invitations for good. Its work stays. */
    public Account setEnabled(Actor actor, long accountId, boolean enabled) {
        AccountRow account = administered(actor, accountId, !enabled);
        account.enabled = enabled;
        if (!enabled) {
            account.endSessions();
            tokens.deleteByAccountId(accountId);
            invitations.deleteByAccountId(accountId);
            invitations.deleteByCreatedBy(accountId);
            events.publishEvent(new Event.AccessNarrowed());
        }
        return account.account();
    }

    public Account setAdmin(Actor actor, long accountId, boolean admin) {
        AccountRow account = administered(actor, accountId, !admin);
        account.admin = admin;
        if (!admin) {
            invitations.deleteByCreatedBy(accountId);
        }
        return account.account();
    }

    private AccountRow administered(Actor actor, long accountId, boolean losesPower) {
        people.admin(actor);
        people.lockAll();
        AccountRow account = people.account(accountId);
        if (losesPower && !accounts.existsByAdminTrueAndEnabledTrueAndIdNot(accountId)) {
            throw RefusedException.conflict("This is the only admin. Make someone else an admin first.");
        }
        return account;
    }

    private PagedQuery<AccountRow> named(String search) {
        return new PagedQuery<>(database, AccountRow.class)
                .matching(search, "lower(x.name) LIKE_WORD or x.username LIKE_WORD");
    }
}

package org.sextant.domain.account;

import java.util.Optional;
import org.sextant.domain.Internal;
import org.sextant.domain.RefusedException;
import org.springframework.stereotype.Component;

/** Finds out who an actor is, and who stands behind an id. */
@Internal
@Component
public class People {
    /** The author of the samples. */
    public static final long SEXTANT = 0;

    private final AccountRow.Store accounts;

    People(AccountRow.Store accounts) {
        this.accounts = accounts;
    }

    /** The id of a signed-in actor's account. Anyone else is refused. */
    public long member(Actor actor) {
        return signedIn(actor).id;
    }

    public boolean isSignedIn(Actor actor) {
        return current(actor).isPresent();
    }

    public boolean isAdmin(Actor actor) {
        return signedIn(actor).admin;
    }

    public Person person(long id) {
        return accounts.findById(id).orElseThrow().person();
    }

    /** Empty if the account has none, or is disabled. */
    public String email(long id) {
        return accounts.findById(id)
                .filter(account -> account.enabled)
                .map(account -> account.email)
                .orElse("");
    }

    /** A person who can be given work or access. */
    public Person active(String field, long id) {
        return accounts.findById(id)
                .filter(account -> account.enabled)
                .map(AccountRow::person)
                .orElseThrow(() -> RefusedException.invalid(field, "No active account has the id " + id + "."));
    }

    /** A disabled account, for an admin to deal with. */
    public Person disabled(Actor admin, long id) {
        admin(admin);
        AccountRow account = account(id);
        if (account.enabled) {
            throw RefusedException.conflict("This account is in use. Disable it first.");
        }
        return account.person();
    }

    public Optional<Person> withUsername(String username) {
        return accounts.findByUsername(username)
                .filter(account -> account.enabled)
                .map(AccountRow::person);
    }

    public Optional<Person> firstAdmin() {
        return accounts.findFirstByAdminTrueAndEnabledTrueOrderById().map(AccountRow::person);
    }

    AccountRow signedIn(Actor actor) {
        return current(actor)
                .orElseThrow(() -> new RefusedException(RefusedException.Reason.NOT_SIGNED_IN, "Sign in to do this."));
    }

    AccountRow admin(Actor actor) {
        AccountRow account = signedIn(actor);
        if (!account.admin) {
            throw RefusedException.forbidden("Only an admin can do this.");
        }
        return account;
    }

    AccountRow account(long id) {
        return accounts.findById(id)
                .filter(account -> id != SEXTANT)
                .orElseThrow(
                        () -> new RefusedException(RefusedException.Reason.NOT_FOUND, "This account does not exist."));
    }

    /** Makes a rule about the whole portal, such as "one admin remains" or a unique name, hold against a simultaneous change. */
    public void lockAll() {
        accounts.findLockedById(SEXTANT);
    }

    private Optional<AccountRow> current(Actor actor) {
        return actor instanceof Actor.Member member
                ? accounts.findById(member.accountId())
                        .filter(account -> account.enabled && account.generation == member.generation())
                : Optional.empty();
    }
}

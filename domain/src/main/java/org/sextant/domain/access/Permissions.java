package org.sextant.domain.access;

import java.time.Clock;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.sextant.domain.Internal;
import org.sextant.domain.RefusedException;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.People;
import org.springframework.stereotype.Component;

/** The one place that decides what an actor may do to an item. Admins get nothing here that others do not. */
@Internal
@Component
public class Permissions {
    static final String REACHES_ME = "(s.accountId = :me or (s.accountId is null and s.teamId is null)"
            + " or s.teamId in (select t.id from TeamRow t join t.members m where m = :me))";

    private final ShareRow.Store shares;
    private final LinkRow.Store links;
    private final People people;
    private final Clock clock;

    Permissions(ShareRow.Store shares, LinkRow.Store links, People people, Clock clock) {
        this.shares = shares;
        this.links = links;
        this.people = people;
        this.clock = clock;
    }

    /** A query's condition that the account in the parameter {@code me} can see the item whose id is at {@code path}. */
    public static String visible(String path) {
        return "exists (select 1 from ShareRow s where s.itemId = " + path + " and " + REACHES_ME + ")";
    }

    /** As {@link #visible}, for the items that the account owns. */
    public static String owned(String path) {
        return "exists (select 1 from ShareRow s where s.itemId = " + path
                + " and s.accountId = :me and s.role = OWNER)";
    }

    /** Lets through whoever can see the item, the holder of a link too. */
    public Role requireReader(Actor actor, long itemId) {
        requireKnown(actor);
        return role(actor, itemId).orElseThrow(() -> RefusedException.notFound("item"));
    }

    /** Lets through a signed-in person who has the role, and gives their account's id. */
    public long require(Actor actor, long itemId, Role needed) {
        long me = people.member(actor);
        Role role = roleOf(me, itemId).orElseThrow(() -> RefusedException.notFound("item"));
        if (!role.includes(needed)) {
            throw RefusedException.forbidden(
                    "This needs the " + needed.word() + " role, and yours is " + role.word() + ".");
        }
        return me;
    }

    /** As {@link #require}, and makes other changes to the item wait until this transaction ends. */
    public long requireAndLock(Actor actor, long itemId, Role needed) {
        long me = require(actor, itemId, needed);
        shares.lockItem(itemId);
        return me;
    }

    /**
     * Finds something that belongs to an item, such as a run. What the actor may not see is refused in the same words as
     * what does not exist.
     */
    public <T> T find(Actor actor, String what, Optional<T> found, ToLongFunction<T> itemId) {
        requireKnown(actor);
        return found.filter(part -> role(actor, itemId.applyAsLong(part)).isPresent())
                .orElseThrow(() -> RefusedException.notFound(what));
    }

    public Optional<Role> role(Actor actor, long itemId) {
        if (actor instanceof Actor.Visitor visitor) {
            return link(visitor.linkSecret())
                    .filter(link -> link.itemId == itemId)
                    .map(link -> Role.VIEWER);
        }
        return people.isSignedIn(actor) ? roleOf(people.member(actor), itemId) : Optional.empty();
    }

    public Optional<Role> roleOf(long accountId, long itemId) {
        return shares.roles(itemId, accountId).stream().max(Comparator.naturalOrder());
    }

    /** The owner's account. A sample is Sextant's until the first account exists. */
    public long owner(long itemId) {
        return shares.findByItemIdAndRole(itemId, Role.OWNER)
                .orElseThrow()
                .audience()
                .id();
    }

    /** As {@link #roleOf}, for a page of items in one query. */
    public Map<Long, Role> rolesOf(long accountId, Collection<Long> itemIds) {
        return shares.rolesOn(itemIds, accountId).stream()
                .collect(Collectors.toMap(
                        ShareRow.HeldRole::itemId,
                        ShareRow.HeldRole::role,
                        BinaryOperator.maxBy(Comparator.naturalOrder())));
    }

    /** Gives an audience a role, in place of any that it had. */
    public void grant(long itemId, Audience audience, Role role) {
        share(itemId, audience).orElseGet(() -> shares.save(new ShareRow(itemId, audience, role))).role = role;
    }

    /** Passes all that one account owns to another, and gives the items' ids. */
    public List<Long> handOver(long fromAccountId, long toAccountId) {
        List<ShareRow> owned = shares.findByAccountIdAndRole(fromAccountId, Role.OWNER);
        for (ShareRow ownership : owned) {
            share(ownership.itemId, Audience.person(toAccountId)).ifPresent(shares::delete);
            ownership.accountId = toAccountId;
        }
        return owned.stream().map(ownership -> ownership.itemId).toList();
    }

    Optional<ShareRow> share(long itemId, Audience audience) {
        return shares.findByItemIdOrderById(itemId).stream()
                .filter(share -> share.audience().equals(audience))
                .findFirst();
    }

    Optional<LinkRow> link(String secret) {
        // PostgreSQL would refuse to look for a NUL character.
        return Optional.of(secret)
                .filter(text -> text.indexOf('\0') < 0)
                .flatMap(links::findBySecret)
                .filter(link -> link.worksAt(clock.instant()));
    }

    private void requireKnown(Actor actor) {
        if (!(actor instanceof Actor.Visitor visitor)) {
            people.member(actor);
        } else if (link(visitor.linkSecret()).isEmpty()) {
            throw new RefusedException(RefusedException.Reason.NOT_SIGNED_IN, "This link has expired or was revoked.");
        }
    }
}

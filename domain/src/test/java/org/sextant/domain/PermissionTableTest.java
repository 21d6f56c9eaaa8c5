package org.sextant.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.sextant.domain.RefusedException.Reason.FORBIDDEN;
import static org.sextant.domain.RefusedException.Reason.NOT_FOUND;
import static org.sextant.domain.RefusedException.Reason.NOT_SIGNED_IN;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.sextant.domain.RefusedException.Reason;
import org.sextant.domain.access.Audience;
import org.sextant.domain.access.Link;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemFilter;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.review.Anchor;
import org.sextant.domain.review.Decision;
import org.sextant.domain.review.DiscussionFilter;
import org.sextant.domain.review.ReviewVerdict;
import org.sextant.domain.run.RunState;
import org.sextant.engine.bundle.Bundle;
import org.sextant.engine.document.Source;
import org.sextant.engine.run.FurtherAnalysis;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.ClassUtils;

/** Tries every kind of actor against every service operation, on things that all belong to the owner. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PermissionTableTest extends ServiceTest {
    /** Those from STRANGER on are signed in, and those from VIEWER on have that role. */
    enum Who {
        NOBODY,
        REVOKED_LINK,
        OTHER_LINK,
        LINK,
        DISABLED,
        STRANGER,
        ADMIN,
        VIEWER,
        REVIEWER,
        EDITOR,
        OWNER;

        boolean atLeast(Who other) {
            return compareTo(other) >= 0;
        }
    }

    enum Needs {
        ACCOUNT,
        ADMIN,
        LINK_OR_VIEWER,
        VIEWER,
        REVIEWER,
        EDITOR,
        OWNER,
        TO_BE_ASKED,
        TO_HOLD_IT
    }

    /** These take no actor: a password or a secret is the permission, and the account tests cover them. */
    private static final Set<String> OPEN = Set.of(
            "Setup.isNeeded",
            "Setup.token",
            "Setup.createFirstAccount",
            "SignIns.signIn",
            "SignIns.isSignedIn",
            "Invitations.find",
            "Invitations.accept",
            "Invitations.resetPassword",
            "Tokens.authenticate",
            "Links.open",
            "ExternalSignIns.signIn");

    private record Operation(String name, Needs needs, Consumer<Actor> call) {}

    private final Map<Who, Actor> actors = new EnumMap<>(Who.class);
    private final List<Operation> table = new ArrayList<>();

    @Autowired
    private TransactionTemplate transaction;

    @Autowired
    private ApplicationContext context;

    @BeforeAll
    void fillTheTable() {
        Actor.Member owner = join("owner");
        Item suite = suite(owner, "Table suite");
        String text = Texts.study("Table study", suite.reference(), 2);
        Item item = study(owner, text);
        long study = item.id();
        long run = ran(owner, item).id();
        long spareRun = ran(owner, item).id();
        Actor.Member editor = join("editor");
        long team =
                teams.create(admin(), "Table team", Set.of(editor.accountId())).id();
        Actor.Member viewer = join("viewer");
        Actor.Member reviewer = join("reviewer");
        Actor.Member disabled = join("disabled");
        for (long id : List.of(study, suite.id())) {
            sharing.share(owner, id, Audience.team(team), Role.EDITOR);
            sharing.share(owner, id, Audience.person(viewer.accountId()), Role.VIEWER);
            sharing.share(owner, id, Audience.person(reviewer.accountId()), Role.REVIEWER);
            sharing.share(owner, id, Audience.person(disabled.accountId()), Role.EDITOR);
        }
        accounts.setEnabled(admin(), disabled.accountId(), false);
        reviews.request(owner, run, Set.of(reviewer.accountId()), "");
        Link link = links.create(owner, study, null);
        Link revoked = links.create(owner, study, null);
        links.revoke(owner, revoked.id());
        long other = join("colleague").accountId();
        long discussion =
                discussions.start(reviewer, study, Anchor.STUDY, "Why?").id();
        long notice = inbox.list(owner, false, ALL).items().get(0).id();
        long token = tokens.create(owner, "script", null).details().id();
        long invitation = invitations.invite(admin(), "", false).details().id();

        actors.putAll(Map.of(
                Who.NOBODY,
                Actor.NOBODY,
                Who.LINK,
                new Actor.Visitor(link.secret()),
                Who.REVOKED_LINK,
                new Actor.Visitor(revoked.secret()),
                Who.OTHER_LINK,
                new Actor.Visitor(links.create(owner, study(owner).id(), null).secret())));
        actors.putAll(Map.of(
                Who.DISABLED,
                disabled,
                Who.STRANGER,
                join("stranger"),
                Who.ADMIN,
                admin(),
                Who.VIEWER,
                viewer,
                Who.REVIEWER,
                reviewer,
                Who.EDITOR,
                editor,
                Who.OWNER,
                owner));

        add(
                "SignIns.changePassword",
                Needs.ACCOUNT,
                a -> signIns.changePassword(a, TestPortal.PASSWORD, "another password"));
        add("Accounts.me", Needs.ACCOUNT, accounts::me);
        add("Accounts.rename", Needs.ACCOUNT, a -> accounts.rename(a, "Renamed"));
        add("Accounts.people", Needs.ACCOUNT, a -> accounts.people(a, "e", ALL));
        add("Accounts.list", Needs.ADMIN, a -> accounts.list(a, "e", ALL));
        add("Accounts.setEnabled", Needs.ADMIN, a -> accounts.setEnabled(a, other, false));
        add("Accounts.setAdmin", Needs.ADMIN, a -> accounts.setAdmin(a, other, true));
        add("Invitations.invite", Needs.ADMIN, a -> invitations.invite(a, "", true));
        add("Invitations.issuePasswordReset", Needs.ADMIN, a -> invitations.issuePasswordReset(a, other));
        add("Invitations.list", Needs.ADMIN, a -> invitations.list(a, ALL));
        add("Invitations.revoke", Needs.ADMIN, a -> invitations.revoke(a, invitation));
        add("Tokens.create", Needs.ACCOUNT, a -> tokens.create(a, "mine", null));
        add("Tokens.list", Needs.ACCOUNT, tokens::list);
        add("Tokens.revoke", Needs.TO_HOLD_IT, a -> tokens.revoke(a, token));
        add("Teams.list", Needs.ACCOUNT, a -> teams.list(a, "table", ALL));
        add("Teams.get", Needs.ACCOUNT, a -> teams.get(a, team));
        add("Teams.create", Needs.ADMIN, a -> teams.create(a, "New team", Set.of(other)));
        add("Teams.update", Needs.ADMIN, a -> teams.update(a, team, "Renamed team", Set.of(other)));
        add("Teams.delete", Needs.ADMIN, a -> teams.delete(a, team));
        add("Sharing.list", Needs.VIEWER, a -> sharing.list(a, study));
        add("Sharing.share", Needs.OWNER, a -> sharing.share(a, study, Audience.EVERYONE, Role.EDITOR));
        add("Sharing.unshare", Needs.OWNER, a -> sharing.unshare(a, study, Audience.team(team)));
        add("Sharing.transfer", Needs.OWNER, a -> sharing.transfer(a, study, other));
        add("Sharing.handOver", Needs.ADMIN, a -> sharing.handOver(a, disabled.accountId(), other));
        add("Links.create", Needs.OWNER, a -> links.create(a, study, null));
        add("Links.list", Needs.OWNER, a -> links.list(a, study));
        add("Links.revoke", Needs.OWNER, a -> links.revoke(a, link.id()));
        add("History.of", Needs.VIEWER, a -> history.of(a, study, ALL));
        add(
                "LiveUpdates.watch",
                Needs.LINK_OR_VIEWER,
                a -> updates.watch(a, study, change -> {}).close());
        add(
                "LiveUpdates.watchAll",
                Needs.ACCOUNT,
                a -> updates.watchAll(a, change -> {}).close());
        add("Items.list", Needs.ACCOUNT, a -> items.list(a, ItemFilter.of(ItemKind.STUDY), ALL));
        add("Items.tags", Needs.ACCOUNT, a -> items.tags(a, ItemKind.library()));
        add("Items.get", Needs.LINK_OR_VIEWER, a -> items.get(a, study));
        add("Items.check", Needs.ACCOUNT, a -> items.check(a, ItemKind.STUDY, text));
        add("Items.create", Needs.ACCOUNT, a -> suite(a, "Mine"));
        add(
                "Items.upload",
                Needs.ACCOUNT,
                a -> items.upload(a, new Source("study.yaml", Texts.study("Mine", 1)), List.of()));
        add("Bundles.pack", Needs.LINK_OR_VIEWER, a -> bundles.pack(a, study, 1));
        Bundle bundle = bundles.pack(owner, study, 1);
        add("Bundles.unpack", Needs.ACCOUNT, a -> bundles.unpack(a, bundle));
        add(
                "Items.createTogether",
                Needs.ACCOUNT,
                a -> items.createTogether(a, Map.of(ItemKind.SUITE, Texts.suite("Mine", "1 arcsec"))));
        add("Items.copy", Needs.VIEWER, a -> items.copy(a, study, "Copy"));
        add("Items.setTags", Needs.EDITOR, a -> items.setTags(a, study, Set.of("tag")));
        add("Items.setArchived", Needs.OWNER, a -> items.setArchived(a, study, true));
        add("Revisions.list", Needs.LINK_OR_VIEWER, a -> revisions.list(a, study, ALL));
        add("Revisions.get", Needs.LINK_OR_VIEWER, a -> revisions.get(a, study, 1));
        add("Revisions.text", Needs.LINK_OR_VIEWER, a -> revisions.text(a, study, 1));
        add("Revisions.compare", Needs.LINK_OR_VIEWER, a -> revisions.compare(a, study, 1, 1));
        add("Revisions.check", Needs.VIEWER, a -> revisions.check(a, study, text));
        add("Revisions.save", Needs.EDITOR, a -> revisions.save(a, study, 1, text + "# changed\n", ""));
        add("Revisions.restore", Needs.EDITOR, a -> revisions.restore(a, study, 1));
        add("Pins.ofRevision", Needs.LINK_OR_VIEWER, a -> pins.ofRevision(a, study, 1));
        add("Items.samples", Needs.ACCOUNT, items::samples);
        add("Accounts.setEmail", Needs.ACCOUNT, a -> accounts.setEmail(a, ""));
        add("Accounts.sendsMail", Needs.ACCOUNT, accounts::sendsMail);
        add("Invitations.inviteByMail", Needs.ADMIN, a -> invitations.inviteByMail(a, "", false, ""));
        add("Runs.active", Needs.ACCOUNT, a -> runs.active(a, ALL));
        add(
                "Analyses.request",
                Needs.REVIEWER,
                a -> analyses.request(
                        a,
                        run,
                        FurtherAnalysis.breakdown(
                                runs.results(owner, run).cases().get(0).name(), false)));
        add("Analyses.list", Needs.LINK_OR_VIEWER, a -> analyses.list(a, run));
        add("Analyses.results", Needs.LINK_OR_VIEWER, a -> analyses.results(a, run));
        add("Decisions.revisions", Needs.LINK_OR_VIEWER, a -> decisions.revisions(a, study));
        add("Decisions.latest", Needs.LINK_OR_VIEWER, a -> decisions.latest(a, study));
        add(
                "Decisions.save",
                Needs.EDITOR,
                a -> decisions.save(a, run, 0, new Decision.Words("", "None will do", "", "")));
        add("Reviews.answer", Needs.TO_BE_ASKED, a -> reviews.answer(a, run, ReviewVerdict.APPROVED, "", 0));
        add("Pins.list", Needs.LINK_OR_VIEWER, a -> pins.list(a, study));
        add("Pins.text", Needs.LINK_OR_VIEWER, a -> pins.text(a, study, suite.id()));
        add("Pins.preview", Needs.VIEWER, a -> pins.preview(a, study, suite.id()));
        add("Pins.update", Needs.EDITOR, a -> pins.update(a, study, suite.id(), 1));
        add("Pins.usedBy", Needs.VIEWER, a -> pins.usedBy(a, suite.id(), ALL));
        add("Pins.references", Needs.ACCOUNT, pins::references);
        add("Pins.referencesOf", Needs.LINK_OR_VIEWER, a -> pins.referencesOf(a, study));
        add("Runs.start", Needs.EDITOR, a -> runs.start(a, study));
        add("Runs.repeat", Needs.EDITOR, a -> runs.repeat(a, run));
        add("Runs.cancel", Needs.EDITOR, a -> runs.cancel(a, run));
        add("Runs.delete", Needs.OWNER, a -> runs.delete(a, spareRun));
        add("Runs.get", Needs.LINK_OR_VIEWER, a -> runs.get(a, run));
        add("Runs.list", Needs.LINK_OR_VIEWER, a -> runs.list(a, study, ALL));
        add("Runs.latest", Needs.LINK_OR_VIEWER, a -> runs.latest(a, study));
        add("Runs.latestFinished", Needs.LINK_OR_VIEWER, a -> runs.latestFinished(a, study));
        add("Runs.all", Needs.ACCOUNT, a -> runs.all(a, EnumSet.allOf(RunState.class), ALL));
        add("Runs.queue", Needs.ACCOUNT, runs::queue);
        add("Runs.inputs", Needs.LINK_OR_VIEWER, a -> runs.inputs(a, run));
        add("Runs.compare", Needs.LINK_OR_VIEWER, a -> runs.compare(a, run, run));
        add("Runs.results", Needs.LINK_OR_VIEWER, a -> runs.results(a, run));
        add("Runs.cases", Needs.LINK_OR_VIEWER, a -> runs.cases(a, run));
        add("Discussions.list", Needs.VIEWER, a -> discussions.list(a, study, DiscussionFilter.OPEN, ALL));
        add("Discussions.get", Needs.VIEWER, a -> discussions.get(a, discussion));
        add("Discussions.start", Needs.REVIEWER, a -> discussions.start(a, study, Anchor.STUDY, "Hello"));
        add("Discussions.reply", Needs.REVIEWER, a -> discussions.reply(a, discussion, "Because"));
        add("Discussions.setResolved", Needs.REVIEWER, a -> discussions.setResolved(a, discussion, true));
        add("Reviews.ofRun", Needs.LINK_OR_VIEWER, a -> reviews.ofRun(a, run));
        add("Reviews.ofStudy", Needs.LINK_OR_VIEWER, a -> reviews.ofStudy(a, study, ALL));
        add("Reviews.request", Needs.OWNER, a -> reviews.request(a, run, Set.of(other), ""));
        add("Reviews.withdraw", Needs.OWNER, a -> reviews.withdraw(a, run, reviewer.accountId()));
        add("Reviews.approve", Needs.TO_BE_ASKED, a -> reviews.approve(a, run, ""));
        add("Reviews.requestChanges", Needs.TO_BE_ASKED, a -> reviews.requestChanges(a, run, "More cases"));
        add("Inbox.list", Needs.ACCOUNT, a -> inbox.list(a, true, ALL));
        add("Inbox.waiting", Needs.ACCOUNT, inbox::waiting);
        add("Inbox.dismiss", Needs.TO_HOLD_IT, a -> inbox.dismiss(a, notice));
        add("Inbox.dismissAll", Needs.ACCOUNT, inbox::dismissAll);
    }

    @TestFactory
    Stream<DynamicTest> eachActorGetsExactlyWhatItsRoleAllows() {
        return table.stream()
                .map(operation -> dynamicTest(
                        operation.name(),
                        () -> actors.forEach((who, actor) -> assertThat(outcome(operation, actor))
                                .as("%s as %s", operation.name(), who)
                                .isEqualTo(expected(operation.needs(), who)))));
    }

    @Test
    void theTableHasEveryOperationOfEveryService() {
        List<String> operations = context.getBeansWithAnnotation(Service.class).values().stream()
                .map(ClassUtils::getUserClass)
                .flatMap(service -> Stream.of(service.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(method -> method.getDeclaringClass().getSimpleName() + "." + method.getName())
                .toList();

        assertThat(operations)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(OPEN.stream(), table.stream().map(Operation::name))
                                .toList());
    }

    private static Optional<Reason> expected(Needs needs, Who who) {
        if (needs == Needs.LINK_OR_VIEWER && (who == Who.LINK || who == Who.OTHER_LINK)) {
            return unless(who == Who.LINK, NOT_FOUND);
        }
        if (!who.atLeast(Who.STRANGER)) {
            return Optional.of(NOT_SIGNED_IN);
        }
        Reason lacking = who.atLeast(Who.VIEWER) ? FORBIDDEN : NOT_FOUND;
        return switch (needs) {
            case ACCOUNT -> Optional.empty();
            case ADMIN -> unless(who == Who.ADMIN, FORBIDDEN);
            case LINK_OR_VIEWER, VIEWER -> unless(who.atLeast(Who.VIEWER), lacking);
            case REVIEWER -> unless(who.atLeast(Who.REVIEWER), lacking);
            case EDITOR -> unless(who.atLeast(Who.EDITOR), lacking);
            case OWNER -> unless(who == Who.OWNER, lacking);
            case TO_BE_ASKED -> unless(who == Who.REVIEWER, lacking);
            case TO_HOLD_IT -> unless(who == Who.OWNER, NOT_FOUND);
        };
    }

    private static Optional<Reason> unless(boolean allowed, Reason refusal) {
        return allowed ? Optional.empty() : Optional.of(refusal);
    }

    /** Each attempt is rolled back, so that all of them meet the same data. */
    private Optional<Reason> outcome(Operation operation, Actor actor) {
        return transaction.execute(status -> {
            try {
                operation.call().accept(actor);
                status.flush();
                return Optional.empty();
            } catch (RefusedException refusal) {
                return Optional.of(refusal.reason());
            } finally {
                status.setRollbackOnly();
            }
        });
    }

    private void add(String name, Needs needs, Consumer<Actor> call) {
        table.add(new Operation(name, needs, call));
    }
}

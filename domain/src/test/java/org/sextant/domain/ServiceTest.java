package org.sextant.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.sextant.domain.access.Audience;
import org.sextant.domain.access.Links;
import org.sextant.domain.access.Role;
import org.sextant.domain.access.Sharing;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Invitations;
import org.sextant.domain.account.NewAccount;
import org.sextant.domain.account.Setup;
import org.sextant.domain.account.SignIns;
import org.sextant.domain.account.Teams;
import org.sextant.domain.account.Tokens;
import org.sextant.domain.activity.History;
import org.sextant.domain.activity.LiveUpdates;
import org.sextant.domain.item.Bundles;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Pins;
import org.sextant.domain.item.Revisions;
import org.sextant.domain.review.Decisions;
import org.sextant.domain.review.Discussions;
import org.sextant.domain.review.Inbox;
import org.sextant.domain.review.Reviews;
import org.sextant.domain.run.Analyses;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.util.TestSocketUtils;

/** One portal for all the tests that extend this. Each test makes its own people, so none sees another's work. */
@SpringBootTest(classes = TestPortal.class, properties = "sextant.samples=none")
@Tag(TestDatabase.BOTH)
@ExtendWith(TestDatabase.class)
public abstract class ServiceTest {
    protected static final Paging ALL = Paging.first(Paging.MAX_LIMIT);
    protected static final Duration PATIENCE = Duration.ofMinutes(2);
    /** Where the portal looks for its mail server, which is down unless a test starts it. */
    protected static final int MAIL_PORT = TestSocketUtils.findAvailableTcpPort();

    private static final AtomicInteger JOINED = new AtomicInteger();

    @Autowired
    protected TestPortal.MovableClock clock;

    @Autowired
    protected Setup setup;

    @Autowired
    protected SignIns signIns;

    @Autowired
    protected Accounts accounts;

    @Autowired
    protected Invitations invitations;

    @Autowired
    protected Tokens tokens;

    @Autowired
    protected Teams teams;

    @Autowired
    protected Sharing sharing;

    @Autowired
    protected Links links;

    @Autowired
    protected History history;

    @Autowired
    protected LiveUpdates updates;

    @Autowired
    protected Items items;

    @Autowired
    protected Bundles bundles;

    @Autowired
    protected Revisions revisions;

    @Autowired
    protected Pins pins;

    @Autowired
    protected Runs runs;

    @Autowired
    protected Discussions discussions;

    @Autowired
    protected Reviews reviews;

    @Autowired
    protected Inbox inbox;

    @Autowired
    protected Decisions decisions;

    @Autowired
    protected Analyses analyses;

    private static Actor.Member firstAdmin;

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry settings) {
        settings.add("spring.mail.host", () -> "127.0.0.1");
        settings.add("spring.mail.port", () -> MAIL_PORT);
        settings.add("sextant.mail.from", () -> "portal@example.org");
        settings.add("sextant.mail.portal", () -> "https://example.org/sextant");
        settings.add(
                "spring.datasource.url",
                () -> TestDatabase.IS_POSTGRESQL
                        ? TestDatabase.url(Path.of("services"))
                        : "jdbc:h2:mem:domain;DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=20000");
    }

    protected Actor.Member admin() {
        if (setup.isNeeded()) {
            firstAdmin = setup.createFirstAccount(new NewAccount("admin", "Admin", TestPortal.PASSWORD), true, "");
        }
        return firstAdmin;
    }

    protected Actor.Member join(String role) {
        return invitations.accept(
                invitations.invite(admin(), role, false).secret(),
                new NewAccount(role + JOINED.incrementAndGet(), role, TestPortal.PASSWORD));
    }

    protected Actor.Member join(String name, Actor owner, Item item, Role role) {
        Actor.Member member = join(name);
        sharing.share(owner, item.id(), Audience.person(member.accountId()), role);
        return member;
    }

    protected String username(Actor actor) {
        return accounts.me(actor).username();
    }

    protected Item suite(Actor owner, String title) {
        return items.create(owner, ItemKind.SUITE, Texts.suite(title, "10 arcsec"), "");
    }

    protected Item study(Actor owner) {
        return study(owner, Texts.study("Study", 2));
    }

    protected Item study(Actor owner, String text) {
        return items.create(owner, ItemKind.STUDY, text, "");
    }

    protected Run ran(Actor actor, Item study) {
        return ended(actor, runs.start(actor, study.id()));
    }

    protected Run ended(Actor actor, Run run) {
        return await().atMost(PATIENCE)
                .until(() -> runs.get(actor, run.id()), now -> !now.state().isActive());
    }

    protected static RefusedException refused(
            RefusedException.Reason reason, org.assertj.core.api.ThrowableAssert.ThrowingCallable operation) {
        RefusedException refusal = catchThrowableOfType(RefusedException.class, operation);
        assertThat(refusal).as("a refusal").isNotNull();
        assertThat(refusal.reason()).as(refusal.getMessage()).isEqualTo(reason);
        return refusal;
    }
}

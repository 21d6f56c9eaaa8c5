package org.sextant.domain.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.sextant.domain.RefusedException;
import org.sextant.domain.ServiceTest;
import org.sextant.domain.TestPortal;
import org.sextant.domain.Texts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.NewAccount;
import org.sextant.domain.item.Item;
import org.sextant.domain.review.Anchor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.mock.env.MockEnvironment;

class MailTest extends ServiceTest {
    @Autowired
    private JdbcTemplate sql;

    @Test
    void mailWaitsForAServerThatIsDownAndThenCarriesALinkAndNoResults() throws Exception {
        String secret = invitations
                .inviteByMail(admin(), "", false, "reviewer@example.org")
                .secret();
        invitations.revoke(
                admin(),
                invitations
                        .inviteByMail(admin(), "", false, "revoked@example.org")
                        .details()
                        .id());
        await().atMost(PATIENCE)
                .until(() -> sql.queryForObject("select count(*) from mail where attempts > 1", Integer.class) == 1);

        var server = new GreenMail(new ServerSetup(MAIL_PORT, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        server.getSmtp().getServerSetup().setServerStartupTimeout(PATIENCE.toMillis());
        server.start();
        try {
            await().atMost(PATIENCE).until(() -> server.getReceivedMessages().length == 1);
            assertThat(server.getReceivedMessages()[0].getContent().toString())
                    .contains("https://example.org/sextant/join/" + secret);

            Actor.Member reviewer =
                    invitations.accept(secret, new NewAccount("mailed", "Reviewer", TestPortal.PASSWORD));
            Actor.Member author = join("author");
            accounts.setEmail(author, " author@example.org ");
            Item study = study(author, Texts.study("Δv", 1));
            long run = ran(author, study).id();
            reviews.request(author, run, Set.of(reviewer.accountId()), "It gives 123 m");
            discussions.start(author, study.id(), Anchor.STUDY, "@mailed is 123 m enough?");
            reviews.approve(reviewer, run, "123 m will do");

            await().atMost(PATIENCE).until(() -> sql.queryForObject("select count(*) from mail", Integer.class) == 0);
            List<String> letters = new ArrayList<>();
            for (MimeMessage letter : server.getReceivedMessages()) {
                letters.add(letter.getAllRecipients()[0] + ": " + letter.getSubject());
                assertThat(letter.getContent().toString())
                        .contains("https://example.org/sextant/")
                        .doesNotContain("123 m");
            }
            assertThat(letters)
                    .containsExactlyInAnyOrder(
                            "reviewer@example.org: Admin invites you to Sextant",
                            "reviewer@example.org: author asks you to review “Δv”",
                            "reviewer@example.org: author mentioned you in “Δv”",
                            "author@example.org: Reviewer approved “Δv”");
        } finally {
            server.stop();
        }
    }

    @Test
    void mailIsOffUnlessAServerIsNamedAndThenNeedsItsOtherSettings(@Autowired DataSource database) {
        var off = new Outbox(database, new MockEnvironment());
        off.send("nobody@example.org", "Unsent", "", null);
        assertThat(off.isOn()).isFalse();
        assertThat(sql.queryForList("select id from mail where subject = 'Unsent'"))
                .isEmpty();
        assertThatThrownBy(
                        () -> new Outbox(database, new MockEnvironment().withProperty("spring.mail.host", "127.0.0.1")))
                .hasMessageContaining("sextant.mail.from");
    }

    @Test
    void anAddressIsOneMailboxAndNothingElse() {
        Actor.Member member = join("member");
        for (String typed : List.of(
                "member",
                "a@example.org, b@example.org",
                "Name <a@example.org>",
                "a@example.org\r\nBcc: b@example.org",
                "group:a@example.org;")) {
            assertThat(refused(RefusedException.Reason.INVALID, () -> accounts.setEmail(member, typed))
                            .field())
                    .contains("email");
        }
    }
}

package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AccessIT {
    @RegisterExtension
    static final Portal portal = Portal.shared();

    @Test
    void aReadOnlyLinkShowsOneStudyWithoutAnAccountUntilItIsRevoked() throws IOException {
        User owner = portal.admin();
        String sample = openSample(owner);
        copyAndRun(owner, "Shown by link");
        owner.follow("Review");
        owner.fill("New comment", "For colleagues only");
        owner.press("Comment");
        owner.sees(owner.page().locator(".comment"));
        owner.press("Share");
        owner.press("Create link");
        String link = owner.copy("Read-only link");

        User visitor = portal.stranger();
        visitor.open(link);
        visitor.sees(visitor.heading("Shown by link"));
        visitor.sees(visitor.page().locator("sextant-chart canvas"));
        visitor.seesNo(visitor.button("Run").or(visitor.button("Share")));
        visitor.press("Download");
        assertThat(User.wordsOf(visitor.download("Word report"))).contains("Shown by link");
        visitor.closeDialog();
        visitor.follow("Review");
        visitor.sees("Review of run 1");
        visitor.seesNo(visitor.text("For colleagues only"));

        visitor.open(sample);
        visitor.sees(visitor.heading("Sign in"));

        visitor.open(link);
        visitor.sees(visitor.heading("Shown by link"));
        owner.press("Revoke");
        visitor.sees("This link no longer works");
    }

    @Test
    void aStudyIsPrivateUntilItIsSharedWithATeamAndGoesAgainWithTheShare() {
        User owner = portal.adminAt("admin");
        User member = portal.invite(owner, "member", "Team Member");
        owner.press("New team");
        owner.fill("Team name", "Navigation");
        owner.choose("Members", "Team Member");
        owner.field("Members").press("Tab");
        owner.press("Save team");
        owner.sees(owner.row("Navigation"));
        openSample(owner);
        copyAndRun(owner, "For the team");

        member.open(owner.address());
        member.sees("does not exist, or is not shared with you");
        member.open("admin");
        member.sees("This is not available to you");
        member.follow("Studies");

        owner.press("Share");
        owner.choose("Person or team", "Navigation");
        owner.press("Add");
        member.follow("For the team");
        member.sees(member.button("Copy to edit"));
        member.seesNo(member.button("Run"));

        owner.press(owner.row("Navigation"), "Remove");
        member.sees("does not exist, or is not shared with you");
    }

    @Test
    void disablingAnAccountEndsItsOpenSessionAndItsTokens() {
        User admin = portal.adminAt("admin");
        User leaver = portal.invite(admin, "leaver", "Leaver");
        Api api = Api.of(leaver);
        assertThat(api.get("studies").status()).isEqualTo(200);

        admin.open("admin");
        admin.press(admin.row("@leaver"), "Disable");
        admin.press("Disable account");

        leaver.sees(leaver.heading("Sign in"));
        assertThat(api.get("studies").status()).isEqualTo(401);
        leaver.signIn("leaver", User.PASSWORD);
        leaver.sees(leaver.page().locator(".banner.bad"));
    }

    @Test
    void aNewPasswordEndsEveryOtherSession() {
        User admin = portal.adminAt("admin");
        User first = portal.invite(admin, "forgetful", "Forgetful");
        admin.open("admin");
        admin.press(admin.row("@forgetful"), "Reset password");
        User second = portal.stranger();
        second.open(admin.copy("Link to send"));
        second.fill("New password", "the-second-password");
        second.button("Set password").click();
        second.sees(second.heading("Studies"));
        first.sees(first.heading("Sign in"));

        first.signIn("forgetful", "the-second-password");
        first.sees(first.heading("Studies"));
        first.open("account");
        first.fill("Current password", "the-second-password");
        first.fill("New password", "the-third-password");
        first.press("Change password");
        second.sees(second.heading("Sign in"));
        first.follow("Queue");
        first.sees(first.heading("Queue"));
    }

    @Test
    void signingInLeadsToThePageThatWasAskedForUnderANewSessionId() {
        portal.api();
        User user = portal.stranger();
        user.open("queue");
        String before = sessionId(user);
        user.signIn("admin", User.PASSWORD);
        user.sees(user.heading("Queue"));
        assertThat(sessionId(user)).isNotEqualTo(before);

        user.click(user.role(AriaRole.MENUITEM, "Admin"));
        user.role(AriaRole.MENUITEM, "Sign out").click();
        user.sees(user.heading("Sign in"));
        user.open("queue");
        user.sees(user.heading("Sign in"));
    }

    private static String sessionId(User user) {
        return user.page().context().cookies().stream()
                .filter(cookie -> cookie.name.equals("sextant-session"))
                .findFirst()
                .orElseThrow()
                .value;
    }

    private static String openSample(User user) {
        user.open("studies?q=500+km");
        user.follow("A 500 km lunar orbit");
        user.sees(user.button("Run"));
        return user.address();
    }

    private static void copyAndRun(User user, String title) {
        user.menu("More", "Make a copy");
        user.fill("Title", title);
        user.press("Make the copy");
        user.sees(user.heading(title));

        user.press("Run");
        user.sees(user.page().locator(".headline"));
    }
}

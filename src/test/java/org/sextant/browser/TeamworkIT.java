package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TeamworkIT {
    private static final String STUDY = "Our suite against the usual one";

    @RegisterExtension
    static final Portal portal = Portal.shared();

    @Test
    void anAuthorAndAReviewerGoFromAnEmptySuiteToAnApprovedReport() throws IOException {
        User author = portal.admin();
        User reviewer = portal.invite(author, "reviewer", "Design Reviewer");
        reviewer.follow("Inbox");
        reviewer.sees("Nothing waits for you");

        Editing.buildSuite(author, "Our suite");
        Editing.tradeSuite(author, "Our suite", STUDY);

        askForReview(author, "Is this good enough to fly?");
        author.seesNo(author.button("Approve"));
        reviewer.sees("Is this good enough to fly?");
        reviewer.follow(STUDY);
        discussTheChart(reviewer, author);

        reviewer.press("Ask for changes");
        reviewer.press("Send");
        reviewer.sees("cannot be empty");
        reviewer.fill("What should change?", "Use the cautious figure.");
        reviewer.press("Send");
        author.sees("Use the cautious figure.");

        Editing.openInputs(author, "Error budget");
        author.press("Comments on Scale");
        author.fill("New comment", "Doubling this.");
        author.press("Comment");
        author.closeDialog();
        reviewer.sees("On the input");
        Editing.type(author, "Scale", "47");
        author.press("Save and run");
        author.sees("Run 2 ·");
        askForReview(author, "Changed as you asked.");
        reviewer.sees("Review of run 1");
        reviewer.follow("Show the newest");
        reviewer.sees("Review of run 2");
        reviewer.press("Approve");
        reviewer.fill("Remark", "Good to go.");
        reviewer.press("Approve run 2");

        author.sees(author.page().locator(".identity").getByText("Approved"));
        author.sees(author.page().locator(".history").getByText("approved run 2"));
        author.press("Download");
        for (String report : List.of("Word report", "Excel report")) {
            assertThat(User.wordsOf(author.download(report)))
                    .contains(STUDY, "Approved", "Design Reviewer", "Good to go.");
        }
        author.closeDialog();

        Editing.openInputs(author, "Error budget");
        Editing.type(author, "Scale", "50");
        Editing.save(author, 3);
        reviewer.sees(reviewer.page().locator(".identity").getByText("Approved, outdated"));
    }

    private static void askForReview(User author, String message) {
        author.follow("Review");
        author.press("Ask for review");
        author.choose("Reviewers", "Design Reviewer");
        author.field("Reviewers").press("Tab");
        author.fill("Message", message);
        author.press("Send request");
        author.sees("Waiting");
    }

    /** Neither reloads: what one writes reaches the other live, and spoils no reply that is half typed. */
    private static void discussTheChart(User reviewer, User author) {
        Locator unread = author.page().locator(".bar .count:visible");
        int before = unread.count() == 0 ? 0 : Integer.parseInt(unread.innerText());
        reviewer.click(reviewer.page().locator(".answer-chart .comment-button"));
        reviewer.fill("New comment", "Why so good, @ad");
        reviewer.press("Admin @admin");
        reviewer.press("Comment");

        Locator thread = author.page().locator("article.thread");
        author.sees(thread.getByText("Why so good, @admin"));
        author.sees(thread.getByText("On the chart"));
        author.sees(unread.getByText(String.valueOf(before + 1)));
        author.press(thread, "Reply");
        author.fill("Your reply", "It sights on craters.");

        reviewer.press("Reply");
        reviewer.fill("Your reply", "And by night?");
        reviewer.press("Send reply");
        author.sees(thread.getByText("And by night?"));
        author.press("Send reply");
        reviewer.sees("It sights on craters.");

        reviewer.press("Resolve");
        author.sees("Resolved by Design Reviewer");
        reviewer.closeDialog();
        reviewer.follow("Give your verdict");
    }
}

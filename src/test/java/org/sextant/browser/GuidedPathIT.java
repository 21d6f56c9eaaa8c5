package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.engine.run.OemExport;
import org.sextant.engine.study.Study;

class GuidedPathIT {
    private static final int MOST_CLICKS = 12;

    @RegisterExtension
    static final Portal portal = Portal.shared();

    /** NASA's file of Artemis I or, without the public data, the tutorial's. */
    private static Path trajectory(Path folder) throws IOException {
        Path artemis = Path.of(System.getProperty("sextant.sharedData", ""), "trajectories", "artemis1-as-flown.oem");
        return Files.exists(artemis)
                ? artemis
                : Files.writeString(
                        folder.resolve("return.oem"),
                        OemExport.of(
                                Study.read(Path.of("sample-studies", "em1-return-requirements.yaml")),
                                0,
                                OemExport.Covariance.DISPERSION));
    }

    @Test
    void aTrajectoryFileBecomesASignedDecisionInAFewClicksAndWithNoYaml(@TempDir Path folder) throws Exception {
        Path file = trajectory(folder);
        User author = portal.adminAt("admin");
        User reviewer = portal.invite(author, "signer", "Signing Reviewer");
        author.open("");
        // The browser counts, so that no click of this test can go uncounted. Choosing the file is one more.
        author.page().evaluate("window.clicks = 1; addEventListener('pointerdown', () => window.clicks++, true)");

        author.page().locator("input[type=file]").setInputFiles(file);
        author.sees(author.page().locator(".new-study [role=status]").getByText("2 cases"));
        author.sees(author.page().locator(".proposed .item-row").getByText("Assumed"));
        author.sees("It tracks a rendezvous's target, and this mission has none.");
        Locator limit = author.field("Limit on Entry flight-path angle dispersion");
        author.click(limit);
        limit.pressSequentially("0.3");
        limit.blur();
        author.press("Create and run");
        author.press("Write the decision");
        assertThat(author.copy("Reasons")).contains("It meets the requirement");
        author.press("Save decision");
        author.sees("Choose “Deep Space Network”.");
        author.press("Ask for review");
        author.click(author.field("Reviewers"));
        author.choose("Reviewers", "Signing Reviewer");
        author.field("Reviewers").press("Tab");
        author.press("Send request");
        author.sees("Waits for signatures");
        assertThat((Integer) author.page().evaluate("window.clicks")).isLessThanOrEqualTo(MOST_CLICKS);

        reviewer.click(reviewer.page().getByLabel("Waiting for you").getByText("Compare suites"));
        reviewer.follow("Give your verdict");
        reviewer.sees("Choose “Deep Space Network”.");
        reviewer.press("Approve");
        reviewer.press("Approve run 1");
        author.sees(author.page().locator(".study-decision").getByText("Signed"));

        reviewer.press("Download");
        Path report = reviewer.download("Word report");
        assertThat(User.wordsOf(report))
                .containsSubsequence(
                        "Which sensor suite navigates best?",
                        "Choose “Deep Space Network”.",
                        "Approved with the run",
                        "Margins",
                        "Cautions",
                        "Signatures",
                        "Signing Reviewer",
                        file.getFileName().toString(),
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file))),
                        "“Deep Space Network”, revision 1");
        Files.copy(report, Path.of("target/tests/browser/guided-path.docx"), StandardCopyOption.REPLACE_EXISTING);
    }
}

package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class NewStudyIT {
    @RegisterExtension
    static final Portal portal = Portal.shared();

    @Test
    void comparingTwoLibrarySuitesTakesUnderTenClicks() {
        User author = portal.adminAt("studies");
        // The browser counts, so that no click of this test can go uncounted.
        author.page().evaluate("window.clicks = 0; addEventListener('pointerdown', () => window.clicks++, true)");

        author.press("New study");
        for (List<String> choice : List.of(
                List.of("Or a mission profile from the library", "Circular lunar orbit"),
                List.of("Error budget", "Lunar orbit budget"))) {
            author.click(author.field(choice.get(0)));
            author.click(author.role(AriaRole.OPTION, choice.get(1)));
        }
        author.click(author.role(AriaRole.CHECKBOX, "Star-landmark"));
        author.click(author.role(AriaRole.CHECKBOX, "Star-horizon"));
        author.sees(author.page().locator(".new-study [role=status]").getByText("2 cases"));
        author.press("Create and run");

        Locator headline = author.page().locator(".headline");
        author.sees(headline);
        assertThat(headline.first().textContent()).contains("Star-landmark");
        assertThat((Integer) author.page().evaluate("window.clicks")).isBetween(1, 9);
    }

    @Test
    void aStudyFileIsUploadedWithThePartsThatItRefersTo(@TempDir Path folder) throws IOException {
        Path suite = Files.writeString(
                folder.resolve("ours.yaml"),
                "sensors: [{name: camera, type: star-horizon, interval: 10 min, noise: 5 arcsec}]");
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                Files.readString(Path.of("sample-studies", "lunar-orbit-500km.yaml"))
                        .replace("library/star-landmark.yaml", "ours.yaml")
                        .replaceAll("library/(\\S+)", "$1")
                        .replace("A 500 km lunar orbit", "Uploaded"));
        Path library = Path.of("sample-studies", "library");

        User author = portal.adminAt("studies/new");
        author.press("From a study file");
        author.page().locator("vaadin-dialog-overlay input[type=file]").setInputFiles(new Path[] {
            study, suite, library.resolve("circular-lunar-orbit.yaml"), library.resolve("lunar-orbit-budget.yaml")
        });
        author.page().waitForFunction("document.querySelectorAll('vaadin-upload-file[complete]').length === 4");
        author.press("Create");

        author.sees(author.heading("Uploaded"));
    }
}

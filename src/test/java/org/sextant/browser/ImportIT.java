package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ImportIT {
    @RegisterExtension
    static final Portal portal = Portal.shared();

    @Test
    void anUploadedTrajectoryLeadsToAFinishedTrade(@TempDir Path folder) throws IOException {
        User author = portal.adminAt("library");
        author.press("Import trajectory");
        author.page()
                .locator("input[type=file]")
                .setInputFiles(Files.writeString(folder.resolve("Our orbit.csv"), circularOrbit()));
        author.sees("The table does not say its centre");
        author.select("Centre", "moon");
        author.select("Frame", "EME2000");
        author.sees("361 states");
        author.press("Save profile");
        author.sees(author.heading("Our orbit"));

        author.open("studies/new");
        author.choose("Or a mission profile from the library", "Our orbit");
        author.choose("Error budget", "Lunar orbit budget");
        author.click(author.role(AriaRole.CHECKBOX, "Star-landmark"));
        author.click(author.role(AriaRole.CHECKBOX, "Star-horizon"));
        author.press("Create and run");

        Locator headline = author.page().locator(".headline");
        author.sees(headline);
        assertThat(headline.first().textContent()).contains("Star-");
    }

    @Test
    void aCaseLeavesAsAnOemAndComesBackWithItsCovarianceAndAStudyAsABundle(@TempDir Path folder) throws IOException {
        User author = portal.adminAt("studies/new");
        author.press("From a study file");
        author.fill("Or paste the study", """
                sextant: 1
                title: Pasted
                mission: library/circular-lunar-orbit.yaml
                suite: library/star-horizon.yaml
                budget: library/lunar-orbit-budget.yaml
                metrics: [{id: error, of: navigation-error, quantity: position-rss, at: end, unit: km}]
                """);
        author.press("Create");
        author.sees(author.heading("Pasted"));
        author.press("Run");
        author.sees(author.page().locator(".headline"));
        assertThat(author.page()
                        .waitForDownload(() -> author.page()
                                .locator(".answer-chart")
                                .getByText("CSV")
                                .click())
                        .path())
                .content()
                .contains("Series,");

        author.press("Download");
        Path bundle = Files.copy(author.download("Study bundle"), folder.resolve("study.zip"));
        author.click(author.text("A case as a CCSDS OEM"));
        Path oem = Files.copy(author.download("Download OEM"), folder.resolve("Exported.oem"));
        author.closeDialog();
        author.follow("Runs");
        author.press("Delete");
        author.press("Delete run");
        author.sees("No runs yet");

        author.open("studies/new");
        author.press("From a study file");
        author.page()
                .waitForResponse(
                        response -> response.url().contains("/upload"),
                        () -> author.page()
                                .locator("vaadin-dialog-overlay input[type=file]")
                                .setInputFiles(bundle));
        author.press("Create");
        author.sees(author.heading("Pasted"));

        author.open("library");
        author.press("Import trajectory");
        author.page().locator("input[type=file]").setInputFiles(oem);
        author.click(author.text("Save an error budget too"));
        author.choose("Take its other errors from", "Lunar orbit budget");
        author.press("Save profile");
        author.sees("Saved the profile, and “Exported budget”");
    }

    /** Six hours at 500 km above the Moon. */
    private static String circularOrbit() {
        double radius = 2237.4;
        double speed = Math.sqrt(4902.8 / radius);
        StringBuilder table = new StringBuilder("Time (UTC),X (km),Y (km),Z (km),VX (km/s),VY (km/s),VZ (km/s)\n");
        for (int minute = 0; minute <= 360; minute++) {
            double cos = Math.cos(60 * minute * speed / radius);
            double sin = Math.sin(60 * minute * speed / radius);
            table.append(String.format(
                    Locale.ROOT,
                    "2027-03-14T%02d:%02d:00,%f,%f,0,%.9f,%.9f,0%n",
                    minute / 60,
                    minute % 60,
                    radius * cos,
                    radius * sin,
                    -speed * sin,
                    speed * cos));
        }
        return table.toString();
    }
}

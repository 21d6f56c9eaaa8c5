package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sextant.browser.Editing.save;
import static org.sextant.browser.Editing.turnTo;
import static org.sextant.browser.Editing.type;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class LibraryIT {
    @RegisterExtension
    static final Portal portal = Portal.shared();

    @Test
    void whenTwoPeopleSaveOneSuiteTheSecondSeesTheOtherChangeAndLosesNothing() {
        User first = portal.admin();
        User second = portal.invite(first, "colleague", "Colleague");
        Editing.buildSuite(first, "Edited by two");
        first.press("Share");
        first.choose("Person or team", "Colleague");
        first.select("Role", "Editor");
        first.press("Add");
        first.closeDialog();
        second.open(first.address());

        type(second, "Interval", "3 min");
        type(first, "Noise", "9 arcsec");
        save(first, 3);
        second.sees("Admin has saved revision 3 meanwhile");
        second.press("Save");
        second.sees(second.row("9 arcsec"));
        second.press("Keep both");
        save(second, 4);

        first.sees("Saved as revision 4");
        assertThat(first.field("Interval").inputValue()).isEqualTo("3 min");
        assertThat(first.field("Noise").inputValue()).isEqualTo("9 arcsec");
    }

    @Test
    void aTeamsTableIsMatchedAndCorrectedAndAnOlderWorkbookWarnsBeforeItOverwrites(@TempDir Path folder)
            throws IOException {
        User user = portal.admin();
        Editing.buildSuite(user, "From a spreadsheet");
        Path older = user.download("Download workbook");
        String noise = user.field("Noise").inputValue();

        user.press("Import table");
        user.page()
                .locator("input[type=file]")
                .setInputFiles(Files.writeString(
                        folder.resolve("ours.csv"),
                        "Our camera\nName;Value;Unit;Sigma level\nCamera noise;7,5;″;3σ\nCadence;4;min;\n",
                        StandardCharsets.UTF_16));
        user.sees(user.row("Camera noise").getByText("Suggested"));
        user.sees(user.row("Cadence").getByText("Left out"));
        user.field("Row 4: Cadence = 4 min").clear();
        user.choose("Row 4: Cadence = 4 min", "Interval");
        user.sees(user.row("2 min").getByText("4 min"));
        user.press("Put in the form");
        save(user, 3);
        assertThat(user.field("Noise").inputValue()).isEqualTo("7.5 arcsec 3-sigma");
        assertThat(user.field("Interval").inputValue()).isEqualTo("4 min");

        user.press("Import table");
        user.page().locator("input[type=file]").setInputFiles(older);
        user.sees("made from revision 2");
        user.press("Put in the form");
        user.sees("Nothing was changed");
        user.choose(
                "This workbook was made from revision 2, which differs from this suite as it is now", "Take every row");
        user.press("Put in the form");
        save(user, 4);
        assertThat(user.field("Noise").inputValue()).isEqualTo(noise);
    }

    @Test
    void aCovarianceMatrixBecomesABudgetsSigmasAndACatalogueASensorsLandmarks(@TempDir Path folder) throws IOException {
        User user = portal.adminAt("library");
        user.press("New budget");
        user.fill("Title", "From a matrix");
        user.press("Create");
        String budget = importAndSave(user, 2, Files.writeString(folder.resolve("matrix.csv"), """
                Injection covariance
                ;R (km);T (km);N (m);vR (m/s);vT (m/s);vN (m/s)
                R;4;3;0;0;0;0
                T;;9;0;0;0;0
                N;;;16;0;0;0
                vR;;;;1;0;0
                vT;;;;;0,25;0
                vN;;;;;;0,01
                """));
        assertThat(budget).containsSubsequence("dispersion", "2 km", "3 km", "4 m", "1 m/s", "0.5 m/s", "0.1 m/s");

        Editing.buildSuite(user, "With our craters");
        String suite = importAndSave(user, 3, Files.writeString(folder.resolve("craters.csv"), """
                Name,Latitude,Longitude
                Tycho,43.31 S,11.36 W
                Langrenus,8.86 S,61.04 E
                """));
        assertThat(suite)
                .containsSubsequence("Tycho", "-43.31 deg", "-11.36 deg", "Langrenus", "-8.86 deg", " 61.04 deg");
    }

    /** Takes every suggestion, and gives the item's YAML. */
    private static String importAndSave(User user, int asRevision, Path table) {
        user.press("Import table");
        user.page().locator("input[type=file]").setInputFiles(table);
        user.sees("What would change");
        user.press("Put in the form");
        save(user, asRevision);
        turnTo(user, "YAML");
        return user.copy("YAML");
    }

    @Test
    void aStudyKeepsItsRevisionUntilItIsShownWhatWouldChangeAndAnOldRevisionCanBeRestored() {
        User user = portal.admin();
        Editing.buildSuite(user, "Pinned suite");
        String suite = user.address();
        Editing.tradeSuite(user, "Pinned suite", "Uses the pinned suite");

        user.open(suite);
        type(user, "Interval", "7 min");
        user.fill("Note on this revision", "Less often");
        save(user, 3);
        turnTo(user, "Used by");
        user.sees(user.row("Uses the pinned suite").getByText("Revision 2"));
        user.follow("Uses the pinned suite");
        user.sees(user.page().locator(".headline"));
        user.seesNo(user.text("The results are stale"));
        user.follow("Inputs");
        user.press("See what would change");
        assertThat(user.row("interval").first().innerText()).contains("2 min", "7 min");
        user.press("Use revision 3");
        user.sees("The results are stale");

        user.open(suite);
        turnTo(user, "Revisions");
        user.sees(user.row("Less often"));
        user.seesNo(user.row("misalignment"));
        user.press(user.page().locator("tbody tr").nth(1), "Restore");
        user.sees("Saved as revision 4");
        turnTo(user, "Form");
        assertThat(user.field("Interval").inputValue()).isEqualTo("2 min");
    }

    @Test
    void aProfileIsOneDraftInFormAndYamlShowsItsErrorsAndWarnsBeforeItIsLeft() {
        User user = portal.adminAt("library");
        user.press("New profile");
        user.fill("Title", "Drafted profile");
        user.press("Create");
        user.sees("5.89 h long");

        type(user, "Altitude", "500");
        assertThat(user.page().locator(".value-field .problem:visible").innerText())
                .contains("unit");
        user.press("Save");
        user.sees("Nothing was saved");
        type(user, "Altitude", "500 km");
        user.sees("7.914 h long");

        turnTo(user, "YAML");
        String yaml = user.field("YAML").inputValue();
        type(user, "YAML", yaml + "oops: [");
        user.sees(user.page().locator(".problems"));
        type(user, "YAML", yaml.replace("500 km", "270 nmi"));
        user.seesNo(user.page().locator(".problems"));
        turnTo(user, "Form");
        assertThat(user.field("Altitude").inputValue()).isEqualTo("270 nmi");

        user.role(AriaRole.LINK, "Queue").click();
        user.press("Keep editing");
        assertThat(user.field("Altitude").inputValue()).isEqualTo("270 nmi");
        user.role(AriaRole.LINK, "Queue").click();
        user.press("Discard and leave");
        user.sees(user.heading("Queue"));
    }

    @Test
    void anItemIsFoundByItsTagAndLeavesTheListWhileItIsArchived() {
        User user = portal.adminAt("library");
        user.press("New budget");
        user.fill("Title", "Shelved budget");
        user.press("Create");
        user.sees(user.heading("Shelved budget"));
        String budget = user.address();
        user.menu("More", "Edit tags");
        user.fill("Tags", "Lander, draft");
        user.press("Save tags");

        user.follow("Library");
        user.choose("Tag", "lander");
        user.seesNo(user.row("Star-horizon"));
        user.follow("Shelved budget");
        user.menu("More", "Archive");
        user.sees("This item is archived");
        user.seesNo(user.button("Save"));
        user.open("library?q=shelved");
        user.sees("Nothing here");

        user.open(budget);
        user.menu("More", "Bring back from the archive");
        user.sees(user.button("Save"));
    }
}

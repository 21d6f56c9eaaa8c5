package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("own-portal")
class FirstVisitIT {
    private static final String STUDY = "Star-landmark or star-horizon?";
    private static final Pattern CROSSOVER = Pattern.compile("crossover altitude is ([\\d,]+\\hkm)");
    private static final Duration ALL_SAMPLES = Duration.ofMinutes(15);

    /** The engine's tests run every sample. With {@code -Dsextant.allSamples=true} the portal here does too. */
    private static final String SAMPLES =
            Boolean.getBoolean("sextant.allSamples") ? "*" : "landmark-vs-horizon,lunar-orbit-500km,worst-camera";

    @RegisterExtension
    static final Portal portal = new Portal(SAMPLES);

    @Test
    void aNewcomerReadsAnAnswerChangesAnInputRunsItAndTakesBothReportsAway() throws Exception {
        User user = portal.admin();
        everySampleFinishes(user);

        user.follow("Studies");
        user.search("Search studies", "horizon");
        user.follow(STUDY);
        String before = crossover(user);
        user.sees(user.page().locator("sextant-chart canvas"));
        user.sees("cases pass");
        user.sees("calibrated input");
        user.sees("what one does depends on the level of another");

        Editing.openInputs(user, "Sensor suite");
        user.press("star-horizon");
        Editing.type(user, "Horizon noise", "3 km");
        user.sees("Changed from the calibrated");
        // The run may be over between two looks at the page, so the page itself notes that it showed the progress.
        user.page().evaluate("""
                () => new MutationObserver(() => window.progress ||= /Run 2(: \\d+ of \\d+ cases done| is waiting)/
                    .test(document.body.textContent)).observe(document.body, {subtree: true, childList: true, characterData: true})""");
        user.press("Save and run");
        user.sees("Run 2 ·");
        assertThat(user.page().evaluate("window.progress")).isEqualTo(true);
        user.sees(user.page().locator(".headline"));
        user.seesNo(user.text("Stale"));
        String after = crossover(user);
        assertThat(after).isNotEqualTo(before);

        user.press("Download");
        user.click(user.text("Report options"));
        user.fill("Your recommendation", "Carry both, and change over on the way up.");
        checkWord(user.download("Word report"), after);
        checkExcel(user.download("Excel report"), after);
        assertThat(Files.readString(user.download("Results as CSV")))
                .startsWith("case,metric,value,unit,level")
                .contains("*,crossover-altitude,");
        user.closeDialog();

        user.follow("Runs");
        user.sees(user.row("Run 1").getByText("Stale"));
        user.press(user.row("Run 1"), "Compare");
        user.sees(user.heading("Compare runs"));
        assertThat(user.page().locator(".headline").innerText()).contains("One input differs", before, after);
        user.press("Add a run");
        user.choose("And with", "A 500 km lunar orbit");
        user.press("Download");
        user.click(user.text("Report options"));
        user.fill("Your recommendation", "Keep the first.");
        user.closeDialog();
        user.open(user.address());
        user.press("Download");
        assertThat(User.wordsOf(user.download("Word report")))
                .contains("Keep the first.", "Run 2 of study A", "Study B: A 500\u00a0km");

        user.leave();
        portal.restartWithEverySample();
        User back = portal.admin();
        back.search("Search studies", "horizon");
        back.follow(STUDY);
        assertThat(crossover(back)).isEqualTo(after);
        assertThat(new ObjectMapper()
                        .readTree(portal.api().get("runs").text())
                        .get("total")
                        .asInt())
                .as("a run of each sample, and the newcomer's")
                .isEqualTo(samples("*") + 1);
    }

    private static void everySampleFinishes(User user) throws IOException {
        user.follow("Queue");
        user.text("Nothing is running")
                .waitFor(new Locator.WaitForOptions().setTimeout((double) ALL_SAMPLES.toMillis()));
        assertThat(states(user)).containsOnly("Finished").hasSize(samples(SAMPLES));
    }

    private static List<String> states(User atTheQueue) {
        List<String> states =
                new ArrayList<>(atTheQueue.page().locator("td .badge").allInnerTexts());
        while (atTheQueue.button("Next").count() > 0
                && atTheQueue.button("Next").isEnabled()) {
            atTheQueue.press("Next");
            states.addAll(atTheQueue.page().locator("td .badge").allInnerTexts());
        }
        return states;
    }

    private static int samples(String names) throws IOException {
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Path.of("sample-studies"), "{" + names + "}.yaml")) {
            return (int) StreamSupport.stream(files.spliterator(), false).count();
        }
    }

    private static String crossover(User user) {
        Matcher found = CROSSOVER.matcher(user.page().locator(".headline").innerText());
        assertThat(found.find()).as("the answer names a crossover").isTrue();
        return found.group(1);
    }

    private static void checkWord(Path file, String crossover) throws IOException {
        assertThat(User.wordsOf(file))
                .contains(STUDY, crossover, "Recommendation (not reviewed)", "Carry both", "calibrated");
        try (InputStream in = Files.newInputStream(file);
                var document = new XWPFDocument(in)) {
            assertThat(document.getCharts()).isNotEmpty();
        }
    }

    private static void checkExcel(Path file, String crossover) throws IOException {
        assertThat(User.wordsOf(file)).contains(STUDY, crossover, "star-horizon / 500 km", "Calibrated");
        try (InputStream in = Files.newInputStream(file);
                var workbook = new XSSFWorkbook(in)) {
            assertThat(workbook.getSheetAt(0).getDrawingPatriarch().getCharts()).isNotEmpty();
        }
    }
}

package org.sextant.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ExploreIT {
    private static final String MARKUP = "<img src=x onerror=window.ran=1>";
    private static final String STUDY = """
            sextant: 1
            title: Camera against altitude
            mission:
              epoch: 2027-03-14T00:00:00 UTC
              trajectory: {type: circular-orbit, altitude: 500 km, inclination: 0 deg}
              end: 600 s
            suite: library/star-landmark.yaml
            budget: library/lunar-orbit-budget.yaml
            factors:
              - name: camera
                sets: suite.sensors.camera.noise
                levels: {"@M": 3 arcsec, fair: 30 arcsec, poor: 300 arcsec}
              - {name: altitude, sets: mission.trajectory.altitude, levels: [100 km, 200 km, 400 km, 800 km]}
            metrics:
              - {id: position, title: Position, of: navigation-error, quantity: position-rss, at: end, unit: km}
              - {id: velocity, title: Velocity, of: navigation-error, quantity: velocity-rss, at: end, unit: m/s}
            requirements:
              - {metric: position, at-most: 4 km}
            """.replace("@M", MARKUP);

    @RegisterExtension
    static final Portal portal = Portal.shared();

    @Test
    void whatIsSelectedOrPickedInOneViewShowsInTheOthers() throws IOException {
        User analyst = atTheExploreTab();
        Locator rows = analyst.role(AriaRole.REGION, "Selected cases").locator("tbody tr");
        Locator decision = analyst.role(AriaRole.REGION, "Weighted decision").getByRole(AriaRole.STATUS);
        assertThat(rows).hasCount(12);
        assertThat(decision).containsText("is “" + MARKUP + " / 200 km”");

        // The second of four axes is the altitude. Its upper 60% hold 400 km and 800 km.
        drag(analyst, chart(analyst, "Parallel"), 0.375, 0.06, 0.375, 0.62);
        analyst.sees("6 of 12 cases selected");
        assertThat(rows).hasCount(6);
        assertThat(decision).containsText("is “" + MARKUP + " / 400 km”");

        // The heat map's bottom row is the first camera, and its last two columns lie within the brush.
        Locator map = chart(analyst, "Heat");
        drag(analyst, map, 0.7, 0.68, 0.9, 0.78);
        analyst.sees("2 of 12 cases selected");
        assertThat(rows).containsText(new String[] {MARKUP + " / 400 km", MARKUP + " / 800 km"});

        analyst.page().reload();
        analyst.sees("2 of 12 cases selected");

        Locator pareto = chart(analyst, "Pareto");
        IntStream.range(0, 3).forEach(step -> pareto.press("ArrowRight"));
        assertThat(pareto.locator(".chart-tooltip")).containsText(MARKUP + " / 100 km");
        pareto.press("Enter");
        assertThat(rows).hasCount(3);
        assertThat(rows.first().getByRole(AriaRole.CHECKBOX)).isChecked();

        analyst.choose("Compare with", "poor / 800 km");
        assertThat(rows.first()).containsText("Baseline");
        Locator csv = analyst.role(AriaRole.REGION, "Selected cases").getByText("CSV");
        List<String> lines =
                Files.readAllLines(analyst.page().waitForDownload(csv::click).path());
        Assertions.assertThat(lines).hasSize(1 + 4);
        Assertions.assertThat(lines.get(0)).contains("Change in position");
        Assertions.assertThat(lines.get(2)).startsWith(MARKUP + " / 100 km,Pass,3,100,");

        analyst.press("Clear");
        for (String kind : List.of("Heat", "Parallel")) {
            chart(analyst, kind).press("ArrowRight");
            assertThat(chart(analyst, kind).locator(".chart-tooltip")).containsText(MARKUP + " / 100 km");
        }
        analyst.press("Set a range");
        analyst.select("Factor or metric", "Altitude");
        analyst.fill("At most", "150");
        analyst.press("Select");
        analyst.sees("3 of 12 cases selected");
        Assertions.assertThat(analyst.page().evaluate("window.ran")).isNull();
    }

    @Test
    void theAddressChangesInTheSameInstantAsTheSelectionAndBackUndoesIt() throws IOException {
        User analyst = atTheExploreTab();
        String plain = analyst.address();
        analyst.page().evaluate("""
                () => {
                  const tally = document.querySelector('.tally');
                  new MutationObserver(() => window.shown ??= tally.textContent + location.search)
                      .observe(tally, {subtree: true, childList: true, characterData: true});
                }""");

        analyst.search("Search case names", "poor");
        Assertions.assertThat((String) analyst.page().evaluate("window.shown"))
                .startsWith("4 of 12 cases selected")
                .endsWith("?words=poor");

        analyst.follow("Cases");
        assertThat(analyst.page()).hasURL(plain.replace("/explore", "/cases"));
        analyst.page().evaluate("history.back()");
        analyst.sees("4 of 12 cases selected");

        // Following the tab's own link twice puts the plain address twice in the history. A search replaces the second.
        analyst.follow("Explore");
        analyst.seesNo(analyst.text("of 12 cases selected"));
        Assertions.assertThat(analyst.address()).isEqualTo(plain);
        analyst.follow("Explore");
        Assertions.assertThat(analyst.address()).isEqualTo(plain);
        analyst.search("Search case names", "fair");
        analyst.page().evaluate("history.back()");
        assertThat(analyst.page().locator(".tally")).hasText(Pattern.compile("^12 cases"));
        assertThat(analyst.page()).hasURL(plain);
    }

    private static User atTheExploreTab() throws IOException {
        User analyst = portal.run(STUDY);
        analyst.sees("What it rests on");
        analyst.follow("Explore");
        analyst.sees(analyst.page().locator(".tally"));
        return analyst;
    }

    private static Locator chart(User user, String kind) {
        return user.drawn(user.page().locator("sextant-drawing[kind=" + kind + "]"));
    }

    /** Between two points of a chart, given as fractions of its width and height. */
    private static void drag(User user, Locator chart, double fromX, double fromY, double toX, double toY) {
        Locator canvas = chart.locator(".chart-canvas");
        canvas.evaluate("canvas => canvas.scrollIntoView({block: 'center'})");
        BoundingBox box = canvas.boundingBox();
        Mouse mouse = user.page().mouse();
        mouse.move(box.x + fromX * box.width, box.y + fromY * box.height);
        mouse.down();
        mouse.move(box.x + toX * box.width, box.y + toY * box.height, new Mouse.MoveOptions().setSteps(4));
        mouse.up();
    }
}

package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ResultsIT {
    private static final String MARKUP = "<img src=x onerror=window.ran=1>";
    private static final String FORMULA = "=SUM(40,2)";

    private static final String PARTS = """
            sextant: 1
            mission: library/circular-lunar-orbit.yaml
            suite: library/star-landmark.yaml
            budget: library/lunar-orbit-budget.yaml
            """;

    @RegisterExtension
    static final Portal portal = Portal.shared();

    @Test
    void markupAndFormulasStayTextOnScreensInTooltipsAndInReports() throws IOException {
        User author = portal.adminAt("admin");
        User reviewer = portal.invite(author, "checker", MARKUP + " checker");
        portal.run(author, PARTS + """
                title: "@M title"
                question: "@F question"
                factors:
                  - name: rate
                    sets: suite.sensors.camera.interval
                    levels: {"@M fast": 60 s, "@F slow": 120 s}
                metrics:
                  - {id: error, title: "@M metric", of: navigation-error, quantity: position-rss, at: end, unit: km}
                requirements:
                  - {name: "@F limit", metric: error, at-most: 5 km}
                """.replace("@M", MARKUP).replace("@F", FORMULA));
        author.sees(author.heading(MARKUP + " title"));
        assertThat(firstTooltip(author)).contains(MARKUP);
        staysText(author);

        author.follow("Cases");
        author.sees(author.row(FORMULA + " slow"));
        assertThat(firstTooltip(author)).contains(MARKUP + " fast");
        author.press(author.row(MARKUP + " fast"), "Comments on " + MARKUP + " fast");
        author.fill("New comment", MARKUP + " comment");
        author.press("Comment");
        author.sees(MARKUP + " comment");
        staysText(author);
        author.closeDialog();

        author.follow("Review");
        author.press("Ask for review");
        author.choose("Reviewers", "checker");
        author.field("Reviewers").press("Tab");
        author.fill("Message", MARKUP + " message");
        author.press("Send request");
        reviewer.sees(MARKUP + " title");
        staysText(reviewer);
        reviewer.open("inbox");
        reviewer.sees(MARKUP + " message");
        staysText(reviewer);
        reviewer.follow(MARKUP + " title");
        reviewer.follow("Give your verdict");
        reviewer.press("Approve");
        reviewer.fill("Remark", FORMULA + " remark " + MARKUP);
        reviewer.press("Approve run 1");
        author.sees(FORMULA + " remark " + MARKUP);
        staysText(author);

        author.press("Download");
        String[] typed = {
            MARKUP + " title", FORMULA + " question", FORMULA + " slow", MARKUP + " checker", FORMULA + " remark"
        };
        assertThat(User.wordsOf(author.download("Word report"))).contains(typed);
        Path workbook = author.download("Excel report");
        assertThat(User.wordsOf(workbook)).contains(typed);
        assertThat(formulasOf(workbook)).isNotEmpty().noneMatch(formula -> formula.contains("SUM(40"));

        for (String place : List.of("queue", "admin")) {
            author.open(place);
            author.sees(MARKUP);
            staysText(author);
        }
    }

    @Test
    void aFailedCaseShowsItsCauseAndSparesTheOthers() throws IOException {
        User author = portal.run(PARTS + """
                title: One case too low
                cases:
                  - {name: high, set: {mission.trajectory.altitude: 500 km}}
                  - {name: grazing, set: {mission.trajectory.altitude: 0.01 km}}
                metrics:
                  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: km}
                """);
        author.sees("1 case failed to run");
        author.follow("Cases");
        author.follow("grazing");
        assertThat(author.page().locator(".banner.bad").innerText())
                .contains("mission.trajectory", "Moon")
                .doesNotContain("Exception", "NaN");
        author.follow("‹ Previous");
        author.sees(author.page().locator("sextant-chart canvas"));
    }

    @Test
    void aLongRunShowsItsProgressInTheQueueAndCanBeCancelledThere() throws IOException {
        String altitudes =
                IntStream.range(0, 1000).mapToObj(step -> (5000 + step) + " km").collect(Collectors.joining(", "));
        User author = portal.run(PARTS + """
                title: A long sweep
                factors:
                  - {name: altitude, sets: mission.trajectory.altitude, levels: [@]}
                metrics:
                  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: km}
                """.replace("@", altitudes));
        author.sees("The answer is on its way");
        author.follow("Queue");
        author.sees(author.page().getByText(Pattern.compile("Run 1: [1-9]\\d* of 1,000 cases done")));
        author.press("Cancel");
        author.sees("Nothing is running");
        author.sees(author.row("A long sweep").getByText("Cancelled"));
    }

    /** Steps onto the first chart's first value with the keyboard. */
    private static String firstTooltip(User user) {
        Locator chart = user.drawn(user.page().locator("sextant-chart").first());
        chart.press("ArrowRight");
        return chart.locator(".chart-tooltip").innerText();
    }

    private static void staysText(User user) {
        assertThat(user.page().locator("img[src=x]").count()).isZero();
        assertThat(user.page().evaluate("window.ran")).isNull();
    }

    private static List<String> formulasOf(Path file) throws IOException {
        List<String> formulas = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file);
                Workbook workbook = new XSSFWorkbook(in)) {
            workbook.forEach(sheet -> sheet.forEach(line -> line.forEach(cell -> {
                if (cell.getCellType() == CellType.FORMULA) {
                    formulas.add(cell.getCellFormula());
                }
            })));
        }
        return formulas;
    }
}

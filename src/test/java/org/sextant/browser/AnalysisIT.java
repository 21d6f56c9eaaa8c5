package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AnalysisIT {
    private static final String STUDY = """
            sextant: 1
            title: One orbit
            mission: library/circular-lunar-orbit.yaml
            suite: library/star-landmark.yaml
            budget: library/lunar-orbit-budget.yaml
            metrics:
              - {id: error, title: Final error, of: navigation-error, quantity: position-rss, at: end, unit: km}
            requirements:
              - {metric: error, at-most: 0.4 km}
            """;

    @RegisterExtension
    static final Portal portal = Portal.shared();

    private static User atTheBreakdownTab() throws IOException {
        User author = portal.run(STUDY);
        author.sees("Final error is");
        author.follow("Breakdown");
        return author;
    }

    @Test
    void aSliderFailsARequirementWithNoRunAndOneClickQueuesTheRerun() throws IOException {
        User author = atTheBreakdownTab();
        author.press("Break it down");
        author.sees("of the variance of final error comes from");
        author.select("Group", "camera");
        author.sees(author.heading("Final error, by source within camera"));

        author.follow("What if");
        author.sees("the filter is not retuned");
        author.sees(author.row("Final error").getByText("Pass"));
        author.role(AriaRole.SLIDER, "camera: Noise").press("End");
        author.sees(author.row("Final error").getByText("Fail"));

        author.press("Rerun with the filter retuned");
        author.sees(author.heading("What-if: One orbit"));
        author.sees("Against “as it is”, what-if costs");
    }

    @Test
    void anAllocationIsSavedToTheLibraryAndIsInTheReports() throws IOException {
        User author = atTheBreakdownTab();
        author.follow("Allocation");
        author.press("Allocate");
        author.sees(author.heading("How large each error may be"));
        author.press("Download");
        assertThat(User.wordsOf(author.download("Word report"))).contains("How large each error may be");
        author.closeDialog();

        author.press("Save as a new suite");
        author.fill("Name", "The cheapest camera");
        author.press("Save to the library");

        author.sees(author.heading("The cheapest camera"));
        assertThat(author.address()).contains("/library/");
    }

    @Test
    void oneActionEachGivesATornadoAndAMonteCarloVerdict() throws IOException {
        User author = atTheBreakdownTab();
        author.follow("How firm?");
        author.press("Vary the inputs");
        author.sees(author.heading("How firm is final error?"));

        author.follow("Monte Carlo");
        author.fill("Samples", "many");
        author.press("Run the Monte Carlo check");
        author.sees("The inputs need a correction");
        author.closeDialog();
        author.fill("Samples", "100");
        author.press("Run the Monte Carlo check");
        author.sees("In 100 nonlinear simulations, final error agrees");
    }
}

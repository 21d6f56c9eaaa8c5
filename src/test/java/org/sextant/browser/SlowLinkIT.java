package org.sextant.browser;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SlowLinkIT {
    private static final String CLICK = "\"event\":\"click\"";
    private static final String SUITE = "sextant: 1\ntitle: Shared over a slow link\n";
    private static final String STUDY = """
            sextant: 1
            title: Over a slow link
            mission: library/circular-lunar-orbit.yaml
            suite: library/star-horizon.yaml
            budget: library/lunar-orbit-budget.yaml
            metrics: [{id: error, of: navigation-error, quantity: position-rss, at: end, unit: km}]
            """;

    @RegisterExtension
    static final Portal portal = Portal.shared();

    @Test
    void aPagesLastMessageCountsThoughItsFarewellOvertakesIt() throws IOException {
        try (SlowLink link = portal.slowLink()) {
            User author = portal.admin(link);
            author.open(portal.api().store(STUDY) + "/review");
            author.fill("New comment", "Sent as I left");
            author.field("New comment").blur();
            author.settle();
            SlowLink.Request comment = link.hold(CLICK);
            SlowLink.Request farewell = link.watch("UNLOAD");

            author.button("Comment").click();
            comment.awaitSending();
            author.page().reload();
            farewell.awaitAnswer();
            comment.release();

            author.sees(author.page().locator(".comment").getByText("Sent as I left"));
            author.fill("New comment", "And the new page goes on");
            author.press("Comment");
            author.sees(author.page().locator(".comment").getByText("And the new page goes on"));
        }
    }

    @Test
    void aPageKeepsUpWithLiveUpdatesAndWithTypingThoughTheChartsScriptIsLate() throws IOException {
        try (SlowLink link = portal.slowLink()) {
            User author = portal.admin(link);
            SlowLink.Request script = link.hold("echarts.min.js");
            author.open(portal.api().store(STUDY));
            author.button("Run").click();
            script.awaitSending();

            author.sees(author.page().locator(".headline"));
            author.follow("Review");
            author.fill("New comment", "Typed meanwhile");
            author.press("Comment");
            author.sees(author.page().locator(".comment").getByText("Typed meanwhile"));
            author.follow("Answer");
            author.sees(author.page().locator(".headline"));
            author.seesNo(author.page().locator("sextant-chart canvas"));

            script.release();
            author.sees(author.page().locator("sextant-chart canvas"));
        }
    }

    @Test
    void aClickCountsThoughALiveUpdateCrossesIt() throws IOException {
        try (SlowLink link = portal.slowLink()) {
            Api api = portal.api();
            String suite =
                    "library/" + api.send("POST", "library?kind=SUITE", SUITE).get("id");
            String study = api.store(STUDY);
            api.send("POST", study + "/runs", "");
            User author = portal.admin(link);

            author.open(suite);
            SlowLink.Request share = link.hold(CLICK);
            author.button("Share").click();
            share.awaitSending();
            api.send("PUT", suite + "/text?baseRevision=1", SUITE + "description: Changed\n");
            author.sees("Sensor suite · revision 2");
            share.release();
            author.sees(author.field("Person or team"));

            author.open(study + "/review");
            author.sees(author.button("Ask for review"));
            SlowLink.Request ask = link.hold(CLICK);
            author.button("Ask for review").click();
            ask.awaitSending();
            api.send("POST", study + "/discussions", Map.of("text", "Written meanwhile"));
            author.sees(author.page().locator(".comment").getByText("Written meanwhile"));
            ask.release();
            author.sees(author.button("Send request"));

            author.open(study + "/runs");
            SlowLink.Request download = link.hold(CLICK);
            author.row("Run 1").getByText("Download").click();
            download.awaitSending();
            api.send("POST", study + "/runs", "");
            author.sees(author.row("Run 2"));
            download.release();
            author.sees(author.button("Word report"));
        }
    }
}

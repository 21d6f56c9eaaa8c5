package org.sextant.ui.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.engine.result.CaseResult;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.client.RestClient;

class ProposalRoutesTest extends ApiTestBase {
    private Actor.Member author;
    private RestClient client;

    @BeforeEach
    void signIn() {
        author = join("Author");
        client = RestClient.builder()
                .baseUrl("http://127.0.0.1:" + port + "/api/v1")
                .defaultHeader("Authorization", "Bearer " + token(author))
                .defaultStatusHandler(status -> true, (request, response) -> {})
                .build();
    }

    private Item suite(String text) {
        return items.create(author, ItemKind.SUITE, text, "");
    }

    private String candidates(int status, String query) {
        return body(status, client.get().uri("/library/candidates?" + query).retrieve());
    }

    private String propose(int status, String query) {
        return body(
                status,
                client.post()
                        .uri("/trajectories/propose?" + query)
                        .contentType(MediaType.APPLICATION_OCTET_STREAM)
                        .body(OPM)
                        .retrieve());
    }

    private static String body(int status, RestClient.ResponseSpec answer) {
        ResponseEntity<byte[]> response = answer.toEntity(byte[].class);
        String text = new String(Objects.requireNonNull(response.getBody()), UTF_8);
        assertThat(response.getStatusCode().value()).as(text).isEqualTo(status);
        return text;
    }

    @Test
    void twoSuitesOfOneTitleGiveTwoGradesThatAStudyTakes() {
        long coarse = suite(SUITE).id();
        long fine = suite(SUITE.replace("10 arcsec", "2 arcsec").replace("1 kg", "3 kg"))
                .id();

        String selection = candidates(200, "suite=" + coarse + "," + fine + "&eachFailingAt=start");

        assertThat(selection).contains("camera of Optics", "camera of Optics 2", "each-failing-at: start");
        assertThat(items.check(author, ItemKind.STUDY, """
                        sextant: 1
                        title: Lightest
                        mission: library/circular-lunar-orbit.yaml
                        budget: library/lunar-orbit-budget.yaml
                        metrics: [{id: error, of: navigation-error, quantity: position-rss, at: end, unit: km}]
                        requirements: [{metric: error, at-most: 5 km}]
                        """ + selection)).isEmpty();
    }

    @Test
    void suitesThatMakeNoSelectionAreRefusedWithTheCause() {
        long suite = suite(SUITE).id();
        long study = items.create(author, ItemKind.STUDY, study("library/star-horizon.yaml"), "")
                .id();

        assertThat(candidates(422, "minimise=cost&suite=" + suite))
                .contains("No cost is stated for “camera” in Optics");
        assertThat(candidates(422, "minimise=volume&suite=" + suite)).contains("selection.minimise");
        assertThat(candidates(422, "suite=" + (suite + ",").repeat(20) + suite)).contains("from 1 to 20 suites");
        assertThat(candidates(400, "suite=" + study)).contains("is not a sensor suite");
        assertThat(candidates(400, "suite=," + suite)).contains("each suite's id");
        assertThat(candidates(400, "")).contains("suite");
    }

    @Test
    void aProposedStudyPinsItsSuiteAndRuns() {
        Item suite = suite(SUITE);

        String text = propose(200, "title=Orbit&suite=" + suite.id());

        assertThat(text).contains("suite: " + suite.reference(), "basis: assumed");
        long run = finished(
                author,
                runs.start(
                                author,
                                items.create(author, ItemKind.STUDY, text, "").id())
                        .id());
        assertThat(runs.results(author, run).cases()).singleElement().matches(CaseResult::succeeded);
    }

    @Test
    void aSuiteThatCannotWorkOnTheTrajectoryIsNamed() {
        long suite = suite(SUITE.replace("interval", "fails-at: PDI, interval")).id();

        assertThat(propose(422, "suite=" + suite)).contains("“Optics” cannot work on this trajectory");
    }
}

package org.sextant.ui.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class LoadTest extends ApiTestBase {
    private static final int STUDIES = 10_000;
    private static final int CLIENTS = 50;
    private static final int FIRST_ID = 1_000_000;
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Autowired
    private JdbcTemplate database;

    @AfterEach
    void removeTheStudies() {
        database.update("delete from item where id >= ?", FIRST_ID);
    }

    @Test
    void fiftyClientsPageThroughTenThousandStudiesDuringASweepWithoutAnError() throws Exception {
        Actor.Member owner = join("Prolific");
        String token = token(owner);
        database.update(
                "insert into item (id, kind, name, description, archived, revision, fingerprint, updated_by, updated_at)"
                        + " select x + ?, 'STUDY', 'Stored ' || x, '', false, 1, '', ?, dateadd(second, -x, current_timestamp) from system_range(1, ?) as numbers(x)",
                FIRST_ID,
                owner.accountId(),
                STUDIES);
        database.update(
                "insert into share (item_id, account_id, role) select id, ?, 'OWNER' from item where id >= ?",
                owner.accountId(),
                FIRST_ID);
        String levels = IntStream.range(0, 100)
                .mapToObj(n -> (300 + n) + " km")
                .toList()
                .toString();
        // Far more work than the burst leaves time for.
        String intervals =
                IntStream.range(0, 10).mapToObj(n -> "2." + n + " s").toList().toString();
        String sweep = study(items.create(owner, ItemKind.SUITE, SUITE, "").reference())
                .replaceFirst(
                        "(?s)cases:.*metrics:",
                        "factors: [{name: altitude, sets: mission.trajectory.altitude, levels: " + levels
                                + "}, {name: interval, sets: suite.sensors.camera.interval, levels: " + intervals
                                + "}]\nmetrics:");
        long run = runs.start(
                        owner, items.create(owner, ItemKind.STUDY, sweep, "").id())
                .id();
        await().atMost(Duration.ofMinutes(2)).until(() -> runs.get(owner, run).casesDone() > 0);
        int before = runs.get(owner, run).casesDone();

        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);

        List<Callable<HttpResponse<String>>> burst = IntStream.range(0, 2 * CLIENTS)
                .<Callable<HttpResponse<String>>>mapToObj(page -> () -> HTTP.send(
                        HttpRequest.newBuilder(URI.create(
                                        "http://127.0.0.1:" + port + "/api/v1/studies?limit=20&offset=" + 20 * page))
                                .header("Authorization", "Bearer " + token)
                                .build(),
                        HttpResponse.BodyHandlers.ofString()))
                .toList();
        List<Future<HttpResponse<String>>> pages = new ArrayList<>();
        // The clients go on until the sweep has stored another case, however the machine shares out its time.
        await().atMost(Duration.ofMinutes(5)).pollInterval(Duration.ofMillis(1)).until(() -> {
            pages.addAll(clients.invokeAll(burst));
            return runs.get(owner, run).casesDone() > before;
        });
        clients.shutdown();
        Run during = runs.get(owner, run);
        runs.cancel(owner, run);

        assertThat(during.state()).isEqualTo(RunState.RUNNING);
        assertThat(during.casesFailed()).isZero();

        Set<String> seen = new HashSet<>();
        for (Future<HttpResponse<String>> page : pages) {
            assertThat(page.get().statusCode()).as(page.get().body()).isEqualTo(200);
            JsonNode body = new ObjectMapper().readTree(page.get().body());
            assertThat(body.get("total").asInt()).isGreaterThan(STUDIES);
            body.get("items").forEach(item -> seen.add(item.get("id").asText()));
        }
        assertThat(seen).hasSize(2 * CLIENTS * 20);
    }
}

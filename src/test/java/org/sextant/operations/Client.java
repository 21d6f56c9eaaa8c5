package org.sextant.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Invitations;
import org.sextant.domain.account.NewAccount;
import org.sextant.domain.account.Setup;
import org.sextant.domain.account.Tokens;
import org.sextant.domain.run.WorkerProcess;

/** A script with a personal token. */
public record Client(String api, String token) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static Client of(Jar portal, String token) throws IOException {
        return new Client(portal.printed("Sextant is ready at (\\S+/)\\R") + "api/v1/", token);
    }

    /** Makes the first account in a data folder, and gives a token of it. */
    public static String firstToken(Path data) {
        return tokens("--sextant.data=" + data).author();
    }

    record TeamTokens(String author, String reviewer) {}

    /** Makes the first account and a colleague's, in the data that a setting names. */
    static TeamTokens tokens(String setting) {
        try (var services = WorkerProcess.start(
                setting, "--sextant.threads=0", "--logging.level.root=error", "--spring.main.banner-mode=off")) {
            Actor admin = services.getBean(Setup.class)
                    .createFirstAccount(new NewAccount("admin", "Admin", "correct horse battery"), true, "");
            Invitations invitations = services.getBean(Invitations.class);
            Actor reviewer = invitations.accept(
                    invitations.invite(admin, "", false).secret(),
                    new NewAccount("reviewer", "Reviewer", "correct horse battery"));
            Tokens tokens = services.getBean(Tokens.class);
            return new TeamTokens(
                    tokens.create(admin, "tests", null).secret(),
                    tokens.create(reviewer, "tests", null).secret());
        }
    }

    /** A study whose cases no other value of {@code noise} shares. */
    static String sweep(int cases, int noise) {
        return """
                sextant: 1
                title: Sweep
                mission: library/circular-lunar-orbit.yaml
                budget: library/lunar-orbit-budget.yaml
                suite: {sensors: [{name: camera, type: star-horizon, interval: 30 s, noise: %d arcsec, lighting: ignored}]}
                factors: [{name: altitude, sets: mission.trajectory.altitude, levels: %s}]
                metrics: [{id: error, of: navigation-error, quantity: position-rss, at: end, unit: km}]
                """.formatted(
                noise,
                IntStream.range(0, cases).mapToObj(n -> (500 + n) + " km").toList());
    }

    /** A body that opens with a brace goes as JSON, and any other as YAML. */
    public HttpResponse<String> send(String method, String route, String body)
            throws IOException, InterruptedException {
        return HTTP.send(
                request(route, body.startsWith("{") ? "application/json" : "application/yaml")
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    public JsonNode json(String method, String route, String yaml) throws IOException, InterruptedException {
        return parsed(send(method, route, yaml));
    }

    public JsonNode upload(String route, byte[] file) throws IOException, InterruptedException {
        return parsed(HTTP.send(
                request(route, "application/octet-stream")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(file))
                        .build(),
                HttpResponse.BodyHandlers.ofString()));
    }

    public void download(String route, Path file) throws IOException, InterruptedException {
        assertThat(HTTP.send(request(route, "application/yaml").build(), HttpResponse.BodyHandlers.ofFile(file))
                        .statusCode())
                .as(route)
                .isEqualTo(200);
    }

    private HttpRequest.Builder request(String route, String type) {
        return HttpRequest.newBuilder(URI.create(api + route))
                .timeout(Jar.PATIENCE)
                .headers("Authorization", "Bearer " + token, "Content-Type", type);
    }

    static JsonNode parsed(HttpResponse<String> response) throws IOException {
        assertThat(response.statusCode()).as(response.body()).isLessThan(300);
        return JSON.readTree(response.body());
    }

    public JsonNode get(String route) throws IOException, InterruptedException {
        return json("GET", route, "");
    }

    /** Stores a study and queues it. Gives the run's route. */
    String start(String study) throws IOException, InterruptedException {
        return "runs/"
                + json("POST", "studies/" + json("POST", "studies", study).get("id") + "/runs", "")
                        .get("id");
    }

    void awaitEveryCaseOnce(String run, int cases) throws IOException, InterruptedException {
        await().atMost(Jar.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(500))
                .until(() -> !get(run).get("finishedAt").isNull());
        assertThat(get(run).get("casesDone").asInt()).isEqualTo(cases);
        assertThat(get(run + "/cases?limit=500").get("items"))
                .allMatch(each -> each.get("failure").isNull())
                .extracting(each -> each.get("index").asInt())
                .isEqualTo(IntStream.range(0, cases).boxed().toList());
    }
}

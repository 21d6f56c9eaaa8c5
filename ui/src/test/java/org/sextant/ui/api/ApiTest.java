package org.sextant.ui.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.extractor.ExtractorFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.ItemKind;
import org.sextant.engine.document.Source;
import org.sextant.engine.result.CaseResult;

/** The API as a script meets it, over HTTP. */
class ApiTest extends ApiTestBase {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    private Actor.Member author;
    private String token;

    @BeforeEach
    void joinAsAuthor() {
        author = join("Author");
        token = token(author);
    }

    @Test
    void theCurlExampleInTheManualWorks(@TempDir Path folder) throws Exception {
        assumeTrue(isInstalled("bash") && isInstalled("curl"), "The example needs bash and curl");
        Matcher example = Pattern.compile("```bash\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/api.md")));
        assertThat(example.find()).isTrue();
        String sample = "sample-studies/lunar-orbit-500km.yaml";
        Files.createDirectory(folder.resolve("sample-studies"));
        Files.copy(Path.of("..", sample), folder.resolve(sample));
        Path output = folder.resolve("output");
        var shell = new ProcessBuilder("bash", "-euc", example.group(1))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        shell.environment().putAll(Map.of("SEXTANT", "http://127.0.0.1:" + port, "TOKEN", token, "no_proxy", "*"));

        Process script = shell.start();
        boolean ended = script.waitFor(3, TimeUnit.MINUTES);
        script.destroy();

        assertThat(ended && script.exitValue() == 0)
                .as(Files.readString(output))
                .isTrue();
        assertThat(JSON.readTree(output.toFile()).get("headline").asText()).contains("km");
        assertThat(folder.resolve("results.csv"))
                .content(UTF_8)
                .contains("case,metric,value,unit,level", "star-landmark,steady-position-error");
        for (String report : List.of("report.xlsx", "report.docx")) {
            assertThat(words(Files.readAllBytes(folder.resolve(report))))
                    .contains("A 500 km lunar orbit", "Not reviewed");
        }
    }

    @Test
    void aDraftBecomesADecisionAndAnAnalysisReachesTheRunsTables() throws Exception {
        long study = json(201, "POST", "/studies", study("library/star-horizon.yaml"))
                .get("id")
                .asLong();
        String run = "/runs/"
                + finished(
                        author,
                        json(202, "POST", "/studies/" + study + "/runs", "")
                                .get("id")
                                .asLong());

        JsonNode draft = json(200, "GET", run + "/decision/draft", "");
        json(200, "PUT", run + "/decision", draft.toString());
        json(409, "PUT", run + "/decision", draft.toString());
        assertThat(json(200, "GET", run + "/review", "").at("/decision/reasons"))
                .isEqualTo(draft.get("reasons"));

        int tables = json(200, "GET", run + "/tables?case=high", "").size();
        finished(
                author,
                json(202, "POST", run + "/analyses", "{\"kind\": \"BREAKDOWN\", \"caseName\": \"high\"}")
                        .get("id")
                        .asLong());
        assertThat(json(200, "GET", run + "/tables?case=high", "").size()).isGreaterThan(tables);
        assertThat(json(200, "GET", "/studies/" + study + "/runs", "")
                        .get("total")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void reportsCarryTheSignOffsAndKeepPeoplesWordsAsText() throws Exception {
        String text = study("library/star-horizon.yaml").replace("title: Altitude", "title: '=1+1 <b>\"Été\"</b>'");
        long study = json(201, "POST", "/studies", text).get("id").asLong();
        String run = "/runs/"
                + finished(
                        author,
                        json(202, "POST", "/studies/" + study + "/runs", "")
                                .get("id")
                                .asLong());
        Actor.Member reviewer = join("=SUM(A1) <i>Reviewer</i>");
        json(200, "POST", run + "/review/requests", "{\"reviewers\": [" + reviewer.accountId() + "]}");
        json(200, "PUT", "/studies/" + study + "/text?baseRevision=1", text.replace("900 km", "800 km"));
        token = token(reviewer);
        json(200, "POST", run + "/review/approve", "{\"remark\": \"=2+2 holds\"}");

        for (String ending : List.of("xlsx", "docx")) {
            HttpResponse<byte[]> report = send("GET", run + "/report." + ending + "?case=low,%20fast", "");
            assertThat(report.headers().firstValue("Content-Disposition"))
                    .contains("attachment; filename=\"1-1-b-ete-b-run-1." + ending + "\"");
            assertThat(words(report.body()))
                    .contains("=1+1 <b>\"Été\"</b>", "=SUM(A1) <i>Reviewer</i>", "=2+2 holds", "Approved (outdated");
        }
        assertThat(detail(400, "GET", run + "/report.xlsx?case=missing", "")).contains("no case named 'missing'");
    }

    @Test
    void aBadStudyIsRefusedWithEachProblemAndItsPlace() throws Exception {
        String bad = study("library/star-horizon.yaml").replace("at: end", "at: end, colour: red");

        JsonNode problem = json(422, "POST", "/studies", bad).get("problems").get(0);

        assertThat(problem.get("line").asInt()).isEqualTo(10);
        assertThat(problem.get("path").asText()).isEqualTo("metrics.error.colour");
        assertThat(json(200, "POST", "/studies/check", bad)).containsExactly(problem);
        assertThat(json(200, "GET", "/studies?scope=MINE", "").get("total").asInt())
                .isZero();
    }

    @Test
    void aSaveThatComesSecondGetsTheOtherChange() throws Exception {
        String item =
                "/library/" + json(201, "POST", "/library?kind=SUITE", SUITE).get("id");
        json(200, "PUT", item + "/text?baseRevision=1", SUITE.replace("10 arcsec", "5 arcsec"));

        JsonNode conflict = json(409, "PUT", item + "/text?baseRevision=1", SUITE.replace("300 s", "60 s"));

        assertThat(conflict.at("/latest/number").asInt()).isEqualTo(2);
        assertThat(conflict.at("/theirChanges/0/path").asText()).isEqualTo("sensors.camera.noise");
        assertThat(send("GET", item + "/text", "").body()).asString(UTF_8).contains("5 arcsec", "300 s");
    }

    @Test
    void metricsShowTheQueue() throws Exception {
        token = token(admin());

        assertThat(send("GET", "/metrics", "").body())
                .asString(UTF_8)
                .contains("sextant_runs{state=\"queued\"}", "sextant_cases_waiting", "jvm_memory_used_bytes");
    }

    @Test
    void listsArePaged() throws Exception {
        for (String title : List.of("C", "A", "B")) {
            items.create(author, ItemKind.SUITE, SUITE.replace("Optics", title), "");
        }

        JsonNode page = json(200, "GET", "/library?scope=MINE&sort=NAME&offset=1&limit=1", "");

        assertThat(page.get("total").asInt()).isEqualTo(3);
        assertThat(page.get("items"))
                .extracting(item -> item.get("name").asText())
                .containsExactly("B");
    }

    @Test
    void eachMistakeInARequestIsNamed() throws Exception {
        long id = items.create(author, ItemKind.SUITE, SUITE, "").id();
        String item = "/library/" + id;

        assertThat(detail(400, "GET", "/studies?limit=501", "")).contains("from 1 to 500");
        assertThat(detail(400, "GET", "/studies?limit=many", "")).contains("'limit'");
        assertThat(detail(400, "GET", "/studies?scope=mine", "")).contains("'scope'", "MINE");
        assertThat(detail(400, "GET", "/library?kind=sensor", "")).contains("'kind'", "SUITE");
        assertThat(detail(400, "POST", "/studies", "")).contains("needs a body");
        assertThat(detail(415, "POST", "/studies/upload", SUITE)).contains("multipart/form-data");
        assertThat(detail(400, "GET", "/runs/latest", "")).contains("'run'");
        assertThat(detail(400, "POST", item + "/links", "{\"expires\": \"2099-01-01T00:00:00Z\"}"))
                .contains("'expires' is not a field", "expiresAt");
        assertThat(detail(400, "POST", item + "/links", "{\"expiresAt\": \"soon\"}"))
                .contains("'expiresAt'");
        assertThat(detail(400, "PUT", item + "/shares", "{\"kind\": \"EVERYONE\", \"role\": \"BOSS\"}"))
                .contains("VIEWER, REVIEWER");
        assertThat(detail(400, "PUT", item + "/shares", "{\"role\": \"VIEWER\"}"))
                .contains("'kind' is missing");
        assertThat(detail(400, "PUT", item + "/tags", "{\"tags\": [null]}")).contains("tags");
        assertThat(detail(400, "PUT", item + "/tags", "{")).contains("JSON");
        assertThat(detail(400, "PUT", item + "/text", SUITE)).contains("baseRevision");
        assertThat(detail(404, "GET", "/studies/" + id, "")).contains("library item");
        assertThat(detail(404, "GET", "/nothing", "")).contains("no such route");
        assertThat(detail(405, "DELETE", item, "")).contains("DELETE");
        assertThat(detail(413, "POST", "/studies", "#".repeat(Source.MAX_BYTES + 1)))
                .contains("2 MB");
    }

    @Test
    void theDescriptionAndTheManualHaveEveryRoute() throws Exception {
        JsonNode description = json(200, "GET", "/openapi.json", "");
        String manual = Files.readString(Path.of("../docs/api.md"));

        assertThat(description.at("/components/securitySchemes/token/scheme").asText())
                .isEqualTo("bearer");
        assertThat(description.findValuesAsText("format")).contains("binary").doesNotContain("byte");
        assertThat(description.get("paths").properties()).hasSizeGreaterThan(50).allSatisfy(path -> {
            String lastWord = path.getKey().replaceAll("/\\{\\w+}", "").replaceFirst(".*/", "");
            assertThat(manual).containsPattern("[/`]" + Pattern.quote(lastWord) + "[/?`]");
            assertThat(path.getValue()).allMatch(operation -> operation.hasNonNull("summary"));
        });
    }

    @Test
    void aBundleGivesAColleagueWhoCannotSeeItsPartsTheSameResults() throws Exception {
        String suite = items.create(author, ItemKind.SUITE, SUITE, "").reference();
        long study = items.create(author, ItemKind.STUDY, study(suite), "").id();
        long run = finished(author, runs.start(author, study).id());
        byte[] bundle = send("GET", "/studies/" + study + "/bundle.zip", "").body();
        Actor.Member colleague = join("Colleague");
        token = token(colleague);

        long copy = post(201, "/studies/bundle", bundle).get("id").asLong();

        long anew = runs.repeat(
                        colleague,
                        finished(colleague, runs.start(colleague, copy).id()))
                .id();
        assertThat(runs.results(colleague, finished(colleague, anew)).cases())
                .extracting(CaseResult::values)
                .isEqualTo(runs.results(author, run).cases().stream()
                        .map(CaseResult::values)
                        .toList());
        assertThat(post(422, "/studies/bundle", Arrays.copyOf(bundle, 300))
                        .get("detail")
                        .asText())
                .contains("cut short");
    }

    @Test
    void everyListedTableDownloadsAsCsvAndACaseAsAnOem() throws Exception {
        String text = study("library/star-horizon.yaml") + "breakdown: {cases: [high]}\n";
        String run = "/runs/"
                + finished(
                        author,
                        runs.start(
                                        author,
                                        items.create(author, ItemKind.STUDY, text, "")
                                                .id())
                                .id());

        for (String of : List.of("case=", "case=high", "case=low,%20fast")) {
            List<String> ids = json(200, "GET", run + "/tables?" + of, "").findValuesAsText("id");
            assertThat(ids).hasSizeGreaterThan(3).doesNotHaveDuplicates();
            for (String id : ids) {
                HttpResponse<byte[]> table =
                        send("GET", run + "/table.csv?" + of + "&id=" + URLEncoder.encode(id, UTF_8), "");
                assertThat(table.headers().firstValue("Content-Type")).as(id).hasValue("text/csv;charset=UTF-8");
            }
        }
        assertThat(new String(send("GET", run + "/table.csv?id=cases", "").body(), UTF_8))
                .hasLineCount(3)
                .contains("\"low, fast\",");
        assertThat(new String(
                        send("GET", run + "/case.oem?case=high&covariance=DISPERSION", "")
                                .body(),
                        UTF_8))
                .startsWith("CCSDS_OEM_VERS")
                .contains("dispersion", "CASE 2", "COVARIANCE_START");
        assertThat(detail(400, "GET", run + "/case.oem?case=hihg", "")).contains("high");
    }

    @Test
    void aTrajectoryGivesAProfileAndAnInjectionErrorOrNothingAtAll() throws Exception {
        byte[] opm = OPM.getBytes(UTF_8);
        long base = json(200, "GET", "/library?kind=BUDGET&search=library/orion-em1-budget.yaml", "")
                .at("/items/0/id")
                .asLong();
        long hidden = items.create(join("Stranger"), ItemKind.SUITE, SUITE, "").id();
        assertThat(post(200, "/trajectories/inspect", opm)
                        .at("/injectionError/position_m")
                        .asDouble())
                .isCloseTo(1300, within(1e-6));
        post(404, "/trajectories?title=Orbit&budget=" + hidden, opm);
        post(422, "/trajectories?title=Orbit&burns=TLI", opm);
        // The profile is valid, but the budget's title passes its limit.
        post(422, "/trajectories?injection=true&title=" + "o".repeat(199), opm);
        assertThat(json(200, "GET", "/library?scope=MINE", "").get("total").asInt())
                .isZero();

        JsonNode made = post(201, "/trajectories?title=Orbit&budget=" + base, opm);

        assertThat(made.at("/profile/name").asText()).isEqualTo("Orbit");
        assertThat(new String(
                        send("GET", "/library/" + made.at("/budget/id") + "/text", "")
                                .body(),
                        UTF_8))
                .contains("[400 m, 300 m, 1200 m]", "position-share", "engines");
    }

    private JsonNode post(int status, String route, byte[] file) throws Exception {
        HttpResponse<String> response = CLIENT.send(
                request(route)
                        .header("Content-Type", "application/octet-stream")
                        .POST(BodyPublishers.ofByteArray(file))
                        .build(),
                BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        return JSON.readTree(response.body());
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/v1" + route))
                .header("Authorization", "Bearer " + token);
    }

    private HttpResponse<byte[]> send(String method, String route, String body) throws Exception {
        return CLIENT.send(
                request(route)
                        .header("Content-Type", body.startsWith("{") ? Bodies.JSON : Bodies.YAML)
                        .method(method, BodyPublishers.ofString(body))
                        .build(),
                BodyHandlers.ofByteArray());
    }

    private JsonNode json(int status, String method, String route, String body) throws Exception {
        HttpResponse<byte[]> response = send(method, route, body);
        assertThat(response.statusCode()).as(new String(response.body(), UTF_8)).isEqualTo(status);
        assertThat(response.headers().firstValue("Set-Cookie")).isEmpty();
        return JSON.readTree(response.body());
    }

    private String detail(int status, String method, String route, String body) throws Exception {
        return json(status, method, route, body).get("detail").asText();
    }

    private static String words(byte[] report) throws IOException {
        try (var extractor = ExtractorFactory.createExtractor(new ByteArrayInputStream(report))) {
            return extractor.getText();
        }
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }
}

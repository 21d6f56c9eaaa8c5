package org.sextant.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** An author and a reviewer who save, comment, run and sign off without end, and remember what was acknowledged. */
final class Team implements AutoCloseable {
    private static final int CASES = 6;
    private static final int RUNS_AT_ONCE = 2;

    private static final String SHORT_MISSION =
            "{epoch: 2027-03-14T00:00:00 UTC, end: 5 min, trajectory: {type: circular-orbit, altitude: 500 km, inclination: 0 deg}}";

    private interface Job {
        void run() throws IOException, InterruptedException;
    }

    private final ScheduledExecutorService people = Executors.newScheduledThreadPool(4);
    private final Site site;
    private final String suite;
    private final String discussed;
    private final long reviewerId;
    private final AtomicInteger serial = new AtomicInteger(100);

    private final Map<Integer, String> saves = new ConcurrentHashMap<>();
    private final Map<String, String> comments = new ConcurrentHashMap<>();
    private final Map<String, String> signOffs = new ConcurrentHashMap<>();
    private final List<String> runs = new CopyOnWriteArrayList<>();
    private final Queue<String> unreviewed = new ConcurrentLinkedQueue<>();
    private final Queue<String> refusals = new ConcurrentLinkedQueue<>();
    private final Queue<Throwable> surprises = new ConcurrentLinkedQueue<>();

    Team(Site site) throws IOException, InterruptedException {
        this.site = site;
        suite = "library/" + author("POST", "library?kind=SUITE", suiteText()).get("id");
        discussed = "studies/" + author("POST", "studies", Client.sweep(1, 1)).get("id");
        reviewerId = site.reviewer().get("me").get("id").asLong();
        repeat(this::save, 120);
        repeat(this::comment, 250);
        repeat(this::run, 400);
        repeat(this::signOff, 250);
    }

    /** Waits until the portal acknowledges a save again. */
    void awaitSave() {
        int before = saves.size();
        await("a save").atMost(Jar.PATIENCE).until(() -> saves.size() > before + 1 || !surprises.isEmpty());
        assertThat(surprises).isEmpty();
    }

    /** Waits until the runs that are under way, or else the next one, have ended and been signed off. */
    void awaitRuns() {
        int wanted = Math.max(runs.size(), signOffs.size() + 1);
        await("the runs under way").atMost(Jar.PATIENCE).until(() -> signOffs.size() >= wanted || !surprises.isEmpty());
        assertThat(surprises).isEmpty();
    }

    void forgetRefusals() {
        refusals.clear();
    }

    boolean wasRefusedWith(String words) {
        return refusals.stream().anyMatch(refusal -> refusal.contains(words));
    }

    /** Stops work, checks that all that was acknowledged is there, and says how much that is. */
    String verify() throws IOException, InterruptedException {
        people.shutdown();
        assertThat(people.awaitTermination(Jar.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .isTrue();
        assertThat(surprises).isEmpty();
        Client client = site.author();
        await("every run's end")
                .atMost(Jar.PATIENCE)
                .ignoreExceptions()
                .until(() -> client.get("queue").get("activeRuns").asInt() == 0);
        assertThat(client.get("runs?state=FAILED").get("items")).isEmpty();
        assertThat(List.of(saves, comments, signOffs)).noneMatch(Map::isEmpty);
        for (var save : saves.entrySet()) {
            assertThat(client.send("GET", suite + "/text?revision=" + save.getKey(), "")
                            .body())
                    .isEqualTo(save.getValue());
        }
        for (var comment : comments.entrySet()) {
            assertThat(client.get(comment.getKey()).findValuesAsText("text")).containsExactly(comment.getValue());
        }
        for (var signOff : signOffs.entrySet()) {
            JsonNode review = client.get(signOff.getKey() + "/review");
            assertThat(review.findValuesAsText("remark")).containsExactly(signOff.getValue());
            assertThat(review.get("state").asText()).isEqualTo("APPROVED");
        }
        for (String run : runs) {
            client.awaitEveryCaseOnce(run, CASES);
        }
        return String.format(
                Locale.ROOT,
                "%,d saves, %,d comments, %,d sign-offs and %,d runs of %d cases",
                saves.size(),
                comments.size(),
                signOffs.size(),
                runs.size(),
                CASES);
    }

    @Override
    public void close() {
        people.shutdownNow();
    }

    private void save() throws IOException, InterruptedException {
        // A save that was not acknowledged may still have been made.
        JsonNode base = author("GET", suite, "").get("revision");
        String text = suiteText();
        int revision = author("PUT", suite + "/text?baseRevision=" + base, text)
                .get("number")
                .asInt();
        assertThat(saves.put(revision, text))
                .as("an earlier save as revision %d", revision)
                .isNull();
    }

    private void comment() throws IOException, InterruptedException {
        String text = "Comment " + serial.incrementAndGet();
        JsonNode id = author("POST", discussed + "/discussions", "{\"text\": \"" + text + "\"}")
                .get("id");
        assertThat(comments.put("discussions/" + id, text))
                .as("an earlier discussion %s", id)
                .isNull();
    }

    private void run() throws IOException, InterruptedException {
        if (unreviewed.size() < RUNS_AT_ONCE) {
            String text = Client.sweep(CASES, serial.incrementAndGet())
                    .replace("library/circular-lunar-orbit.yaml", SHORT_MISSION);
            String study = "studies/" + author("POST", "studies", text).get("id");
            String run = "runs/" + author("POST", study + "/runs", "").get("id");
            assertThat(runs).doesNotContain(run);
            runs.add(run);
            unreviewed.add(run);
        }
    }

    private void signOff() throws IOException, InterruptedException {
        String run = unreviewed.peek();
        if (run == null || author("GET", run, "").get("finishedAt").isNull()) {
            return;
        }
        String remark = "Checked " + run;
        if (!author("GET", run + "/review", "").get("state").asText().equals("APPROVED")) {
            author("POST", run + "/review/requests", "{\"reviewers\": [" + reviewerId + "]}");
            ask(site.reviewer(), "POST", run + "/review/approve", "{\"remark\": \"" + remark + "\"}");
        }
        signOffs.put(run, remark);
        unreviewed.remove();
    }

    private String suiteText() {
        return "sextant: 1\ntitle: Save " + serial.incrementAndGet() + "\n";
    }

    private JsonNode author(String method, String route, String body) throws IOException, InterruptedException {
        return ask(site.author(), method, route, body);
    }

    /** No answer and 503 are what a fault may give. Any other refusal is a surprise. */
    private JsonNode ask(Client client, String method, String route, String body)
            throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(method, route, body);
        if (response.statusCode() == 503) {
            refusals.add(response.body());
            throw new IOException(response.body());
        }
        return Client.parsed(response);
    }

    private void repeat(Job job, int pauseMillis) {
        var unused = people.scheduleWithFixedDelay(
                () -> {
                    try {
                        job.run();
                    } catch (IOException | InterruptedException notAcknowledged) {
                        // The next round tries again.
                    } catch (RuntimeException | AssertionError e) {
                        surprises.add(e);
                    }
                },
                0,
                pauseMillis,
                TimeUnit.MILLISECONDS);
    }
}

package org.sextant.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KillIT {
    private static final int KILLS = Integer.getInteger("sextant.kills", 1);
    private static final int CASES = 12;

    @Test
    void everyAcknowledgedSaveSurvivesSigkillAndRunsResume(@TempDir Path folder) throws Exception {
        String token = Client.firstToken(folder.resolve("data"));
        var moments = new Random(8);
        Map<Integer, String> acknowledged = new TreeMap<>();
        List<String> runs = new ArrayList<>();
        String suite = null;
        for (int round = 1; round <= KILLS; round++) {
            try (Jar portal = Jar.serve(folder)) {
                Client client = Client.of(portal, token);
                suite = suite != null
                        ? suite
                        : "library/"
                                + client.json("POST", "library?kind=SUITE", text(0, 0))
                                        .get("id");
                int revision = client.get(suite).get("revision").asInt();
                runs.add(client.start(Client.sweep(CASES, round)));
                // The first save is not raced, as on a busy machine it can outlast the wait for the kill.
                revision = save(client, suite, round, revision, acknowledged);
                CompletableFuture.delayedExecutor(200 + moments.nextInt(1500), TimeUnit.MILLISECONDS)
                        .execute(portal::kill);
                try {
                    while (true) {
                        revision = save(client, suite, round, revision, acknowledged);
                    }
                } catch (IOException killed) {
                    assertThat(portal.log()).doesNotContain(" ERROR ");
                }
            }
        }

        try (Jar portal = Jar.serve(folder)) {
            Client client = Client.of(portal, token);
            assertThat(acknowledged).isNotEmpty();
            for (var save : acknowledged.entrySet()) {
                assertThat(client.send("GET", suite + "/text?revision=" + save.getKey(), "")
                                .body())
                        .isEqualTo(save.getValue());
            }
            for (String run : runs) {
                client.awaitEveryCaseOnce(run, CASES);
            }
        }
    }

    private static int save(Client client, String suite, int round, int base, Map<Integer, String> acknowledged)
            throws IOException, InterruptedException {
        String text = text(round, base);
        int revision = client.json("PUT", suite + "/text?baseRevision=" + base, text)
                .get("number")
                .asInt();
        acknowledged.put(revision, text);
        return revision;
    }

    private static String text(int round, int base) {
        return "sextant: 1\ntitle: Round " + round + " after " + base + "\n";
    }
}

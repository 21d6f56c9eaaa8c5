package org.sextant.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.postgres.Postgres;

class OutgrowingOneMachineIT {
    /** Longer than the soak's, so that a worker that is only short of processor time is not taken for dead. */
    private static final Duration SILENCE = Duration.ofSeconds(5);

    /** The soak's short form. */
    private static final Series FAULTS = new Series(
            "PostgreSQL",
            14,
            Map.of(
                    Fault.FROZEN_PORTAL,
                    1,
                    Fault.FROZEN_WORKER,
                    1,
                    Fault.KILLED_WORKER,
                    1,
                    Fault.RESTARTED_DATABASE,
                    1));

    @Test
    void aTeamMovesToPostgresAndLosesNothingToAShortSeriesOfFaults(@TempDir Path folder) throws Exception {
        assumeTrue(Postgres.isInstalled(), Postgres.MISSING);
        Client.TeamTokens tokens = Client.tokens(Site.data(folder, null));
        try (var postgres = new Postgres()) {
            String setting = Site.data(folder, postgres);
            String oldRun;
            JsonNode oldResults;
            try (Jar portal = Jar.serve(folder)) {
                Client client = Client.of(portal, tokens.author());
                oldRun = client.start(Client.sweep(2, 1));
                client.awaitEveryCaseOnce(oldRun, 2);
                oldResults = client.get(oldRun + "/results.json");

                assertThat(Jar.run(2, folder, "serve", "--port", "0")).contains("Another Sextant");
                Jar.run(0, folder, "backup", "from-h2.zip");
            }
            Jar.run(0, folder, "restore", "from-h2.zip", setting);

            try (var site = new Site(folder, folder, postgres, tokens, SILENCE)) {
                site.startPortal();
                Client client = site.author();
                assertThat(client.get(oldRun + "/results.json")).isEqualTo(oldResults);
                String waiting = client.start(Client.sweep(2, 2));
                assertThat(client.get("queue").get("warning").asText()).contains("no worker is alive");
                HttpResponse<String> health =
                        new Client(client.api().replace("api/v1/", ""), "").send("GET", "actuator/health", "");
                assertThat(health.statusCode()).as(health.body()).isEqualTo(200);

                site.startWorkers();
                client.awaitEveryCaseOnce(waiting, 2);
                FAULTS.strike(site);

                Jar.run(0, folder, "backup", "from-postgres.zip", setting);
                Jar.run(0, folder, "restore", "from-postgres.zip", "--data", "back-in-h2");
            }
        }
    }
}

package org.sextant.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;

/** What can happen to a site while its team works. Each fault is over when {@link #strike} returns. */
enum Fault {
    KILLED_PORTAL {
        @Override
        String strike(Site site, Team team, Random random) throws Exception {
            site.portal().kill();
            site.startPortal();
            return "";
        }
    },
    FROZEN_PORTAL {
        @Override
        String strike(Site site, Team team, Random random) throws Exception {
            site.portal().freeze();
            Thread.sleep(random.nextInt(site.longestFaultMillis()));
            site.portal().thaw();
            return "";
        }
    },
    KILLED_WORKER {
        @Override
        String strike(Site site, Team team, Random random) throws Exception {
            int worker = random.nextInt(Site.WORKERS);
            String moment = freezeInATransaction(site, worker);
            site.worker(worker).kill();
            team.awaitRuns();
            site.replaceWorker(worker);
            return moment;
        }
    },
    /** It wakes only once the other has finished its runs. */
    FROZEN_WORKER {
        @Override
        String strike(Site site, Team team, Random random) throws Exception {
            int worker = random.nextInt(Site.WORKERS);
            String moment = freezeInATransaction(site, worker);
            Instant frozen = Instant.now();
            team.awaitRuns();
            site.worker(worker).thaw();
            return moment + ", runs done after "
                    + Duration.between(frozen, Instant.now()).toSeconds() + " s";
        }
    },
    RESTARTED_DATABASE {
        @Override
        String strike(Site site, Team team, Random random) throws Exception {
            team.forgetRefusals();
            site.postgres().crash();
            await("a refusal").atMost(Jar.PATIENCE).until(() -> team.wasRefusedWith("cannot reach its database"));
            site.postgres().start();
            return "";
        }
    },
    /** Fills the file system that holds the data, so that must be a small one of the soak's own. */
    FULL_DISK {
        @Override
        String strike(Site site, Team team, Random random) throws Exception {
            assertThat(Files.getFileStore(site.disk()).getTotalSpace())
                    .as("the size of the disk that is to be filled")
                    .isLessThan(1L << 30);
            team.forgetRefusals();
            Path ballast = site.disk().resolve("ballast");
            // PostgreSQL stops if it is the log that finds no room.
            await("a refusal").atMost(Jar.PATIENCE).until(() -> {
                fill(ballast);
                return team.wasRefusedWith(FULL) || (site.postgres() != null && team.wasRefusedWith("cannot reach"));
            });
            Thread.sleep(random.nextInt(site.longestFaultMillis() / 2));
            int reading = site.author().send("GET", "studies?limit=1", "").statusCode();
            boolean stopped = site.postgres() != null && !site.postgres().isRunning();
            Files.delete(ballast);
            if (site.postgres() != null && !site.postgres().isRunning()) {
                site.postgres().start();
            }
            return (team.wasRefusedWith(FULL) ? "told so" : "") + (stopped ? "the database stopped" : "")
                    + ", a list gave " + reading;
        }
    },
    /** The disk seems to have room, and H2's next write fails. */
    FAILED_WRITE {
        @Override
        String strike(Site site, Team team, Random random) throws Exception {
            team.forgetRefusals();
            site.portal().limitFiles("8192");
            await("a refusal").atMost(Jar.PATIENCE).until(() -> team.wasRefusedWith(FULL));
            Thread.sleep(random.nextInt(site.longestFaultMillis() / 2));
            site.portal().limitFiles("unlimited");
            return "";
        }
    },
    /** The portal is killed whenever it is at work on one case, as for want of memory. */
    FATAL_CASE {
        @Override
        String strike(Site site, Team team, Random random) throws Exception {
            String endless =
                    Client.sweep(3, 2).replace("30 s", "10 s") + "monte-carlo: {cases: [501 km], samples: 20000}\n";
            String run = site.author().start(endless);
            int kills = 0;
            while (true) {
                JsonNode now = await("the fatal case")
                        .atMost(Jar.PATIENCE)
                        .until(
                                () -> site.author().get(run),
                                state -> !state.get("finishedAt").isNull()
                                        || state.get("activity").asText().startsWith("Simulating"));
                if (!now.get("finishedAt").isNull()) {
                    break;
                }
                assertThat(++kills).as("kills by one case").isLessThan(10);
                KILLED_PORTAL.strike(site, team, random);
            }
            assertThat(site.author().get(run + "/cases").get("items"))
                    .extracting(each -> each.get("failure").asText("").replaceFirst(",.*", ""))
                    .containsExactly("", "Its worker died during this case", "");
            return "it failed alone after " + kills + " kills";
        }
    };

    private static final String FULL = "data is full";

    /** Gives what was seen, for the record. */
    abstract String strike(Site site, Team team, Random random) throws Exception;

    private static String freezeInATransaction(Site site, int worker) throws Exception {
        return site.freezeHoldingARun(worker) ? "holding a run's lock" : "holding no lock";
    }

    private static void fill(Path ballast) {
        try (OutputStream out = Files.newOutputStream(ballast, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            byte[] block = new byte[1 << 20];
            while (true) {
                out.write(block);
            }
        } catch (IOException full) {
            assertThat(ballast).isNotEmptyFile();
        }
    }
}

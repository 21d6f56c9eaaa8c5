package org.sextant.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.sextant.operations.Client;
import org.sextant.operations.Jar;
import org.springframework.util.FileSystemUtils;

/**
 * Sets the requests a second that 50 clients get from the packaged jar against what they get from an earlier release's.
 * The arguments are that release's jar and the CSV file. The two take turns, so that a busy machine slows both alike.
 */
public final class Throughput {
    private static final int CLIENTS = 50;
    private static final Duration TURN = Duration.ofSeconds(10);
    private static final int WARM_UP_TURNS = 5;
    private static final int TURNS = 5;

    private Throughput() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length != 2 || !Files.isRegularFile(Path.of(arguments[0]))) {
            throw new IllegalArgumentException("Give the earlier release's jar, which must exist, and the CSV file.");
        }
        Path folder = Files.createTempDirectory("sextant-benchmark");
        try (Jar earlier = portal(Path.of(arguments[0]).toAbsolutePath(), folder.resolve("earlier"));
                Jar current = portal(Jar.PACKAGED, folder.resolve("current"))) {
            var before = new Crowd(Client.of(earlier, ManyStudies.TOKEN), CLIENTS, Duration.ZERO);
            var now = new Crowd(Client.of(current, ManyStudies.TOKEN), CLIENTS, Duration.ZERO);
            String page = "studies?limit=50&offset=100";
            assertThat(now.client().get(page)).isEqualTo(before.client().get(page));
            assertThat(now.client().get(page).get("total").asInt()).isEqualTo(ManyStudies.COUNT);
            double sumBefore = 0;
            double sumNow = 0;
            for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
                double rateBefore = before.requestsPerSecond(TURN);
                double rateNow = now.requestsPerSecond(TURN);
                System.out.printf(
                        Locale.ROOT,
                        "%s: %.0f requests a second from the earlier release, %.0f from this one%n",
                        turn < 0 ? "Warming up" : "Turn " + (turn + 1),
                        rateBefore,
                        rateNow);
                sumBefore += turn < 0 ? 0 : rateBefore;
                sumNow += turn < 0 ? 0 : rateNow;
            }
            new Ratios(Path.of(arguments[1])).atLeast("requests-over-earlier-release", sumNow / sumBefore, 2);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static Jar portal(Path jar, Path folder) throws Exception {
        ManyStudies.restore(jar, Files.createDirectory(folder));
        return Jar.atFullSpeed(jar, folder, "serve", "--port", "0", "--sextant.samples=none");
    }
}

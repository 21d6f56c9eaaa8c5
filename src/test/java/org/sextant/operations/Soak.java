package org.sextant.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.sextant.postgres.Postgres;

/**
 * The long series of faults, on both databases at once. The arguments are the seed, a folder for the logs, and two small
 * file systems, which it fills. {@code src/test/soak} makes them.
 */
public final class Soak {
    private static final Map<Fault, Integer> ON_H2 = Map.of(
            Fault.KILLED_PORTAL, 20,
            Fault.FROZEN_PORTAL, 35,
            Fault.FULL_DISK, 35,
            Fault.FAILED_WRITE, 19,
            Fault.FATAL_CASE, 1);
    private static final Map<Fault, Integer> ON_POSTGRESQL = Map.of(
            Fault.KILLED_PORTAL, 6,
            Fault.FROZEN_PORTAL, 20,
            Fault.KILLED_WORKER, 12,
            Fault.FROZEN_WORKER, 26,
            Fault.RESTARTED_DATABASE, 14,
            Fault.FULL_DISK, 12);

    private Soak() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length != 4) {
            throw new IllegalArgumentException("Give the seed, a folder for the logs, and two small file systems.");
        }
        long seed = Long.parseLong(arguments[0]);
        Path logs = Path.of(arguments[1]).toAbsolutePath();
        Instant start = Instant.now();
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<String>> results = threads.invokeAll(List.<Callable<String>>of(
                () -> strike(new Series("H2", seed, ON_H2), logs, Path.of(arguments[2]), null), () -> {
                    try (var postgres = new Postgres(Path.of(arguments[3]))) {
                        return strike(
                                new Series("PostgreSQL", seed, ON_POSTGRESQL), logs, Path.of(arguments[3]), postgres);
                    }
                }));
        boolean passed = true;
        for (Future<String> result : results) {
            try {
                System.out.println(result.get());
            } catch (ExecutionException e) {
                passed = false;
                e.getCause().printStackTrace(System.out);
            }
        }
        System.out.println((passed ? "Passed" : "FAILED") + " in "
                + Duration.between(start, Instant.now()).toMinutes() + " minutes. The logs are in " + logs);
        System.exit(passed ? 0 : 1);
    }

    private static String strike(Series series, Path logs, Path disk, Postgres postgres) throws Exception {
        Path folder = Files.createDirectories(logs.resolve(series.name()));
        try (var site = new Site(folder, disk, postgres, tokens(Site.data(disk, postgres)))) {
            site.startPortal();
            site.startWorkers();
            return series.strike(site);
        } catch (Exception | AssertionError e) {
            System.out.println(series.name() + " FAILED: " + e);
            throw e;
        }
    }

    /** Spring's logging cannot start twice at once. */
    private static synchronized Client.TeamTokens tokens(String data) {
        return Client.tokens(data);
    }
}

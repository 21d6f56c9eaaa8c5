package org.sextant.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.sextant.postgres.Postgres;

/**
 * The long series of faults. The arguments are the seed; {@code h2}, {@code postgresql} or {@code both}; a folder for the
 * logs; and a folder with a small file system for each site, which it fills. {@code src/test/soak} makes them.
 */
public final class Soak {
    /** A tenth of the default, so that a takeover takes seconds. {@code -Dsextant.silence=20} tries the default. */
    private static final Duration SILENCE = Duration.ofSeconds(Integer.getInteger("sextant.silence", 2));

    /** Two sites each get these, as they spend most of their time starting. */
    private static final Map<Fault, Integer> ON_H2 =
            Map.of(Fault.KILLED_PORTAL, 10, Fault.FROZEN_PORTAL, 15, Fault.FULL_DISK, 18, Fault.FAILED_WRITE, 12);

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
            throw new IllegalArgumentException(
                    "Give the seed, the databases, a folder for the logs, and that of the disks.");
        }
        long seed = Long.parseLong(arguments[0]);
        Path logs = Path.of(arguments[2]).toAbsolutePath();
        Path disks = Path.of(arguments[3]);
        Instant start = Instant.now();
        List<Callable<String>> sites = new ArrayList<>();
        if (!arguments[1].equals("postgresql")) {
            Map<Fault, Integer> withFatalCase = new EnumMap<>(ON_H2);
            withFatalCase.put(Fault.FATAL_CASE, 1);
            sites.add(() -> strike(new Series("H2-1", seed, ON_H2), logs, disks.resolve("h2-1"), null));
            sites.add(() -> strike(new Series("H2-2", seed + 1, withFatalCase), logs, disks.resolve("h2-2"), null));
        }
        if (!arguments[1].equals("h2")) {
            sites.add(() -> {
                Path disk = disks.resolve("postgresql");
                try (var postgres = new Postgres(disk)) {
                    return strike(new Series("PostgreSQL", seed, ON_POSTGRESQL), logs, disk, postgres);
                }
            });
        }
        List<Future<String>> results = Executors.newCachedThreadPool().invokeAll(sites);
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
        try (var site = new Site(folder, disk, postgres, tokens(Site.data(disk, postgres)), SILENCE)) {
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

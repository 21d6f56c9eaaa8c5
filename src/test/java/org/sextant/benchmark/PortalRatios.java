package org.sextant.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.sextant.engine.bundle.Bundle;
import org.sextant.engine.document.Source;
import org.sextant.engine.study.References;
import org.sextant.operations.Client;
import org.sextant.operations.Jar;
import org.springframework.util.FileSystemUtils;

/**
 * Measures the packaged jar as a portal, against its own command line and its own idle time. The arguments are a sweep's
 * study file and the CSV file.
 */
public final class PortalRatios {
    private static final int CLIENTS = 50;
    private static final Duration PHASE = Duration.ofSeconds(20);
    private static final List<String> FILES = List.of("results.csv", "results.json", "report.xlsx", "report.docx");

    private final Path study;
    private final Ratios table;
    private final Path folder;

    private PortalRatios(Path study, Ratios table, Path folder) {
        this.study = study;
        this.table = table;
        this.folder = folder;
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("Give the sweep's study file and the CSV file.");
        }
        Path folder = Files.createTempDirectory("sextant-benchmark");
        try {
            new PortalRatios(Path.of(arguments[0]).toAbsolutePath(), new Ratios(Path.of(arguments[1])), folder)
                    .measure();
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void measure() throws Exception {
        ManyStudies.restore(Jar.PACKAGED, folder);
        double commandLine = commandLineSeconds();
        try (Jar portal = Jar.atFullSpeed(Jar.PACKAGED, folder, "serve", "--port", "0", "--sextant.samples=none")) {
            Client client = Client.of(portal, ManyStudies.TOKEN);
            Duration before = portal.cpu();
            long start = System.nanoTime();
            String run = queued(client);
            double queue = (System.nanoTime() - start) / 1e9;
            say(
                    "Portal: %.1f s, and %.1f s of CPU",
                    queue, portal.cpu().minus(before).toMillis() / 1e3);
            assertThat(folder.resolve("results.csv")).hasSameBinaryContentAs(folder.resolve("out/results.csv"));
            table.atMost("queue-over-command-line", queue / commandLine, 1.5);
            lists(client, run);
        }
    }

    private double commandLineSeconds() throws Exception {
        long start = System.nanoTime();
        try (Jar run = Jar.atFullSpeed(Jar.PACKAGED, folder, "run", study.toString(), "--out", "out")) {
            Duration cpu = Duration.ZERO;
            while (!run.endsWithin(Duration.ofMillis(50))) {
                cpu = Collections.max(List.of(cpu, run.cpu()));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            assertThat(run.status()).as(run.log()).isZero();
            say("Command line: %.1f s, and %.1f s of CPU", seconds, cpu.toMillis() / 1e3);
            return seconds;
        }
    }

    /** The command line's whole job: from the study's files to the same four files of results. Gives the run's route. */
    private String queued(Client client) throws Exception {
        var bundle = new ByteArrayOutputStream();
        Bundle.of(Source.read(study), References.besides(study)).write(bundle);
        String run = "runs/"
                + client.json(
                                "POST",
                                "studies/"
                                        + client.upload("studies/bundle", bundle.toByteArray())
                                                .get("id") + "/runs",
                                "")
                        .get("id");
        while (isActive(client, run)) {
            Thread.sleep(200);
        }
        for (String file : FILES) {
            client.download(run + "/" + file, folder.resolve(file));
        }
        return run;
    }

    /**
     * Clients that each list once a second are set against one client on an idle portal. Clients that never pause wait
     * on each other whatever else runs, so they are set against themselves without the sweep.
     */
    private void lists(Client client, String run) throws Exception {
        var alone = new Crowd(client, 1, Duration.ofSeconds(1).dividedBy(CLIENTS));
        var paced = new Crowd(client, CLIENTS, Duration.ofSeconds(1));
        var flatOut = new Crowd(client, CLIENTS, Duration.ZERO);
        flatOut.percentile95("Warming up", PHASE.multipliedBy(2));
        double idle = alone.percentile95("1 client, no sweep", PHASE);
        double idleFlatOut = flatOut.percentile95("50 clients without pause, no sweep", PHASE);
        table.atMost(
                "lists-under-load-over-idle",
                duringSweeps(client, run, () -> paced.percentile95("50 clients once a second, sweep", PHASE)) / idle,
                3);
        table.atMost(
                "lists-flat-out-sweep-over-none",
                duringSweeps(client, run, () -> flatOut.percentile95("50 clients without pause, sweep", PHASE))
                        / idleFlatOut,
                3);
    }

    /** A second repeat always waits behind the first, so the sweep never pauses however short it is. */
    private static double duringSweeps(Client client, String run, Callable<Double> measurement) throws Exception {
        List<String> active = new ArrayList<>(List.of(repeat(client, run), repeat(client, run)));
        while (client.get(active.get(0)).get("casesDone").asInt() == 0) {
            Thread.sleep(100);
        }
        var measured = new FutureTask<>(measurement);
        new Thread(measured).start();
        while (!measured.isDone()) {
            for (int place = 0; place < active.size(); place++) {
                if (!isActive(client, active.get(place))) {
                    active.set(place, repeat(client, run));
                }
            }
            Thread.sleep(250);
        }
        for (String each : active) {
            client.json("POST", each + "/cancel", "");
        }
        return measured.get();
    }

    private static String repeat(Client client, String run) throws Exception {
        return "runs/" + client.json("POST", run + "/repeat", "").get("id");
    }

    private static boolean isActive(Client client, String run) throws Exception {
        JsonNode now = client.get(run);
        assertThat(now.get("state").asText()).as(now.toString()).isIn("QUEUED", "RUNNING", "FINISHED");
        return now.get("finishedAt").isNull();
    }

    private static void say(String format, double seconds, double cpu) {
        System.out.println(String.format(Locale.ROOT, format, seconds, cpu));
    }
}

package org.sextant.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.sextant.operations.Client;

/** Clients that each ask for one of the first pages of studies, once in every interval. Any error ends the benchmark. */
record Crowd(Client client, int size, Duration interval) {
    private static final int PAGE = 50;
    private static final int PAGES = 10;

    /** In milliseconds. */
    double percentile95(String label, Duration length) throws Exception {
        List<Double> times = times(length);
        Collections.sort(times);
        double percentile = times.get((int) (0.95 * times.size()));
        System.out.printf(
                Locale.ROOT,
                "%s: %d lists, median %.1f ms, 95th percentile %.1f ms%n",
                label,
                times.size(),
                times.get(times.size() / 2),
                percentile);
        return percentile;
    }

    double requestsPerSecond(Duration length) throws Exception {
        long start = System.nanoTime();
        return times(length).size() / ((System.nanoTime() - start) / 1e9);
    }

    private List<Double> times(Duration length) throws Exception {
        long start = System.nanoTime();
        ExecutorService threads = Executors.newFixedThreadPool(size);
        List<Double> times = new ArrayList<>();
        try {
            for (Future<List<Double>> each : threads.invokeAll(IntStream.range(0, size)
                    .<Callable<List<Double>>>mapToObj(seed -> () -> ask(new Random(seed), start, length))
                    .toList())) {
                times.addAll(each.get());
            }
        } finally {
            threads.shutdown();
        }
        return times;
    }

    /** Each request comes at a random moment of its interval. */
    private List<Double> ask(Random random, long start, Duration length) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int round = 0; System.nanoTime() - start < length.toNanos(); round++) {
            String route = "studies?limit=" + PAGE + "&offset=" + PAGE * random.nextInt(PAGES);
            TimeUnit.NANOSECONDS.sleep(
                    start + (long) ((round + random.nextDouble()) * (double) interval.toNanos()) - System.nanoTime());
            long asked = System.nanoTime();
            HttpResponse<String> page = client.send("GET", route, "");
            times.add((System.nanoTime() - asked) / 1e6);
            assertThat(page.statusCode()).as("%s", page.body()).isEqualTo(200);
        }
        return times;
    }
}

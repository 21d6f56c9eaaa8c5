package org.sextant.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sextant.machine.Product;

/**
 * Measures the packaged portal in a 512 MB heap, through real browsers. The argument is a CSV file, to which rows of {@code
 * name,ratio,goal,met} are appended. Each goal is an upper limit, and any error in the portal's log ends the benchmark.
 */
public final class HeapRatios {
    private static final double HEAP = 512.0 * 1024 * 1024;
    private static final int SESSIONS = 20;
    private static final int STATES = 640_000;
    private static final Duration TIME_TO_FREE = Duration.ofSeconds(45);
    private static final Pattern TOTAL = Pattern.compile("Total +\\d+ +(\\d+)");
    private static final Pattern PAGES = Pattern.compile(": +(\\d+) +\\d+ +com\\.vaadin\\.flow\\.component\\.UI\\s");

    private final Portal portal = new Portal("landmark-vs-horizon");
    private final Path table;

    /** What is left after a full collection. */
    private record Heap(long bytes, long pages) {}

    private HeapRatios(Path table) {
        this.table = table;
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments.length != 1) {
            throw new IllegalArgumentException("Give the CSV file.");
        }
        var benchmark = new HeapRatios(Path.of(arguments[0]));
        try {
            benchmark.portal.startAsShipped("HeapRatios");
            benchmark.sessions();
            benchmark.trajectory();
            benchmark.portal.assertNoFault();
        } finally {
            benchmark.portal.stop();
        }
        // Playwright's threads would keep this process alive.
        System.exit(0);
    }

    private void sessions() throws IOException, InterruptedException {
        User admin = portal.admin();
        admin.follow("Star-landmark or star-horizon?");
        admin.sees(admin.page().locator(".headline"));
        String finished = admin.address().replaceFirst(".*/studies/", "studies/");
        Api api = portal.api();
        String sweep = api.store(sweep());
        admin.leave();
        Thread.sleep(TIME_TO_FREE.toMillis());
        Heap idle = heap("No session");

        List<String> places = List.of(sweep, finished, finished + "/explore", finished + "/inputs", "queue");
        List<User> users = new ArrayList<>();
        for (int index = 0; index < SESSIONS; index++) {
            User user = portal.stranger();
            user.open(places.get(index % places.size()));
            user.signIn("admin", User.PASSWORD);
            user.sees(user.page().locator(".bar"));
            users.add(user);
        }
        String run = "runs/" + api.send("POST", sweep + "/runs", "").get("id");
        users.get(0).sees(users.get(0).page().getByText(Pattern.compile("Run 1: \\d{2,} of 1,000 cases done")));
        Thread.sleep(TIME_TO_FREE.toMillis());
        Heap open = heap("Twenty sessions and a sweep");
        assertThat(api.send("GET", run, "").get("state").asText()).isEqualTo("RUNNING");
        assertThat(open.pages()).isGreaterThanOrEqualTo(SESSIONS);
        record("heap-with-20-sessions-over-512-MB", (double) open.bytes() / HEAP, 0.75);

        api.send("POST", run + "/cancel", "");
        for (User user : users) {
            assertThat(user.pageErrors()).isEmpty();
            user.page().close();
            // Closing the context at once would cut off the page's farewell.
            Thread.sleep(500);
        }
        Thread.sleep(TIME_TO_FREE.toMillis());
        record(
                "pages-held-after-closing-over-open",
                (double) (heap("All closed").pages() - idle.pages()) / SESSIONS,
                0);
        users.forEach(User::leave);
    }

    private void trajectory() throws IOException {
        Path file = Files.createTempDirectory("sextant-benchmark").resolve("Large.oem");
        try {
            writeOrbit(file);
            assertThat(Files.size(file)).isGreaterThan(100_000_000);
            User user = portal.admin();
            user.open("library");
            user.press("Import trajectory");
            user.page().locator("input[type=file]").setInputFiles(file);
            user.sees("640,000 states");
            Heap read = heap(String.format(Locale.ROOT, "A trajectory of %.0f MB", (double) Files.size(file) / 1e6));
            user.press("Save profile");
            user.sees(user.heading("Large"));
            record("heap-with-100-MB-trajectory-over-512-MB", (double) read.bytes() / HEAP, 0.75);
        } finally {
            Files.deleteIfExists(file);
            Files.delete(file.getParent());
        }
    }

    /** A second apart, 500 km above the Moon. */
    private static void writeOrbit(Path file) throws IOException {
        double radius = 2237.4;
        double speed = Math.sqrt(4902.8 / radius);
        LocalDateTime start = LocalDateTime.of(2027, 3, 14, 0, 0);
        DateTimeFormatter time = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("""
                    CCSDS_OEM_VERS = 2.0
                    CREATION_DATE = 2027-001T00:00:00
                    ORIGINATOR = TEST
                    META_START
                    OBJECT_NAME = TEST
                    OBJECT_ID = 1
                    CENTER_NAME = MOON
                    REF_FRAME = EME2000
                    TIME_SYSTEM = TT
                    START_TIME = %s
                    STOP_TIME = %s
                    META_STOP
                    """.formatted(time.format(start), time.format(start.plusSeconds(STATES - 1))));
            for (int second = 0; second < STATES; second++) {
                double cos = Math.cos(second * speed / radius);
                double sin = Math.sin(second * speed / radius);
                out.write(time.format(start.plusSeconds(second)));
                for (double value : new double[] {radius * cos, radius * sin, 0, -speed * sin, speed * cos, 0}) {
                    String digits = Double.toString(value);
                    out.write(" ".repeat(Math.max(1, 22 - digits.length())) + digits);
                }
                out.write('\n');
            }
        }
    }

    private static String sweep() {
        return """
                sextant: 1
                title: Sweep
                mission: library/circular-lunar-orbit.yaml
                budget: library/lunar-orbit-budget.yaml
                suite: {sensors: [{name: camera, type: star-horizon, interval: 2 s, noise: 10 arcsec, lighting: ignored}]}
                factors: [{name: altitude, sets: mission.trajectory.altitude, levels: %s}]
                metrics: [{id: error, of: navigation-error, quantity: position-rss, at: end, unit: km}]
                """.formatted(
                IntStream.range(0, 1000).mapToObj(step -> (500 + step) + " km").toList());
    }

    private Heap heap(String label) throws IOException {
        Process jcmd = new ProcessBuilder(
                        Path.of(Product.JAVA).resolveSibling("jcmd").toString(),
                        String.valueOf(portal.pid()),
                        "GC.class_histogram")
                .start();
        String histogram = new String(jcmd.getInputStream().readAllBytes(), UTF_8);
        Matcher total = TOTAL.matcher(histogram);
        Matcher pages = PAGES.matcher(histogram);
        assertThat(total.find()).as("%s", histogram).isTrue();
        var heap = new Heap(Long.parseLong(total.group(1)), pages.find() ? Long.parseLong(pages.group(1)) : 0);
        System.out.printf(Locale.ROOT, "%s: %d MB in use, %d pages%n", label, heap.bytes() >> 20, heap.pages());
        return heap;
    }

    private void record(String name, double ratio, double goal) throws IOException {
        String heading = Files.exists(table) ? "" : "name,ratio,goal,met\n";
        String row = String.format(Locale.ROOT, "%s,%.2f,%s,%s\n", name, ratio, goal, ratio <= goal);
        Files.writeString(table, heading + row, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        System.out.print(row);
    }
}

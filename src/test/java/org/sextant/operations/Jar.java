package org.sextant.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sextant.machine.Product;

/** One process of the packaged jar, in a folder of its own. */
public final class Jar implements AutoCloseable {
    public static final Path PACKAGED =
            Path.of(System.getProperty("sextant.jar", "ui/target/sextant.jar")).toAbsolutePath();

    static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Process process;
    private final Path log;

    Jar(Path folder, String... arguments) throws IOException {
        this(brief(arguments), folder);
    }

    /** The lock on unpacking keeps processes apart, but not threads. */
    private static synchronized List<String> brief(String... arguments) {
        return Product.unpacked(Product.BRIEF, arguments);
    }

    private Jar(List<String> command, Path folder) throws IOException {
        log = Files.createTempFile(folder, "sextant", ".log");
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    /** As the manual deploys it: with a 2 GB heap, and the JVM's own choice of compilers and collector. */
    public static Jar atFullSpeed(Path jar, Path folder, String... arguments) throws IOException {
        return new Jar(
                Stream.concat(Stream.of(Product.JAVA, "-Xmx2g", "-jar", jar.toString()), Stream.of(arguments))
                        .toList(),
                folder);
    }

    /** A portal on a free port. */
    static Jar serve(Path folder, String... settings) throws IOException {
        return new Jar(
                folder,
                Stream.concat(Stream.of("serve", "--port", "0", "--sextant.samples=none"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** Runs a command to its end, and gives what it printed. */
    static String run(int status, Path folder, String... arguments) throws IOException, InterruptedException {
        try (var jar = new Jar(folder, arguments)) {
            assertThat(jar.endsWithin(PATIENCE)).isTrue();
            assertThat(jar.status()).as(jar.log()).isEqualTo(status);
            return jar.log();
        }
    }

    /** Waits until it has printed something, and gives the pattern's first group. */
    String printed(String pattern) throws IOException {
        await().atMost(PATIENCE)
                .until(() -> Pattern.compile(pattern).matcher(log()).find() || !process.isAlive());
        Matcher found = Pattern.compile(pattern).matcher(log());
        assertThat(found.find()).as(log()).isTrue();
        return found.group(1);
    }

    public boolean endsWithin(Duration wait) throws InterruptedException {
        return process.waitFor(wait.toMillis(), TimeUnit.MILLISECONDS);
    }

    public int status() {
        return process.exitValue();
    }

    /** The processor time so far, or zero once it has ended. */
    public Duration cpu() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    public String log() throws IOException {
        return Files.readString(log, StandardCharsets.ISO_8859_1);
    }

    /** SIGSTOP, as when a machine is paused. */
    void freeze() throws IOException {
        signal("STOP");
    }

    void thaw() throws IOException {
        signal("CONT");
    }

    /** Makes every write beyond that many bytes of a file fail. It needs Linux. */
    void limitFiles(String bytes) throws IOException {
        command("prlimit", "--pid", String.valueOf(process.pid()), "--fsize=" + bytes + ":");
    }

    private void signal(String name) throws IOException {
        command("sh", "-c", "kill -s " + name + " " + process.pid());
    }

    private static void command(String... words) throws IOException {
        assertThat(new ProcessBuilder(words).start().onExit().join().exitValue())
                .as(String.join(" ", words))
                .isZero();
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}

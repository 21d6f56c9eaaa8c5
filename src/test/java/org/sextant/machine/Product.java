package org.sextant.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** The commands that start the packaged jar. */
public final class Product {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** A 512 MB heap, and the first compiler alone: the second does not repay a process that computes little. */
    public static final List<String> BRIEF = List.of(
            "-Xms512m",
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:MetaspaceSize=256m",
            "-XX:ReservedCodeCacheSize=240m",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages");

    private static final Path JAR =
            Path.of(System.getProperty("sextant.jar", "ui/target/sextant.jar")).toAbsolutePath();
    private static final Path UNPACKED = Path.of("target/tests/unpacked").toAbsolutePath();
    private static final Path UNPACKED_JAR = UNPACKED.resolve("jars").resolve(JAR.getFileName());
    private static final Path READY = UNPACKED.resolve("ready");
    private static final Path CLASSES = UNPACKED.resolve("classes.jsa");

    private Product() {}

    /** The one file that users start, with those options for the JVM. */
    public static List<String> asShipped(List<String> options, String... arguments) {
        assertThat(JAR).as("the jar that `mvn package` builds").exists();
        return java(options, JAR, arguments);
    }

    /** The one file that users start, in that folder and in the C locale. */
    public static ProcessBuilder asShippedIn(Path folder, String... arguments) {
        var builder = new ProcessBuilder(asShipped(BRIEF, arguments));
        builder.environment().put("LC_ALL", "C");
        // The JVM announces these on the error stream, which the tests read.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.directory(folder.toFile());
    }

    /** Unpacked and with an archive of its classes, it starts in a fraction of the time. */
    public static List<String> unpacked(List<String> options, String... arguments) {
        Installing.alone(Product::unpack);
        return java(with(options, "-XX:SharedArchiveFile=" + CLASSES), UNPACKED_JAR, arguments);
    }

    private static void unpack() {
        try {
            if (Files.exists(READY)
                    && READY.toFile().lastModified() > JAR.toFile().lastModified()) {
                return;
            }
            FileSystemUtils.deleteRecursively(UNPACKED);
            Files.createDirectories(UNPACKED);
            run(java(with(BRIEF, "-Djarmode=tools"), JAR, "extract", "--destination", "jars"));
            run(java(
                    with(BRIEF, "-XX:ArchiveClassesAtExit=" + CLASSES),
                    UNPACKED_JAR,
                    "serve",
                    "--port",
                    "0",
                    "--sextant.samples=none"));
            Files.createFile(READY);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A portal is told to end as soon as it has started. Without an archive the tests are only slower. */
    private static void run(List<String> command) throws IOException {
        var builder = new ProcessBuilder(command)
                .directory(UNPACKED.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        UNPACKED.resolve("unpacking.log").toFile()));
        builder.environment().put("JDK_JAVA_OPTIONS", "-Dspring.context.exit=onRefresh");
        builder.start().onExit().join();
    }

    private static List<String> java(List<String> options, Path jar, String... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(with(options, "-jar", jar.toString()));
        return with(command, arguments);
    }

    private static List<String> with(List<String> words, String... more) {
        return Stream.concat(words.stream(), Stream.of(more)).toList();
    }
}

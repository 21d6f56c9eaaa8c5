package org.sextant.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL server of the test's own, on loopback. The domain's tests compile this file too. */
public final class Postgres implements AutoCloseable {
    public static final String MISSING =
            "PostgreSQL is not installed: initdb is not on the PATH or in /usr/lib/postgresql";

    private static final boolean ROOT = "root".equals(System.getProperty("user.name"));

    private final Path programs = find().orElseThrow(() -> new IllegalStateException(MISSING));
    private final Path folder;
    private final int port;

    public Postgres() throws IOException {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Keeps its files in a new folder under {@code parent}. */
    public Postgres(Path parent) throws IOException {
        folder = Files.createTempDirectory(parent, "sextant-postgres");
        if (ROOT) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        require("initdb", "--auth=trust", "--username=sextant", "--encoding=UTF8", "--no-sync");
        start();
    }

    public static boolean isInstalled() {
        return find().isPresent();
    }

    public int port() {
        return port;
    }

    public String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    public Connection connect(String database) throws SQLException {
        return DriverManager.getConnection(url(database), "sextant", "");
    }

    public void create(String database) throws SQLException {
        try (Connection connection = connect("postgres");
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + database);
        }
    }

    public void start() throws IOException {
        require(
                "pg_ctl",
                "--wait",
                "--timeout=300",
                "--log=" + folder.resolve("log"),
                "-o",
                "-p " + port
                        + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c max_wal_size=64MB -c min_wal_size=32MB",
                "start");
    }

    public boolean isRunning() throws IOException {
        return run("pg_ctl", "status").status() == 0;
    }

    /** Stops at once, so that the next start has to recover. */
    public void crash() throws IOException {
        require("pg_ctl", "--wait", "--timeout=300", "--mode=immediate", "stop");
    }

    @Override
    public void close() throws IOException {
        if (isRunning()) {
            crash();
        }
        FileSystemUtils.deleteRecursively(folder);
    }

    private record Ending(int status, String output) {}

    private void require(String program, String... arguments) throws IOException {
        Ending ending = run(program, arguments);
        assertThat(ending.status()).as(ending.output()).isZero();
    }

    private Ending run(String program, String... arguments) throws IOException {
        // PostgreSQL refuses to run as root.
        List<String> command = new ArrayList<>(ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.addAll(List.of(
                programs.resolve(program).toString(),
                "-D",
                folder.resolve("data").toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ending(process.onExit().join().exitValue(), output);
    }

    private static Optional<Path> find() {
        File[] versions = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        return Stream.concat(
                        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .map(Path::of),
                        Stream.of(versions).map(version -> version.toPath().resolve("bin")))
                .filter(place -> Files.isExecutable(place.resolve("initdb")))
                .findFirst();
    }
}

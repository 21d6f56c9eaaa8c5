package org.sextant.operations;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.sextant.postgres.Postgres;

/** The processes of one installation: a portal on H2, or a portal with no threads and two workers on PostgreSQL. */
final class Site implements AutoCloseable {
    static final int WORKERS = 2;

    private static final int MOST_LOOKS = 800;

    private final Path logs;
    private final Path disk;
    private final Postgres postgres;
    private final Client.TeamTokens tokens;
    private final Duration silence;
    private final List<Jar> workers = new ArrayList<>();
    private Jar portal;
    private volatile String api;

    /**
     * @param disk the folder that holds the data
     * @param postgres null for H2
     * @param silence how long a process may be silent before others take over its work
     */
    Site(Path logs, Path disk, Postgres postgres, Client.TeamTokens tokens, Duration silence) {
        this.logs = logs;
        this.disk = disk;
        this.postgres = postgres;
        this.tokens = tokens;
        this.silence = silence;
    }

    /** The setting that names the data. */
    static String data(Path disk, Postgres postgres) {
        return postgres == null
                ? "--sextant.data=" + disk.resolve("data")
                : "--spring.datasource.url=" + postgres.url("postgres");
    }

    private String silenceLimit() {
        return "--sextant.silence-limit=" + silence.toSeconds() + "s";
    }

    /** The longest that a fault lasts: twice the time after which a silent process loses its work. */
    int longestFaultMillis() {
        return (int) silence.multipliedBy(2).toMillis();
    }

    void startPortal() throws IOException {
        portal = Jar.serve(
                logs, data(disk, postgres), silenceLimit(), "--sextant.threads=" + (postgres == null ? 2 : 0));
        api = Client.of(portal, "").api();
    }

    /** Returns once each of them is taking cases. */
    void startWorkers() throws IOException {
        while (postgres != null && workers.size() < WORKERS) {
            workers.add(newWorker(workers.size()));
        }
        for (Jar worker : workers) {
            worker.printed("(taking cases)");
        }
    }

    void replaceWorker(int number) throws IOException {
        workers.set(number, newWorker(number));
        startWorkers();
    }

    /** Freezes a worker while it has a run locked, which chance alone seldom would. False if that did not come about. */
    boolean freezeHoldingARun(int number) throws IOException, SQLException, InterruptedException {
        try (Connection connection = postgres.connect("postgres");
                PreparedStatement locks = connection.prepareStatement("""
                        select 1 from pg_stat_activity join pg_locks using (pid)
                        where application_name = ? and relation = 'run'::regclass and mode = 'RowShareLock'
                        """)) {
            locks.setString(1, "worker" + number);
            for (int look = 0; look < MOST_LOOKS; look++) {
                if (findsAny(locks)) {
                    worker(number).freeze();
                    if (findsAny(locks)) {
                        return true;
                    }
                    worker(number).thaw();
                }
                Thread.sleep(5);
            }
        }
        worker(number).freeze();
        return false;
    }

    private static boolean findsAny(PreparedStatement query) throws SQLException {
        try (ResultSet rows = query.executeQuery()) {
            return rows.next();
        }
    }

    Client author() {
        return new Client(api, tokens.author());
    }

    Client reviewer() {
        return new Client(api, tokens.reviewer());
    }

    Jar portal() {
        return portal;
    }

    Jar worker(int number) {
        return workers.get(number);
    }

    /** Null for H2. */
    Postgres postgres() {
        return postgres;
    }

    Path disk() {
        return disk;
    }

    @Override
    public void close() {
        workers.forEach(Jar::kill);
        if (portal != null) {
            portal.kill();
        }
    }

    private Jar newWorker(int number) throws IOException {
        return new Jar(
                logs,
                "worker",
                "--threads",
                "1",
                data(disk, postgres) + "?ApplicationName=worker" + number,
                silenceLimit());
    }
}

package org.sextant.domain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.sextant.domain.storage.Database;
import org.sextant.postgres.Postgres;
import org.springframework.boot.SpringApplication;
import org.springframework.mock.env.MockEnvironment;

/**
 * The database under test. The build runs the tests on H2, and then with {@code -Dsextant.testDatabase=postgresql} those
 * that are tagged {@link #BOTH} or {@link #POSTGRESQL}, on one server.
 */
public final class TestDatabase implements ExecutionCondition {
    public static final String BOTH = "both-databases";
    public static final String POSTGRESQL = "postgresql";
    public static final boolean IS_POSTGRESQL = POSTGRESQL.equals(System.getProperty("sextant.testDatabase"));

    private static final Map<Path, String> NAMES = new HashMap<>();
    private static Postgres server;

    /** The settings for the data that a folder stands for. */
    public static Map<String, Object> at(Path data) {
        return IS_POSTGRESQL
                ? Map.of("sextant.data", data.toString(), "spring.datasource.url", url(data))
                : Map.of("sextant.data", data.toString());
    }

    public static Database database(Path data) {
        var settings = new MockEnvironment();
        at(data).forEach(settings::setProperty);
        return new Database(settings);
    }

    /** A folder's own database on PostgreSQL. */
    public static synchronized String url(Path data) {
        return server().url(NAMES.computeIfAbsent(data, unused -> create("test" + NAMES.size())));
    }

    public static synchronized Postgres server() {
        if (server == null) {
            try {
                server = new Postgres();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            // These run once Spring has closed its contexts.
            SpringApplication.getShutdownHandlers().add(TestDatabase::stop);
        }
        return server;
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (!IS_POSTGRESQL && context.getTags().contains(POSTGRESQL)) {
            return ConditionEvaluationResult.disabled("It needs -Dsextant.testDatabase=postgresql");
        }
        if (IS_POSTGRESQL && !Postgres.isInstalled()) {
            System.err.println("Skipping " + context.getDisplayName() + " on PostgreSQL. " + Postgres.MISSING);
            return ConditionEvaluationResult.disabled(Postgres.MISSING);
        }
        return ConditionEvaluationResult.enabled("Its database is there");
    }

    private static String create(String name) {
        try {
            server.create(name);
            return name;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void stop() {
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

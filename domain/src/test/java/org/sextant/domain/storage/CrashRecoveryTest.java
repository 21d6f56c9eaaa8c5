package org.sextant.domain.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashRecoveryTest {
    private static final int CRASHES = 25;

    /** A copy of the open file is what a crash would leave. Each is opened twice, as a portal's start does. */
    @Test
    void noCommitIsLostOverManyCrashesWhileSpaceIsReused(@TempDir Path folder) throws Exception {
        var random = new Random(1);
        var file = new H2File(Files.createDirectory(folder.resolve("first")));
        int rows = 0;
        for (int crash = 1; crash <= CRASHES; crash++) {
            try (Connection first = open(file);
                    Statement sql = first.createStatement()) {
                if (crash == 1) {
                    sql.execute("create table saved (id int primary key, text varchar)");
                }
                assertThat(count(sql)).as("rows at start %d", crash).isEqualTo(rows);
            }
            try (Connection second = open(file);
                    Statement sql = second.createStatement()) {
                assertThat(count(sql))
                        .as("rows at start %d, opened again", crash)
                        .isEqualTo(rows);
                for (int more = random.nextInt(30); more >= 0; more--) {
                    int length = random.nextInt(random.nextInt(5) == 0 ? 9000 : 300);
                    sql.execute("insert into saved values (" + rows++ + ", repeat('x', " + length + "))");
                }
                var left = new H2File(Files.createDirectory(folder.resolve("crash" + crash)));
                Files.copy(file.path(), left.path());
                file = left;
            }
        }
    }

    /** H2 would otherwise reuse no space for 45 seconds. */
    private static Connection open(H2File file) throws SQLException {
        return DriverManager.getConnection(file.url() + ";RETENTION_TIME=0;MAX_COMPACT_TIME=0");
    }

    private static int count(Statement sql) throws SQLException {
        try (ResultSet count = sql.executeQuery("select count(*) from saved")) {
            count.next();
            return count.getInt(1);
        }
    }
}

package org.sextant.domain.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/**
 * Keeps waiting while every connection is merely in use. The pool has one short timeout, meant for a lost database, and
 * on its own it would report a busy portal as one.
 */
final class RetryingPool extends DelegatingDataSource {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(90);

    private final HikariDataSource pool;

    RetryingPool(HikariDataSource pool) {
        super(pool);
        this.pool = pool;
    }

    @Override
    public Connection getConnection() throws SQLException {
        long start = System.nanoTime();
        while (true) {
            try {
                return pool.getConnection();
            } catch (SQLTransientConnectionException timeout) {
                // The cause is the pool's last failure to connect, and a pool that has lost its database empties.
                boolean busy =
                        timeout.getCause() == null && pool.getHikariPoolMXBean().getTotalConnections() > 0;
                if (!busy || System.nanoTime() - start > LONGEST_WAIT.toNanos()) {
                    throw timeout;
                }
            }
        }
    }
}

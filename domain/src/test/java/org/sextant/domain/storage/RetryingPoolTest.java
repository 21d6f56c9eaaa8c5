package org.sextant.domain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RetryingPoolTest {
    @Test
    void aRequestOutwaitsThePoolsTimeoutWhileTheConnectionsAreOnlyBusy() throws Exception {
        var attempts = new AtomicInteger();
        try (var pool = new HikariDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                attempts.incrementAndGet();
                return super.getConnection();
            }
        }) {
            pool.setJdbcUrl("jdbc:h2:mem:busy");
            pool.setMaximumPoolSize(1);
            pool.setConnectionTimeout(250);
            var retrying = new RetryingPool(pool);
            var waiting = new FutureTask<Connection>(retrying::getConnection);

            try (Connection held = retrying.getConnection()) {
                new Thread(waiting).start();
                await().atMost(Duration.ofMinutes(1)).until(() -> attempts.get() > 3 || waiting.isDone());
                assertThat(held.isClosed()).isFalse();
            }

            assertThat(waiting.get().isValid(60)).isTrue();
        }
    }
}

package org.sextant.domain.run;

import java.util.Objects;
import java.util.UUID;
import javax.sql.DataSource;
import org.sextant.domain.storage.Database;
import org.sextant.domain.storage.TimeLimits;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Which processes take cases, this one among them. Times are the database's, so no clock need agree with another. */
@Component
@DependsOnDatabaseInitialization
class Workers {
    private final String self = UUID.randomUUID().toString();
    private final JdbcTemplate sql;
    private final TimeLimits limits;
    private final boolean shared;
    private final int threads;
    private volatile boolean anyAlive;

    Workers(
            DataSource pool,
            Database database,
            TimeLimits limits,
            @Value("${sextant.threads:#{T(Runtime).getRuntime().availableProcessors() + 1}}") int threads) {
        this.sql = new JdbcTemplate(pool);
        this.limits = limits;
        this.shared = database.isShared();
        this.threads = threads;
        anyAlive = shared || takesCases();
    }

    /** Differs at each start. */
    String self() {
        return self;
    }

    int threads() {
        return threads;
    }

    /** With no threads, a portal only queues work, and workers do it. */
    final boolean takesCases() {
        return threads > 0;
    }

    int countAlive() {
        int others = shared
                ? Objects.requireNonNull(sql.queryForObject(
                        "select count(*) from worker where id <> ? and seen_at > now() - ? * interval '1 ms'",
                        Integer.class,
                        self,
                        limits.heartbeat().toMillis() * TimeLimits.MISSED_HEARTBEATS))
                : 0;
        int alive = others + (takesCases() ? 1 : 0);
        anyAlive = alive > 0;
        return alive;
    }

    /** As of the last count, which a portal on a shared database takes every second. */
    boolean isAnyAlive() {
        return anyAlive;
    }

    void reportAlive() {
        if (sql.update("update worker set seen_at = now() where id = ?", self) == 0) {
            sql.update("delete from worker where seen_at < now() - interval '1 hour'");
            sql.update("insert into worker (id, seen_at) values (?, now())", self);
        }
    }

    void reportGone() {
        sql.update("delete from worker where id = ?", self);
    }

    /**
     * Ends the sessions that have written to the queue's tables and then waited too long for their own process.
     * PostgreSQL's limit on idle transactions misses one that froze in the middle of a statement, and a portal's is long.
     */
    int endSilentSessions() {
        return sql.queryForList("""
                select pg_terminate_backend(pid) from pg_stat_activity
                where datname = current_database() and usename = current_user
                    and wait_event in ('ClientRead', 'ClientWrite')
                    and state_change < now() - ? * interval '1 ms'
                    and pid in (
                        select pid from pg_locks
                        where relation in ('run'::regclass, 'scheduled_tasks'::regclass)
                            and mode in ('RowShareLock', 'RowExclusiveLock'))
                """, Boolean.class, limits.silence().toMillis()).size();
    }
}

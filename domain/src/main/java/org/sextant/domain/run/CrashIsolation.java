package org.sextant.domain.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * Finds out which work kills its worker. Work under suspicion runs with nothing beside it, and leaves a record that it
 * takes away afterwards. So a record that stays blames that work and no other.
 */
@Component
class CrashIsolation {
    static final int MOST_DEATHS = 3;

    private final ReadWriteLock process = new ReentrantReadWriteLock(true);
    private final JdbcTemplate sql;
    private final Workers workers;

    CrashIsolation(DataSource pool, Workers workers) {
        this.sql = new JdbcTemplate(pool);
        this.workers = workers;
    }

    <T> T amongOthers(Supplier<T> work) {
        return holding(process.readLock(), work);
    }

    /** Empty, with the work not begun, if this part of the run has already killed {@link #MOST_DEATHS} workers. */
    <T> Optional<T> alone(long runId, int part, Supplier<T> work) {
        return holding(process.writeLock(), () -> {
            List<String> tried = sql.queryForList(
                    "select worker_id from attempt where run_id = ? and part = ?", String.class, runId, part);
            // This worker's own record stays if the database was lost as it finished.
            if (!tried.contains(workers.self())) {
                if (tried.size() >= MOST_DEATHS) {
                    return Optional.empty();
                }
                sql.update(
                        "insert into attempt (run_id, part, worker_id) values (?, ?, ?)", runId, part, workers.self());
            }
            try {
                return Optional.of(work.get());
            } finally {
                sql.update(
                        "delete from attempt where run_id = ? and part = ? and worker_id = ?",
                        runId,
                        part,
                        workers.self());
            }
        });
    }

    private static <T> T holding(Lock lock, Supplier<T> work) {
        lock.lock();
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}

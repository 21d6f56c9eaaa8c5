package org.sextant.domain.run;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.sextant.domain.storage.Database;
import org.sextant.domain.storage.Outage;
import org.sextant.domain.storage.TimeLimits;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/** The db-scheduler tasks, and the threads that take them. */
@Configuration(proxyBeanMethods = false)
class QueueConfiguration {
    static final TaskDescriptor<Void> SLICE = TaskDescriptor.of("slice");
    static final TaskDescriptor<Void> SAMPLES = TaskDescriptor.of("samples");

    private static final Logger LOG = LoggerFactory.getLogger(QueueConfiguration.class);
    private static final Duration RETRY_AFTER = Duration.ofSeconds(2);
    /** One lost worker is everyday chance. */
    private static final int FAILURES_BEFORE_SUSPICION = 2;

    static final int MOST_FAILURES = 5;
    /** Only those count that the database is there to record, so a long outage is one. */
    private static final int MOST_FAILURES_IN_OUTAGES = 50;

    @Bean(destroyMethod = "stop")
    @DependsOnDatabaseInitialization
    Scheduler scheduler(DataSource database, Worker worker, Workers workers, TimeLimits limits, Database storage) {
        Task<Void> slices = Tasks.custom(SLICE)
                .onFailure(retryingBefore(task -> worker.giveUp(Slice.parse(task.getId()))))
                .onDeadExecutionRevive()
                .execute((task, context) -> afterwards(worker.work(Slice.parse(task.getId()), isSuspect(context))));
        Task<Void> samples = Tasks.custom(SAMPLES)
                .onFailure(retryingBefore(task -> worker.giveUpSample()))
                .onDeadExecutionRevive()
                .execute((task, context) -> afterwards(worker.workOnSamples(isSuspect(context))));
        // Through this proxy, a run and its tasks are committed together.
        return Scheduler.create(
                        slowWhileFull(new TransactionAwareDataSourceProxy(database), storage),
                        List.<Task<?>>of(slices, samples))
                .threads(Math.max(1, workers.threads()))
                .enablePriority()
                .alwaysPersistTimestampInUTC()
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(limits.heartbeat())
                .missedHeartbeatsLimit(TimeLimits.MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(20))
                .build();
    }

    @Bean
    ApplicationListener<ContextRefreshedEvent> startTakingWork(Scheduler scheduler, Workers workers) {
        return refreshed -> {
            if (workers.takesCases()) {
                scheduler.start();
            }
        };
    }

    /** The scheduler tries a refused write again at once, and would flood the log. */
    private static DataSource slowWhileFull(DataSource pool, Database storage) {
        return new DelegatingDataSource(pool) {
            @Override
            public Connection getConnection() throws SQLException {
                if (!storage.hasRoom()) {
                    LockSupport.parkNanos(RETRY_AFTER.toNanos());
                }
                return super.getConnection();
            }
        };
    }

    /** The queue counts the death of a task's worker as a failure. */
    private static boolean isSuspect(ExecutionContext context) {
        return context.getExecution().consecutiveFailures >= FAILURES_BEFORE_SUSPICION;
    }

    private static FailureHandler<Void> retryingBefore(Consumer<Execution> giveUp) {
        return (failure, operations) -> {
            Execution task = failure.getExecution();
            Instant now = failure.getTimeDone();
            Optional<Outage> outage = failure.getCause().flatMap(Outage::behind);
            if (outage.equals(Optional.of(Outage.DISK_FULL))) {
                LOG.warn("The disk is full, so the queue waits for room");
            } else if (task.consecutiveFailures < (outage.isPresent() ? MOST_FAILURES_IN_OUTAGES : MOST_FAILURES)) {
                operations.reschedule(failure, now.plus(RETRY_AFTER));
                return;
            } else {
                giveUp.accept(task);
            }
            // This starts the count again.
            operations.reschedule(ExecutionComplete.success(task, now, now), now.plus(RETRY_AFTER));
        };
    }

    private static CompletionHandler<Void> afterwards(boolean done) {
        return (completion, operations) -> {
            if (done) {
                operations.remove();
            } else {
                operations.reschedule(completion, completion.getTimeDone().plus(RETRY_AFTER));
            }
        };
    }
}

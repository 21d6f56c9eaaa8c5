package org.sextant.domain.run;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.sextant.domain.storage.Database;
import org.sextant.domain.storage.TimeLimits;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** What each process that takes cases from a shared database does every few seconds, to keep the queue moving. */
@Component
class Heartbeat {
    private static final Logger LOG = LoggerFactory.getLogger(Heartbeat.class);

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("heartbeat-"));
    private final Workers workers;
    private final RunQueue queue;
    private final TimeLimits limits;
    private final boolean needed;

    Heartbeat(Workers workers, RunQueue queue, TimeLimits limits, Database database) {
        this.workers = workers;
        this.queue = queue;
        this.limits = limits;
        this.needed = database.isShared() && workers.takesCases();
    }

    @EventListener(ContextRefreshedEvent.class)
    void start() {
        if (needed) {
            var unused = timer.scheduleWithFixedDelay(
                    this::beat, 0, limits.heartbeat().toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    @EventListener(ContextClosedEvent.class)
    void stop() throws InterruptedException {
        if (needed) {
            timer.execute(workers::reportGone);
        }
        timer.shutdown();
        if (!timer.awaitTermination(limits.heartbeat().toMillis(), TimeUnit.MILLISECONDS)) {
            LOG.debug("The database was not told that this worker stops");
        }
    }

    private void beat() {
        try {
            int ended = workers.endSilentSessions();
            if (ended > 0) {
                LOG.warn("Ended {} database sessions of a silent process, which held locks on the queue", ended);
            }
            workers.reportAlive();
            queue.keepSamplesQueued();
        } catch (RuntimeException e) {
            LOG.debug("A heartbeat was missed", e);
        }
    }
}

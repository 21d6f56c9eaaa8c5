package org.sextant.domain.run;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.sextant.domain.Change;
import org.sextant.domain.Event;
import org.sextant.domain.storage.Database;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/** Tells this portal's screens what workers elsewhere have done, which it can learn only by asking the database. */
@Component
class OtherProcesses {
    private static final Logger LOG = LoggerFactory.getLogger(OtherProcesses.class);

    private final ScheduledExecutorService watcher =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("other-processes-"));
    private final Map<Long, RunRow.StateSummary> active = new ConcurrentHashMap<>();
    private final RunRow.Store runs;
    private final ApplicationEventPublisher events;
    private final Workers workers;
    private final boolean shared;
    private boolean anyWorker = true;

    OtherProcesses(RunRow.Store runs, ApplicationEventPublisher events, Workers workers, Database database) {
        this.runs = runs;
        this.events = events;
        this.workers = workers;
        this.shared = database.isShared();
    }

    @EventListener(ContextRefreshedEvent.class)
    void start() {
        if (shared) {
            var unused = watcher.scheduleWithFixedDelay(this::look, 1, 1, TimeUnit.SECONDS);
        }
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        watcher.shutdown();
    }

    /** A short run can begin and end between two looks. */
    @TransactionalEventListener
    void expect(Event.Action action) {
        if (shared && action.topic() == Change.Topic.RUN && action.runId() != null) {
            active.putIfAbsent(
                    action.runId(), new RunRow.StateSummary(action.runId(), action.itemId(), RunState.QUEUED, 0));
        }
    }

    private void look() {
        try {
            boolean workersChanged = anyWorker != (workers.countAlive() > 0);
            anyWorker ^= workersChanged;
            Map<Long, RunRow.StateSummary> before = new HashMap<>(active);
            for (RunRow.StateSummary now : runs.standings()) {
                RunRow.StateSummary then = before.remove(now.id());
                active.put(now.id(), now);
                if (workersChanged) {
                    announce(Change.Topic.RUN, now);
                } else if (!now.equals(then)) {
                    announce(
                            then != null && then.state() == now.state() ? Change.Topic.PROGRESS : Change.Topic.RUN,
                            now);
                }
            }
            before.values().forEach(ended -> {
                active.remove(ended.id());
                announce(Change.Topic.RUN, ended);
            });
        } catch (RuntimeException e) {
            LOG.debug("The active runs could not be read", e);
        }
    }

    private void announce(Change.Topic topic, RunRow.StateSummary run) {
        events.publishEvent(new Event.RunMoved(topic, run.studyId(), run.id()));
    }
}

package org.sextant.domain.storage;

import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Follows the {@link BackupSchedule}. The files' names say when the last was taken, so a restart changes nothing. */
@Component
@ConditionalOnBooleanProperty(name = "sextant.worker", havingValue = false, matchIfMissing = true)
class ScheduledBackups {
    private static final Logger LOG = LoggerFactory.getLogger(ScheduledBackups.class);
    private static final Duration LOOK_EVERY = Duration.ofSeconds(10);
    private static final Duration RETRY_AFTER = Duration.ofMinutes(10);
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("'sextant-'uuuuMMdd'T'HHmmss'Z.zip'").withZone(ZoneOffset.UTC);

    private final ScheduledExecutorService clerk =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("scheduled-backups-"));
    private final Database database;
    private final Clock clock;
    private Instant retryAt = Instant.MIN;

    ScheduledBackups(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @EventListener(ContextRefreshedEvent.class)
    void start() {
        database.backupSchedule().ifPresent(schedule -> {
            var unused = clerk.scheduleWithFixedDelay(
                    () -> takeIfDue(schedule), 0, LOOK_EVERY.toSeconds(), TimeUnit.SECONDS);
        });
    }

    @PreDestroy
    void stop() {
        clerk.shutdown();
    }

    /** Old backups go only once a new one is whole. */
    synchronized void takeIfDue(BackupSchedule schedule) {
        Instant now = clock.instant();
        if (now.isBefore(retryAt)) {
            return;
        }
        try {
            Path folder = Files.createDirectories(schedule.folder());
            Path newest = folder.resolve(NAME.format(now));
            Path due = folder.resolve(NAME.format(now.minus(schedule.every())));
            // One that is dated ahead, by a clock that was wrong, neither holds backups up nor counts among those kept.
            List<Path> earlier = files(folder, "sextant-\\d{8}T\\d{6}Z\\.zip").stream()
                    .filter(file -> file.compareTo(newest) <= 0)
                    .toList();
            if (earlier.stream().anyMatch(file -> file.compareTo(due) > 0)) {
                return;
            }
            for (Path cutShort : files(folder, "sextant-\\d{8}T\\d{6}Z\\.zip\\d+\\.part")) {
                Files.delete(cutShort);
            }
            Backups.save(database, newest);
            LOG.info("Wrote the backup {}", newest);
            for (Path old : earlier.subList(0, Math.max(0, earlier.size() + 1 - schedule.keep()))) {
                Files.delete(old);
            }
        } catch (IOException | RuntimeException e) {
            retryAt = now.plus(RETRY_AFTER);
            LOG.error(
                    "The scheduled backup in {} failed, and will be tried again at {}", schedule.folder(), retryAt, e);
        }
    }

    private static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }
}

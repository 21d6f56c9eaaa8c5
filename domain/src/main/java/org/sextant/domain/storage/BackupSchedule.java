package org.sextant.domain.storage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** How often the portal backs itself up, where, and how many backups it keeps. */
record BackupSchedule(Duration every, Path folder, int keep) {
    private static final int MOST_KEPT = 1000;

    /** Empty unless {@code sextant.backup.every} is set. */
    static Optional<BackupSchedule> from(Settings settings, Path data) {
        int keep = settings.count("sextant.backup.keep", MOST_KEPT).orElse(7);
        Path folder = Path.of(settings.given()
                .getProperty("sextant.backup.folder", data.resolve("backups").toString()));
        return settings.duration("sextant.backup.every", "1m", "366d")
                .map(every -> new BackupSchedule(every, folder, keep));
    }
}

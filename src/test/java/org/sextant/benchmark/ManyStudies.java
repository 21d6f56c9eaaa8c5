package org.sextant.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sextant.domain.Secrets;
import org.sextant.operations.Jar;

/**
 * A data folder in which one person has 10,000 studies, with only the rows that a list reads. Through the API they would
 * take minutes. They come as a backup of version 0.1.0, which that version and later ones restore.
 */
final class ManyStudies {
    static final int COUNT = 10_000;
    static final String TOKEN = "sxt_" + Secrets.create();

    private static final Instant SAVED = Instant.parse("2026-01-01T00:00:00Z");
    private static final String EMPTY_TABLES =
            "run discussion discussion_comment history_entry invitation notice review"
                    + " revision revision_pin run_part scheduled_tasks team share_link team_member";

    private ManyStudies() {}

    /** Makes {@code data} in the folder. */
    static void restore(Path jar, Path folder) throws IOException, InterruptedException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("studies.zip")))) {
            zip.putNextEntry(new ZipEntry("sextant-backup.json"));
            zip.write("{\"schema\": 2}".getBytes(UTF_8));
            table(zip, "account", 2, row -> """
                    {"id": %d, "username": "%s", "name": "Author", "password_hash": "", "admin": false, "enabled": %b,
                     "generation": 0, "created_at": "%s"}
                    """.formatted(row - 1, row == 1 ? "" : "author", row > 1, SAVED));
            table(zip, "token", 1, row -> """
                    {"id": 1, "account_id": 1, "name": "benchmark", "secret_hash": "%s", "created_at": "%s"}
                    """.formatted(Secrets.hash(TOKEN), SAVED));
            table(zip, "item", COUNT, row -> """
                    {"id": %d, "kind": "STUDY", "name": "Stored %d", "description": "Which sensors?", "archived": false,
                     "revision": 1, "fingerprint": "", "updated_by": 1, "updated_at": "%s", "last_run": 0}
                    """.formatted(row, row, SAVED.minusSeconds(row)));
            table(zip, "share", COUNT, row -> """
                    {"id": %d, "item_id": %d, "account_id": 1, "role": "OWNER"}
                    """.formatted(row, row));
            table(zip, "item_tag", COUNT, row -> """
                    {"item_id": %d, "tag": "baseline"}
                    """.formatted(row));
            for (String empty : List.of(EMPTY_TABLES.split(" ", -1))) {
                zip.putNextEntry(new ZipEntry(empty + ".jsonl"));
            }
        }
        try (Jar restore = Jar.atFullSpeed(jar, folder, "restore", "studies.zip")) {
            assertThat(restore.endsWithin(Duration.ofMinutes(10))).isTrue();
            assertThat(restore.status()).as(restore.log()).isZero();
        }
    }

    private static void table(ZipOutputStream zip, String name, int rows, IntFunction<String> json) throws IOException {
        zip.putNextEntry(new ZipEntry(name + ".jsonl"));
        for (int row = 1; row <= rows; row++) {
            zip.write(json.apply(row).getBytes(UTF_8));
        }
    }
}

package org.sextant.domain.storage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** All stored data in one ZIP file: the schema's version, then each table as one JSON object to a line. */
public final class Backups {
    private static final String MANIFEST = "sextant-backup.json";
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);

    private Backups() {}

    /** Saves the data as it stands at one moment, whether or not a portal is running. The file appears only when whole. */
    public static void save(Database database, Path file) throws IOException {
        if (Files.exists(file)) {
            throw new StorageException(file + " already exists. Choose another name.");
        }
        if (database.isMissing()) {
            throw nothingIn(database);
        }
        // A temporary file is readable by its owner alone, which suits password hashes.
        Path partial =
                Files.createTempFile(file.toAbsolutePath().getParent(), String.valueOf(file.getFileName()), ".part");
        try {
            try (Connection connection = database.connect()) {
                if (Schema.version(connection) == 0) {
                    throw nothingIn(database);
                }
                write(connection, partial);
            } catch (SQLException e) {
                Path folder =
                        database.folder().filter(unused -> H2File.isInUse(e)).orElseThrow(() -> database.unusable(e));
                BackupRequests.ask(folder, partial);
            }
            Disk.publish(partial, file);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Fills an empty database, and upgrades it if the backup is an older version's. After a failure it is empty again. */
    public static void restore(Path file, Database database) throws IOException {
        try (var zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            int version = version(zip, file);
            try (Connection connection = database.connect()) {
                if (!Schema.allTables(connection).isEmpty()) {
                    throw new StorageException("There is already data in " + database
                            + ". Restore into a new folder or an empty database, before any portal has started on it.");
                }
                try {
                    database.flyway().target(String.valueOf(version)).load().migrate();
                    load(zip, connection);
                    database.flyway().load().migrate();
                    if (!database.isShared()) {
                        DurableWrites.sync(connection);
                    }
                } catch (IOException | SQLException | RuntimeException e) {
                    empty(connection);
                    throw new StorageException(
                            file + " could not be restored, and may be damaged or cut short: "
                                    + String.valueOf(e.getMessage())
                                            .lines()
                                            .findFirst()
                                            .orElse(""),
                            e);
                }
            } catch (SQLException e) {
                throw database.unusable(e);
            }
        }
    }

    static void write(Connection connection, Path file) throws SQLException, IOException {
        // At this level both databases read every table as of one moment, and block no writer.
        connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
        connection.setReadOnly(true);
        connection.setAutoCommit(false);
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.putNextEntry(new ZipEntry(MANIFEST));
            JSON.writeValue(zip, Map.of("schema", Schema.version(connection)));
            for (String table : Schema.tables(connection)) {
                zip.putNextEntry(new ZipEntry(table + ".jsonl"));
                try (JsonGenerator json = JSON.createGenerator(zip).setRootValueSeparator(new SerializedString("\n"))) {
                    new Table(connection, table).write(json);
                }
            }
        } finally {
            connection.rollback();
        }
    }

    private static int version(ZipInputStream zip, Path file) {
        String refusal = file + " is not a Sextant backup.";
        try {
            ZipEntry first = zip.getNextEntry();
            int version = first != null && first.getName().equals(MANIFEST)
                    ? JSON.readTree(zip.readNBytes(1000)).path("schema").asInt()
                    : 0;
            if (version < 1) {
                throw new StorageException(refusal);
            }
            Schema.refuseNewer(version);
            return version;
        } catch (IOException e) {
            throw new StorageException(refusal, e);
        }
    }

    private static void load(ZipInputStream zip, Connection connection) throws IOException, SQLException {
        Set<String> missing = new TreeSet<>(Schema.tables(connection));
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            // The schema's scripts make the author of the samples, whom the backup holds too.
            statement.execute("delete from account");
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String table = entry.getName().replaceFirst("\\.jsonl$", "");
                if (!missing.remove(table)) {
                    throw new IOException("it holds an unknown part");
                }
                new Table(connection, table).read(JSON.readerFor(JsonNode.class).readValues(zip));
            }
            if (!missing.isEmpty()) {
                throw new IOException("it lacks " + missing);
            }
            connection.commit();
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }

    private static void empty(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String table : Schema.allTables(connection)) {
                statement.execute("drop table \"" + table + "\" cascade");
            }
        }
    }

    private static StorageException nothingIn(Database database) {
        return new StorageException("There is no Sextant data in " + database + ".");
    }
}

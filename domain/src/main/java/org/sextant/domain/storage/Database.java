package org.sextant.domain.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.jdbc.JdbcConnectionDetails;
import org.springframework.core.env.PropertyResolver;

/** Where the data is: H2 in a folder, or the database that {@code spring.datasource.url} names. */
public final class Database {
    private final String url;
    private final String username;
    private final String password;
    private final @Nullable H2File file;
    private final TimeLimits limits;
    private final @Nullable BackupSchedule backupSchedule;
    private boolean prepared;

    public Database(PropertyResolver settings) {
        String given = settings.getProperty("spring.datasource.url");
        Path data = Path.of(settings.getProperty("sextant.data", "data"))
                .toAbsolutePath()
                .normalize();
        if (given == null) {
            file = new H2File(data);
            url = file.url();
        } else if (given.startsWith("jdbc:postgresql:") || given.startsWith("jdbc:h2:")) {
            file = null;
            url = given;
        } else {
            throw new StorageException(
                    "spring.datasource.url must have the form jdbc:postgresql://HOST:PORT/DATABASE.");
        }
        username = settings.getProperty("spring.datasource.username", "sextant");
        password = settings.getProperty("spring.datasource.password", "");
        limits = TimeLimits.from(new Settings(settings));
        backupSchedule = BackupSchedule.from(new Settings(settings), data).orElse(null);
    }

    /** Whether several processes can use it at once. */
    public boolean isShared() {
        return url.startsWith("jdbc:postgresql:");
    }

    /** Refuses a database that cannot be reached, or that a newer version has written. */
    public void check() {
        if (isMissing()) {
            return;
        }
        try (Connection connection = connect()) {
            Schema.refuseNewer(Schema.version(connection));
        } catch (SQLException e) {
            throw unusable(e);
        }
    }

    Optional<Path> folder() {
        return Optional.ofNullable(file).map(H2File::folder);
    }

    TimeLimits limits() {
        return limits;
    }

    Optional<BackupSchedule> backupSchedule() {
        return Optional.ofNullable(backupSchedule);
    }

    /** False while H2's disk is full. */
    public boolean hasRoom() {
        return file == null || file.hasRoom();
    }

    /** Comes before any connection. */
    synchronized void prepare() {
        if (file != null && !prepared) {
            UpgradeCopy.keep(file);
            prepared = true;
        }
    }

    boolean isMissing() {
        return file != null && !Files.exists(file.path());
    }

    Connection connect() throws SQLException {
        prepare();
        var properties = new Properties();
        properties.putAll(isShared() ? limits.ofDriver() : Map.of());
        properties.putAll(Map.of("user", username, "password", password));
        return DriverManager.getConnection(url, properties);
    }

    FluentConfiguration flyway() {
        prepare();
        return Flyway.configure().dataSource(url, username, password);
    }

    StorageException unusable(SQLException failure) {
        if (H2File.isInUse(failure)) {
            return new StorageException(
                    "Another Sextant is using " + this + ". Stop it, or choose another with --data.", failure);
        }
        return new StorageException(
                "Sextant cannot use " + this + ": "
                        + String.valueOf(failure.getMessage())
                                .lines()
                                .findFirst()
                                .orElse(""),
                failure);
    }

    JdbcConnectionDetails details() {
        return new JdbcConnectionDetails() {
            @Override
            public String getJdbcUrl() {
                return url;
            }

            @Override
            public String getUsername() {
                return username;
            }

            @Override
            public String getPassword() {
                return password;
            }
        };
    }

    /** Leaves out the URL's parameters, which may hold a password. */
    @Override
    public String toString() {
        return file == null ? "the database " + url.replaceFirst("[?;].*", "") : "the folder " + file.folder();
    }
}

package org.sextant.domain.storage;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.flyway.FlywayMigrationStrategy;
import org.springframework.boot.autoconfigure.jdbc.JdbcConnectionDetails;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.transaction.PlatformTransactionManager;

@Configuration(proxyBeanMethods = false)
class StorageConfiguration {
    /** A server may be set to acknowledge a commit before it is on the disk. Stricter settings are left alone. */
    private static final String SYNC_AT_COMMIT =
            "select set_config('synchronous_commit', 'local', false) where current_setting('synchronous_commit') = 'off'";

    @Bean
    Database database(Environment settings) {
        return new Database(settings);
    }

    @Bean
    JdbcConnectionDetails connectionDetails(Database database) {
        database.prepare();
        return database.details();
    }

    @Bean
    PlatformTransactionManager transactionManager(EntityManagerFactory entities) {
        return new Transactions(entities);
    }

    @Bean
    TimeLimits timeLimits(Database database) {
        return database.limits();
    }

    @Bean
    static BeanPostProcessor pool(ObjectProvider<Database> database, Environment settings) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                return bean instanceof HikariDataSource pool
                        ? fitted(
                                pool,
                                database.getObject(),
                                settings.getProperty("sextant.worker", Boolean.class, false))
                        : bean;
            }
        };
    }

    /** Left to itself, Flyway would accept a schema from the future. */
    @Bean
    FlywayMigrationStrategy upgradeOnly(Database database) {
        return flyway -> {
            try (Connection connection =
                    flyway.getConfiguration().getDataSource().getConnection()) {
                Schema.refuseNewer(Schema.version(connection));
            } catch (SQLException e) {
                throw database.unusable(e);
            }
            // The pool's time limits are not meant for an upgrade.
            (database.isShared() ? database.flyway().load() : flyway).migrate();
            database.folder().ifPresent(folder -> {
                try {
                    Disk.syncNameOf(folder.resolve(H2File.NAME));
                } catch (IOException e) {
                    throw new StorageException("Sextant cannot sync " + database + ": " + e.getMessage(), e);
                }
            });
        };
    }

    private static DataSource fitted(HikariDataSource pool, Database database, boolean worker) {
        if (database.isShared()) {
            database.limits().ofDriver().forEach(pool.getDataSourceProperties()::putIfAbsent);
            pool.setConnectionInitSql(database.limits().ofSession(worker) + "; " + SYNC_AT_COMMIT);
            return new RetryingPool(pool);
        }
        pool.setExceptionOverride(new ConnectionEviction());
        return new DurableWrites(new RetryingPool(pool), database::hasRoom);
    }
}

package org.sextant.domain.storage;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/**
 * Gives H2 two habits that PostgreSQL has. A transaction that wrote is synced to the disk before its commit returns, and
 * a full disk refuses writes while reads go on. Statements outside a transaction, which only the queue makes, are not
 * synced.
 */
final class DurableWrites extends DelegatingDataSource {
    private final BooleanSupplier hasRoom;

    DurableWrites(DataSource pool, BooleanSupplier hasRoom) {
        super(pool);
        this.hasRoom = hasRoom;
    }

    @Override
    public Connection getConnection() throws SQLException {
        return (Connection) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Connection.class}, new Watch(super.getConnection()));
    }

    static void sync(Connection h2) throws SQLException {
        try (Statement statement = h2.createStatement()) {
            statement.execute("checkpoint sync");
        }
    }

    private final class Watch implements InvocationHandler {
        private final Connection connection;
        private boolean wrote;

        Watch(Connection connection) {
            this.connection = connection;
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
            if (method.getName().equals("equals")) {
                return arguments != null && proxy == arguments[0];
            }
            if (method.getName().equals("prepareStatement") && arguments != null) {
                admit((String) arguments[0]);
            }
            try {
                Object result = method.invoke(connection, arguments);
                if (wrote && method.getName().equals("commit")) {
                    sync(connection);
                    wrote = false;
                }
                return result;
            } catch (InvocationTargetException e) {
                throw e.getTargetException();
            }
        }

        private void admit(String sql) throws SQLException {
            boolean writes = Stream.of("insert", "update", "delete", "merge")
                    .anyMatch(verb -> sql.regionMatches(true, 0, verb, 0, verb.length()));
            // H2 keeps its row locks in the file.
            if ((writes || sql.endsWith("for update")) && !hasRoom.getAsBoolean()) {
                throw new SQLException(
                        "The data folder's disk refuses writes, or has less than " + (H2File.LEAST_ROOM >> 20)
                                + " MB free",
                        Outage.DISK_FULL_STATE);
            }
            wrote |= writes;
        }
    }
}

package org.sextant.domain.storage;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** What a database holds, read from its own catalogue, so that a backup cannot miss a new table. */
final class Schema {
    /** The number of the last script in {@code db/migration}. */
    static final int LATEST = 5;

    private static final String HISTORY = "flyway_schema_history";

    private Schema() {}

    /** 0 for an empty database. */
    static int version(Connection connection) throws SQLException {
        if (!allTables(connection).contains(HISTORY)) {
            return 0;
        }
        try (Statement statement = connection.createStatement();
                ResultSet last = statement.executeQuery(
                        "select max(cast(\"version\" as integer)) from \"" + HISTORY + "\" where \"success\"")) {
            return last.next() ? last.getInt(1) : 0;
        }
    }

    static void refuseNewer(int version) {
        if (version > LATEST) {
            throw new StorageException("This data was written by a newer Sextant (schema " + version
                    + "; this one knows " + LATEST + "). Use that version or a later one. Nothing was changed.");
        }
    }

    /** Sextant's tables in lower case, each after those that it refers to. */
    static List<String> tables(Connection connection) throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        for (String table : allTables(connection)) {
            if (!table.equals(HISTORY)) {
                addAfterParents(connection, table, ordered);
            }
        }
        return ordered.stream().map(table -> table.toLowerCase(Locale.ROOT)).toList();
    }

    static Set<String> allTables(Connection connection) throws SQLException {
        return column(
                connection.getMetaData().getTables(null, connection.getSchema(), "%", new String[] {"TABLE"}),
                "TABLE_NAME");
    }

    private static void addAfterParents(Connection connection, String table, Set<String> ordered) throws SQLException {
        for (String parent :
                column(connection.getMetaData().getImportedKeys(null, connection.getSchema(), table), "PKTABLE_NAME")) {
            if (!ordered.contains(parent)) {
                addAfterParents(connection, parent, ordered);
            }
        }
        ordered.add(table);
    }

    private static Set<String> column(ResultSet rows, String name) throws SQLException {
        try (rows) {
            Set<String> values = new TreeSet<>();
            while (rows.next()) {
                values.add(rows.getString(name));
            }
            return values;
        }
    }
}

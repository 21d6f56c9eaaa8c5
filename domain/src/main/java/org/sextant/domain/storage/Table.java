package org.sextant.domain.storage;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Copies one table's rows to and from JSON objects, in a form that H2 and PostgreSQL share. */
final class Table {
    private record Column(String name, int type, boolean identity) {
        boolean isTime() {
            return type == Types.TIMESTAMP || type == Types.TIMESTAMP_WITH_TIMEZONE;
        }

        boolean isBinary() {
            return type == Types.BINARY || type == Types.VARBINARY;
        }
    }

    private final Connection connection;
    private final String name;
    private final List<Column> columns = new ArrayList<>();

    Table(Connection connection, String name) throws SQLException {
        this.connection = connection;
        this.name = name;
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("select * from " + name + " where 1 = 0")) {
            ResultSetMetaData shape = none.getMetaData();
            for (int column = 1; column <= shape.getColumnCount(); column++) {
                columns.add(new Column(
                        shape.getColumnName(column).toLowerCase(Locale.ROOT),
                        shape.getColumnType(column),
                        shape.isAutoIncrement(column)));
            }
        }
    }

    void write(JsonGenerator json) throws SQLException, IOException {
        try (Statement statement = connection.createStatement()) {
            // Rows can be megabytes long.
            statement.setFetchSize(20);
            try (ResultSet rows = statement.executeQuery("select * from " + name)) {
                while (rows.next()) {
                    json.writeStartObject();
                    for (Column column : columns) {
                        Object value = column.isTime()
                                ? rows.getObject(column.name(), OffsetDateTime.class)
                                : rows.getObject(column.name());
                        json.writeObjectField(
                                column.name(),
                                value instanceof OffsetDateTime time
                                        ? time.toInstant().toString()
                                        : value);
                    }
                    json.writeEndObject();
                }
            }
        }
    }

    void read(MappingIterator<JsonNode> rows) throws SQLException, IOException {
        String names = columns.stream().map(Column::name).collect(Collectors.joining(", "));
        String places = String.join(", ", Collections.nCopies(columns.size(), "?"));
        long lastId = 0;
        try (PreparedStatement insert =
                connection.prepareStatement("insert into " + name + " (" + names + ") values (" + places + ")")) {
            while (rows.hasNextValue()) {
                JsonNode row = rows.nextValue();
                for (int index = 0; index < columns.size(); index++) {
                    Column column = columns.get(index);
                    insert.setObject(index + 1, value(column, row.path(column.name())));
                }
                insert.executeUpdate();
                lastId = Math.max(lastId, row.path("id").asLong());
            }
        }
        if (columns.stream().anyMatch(Column::identity)) {
            try (Statement statement = connection.createStatement()) {
                statement.execute("alter table " + name + " alter column id restart with " + (lastId + 1));
            }
        }
    }

    private static @Nullable Object value(Column column, JsonNode value) throws IOException {
        if (value.isNull() || value.isMissingNode()) {
            return null;
        }
        if (column.isTime()) {
            return OffsetDateTime.parse(value.asText());
        }
        if (column.isBinary()) {
            return value.binaryValue();
        }
        if (value.isBoolean()) {
            return value.booleanValue();
        }
        // Version 0.1.0 let a NUL character into H2, and PostgreSQL cannot hold one.
        return value.isNumber() ? value.numberValue() : value.asText().replace('\0', '\uFFFD');
    }
}

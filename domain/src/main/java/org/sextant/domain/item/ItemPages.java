package org.sextant.domain.item;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.sextant.domain.Page;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.People;
import org.sextant.domain.account.Person;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Describes a page of items in plain SQL. Lists are the commonest request, and entities would be most of their cost. */
@Component
class ItemPages {
    private static final String DETAILS = """
            select i.id, i.kind, i.reference, i.name, i.description,
                array(select t.tag from item_tag t where t.item_id = i.id) as tags,
                i.archived, i.sample, i.revision, i.updated_by, i.updated_at,
                (select s.account_id from share s where s.item_id = i.id and s.role = 'OWNER') as owner_id
            from item i where i.id = any(?)
            """;

    private final JdbcTemplate sql;
    private final Permissions permissions;
    private final People people;

    ItemPages(DataSource database, Permissions permissions, People people) {
        this.sql = new JdbcTemplate(database);
        this.permissions = permissions;
        this.people = people;
    }

    /** The reader can see each of them. */
    Page<Item> describe(long reader, Page<Long> ids) {
        Map<Long, Person> known = new HashMap<>();
        Map<Long, Item> items = new HashMap<>();
        sql.query(
                DETAILS,
                query -> query.setArray(
                        1,
                        query.getConnection()
                                .createArrayOf("bigint", ids.items().toArray())),
                (ResultSet row) -> {
                    Item item = item(row, id -> known.computeIfAbsent(id, people::person));
                    items.put(item.id(), item);
                });
        List<Long> ofOthers = items.values().stream()
                .filter(item -> item.owner().id() != reader)
                .map(Item::id)
                .toList();
        Map<Long, Role> roles = ofOthers.isEmpty() ? Map.of() : permissions.rolesOf(reader, ofOthers);
        ofOthers.forEach(id ->
                items.computeIfPresent(id, (same, item) -> item.as(roles.getOrDefault(id, Role.VIEWER))));
        return ids.map(id -> Objects.requireNonNull(items.get(id)));
    }

    /** As its owner sees it. */
    private static Item item(ResultSet row, LongFunction<Person> person) throws SQLException {
        return new Item(
                row.getLong("id"),
                ItemKind.valueOf(row.getString("kind")),
                row.getString("reference"),
                row.getString("name"),
                row.getString("description"),
                sorted(row.getArray("tags")),
                row.getBoolean("archived"),
                row.getString("sample") != null,
                row.getInt("revision"),
                person.apply(row.getLong("owner_id")),
                person.apply(row.getLong("updated_by")),
                row.getObject("updated_at", OffsetDateTime.class).toInstant(),
                Role.OWNER);
    }

    private static List<String> sorted(Array texts) throws SQLException {
        return Stream.of((Object[]) texts.getArray())
                .map(String.class::cast)
                .sorted()
                .toList();
    }
}

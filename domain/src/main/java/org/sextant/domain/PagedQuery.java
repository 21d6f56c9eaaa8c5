package org.sextant.domain;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A query over one entity, called {@code x}, that the database filters, counts and pages. */
@Internal
public final class PagedQuery<T> {
    private final EntityManager database;
    private final Class<T> entity;
    private final StringJoiner conditions = new StringJoiner(") and (", " where (", ")").setEmptyValue("");
    private final Map<String, Object> parameters = new HashMap<>();

    public PagedQuery(EntityManager database, Class<T> entity) {
        this.database = database;
        this.entity = entity;
    }

    public PagedQuery<T> where(String condition) {
        conditions.add(condition);
        return this;
    }

    public PagedQuery<T> where(String condition, String parameter, Object value) {
        parameters.put(parameter, value);
        return where(condition);
    }

    /** The choices are written into the query, as Hibernate cannot keep the plan of one that takes a list. */
    public <E extends Enum<E>> PagedQuery<T> whereAny(String path, Set<E> choices) {
        return where(
                choices.isEmpty()
                        ? "1 = 0"
                        : choices.stream()
                                .sorted()
                                .map(Enum::name)
                                .collect(Collectors.joining(", ", path + " in (", ")")));
    }

    /** Keeps the rows in which each word of a search passes {@code condition}, where {@code LIKE_WORD} stands for the test. */
    public PagedQuery<T> matching(String search, String condition) {
        Text.optionalLine("search", search, Text.NAME_LIMIT)
                .toLowerCase(Locale.ROOT)
                .replace(' ', '\n')
                .lines()
                .filter(word -> !word.isEmpty())
                .distinct()
                .forEach(word -> {
                    String parameter = "word" + parameters.size();
                    where(
                            condition.replace("LIKE_WORD", "like :" + parameter + " escape '!'"),
                            parameter,
                            "%" + word.replaceAll("[!%_]", "!$0") + "%");
                });
        return this;
    }

    public Page<T> fetch(String order, Paging paging) {
        return page(query("x", " order by " + order, entity), paging);
    }

    public Page<Long> fetchIds(String order, Paging paging) {
        return page(query("x.id", " order by " + order, Long.class), paging);
    }

    private <R> Page<R> page(TypedQuery<R> rows, Paging paging) {
        return new Page<>(
                rows.setFirstResult(paging.offset())
                        .setMaxResults(paging.limit())
                        .getResultList(),
                count());
    }

    public long count() {
        return query("count(x)", "", Long.class).getSingleResult();
    }

    private <R> TypedQuery<R> query(String selection, String order, Class<R> type) {
        TypedQuery<R> query = database.createQuery(
                "select " + selection + " from " + entity.getSimpleName() + " x" + conditions + order, type);
        parameters.forEach(query::setParameter);
        return query;
    }
}

package org.sextant.ui.explore;

import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.QueryParameters;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sextant.reports.tradespace.Dimension;
import org.sextant.ui.session.ScreenPaths;

/** The choices made on the tab, kept in its address so that it can be bookmarked or sent. */
final class Address {
    private static final List<String> OF_THE_PAGE = List.of("run", ScreenPaths.LINK_PARAMETER);

    private final String tab;
    private final Consumer<String> bar;
    private final Map<String, String> choices = new TreeMap<>();

    /** {@code bar} is given the whole address after each change. */
    Address(String tab, QueryParameters query, Consumer<String> bar) {
        this.tab = tab;
        this.bar = bar;
        query.getParameters().keySet().stream()
                .filter(name -> !OF_THE_PAGE.contains(name))
                .forEach(name -> query.getSingleParameter(name).ifPresent(value -> choices.put(name, value)));
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(choices.get(name));
    }

    /** The option that the address names, if it is one of these. */
    <T> Optional<T> among(String name, List<T> options, Function<T, String> key) {
        return get(name)
                .flatMap(wanted -> options.stream()
                        .filter(option -> key.apply(option).equals(wanted))
                        .findFirst());
    }

    /** An empty value takes the choice out. */
    void put(String name, String value) {
        put(Map.of(name, value));
    }

    void put(Map<String, String> changes) {
        choices.putAll(changes);
        choices.values().removeIf(String::isEmpty);
        String place = tab;
        for (Map.Entry<String, String> choice : choices.entrySet()) {
            place = ScreenPaths.with(
                    place,
                    URLEncoder.encode(choice.getKey(), StandardCharsets.UTF_8).replace("+", "%20"),
                    choice.getValue());
        }
        bar.accept(place);
    }

    /** A list to choose from, which starts with what the address says and keeps it up to date. */
    <T> Select<T> select(
            String name, String label, List<T> options, T usual, Function<T, String> key, Function<T, String> words) {
        var select = new Select<T>();
        select.setLabel(label);
        select.setItems(options);
        select.setItemLabelGenerator(words::apply);
        select.setValue(among(name, options, key).orElse(usual));
        select.addValueChangeListener(change -> put(name, key.apply(change.getValue())));
        return select;
    }

    Select<Dimension> select(String name, String label, List<Dimension> options, Dimension usual) {
        return select(name, label, options, usual, Dimension::key, Dimension::name);
    }
}

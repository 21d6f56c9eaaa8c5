package org.sextant.ui.newstudy;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.domain.Page;
import org.sextant.domain.item.ItemKind;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.run.MissionFit.Grade;
import org.sextant.reports.proposal.ChosenPart;
import org.sextant.reports.proposal.Trees;
import org.sextant.ui.newstudy.LibraryParts.Ranked;
import org.sextant.ui.widget.Widgets;

/** The library's suites to tick. Those that suit the mission come first, and each of the others says why not. */
final class SuiteChoices extends Div {
    private final LibraryParts library;
    private final Runnable changed;
    private final Map<String, Ranked> ticked = new LinkedHashMap<>();
    private final TextField search = Widgets.search("Search suites", words -> list());
    private final Div groups = div("stack tight");

    SuiteChoices(LibraryParts library, Runnable changed) {
        this.library = library;
        this.changed = changed;
        addClassNames("stack", "tight");
        groups.getElement().setAttribute("role", "group").setAttribute("aria-label", "Sensor suites");
        add(groups);
        list();
    }

    TextField searchField() {
        return search;
    }

    List<ChosenPart> suites() {
        return ticked.values().stream().map(Ranked::chosen).toList();
    }

    /** Ticks the simplest suite of each kind that suits the mission, unless some are ticked already. */
    void suggest(int most) {
        if (ticked.isEmpty()) {
            Set<Set<String>> kinds = new HashSet<>();
            library.ranked(ItemKind.SUITE, "").items().stream()
                    .filter(each -> each.fit().grade() == Grade.SUITS)
                    .sorted(Comparator.comparingInt(
                            each -> Yaml.write(each.chosen().tree()).length()))
                    .filter(each -> kinds.add(Trees.items(each.chosen().tree(), "sensors").stream()
                            .map(sensor -> Trees.text(sensor, "type"))
                            .collect(Collectors.toSet())))
                    .limit(most)
                    .forEach(each -> ticked.put(each.chosen().reference(), each));
        }
    }

    /** What is ticked stays in view, whatever is searched for. */
    void list() {
        Page<Ranked> found = library.ranked(ItemKind.SUITE, search.getValue());
        Map<String, Ranked> shown = new LinkedHashMap<>();
        Stream.concat(found.items().stream(), ticked.values().stream())
                .forEach(each -> shown.putIfAbsent(each.chosen().reference(), each));
        Map<Grade, List<Ranked>> byGrade = shown.values().stream()
                .collect(Collectors.groupingBy(each -> each.fit().grade(), TreeMap::new, Collectors.toList()));
        groups.removeAll();
        byGrade.forEach((grade, suites) -> {
            if (byGrade.size() > 1 || grade != Grade.SUITS) {
                groups.add(new H3(
                        switch (grade) {
                            case SUITS -> "These suit the mission";
                            case WORKS -> "These would work";
                            case CANNOT_WORK -> "These cannot work here";
                        }));
            }
            groups.add(div("choices", suites.stream().map(this::box).toArray(Component[]::new)));
        });
        long unlisted = found.total() - found.items().size();
        groups.add(muted(
                found.total() == 0
                        ? "No suite matches. Make one in the library."
                        : unlisted > 0 ? "Search to find the other " + unlisted + "." : ""));
    }

    private Checkbox box(Ranked suite) {
        String reference = suite.chosen().reference();
        Checkbox box = new Checkbox(suite.chosen().name(), ticked.containsKey(reference));
        box.getElement().setAttribute("title", suite.description());
        box.setHelperText(suite.fit().reason());
        box.addValueChangeListener(change -> {
            ticked.compute(reference, (key, known) -> change.getValue() ? suite : null);
            changed.run();
        });
        return box;
    }
}

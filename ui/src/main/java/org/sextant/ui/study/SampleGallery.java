package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.div;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sextant.domain.item.Item;
import org.sextant.domain.sample.HeadlineTrades;

/** The sample studies: the headline trades, and then the rest by mission. */
final class SampleGallery extends Div {

    /** A sample belongs to the first mission whose pattern matches its file's name. */
    private static final List<Map.Entry<String, String>> MISSIONS = List.of(
            Map.entry("em1-.*", "Orion’s first flight, EM-1"),
            Map.entry("(altair|lander)-.*", "The Altair lander"),
            Map.entry("lm-.*", "The Apollo lunar module’s rendezvous"),
            Map.entry(".*", "Optical navigation near the Moon"));

    SampleGallery(Map<String, Item> samples, Function<Item, StudyCard> card) {
        addClassName("stack");
        Map<String, Item> rest = new TreeMap<>(samples);
        group(
                "Samples: the headline trades",
                "headlines",
                HeadlineTrades.NAMES.stream()
                        .map(rest::remove)
                        .filter(Objects::nonNull)
                        .map(card));
        for (Map.Entry<String, String> mission : MISSIONS) {
            group(
                    mission.getValue(),
                    "stack study-list",
                    List.copyOf(rest.keySet()).stream()
                            .filter(name -> name.matches(mission.getKey()))
                            .map(rest::remove)
                            .map(card));
        }
    }

    private void group(String title, String layout, Stream<StudyCard> cards) {
        Component[] drawn = cards.toArray(Component[]::new);
        if (drawn.length > 0) {
            add(new H2(title), div(layout, drawn));
        }
    }
}

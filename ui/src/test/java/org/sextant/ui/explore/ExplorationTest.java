package org.sextant.ui.explore;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.router.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.result.Factor;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Units;
import org.sextant.reports.tradespace.Dimension;
import org.sextant.reports.tradespace.Selection;
import org.sextant.reports.tradespace.TradeSpace;
import org.sextant.ui.session.ScreenPaths;

class ExplorationTest {
    private static final String TAB = "studies/1/explore?run=7";
    private static final String FACTOR = "a & b = σ";
    private static final TradeSpace SPACE = space();

    private final List<String> addresses = new ArrayList<>();

    @Property(seed = "1", tries = 100)
    void anAddressGivesBackTheSelectionThatMadeIt(
            @ForAll double from,
            @ForAll boolean open,
            @ForAll @AlphaChars @Chars({' ', '&', '%', '+', 'σ'}) String words) {
        Dimension factor = SPACE.factors().get(0);
        Selection made = Selection.ALL
                .withWords(words)
                .with(new Selection.Range(factor, from, open ? Double.POSITIVE_INFINITY : from));

        at(TAB).select(made);
        String address = addresses.get(addresses.size() - 1);

        assertThat(at(address).selection()).isEqualTo(made);
        assertThat(address).startsWith(TAB + "&").containsOnlyOnce("run=");
        assertThat(ScreenPaths.orHome(address)).as("after signing in").isEqualTo(address);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "~", "1", "2~1", "NaN~3", "x~y", "1~2~3"})
    void aRangeThatCannotBeReadSelectsEverything(String range) {
        assertThat(at(ScreenPaths.with(TAB, "metric.error", range)).selected().cardinality())
                .isEqualTo(3);
    }

    @Test
    void aPickedCaseKeepsItsColourWhenAnotherIsPutBack() {
        Exploration exploration = at(TAB);
        IntStream.of(0, 1, -1, 3).forEach(exploration::toggle);
        String second = exploration.picked().get(1);

        IntStream.of(0, 2).forEach(exploration::toggle);

        assertThat(exploration.picked()).containsOnlyKeys(1, 2).containsEntry(1, second);
        assertThat(exploration.picked().values()).doesNotHaveDuplicates();
    }

    private Exploration at(String address) {
        return new Exploration(SPACE, new Address(TAB, new Location(address).getQueryParameters(), addresses::add));
    }

    private static TradeSpace space() {
        List<Map<String, Object>> cases = IntStream.range(0, 3)
                .mapToObj(at -> Map.<String, Object>of(
                        "index",
                        at,
                        "name",
                        "case " + at,
                        "levels",
                        Map.of(FACTOR, "" + at),
                        "values",
                        Map.of("error", 1.0 + at),
                        "verdicts",
                        List.of()))
                .toList();
        Map<String, Object> results = Map.of(
                "format", 1,
                "factors", List.of(new Factor(FACTOR, List.of("0", "1", "2"), "km", List.of(0.0, 1.0, 2.0))),
                "metrics", List.of(new Metric("error", "Error", "dispersion", "km", "3-sigma", "")),
                "requirements", List.of(),
                "cases", cases);
        return new TradeSpace(new ObjectMapper().convertValue(results, StudyResults.class), Units.AS_TYPED);
    }
}

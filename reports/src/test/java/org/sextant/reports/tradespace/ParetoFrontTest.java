package org.sextant.reports.tradespace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.tradespace.Spaces.Point;

class ParetoFrontTest {
    @Property(seed = "1", tries = 200)
    void theFrontIsThePassingCasesThatNoOtherPassingCaseBeats(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int metrics,
            @ForAll @IntRange(min = 2, max = 40) int values) {
        List<Point> points = Spaces.cloud(new Random(seed), 60, values);
        double limit = 0.7 * values;
        TradeSpace space = Spaces.of(points, limit);

        List<Integer> passing = IntStream.range(0, points.size())
                .filter(at -> !points.get(at).metrics().isEmpty()
                        && points.get(at).metrics().get(0) <= limit)
                .boxed()
                .toList();
        List<Integer> unbeaten = passing.stream()
                .filter(at -> passing.stream().noneMatch(other -> beats(points.get(other), points.get(at), metrics)))
                .toList();

        assertThat(new ParetoFront(space, space.metrics().subList(0, metrics)).cases())
                .containsExactlyInAnyOrderElementsOf(unbeaten);
    }

    @Test
    void aFailingCaseIsNeitherDrawnNorAllowedToBeatAnother() {
        TradeSpace space =
                Spaces.of(List.of(Point.of(9, 1, 0), Point.of(4, 5, 0), Point.of(2, 7, 0), Point.of(4, 8, 0)), 5);
        ParetoFront front = ParetoFront.suggested(space).orElseThrow();

        assertThat(front.plot().series())
                .map(Plot.Series::cases)
                .containsExactly(List.of("case3"), List.of("case1", "case2"));
        assertThat(front.plot().note()).isEqualTo("Left out for failing: one case.");
        assertThat(front.sentence()).startsWith("The front holds two of the three cases that pass");
    }

    @Test
    void theSuggestionSkipsAMetricThatOnlyFollowsTheHeadline() {
        TradeSpace space = Spaces.of(List.of(Point.of(1, 1, 3), Point.of(2, 2, 2), Point.of(3, 3, 1)), 5);

        assertThat(ParetoFront.suggested(space).orElseThrow().metrics())
                .map(Dimension::name)
                .containsExactly("c dispersion", "a dispersion");
        assertThat(new ParetoFront(space, space.metrics().subList(0, 2)).sentence())
                .contains("nothing to trade");
    }

    @Test
    void aGainInTheFourthDigitIsNoMaterialTrade() {
        TradeSpace space = Spaces.of(List.of(Point.of(1, 18.43, 2), Point.of(2, 18.42, 1)), 5);

        assertThat(ParetoFront.suggested(space).orElseThrow().metrics())
                .map(Dimension::name)
                .containsExactly("c dispersion", "a dispersion");
    }

    private static boolean beats(Point one, Point other, int metrics) {
        return IntStream.range(0, metrics)
                        .allMatch(at -> one.metrics().get(at) <= other.metrics().get(at))
                && IntStream.range(0, metrics)
                        .anyMatch(at -> one.metrics().get(at) < other.metrics().get(at));
    }
}

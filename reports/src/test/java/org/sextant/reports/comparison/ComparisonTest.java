package org.sextant.reports.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.result.Finding.Crossing;
import org.sextant.reports.Invented;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Table;

class ComparisonTest {
    private static Comparison of(Invented first, Invented second) {
        return new Comparison(
                List.of(new Comparison.Run("Run 1", first.build()), new Comparison.Run("Run 2", second.build())));
    }

    private static List<String> lines(Table table) {
        return table.rows().stream()
                .map(row -> String.join("|", row.stream().map(Cell::text).toList()))
                .toList();
    }

    private static Invented crossingAt(double altitude, String noise) {
        return Invented.twoSensors()
                .input("Bias", "1 km", Basis.PUBLISHED)
                .input("Noise", noise, Basis.ASSUMED)
                .crossover(Map.of(), null, new Crossing(altitude, 2, "landmark", "horizon"));
    }

    @Test
    void onlyTheChangedInputIsListedAndTheFindingLeads() {
        Comparison comparison = of(crossingAt(3000, "6 km"), crossingAt(1500, "2 km"));

        assertThat(lines(comparison.inputs())).containsExactly("Sensor suite › camera|Noise|6 km|2 km");
        assertThat(comparison.summary())
                .isEqualTo(
                        "One input differs: camera noise (6 km → 2 km). From Run 1 to Run 2, crossover altitude goes from"
                                + " 3,000 km to 1,500 km, 50% less.");
        Plot overlay = (Plot) comparison.charts().get(0);
        assertThat(overlay.series()).hasSize(4);
        assertThat(overlay.points()).extracting(Plot.Point::x).containsExactly(3000.0, 1500.0);
    }

    @Test
    void aRepeatedRunIsSaidToBeTheSame() {
        assertThat(of(crossingAt(3000, "6 km"), crossingAt(3000, "6 km")).summary())
                .isEqualTo("The inputs are the same. Run 2 gives the same results as Run 1, to four digits.");
    }

    @Test
    void aCrossoverThatVanishesIsNotCalledTheSame() {
        Invented none = Invented.twoSensors().crossover(Map.of(), "landmark");

        assertThat(of(crossingAt(3000, "6 km"), none).summary())
                .contains("crossover altitude goes from 3,000 km to none");
    }

    @Test
    void aMetricInAnotherUnitIsConvertedAndOneOfAnotherDimensionIsKeptApart() {
        Invented kilometres = new Invented().result("one", 2);

        assertThat(lines(of(kilometres, new Invented("Position error", "m").result("other", 3000))
                        .metrics()))
                .containsExactly("Position error|Whole study|km, 3σ|2.000|3.000|+50.0%");
        assertThat(of(kilometres, new Invented("Angle", "deg").result("one", 2)).summary())
                .contains("no case and metric in common");
    }

    @Test
    void aChangedLimitOrBasisIsADifference() {
        Comparison comparison = of(
                new Invented().limit(2).input("Bias", "1 km", Basis.ASSUMED).result("one", 1),
                new Invented().limit(3).input("Bias", "1 km", Basis.PUBLISHED).result("one", 1));

        assertThat(lines(comparison.inputs()))
                .containsExactly(
                        "Sensor suite › camera|Bias|1 km (assumed)|1 km (published)",
                        "Requirements|Limit on position error|2 km|3 km");
    }

    @Test
    void aFixedInputIsSetAgainstEachLevelOfAnotherRunAndEachPartsRowsStayTogether() {
        Comparison comparison = of(
                new Invented().limit(2).input("Noise", "2 km", Basis.ASSUMED).result("one", 1),
                new Invented()
                        .input("Noise", "2 km", Basis.ASSUMED, "grade = fair")
                        .input("Noise", "6 km", Basis.ASSUMED, "grade = poor")
                        .input("Bias", "1 km", Basis.ASSUMED)
                        .result("one", 1));

        assertThat(lines(comparison.inputs()))
                .containsExactly(
                        "Sensor suite › camera|Noise|2 km|varies by case",
                        "Sensor suite › camera|Bias|–|1 km",
                        "Sensor suite › camera (grade = poor)|Noise|2 km|6 km",
                        "Requirements|Limit on position error|2 km|–");
    }

    @Test
    void oneRunIsNoComparison() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Comparison(List.of(new Comparison.Run("Run 1", new Invented().build()))))
                .withMessageContaining("from 2 to 6 runs");
    }
}

package org.sextant.reports.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Finding.Crossing;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.Invented;
import org.sextant.reports.figure.Bars;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Units;

class StudyFiguresTest {
    @Test
    void aFineGridIsDrawnAsAFewCurvesFromItsFirstLevelToItsLast() {
        int[] kilometres = IntStream.rangeClosed(1, 11).toArray();
        Invented grid = new Invented()
                .kilometres("offset", kilometres)
                .altitudes(IntStream.rangeClosed(1, 12).toArray());
        IntStream.range(0, 11 * 12)
                .forEach(at -> grid.result((1 + at / 12) + " km / " + (1 + at % 12) + " km", 1 + at));

        Plot plot = (Plot) new StudyFigures(grid.build()).answerChart().orElseThrow();

        assertThat(plot.series())
                .map(Plot.Series::name)
                .containsExactly("1 km", "3 km", "5 km", "7 km", "9 km", "11 km");
        assertThat(plot.series()).map(Plot.Series::colour).doesNotHaveDuplicates();
        assertThat(plot.note()).isEqualTo("The curves are for six of the levels of offset.");
    }

    private static final StudyResults CROSSOVER = Invented.twoSensors()
            .limit(2)
            .flown("TCM")
            .crossover(Map.of(), null, new Crossing(3400, 2.3, "landmark", "horizon"))
            .build();

    private final StudyFigures figures = new StudyFigures(CROSSOVER);

    @Test
    void aCrossoverIsDrawnAsBothCurvesOnLogAxesWithTheCrossingMarked() {
        Plot plot = (Plot) figures.answerChart().orElseThrow();

        assertThat(plot.series()).extracting(Plot.Series::name).containsExactly("landmark", "horizon");
        assertThat(plot.series().get(0).y()).containsExactly(0.05, 0.4, 9.0);
        assertThat(plot.x().logarithmic() && plot.y().logarithmic()).isTrue();
        assertThat(plot.y().title()).isEqualTo("Position error (km, 3σ)");
        assertThat(plot.points()).containsExactly(new Plot.Point("Crossover 3,400 km", 3400, 2.3));
        assertThat(plot.limits()).containsExactly(new Limit("Limit 2 km", 2));
    }

    @Test
    void theCasesBesideACrossoverAreTheKeyOnesAndKeepTheirSensorsColours() {
        List<Plot.Series> curves = ((Plot) figures.answerChart().orElseThrow()).series();

        Plot overlay = figures.overlaidHistories(figures.keyCases()).get(0);

        assertThat(figures.keyCases())
                .extracting(CaseResult::name)
                .containsExactly(
                        "landmark / 1000 km", "landmark / 10000 km", "horizon / 1000 km", "horizon / 10000 km");
        assertThat(overlay.series())
                .extracting(Plot.Series::colour)
                .containsExactly(
                        curves.get(0).colour(),
                        curves.get(0).colour(),
                        curves.get(1).colour(),
                        curves.get(1).colour());
    }

    @Test
    void aHistoryMarksBurnsShadesPassesAndKeepsZeroOffALogAxis() {
        Plot plot = figures.histories(CROSSOVER.cases().get(0)).get(0);

        assertThat(plot.x().unit()).isEqualTo("min");
        assertThat(plot.events()).containsExactly(new Plot.Event("TCM", 60));
        assertThat(plot.bands()).containsExactly(new Plot.Band(12, 48));
        assertThat(plot.y().logarithmic()).isTrue();
        assertThat(plot.series())
                .extracting(Plot.Series::y)
                .containsExactly(List.of(9.0, 0.1, 0.4), List.of(4.0, 0.1, 0.2));
    }

    @Test
    void aSensorsLaneSaysWhenItMeasuredAndWhyNot() {
        CaseResult first = CROSSOVER.cases().get(0);

        assertThat(figures.histories(first).get(0).lanes().get(0).stretches())
                .containsExactly(new Plot.Stretch(0, 30, ""), new Plot.Stretch(30, 120, "the Moon is in the way"));
        assertThat(figures.measurements(first).orElseThrow().rows().get(0))
                .extracting(Cell::text)
                .containsExactly("camera", "", "25.0%", "The Moon is in the way (75.0%)");
    }

    @Test
    void twoFactorsOfNamesGiveGroupedBarsWithAGapForAFailedCase() {
        Invented study = new Invented()
                .factor("suite", "a", "b")
                .factor("budget", "quiet", "noisy")
                .result("a / quiet", 1)
                .result("a / noisy", 2)
                .result("b / quiet", 3)
                .failure("b / noisy", "It diverged.");

        Bars bars = (Bars) new StudyFigures(study.build()).answerChart().orElseThrow();

        assertThat(bars.categories()).containsExactly("quiet", "noisy");
        assertThat(bars.series().get(1).bars()).extracting(Bars.Bar::value).containsExactly(3.0, null);
    }

    @Test
    void ofManyCasesTheBestAreDrawnAndTheChartSaysSo() {
        Invented study = new Invented();
        IntStream.range(0, 100).forEach(at -> study.result("case " + at, 200 - at));

        Bars bars = (Bars) new StudyFigures(study.build()).answerChart().orElseThrow();

        assertThat(bars.categories()).hasSize(24).startsWith("case 99");
        assertThat(bars.note()).isEqualTo("The best 24 of 100 cases.");
    }

    @Test
    void aChartNamesADispersionAsOne() {
        StudyResults results = Invented.twoSensors().metric("speed", "Speed").build();
        Measure speed = Measure.of(results, "speed", Units.AS_TYPED);

        assertThat(new MetricCharts(results, speed, Units.AS_TYPED).charts())
                .isNotEmpty()
                .allSatisfy(chart -> {
                    assertThat(chart.title()).startsWith("Speed dispersion against");
                    assertThat(((Plot) chart).y().name()).isEqualTo("Speed dispersion");
                });
    }
}

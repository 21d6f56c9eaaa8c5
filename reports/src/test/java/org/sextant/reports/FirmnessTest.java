package org.sextant.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sextant.reports.figure.Words.unbroken;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.result.Finding.Crossing;
import org.sextant.engine.result.MonteCarlo;
import org.sextant.engine.result.Sensitivity;
import org.sextant.engine.result.Sensitivity.Bar;
import org.sextant.engine.result.Sensitivity.End;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.analysis.SensitivityFigures;
import org.sextant.reports.figure.Tornado;
import org.sextant.reports.figure.Units;
import org.sextant.reports.study.Answer;

/** What tornadoes, allocations and Monte Carlo checks add to the answer and the reports. */
class FirmnessTest {
    private static final StudyResults FRAGILE = Invented.twoSensors()
            .crossover(Map.of(), null, new Crossing(3500, 2, "landmark", "horizon"))
            .set(
                    "sensitivities",
                    List.of(new Sensitivity(
                            "crossover-altitude",
                            "*",
                            "km",
                            3500.0,
                            "landmark",
                            List.of(
                                    new Bar(
                                            "a",
                                            "Horizon noise",
                                            Basis.CALIBRATED,
                                            "6 km",
                                            new End("3 km", 1700.0, unbroken("horizon wins at 2000 km"), ""),
                                            new End("12 km", 5300.0, "", "")),
                                    new Bar(
                                            "b",
                                            "Initial error",
                                            Basis.ASSUMED,
                                            "1 km",
                                            new End("0.5 km", null, "", "no crossover"),
                                            new End("2 km", 3000.0, "", ""))),
                            List.of("Epoch"))))
            .build();

    private static StudyResults simulated(double sampled, boolean agrees) {
        MonteCarlo.Check check = new MonteCarlo.Check("position", 1, sampled, 0.9, 1.1, agrees, "");
        return new Invented()
                .result("nominal", 1)
                .inEachCase("monteCarlo", new MonteCarlo(1000, 1, 0, agrees, List.of(check), List.of()))
                .build();
    }

    @Test
    void theAnswerSaysHowFarTheCrossoverMovesAndWhatChangesTheWinner() {
        assertThat(Answer.of(FRAGILE).details())
                .containsExactly(
                        "As each of two assumed or calibrated inputs goes over its range, crossover altitude moves"
                                + unbroken(
                                        " between 1,700 km (horizon noise at 3 km) and 5,300 km (horizon noise at 12 km). It has no single value with")
                                + unbroken(
                                        " initial error at 0.5 km. One input can change the winner: horizon noise."));
    }

    @Test
    void theTornadoIsInBothReportsAndKeepsAnEndWithNoValueEmpty() {
        Tornado tornado = new SensitivityFigures(
                        FRAGILE, FRAGILE.sensitivities().get(0), Units.AS_TYPED)
                .tornado()
                .orElseThrow();
        Report report = Report.of(FRAGILE, OfficeFiles.UNREVIEWED, ReportOptions.DEFAULT);

        assertThat(tornado.swings()).extracting(swing -> swing.low().result()).containsExactly(1700.0, null);
        assertThat(OfficeFiles.text(OfficeFiles.document(report))).contains("How firm is crossover altitude?", "Epoch");
        var chart = OfficeFiles.workbook(report)
                .getSheet("Sensitivity")
                .getDrawingPatriarch()
                .getCharts()
                .get(0);
        assertThat(chart.getCTChart()
                        .getPlotArea()
                        .getCatAxArray(0)
                        .getCrossesAt()
                        .getVal())
                .isEqualTo(3500);
    }

    @Test
    void anAllocationLeadsTheAnswerAndAnImpossibleOneNamesWhatBlocksIt() {
        StudyResults results = RealRun.run("""
                sextant: 1
                title: Two limits
                mission: library/circular-lunar-orbit.yaml
                suite: library/star-landmark.yaml
                budget: library/lunar-orbit-budget.yaml
                cases:
                  - {name: roomy, set: {allocation.margin: 10 %}}
                  - {name: tight, set: {allocation.margin: 90 %}}
                metrics:
                  - {id: error, title: Final error, of: navigation-error, quantity: position-rss, at: end, unit: km}
                requirements:
                  - {metric: error, at-most: 0.3 km}
                allocation: {margin: 10 %}
                """);
        Report report =
                Report.of(results, OfficeFiles.UNREVIEWED, ReportOptions.DEFAULT.withCases(List.of("roomy", "tight")));

        assertThat(Answer.of(results).headline())
                .containsIgnoringCase(results.cases().get(0).allocation().explanation());
        assertThat(Answer.of(results).details())
                .contains("An allocation exists in one of the two cases. There is none for tight.");
        assertThat(OfficeFiles.text(OfficeFiles.document(report)))
                .contains("How large each error may be: roomy", "Binds", "Blocks it");
        assertThat(OfficeFiles.texts(OfficeFiles.workbook(report).getSheet("Allocation")))
                .contains("Exists", "None");
    }

    @Test
    void agreementIsADetailAndFailedLinearityIsACaution() {
        assertThat(Answer.of(simulated(1.02, true)).details())
                .containsExactly(
                        "In 1,000 nonlinear simulations, position error agrees with the linear result to within sampling error.");
        assertThat(Answer.of(simulated(1.8, false)).cautions())
                .containsExactly(unbroken(
                                "Linearity fails: in 1,000 nonlinear simulations, position error is 1.8 km against a linear 1 km (3σ).")
                        + " Do not rely on the linear result for this case.");
    }
}

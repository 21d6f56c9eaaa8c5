package org.sextant.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sextant.engine.Fixtures;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Source;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.Flight;
import org.sextant.engine.result.ResultsCsv;
import org.sextant.engine.result.ResultsJson;
import org.sextant.engine.result.Sensitivity;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.study.Study;
import org.sextant.engine.study.StudyCase;

class TradeTest {
    /** Two cameras, of which the one with noise on the horizon suffers less as the altitude rises. */
    private static final String RIVALS = Fixtures.with(
            Fixtures.SMALL,
            "mission.burns:",
            "metrics.trim:",
            "suite.sensors.camera.horizon-noise: {sigma: 1 km, basis: assumed}",
            """
            factors:
              - {name: camera, sets: suite.sensors.camera.noise, levels: {sharp: 5 arcsec, blurred: 60 arcsec}}
              - {name: altitude, sets: mission.trajectory.altitude, levels: [1000 km, 3000 km]}""",
            "findings: [{id: switch, crossover-of: camera, along: altitude, metric: error}]");

    /** Noise-free coasting, where a radial error's size after a time has a closed form, against a fixed normal error. */
    private static final String WAVES = Fixtures.with(
            Fixtures.SMALL,
            "mission.burns:",
            "suite.sensors: []",
            "budget.disturbances:",
            "metrics: [{id: error, of: navigation-error, quantity: position-normal, at: end, unit: m}]",
            """
            factors:
              - name: start
                sets: budget.initial.knowledge
                levels:
                  displaced: {position: [0 m, 0 m, 100 m], velocity: [0 m/s, 0 m/s, 0 m/s], basis: assumed}
                  moving: {position: [0 m, 0 m, 0 m], velocity: [0 m/s, 0 m/s, 0.05 m/s], basis: published}
              - {name: length, sets: mission.end, levels: [0.02 rev, 0.23 rev]}""",
            "findings: [{id: switch, crossover-of: start, along: length, metric: error}]");

    private static double wavesCross(double displacement) {
        return Math.atan(displacement * Math.sqrt(SolarSystem.MOON.mu() / Math.pow(3737.4e3, 3)) / 0.05)
                / (2 * Math.PI);
    }

    @Test
    void aGridNamesItsCasesInFactorOrderAndALoneValueSetsOnlyTheSigma() {
        Study study = Fixtures.read(Fixtures.with(
                RIVALS,
                "factors.camera.sets: suite.sensors.camera.horizon-bias",
                "factors.camera.levels: {sharp: 5 m, blurred: 60 m}"));

        assertThat(study.cases())
                .map(StudyCase::name)
                .containsExactly("sharp / 1000 km", "sharp / 3000 km", "blurred / 1000 km", "blurred / 3000 km");
        assertThat(study.inputsOf(2)
                        .at(Address.parse("suite.sensors.camera.horizon-bias"))
                        .orElseThrow()
                        .content()
                        .toString())
                .contains("60 m", "gauss-markov");
    }

    @Test
    void aCrossoverIsRefinedToItsClosedForm() {
        assertThat(Fixtures.run(WAVES).findings().get(0).crossings())
                .singleElement()
                .satisfies(crossing -> {
                    assertThat(crossing.at()).isCloseTo(wavesCross(100), withinPercentage(0.3));
                    assertThat(List.of(crossing.betterBelow(), crossing.betterAbove()))
                            .containsExactly("moving", "displaced");
                });
    }

    @Test
    void severalCrossoversAndNoneAreReportedAsSuch() throws IOException {
        StudyResults several =
                Fixtures.run(Fixtures.with(WAVES, "factors.length.levels: [0.48 rev, 0.02 rev, 0.23 rev]"));
        StudyResults none = Fixtures.run(RIVALS);
        StringBuilder csv = new StringBuilder();
        ResultsCsv.write(none, csv);

        assertThat(several.findings().get(0).crossings().stream()
                        .mapToDouble(Finding.Crossing::at)
                        .toArray())
                .containsExactly(new double[] {wavesCross(100), 0.5 - wavesCross(100)}, within(5e-4));
        assertThat(none.findings().get(0).crossings()).isEmpty();
        assertThat(none.findings().get(0).alwaysBetter()).isEqualTo("sharp");
        assertThat(csv.toString())
                .startsWith("case,metric,value,unit,level,camera,altitude\nsharp / 1000 km,error,")
                .endsWith("*,switch,,km,,,\n");
    }

    @Test
    void theTornadoMovesAFindingAsItsClosedFormDoesAndLeavesPublishedInputsAlone() {
        Sensitivity tornado = Fixtures.run(Fixtures.with(
                        WAVES, "factors.length.levels: [0.02 rev, 0.1 rev, 0.23 rev]", "sensitivity: [{of: switch}]"))
                .sensitivities()
                .get(0);

        assertThat(tornado.bars()).singleElement().satisfies(bar -> {
            assertThat(bar.low().value()).isCloseTo(wavesCross(50), withinPercentage(0.3));
            assertThat(bar.high().value()).isCloseTo(wavesCross(200), withinPercentage(0.3));
            assertThat(List.of(bar.low().winnerChange(), bar.high().winnerChange()))
                    .containsExactly("", "moving wins at 0.1 rev");
        });
    }

    @Test
    void theTornadoUsesAStatedRangeAndNamesTheInputThatChangesTheWinner() {
        Sensitivity tornado = Fixtures.run(Fixtures.with(Fixtures.SMALL, "sensitivity: [{of: error}]", """
                cases:
                  - {name: vendor, set: {suite.sensors.camera.noise: {value: 8 arcsec, basis: assumed, range: [7 arcsec, 30 arcsec]}}}
                  - {name: heritage}"""))
                .sensitivities()
                .get(0);

        assertThat(tornado.winner()).isEqualTo("vendor");
        assertThat(tornado.bars()).singleElement().satisfies(bar -> {
            assertThat(bar.high().value())
                    .isEqualTo(Fixtures.value(
                            Fixtures.with(Fixtures.SMALL, "suite.sensors.camera.noise: 30 arcsec"), "error"));
            assertThat(bar.high().winnerChange()).isEqualTo("heritage wins");
        });
    }

    @Test
    void oneFailedCaseShowsItsCauseAndSparesTheOthers() {
        StudyResults results = Fixtures.run(Fixtures.with(
                Fixtures.SMALL,
                "requirements: [{metric: error, at-most: 3 km 3-sigma}]",
                "factors: [{name: burn, sets: mission.burns.trim.at, levels: [0.5 rev, 0.6 rev]}]"));

        assertThat(results.cases().get(0).failure()).contains("mission.burns.trim.aim", "singular");
        assertThat(results.cases().get(1).verdicts()).singleElement().satisfies(verdict -> {
            assertThat(verdict.limit()).isEqualTo(1000);
            assertThat(verdict.margin()).isEqualTo((1000 - Fixtures.value(Fixtures.SMALL, "error")) / 1000);
            assertThat(verdict.passes()).isTrue();
        });
    }

    @Test
    void aFrozenStudyGivesTheSameResultsCaseByCase() {
        Study study = Fixtures.sample("lm-rendezvous");
        StudyRunner frozen = new StudyRunner(Fixtures.read(study.frozen()));

        List<CaseResult> cases = IntStream.of(3, 1, 0, 2)
                .mapToObj(index -> ResultsJson.readCase(ResultsJson.toJson(frozen.runCase(index, Progress.NONE))))
                .toList();

        assertThat(ResultsJson.toJson(frozen.finish(cases, Progress.NONE))
                        .equals(ResultsJson.toJson(new StudyRunner(study).run(Progress.NONE))))
                .isTrue();
    }

    @Test
    void anExtendedStudyHasTheSameKeysForItsOldCasesAndCanAdoptTheirResults() {
        StudyRunner first = new StudyRunner(Fixtures.read(RIVALS));
        StudyRunner extended = new StudyRunner(Fixtures.read(
                Fixtures.with(RIVALS, "title: More", "factors.altitude.levels: [500 km, 1000 km, 3000 km]")));

        assertThat(extended.caseKey(1)).isEqualTo(first.caseKey(0)).isNotEqualTo(first.caseKey(1));
        assertThat(extended.adopt(1, first.runCase(0, Progress.NONE))).isEqualTo(extended.runCase(1, Progress.NONE));
        for (String change : List.of(
                "metrics.error.unit: km",
                "breakdown: all",
                "monte-carlo: all",
                "requirements: [{metric: error, at-most: 1 km}]")) {
            assertThat(new StudyRunner(Fixtures.read(Fixtures.with(RIVALS, change))).caseKey(0))
                    .as(change)
                    .isNotEqualTo(first.caseKey(0));
        }
    }

    @Test
    void cancellingStopsARunPartWay() {
        AtomicInteger updates = new AtomicInteger();
        Progress impatient = new Progress() {
            @Override
            public void update(double fraction, String stage) {
                updates.incrementAndGet();
            }

            @Override
            public boolean cancelled() {
                return updates.get() >= 3;
            }
        };

        assertThatThrownBy(() -> new StudyRunner(Fixtures.sample("altair-descent")).run(impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(updates.get()).isLessThan(3 + Runtime.getRuntime().availableProcessors());
    }

    @Test
    void aWhatIfEqualsARunWithTheTruthScaledAndItsRerunRetunesTheFilter() {
        String study = Fixtures.with(
                Fixtures.SMALL,
                "breakdown: all",
                "budget.engines.main.sized-on: nominal",
                "requirements: [{metric: error, at-most: 300 m}]");
        StudyResults results = Fixtures.run(study);
        Map<String, Double> multipliers = Map.of("suite.camera.noise", 5.0, "budget.disturbances.noise", 0.5);

        WhatIf whatIf = WhatIf.of(results, results.cases().get(0), multipliers);
        StudyResults rerun = Fixtures.run(WhatIf.rerun(Fixtures.read(study), 0, multipliers));

        CaseResult scaled = Fixtures.only(Fixtures.with(
                study,
                "suite.sensors.camera.noise: {sigma: 10 arcsec, true-scale: 5}",
                "budget.disturbances.noise.true-scale: 0.5"));
        for (String metric : List.of("error", "miss", "trim")) {
            assertThat(whatIf.values().get(metric))
                    .as(metric)
                    .isCloseTo(scaled.values().get(metric), withinPercentage(1e-6));
        }
        assertThat(whatIf.verdicts().get(0).margin())
                .isCloseTo(scaled.verdicts().get(0).margin(), within(1e-9));
        assertThat(whatIf.planes().get(0).total().xy())
                .isCloseTo(scaled.breakdown().planes().get(0).plane().total().xy(), withinPercentage(1e-6));
        assertThat(rerun.cases().get(0).values())
                .isEqualTo(results.cases().get(0).values());
        assertThat(rerun.cases().get(1).values().get("error"))
                .isEqualTo(Fixtures.value(
                        Fixtures.with(
                                study,
                                "suite.sensors.camera.noise: 50 arcsec",
                                "budget.disturbances.noise.density: 2.5e-8 m^2/s^3"),
                        "error"))
                .isLessThan(whatIf.values().get("error"));
    }

    @Test
    void passesEndBeforeTheirBurnsAndNoneIsFurtherApartThanTheLongestGap() {
        Flight flight = MissionPreview.of(Source.read(Fixtures.SAMPLES.resolve("library/orion-em1.yaml")));
        List<Double> ends = flight.passes().stream().map(Flight.Pass::to).toList();

        flight.marks().stream()
                .filter(Flight.Mark::burn)
                .forEach(burn ->
                        assertThat(ends).anySatisfy(end -> assertThat(end).isCloseTo(burn.hours() - 1, within(1e-5))));
        assertThat(IntStream.range(1, ends.size())
                        .mapToDouble(index -> ends.get(index) - ends.get(index - 1))
                        .max()
                        .orElseThrow())
                .isBetween(20.0, 24.0);
    }
}

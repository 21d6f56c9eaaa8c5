package org.sextant.engine.analysis.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.result.Allocation;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Ellipse;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.Part;

class AllocatorTest {
    /** Two sources, whose ellipses lie across each other and across the tilted limit. */
    private static final String TWO = Fixtures.with(
            Fixtures.SMALL,
            "mission.burns:",
            "mission.end: 400 s",
            "suite.sensors: []",
            "budget.disturbances:",
            "budget.engines:",
            "breakdown: all",
            "budget.initial.knowledge: {position: [100 m, 0 m, 0 m], velocity: [0 m/s, 0.25 m/s, 0 m/s]}",
            """
            metrics:
              - {id: t, of: dispersion, quantity: position-transverse, at: end, unit: km}
              - {id: r, of: dispersion, quantity: position-radial, at: end, unit: km}""",
            "allocation: {margin: 0 %, sources: [{source: budget, least: 0.1, most: 30}], ellipses: [{name: box, x: t, x-at-most: 1.5 km, y: r, y-at-most: 1.2 km, correlation: -0.8}]}");

    private static final String SENSORS = Fixtures.with(
            Fixtures.SMALL,
            "allocation: {sources: [{source: budget.initial, fixed: 1}]}",
            "requirements: [{metric: error, at-most: 600 m}, {metric: trim, at-most: 4 m/s}]");

    @Test
    void itMatchesBruteForce() {
        CaseResult result = Fixtures.only(TWO);
        List<Ellipse> shares = result.breakdown().planes().get(0).shares();
        double[] best = {0, 0};

        for (double first = 0.01; first < 40; first += 0.005) {
            // The ellipse fits while limit − Σ w C stays positive semidefinite.
            for (double step = 32, second = 0; step > 1e-6; step /= 2) {
                double tried = second + step;
                double xx = 0.25
                        - first * shares.get(0).xx()
                        - tried * shares.get(1).xx();
                double xy = -0.8 * 0.5 * 0.4
                        - first * shares.get(0).xy()
                        - tried * shares.get(1).xy();
                double yy = 0.16
                        - first * shares.get(0).yy()
                        - tried * shares.get(1).yy();
                if (xx >= 0 && xx * yy >= xy * xy) {
                    second = tried;
                    best = second >= 0.01 && first + second > best[0] + best[1] ? new double[] {first, second} : best;
                }
            }
        }

        double[] weights = result.allocation().sources().stream()
                .mapToDouble(source -> source.multiplier() * source.multiplier())
                .toArray();
        assertThat(best[0]).as("the optimum lies inside the bounds").isBetween(0.1, 39.0);
        assertThat(best[1]).isGreaterThan(0.1);
        assertThat(weights[0] + weights[1]).isCloseTo(best[0] + best[1], withinPercentage(0.01));
        assertThat(result.allocation().requirements().get(0).after()).isBetween(0.9999, 1.0);
    }

    @Property(seed = "13", tries = 8)
    void theSavedBudgetAndSuiteNeverBreakARequirementOrABound(
            @ForAll @IntRange(min = 150, max = 600) int error,
            @ForAll @IntRange(min = 8, max = 40) int decimetres,
            @ForAll @IntRange(min = 0, max = 30) int margin,
            @ForAll boolean normalised) {
        String study = Fixtures.with(
                Fixtures.SMALL,
                "metrics.believed: {id: mean, of: navigation-error, quantity: velocity-rss, mean-over: last 1 h}",
                "requirements: [{metric: error, at-most: " + error + " m}, {metric: trim, at-most: " + decimetres / 10.0
                        + " m/s}, {metric: miss, at-most: 2 km}, {metric: mean, at-most: 0.35 m/s}]",
                "allocation: {margin: " + margin + " %, cost: " + (normalised ? "normalised" : "sum")
                        + ", sources: [{source: budget, least: 0.05}, {source: suite, least: 0.05}]}");

        Allocation allocation = Fixtures.only(study).allocation();

        assertThat(allocation.feasible()).isTrue();
        assertThat(allocation.sources())
                .allSatisfy(source -> assertThat(source.multiplier()).isBetween(source.least(), source.most()));
        assertThat(allocation.requirements()).anyMatch(Allocation.Check::binding);
        Node saved = Yaml.read(new Source("", Fixtures.with(study, "allocation:")))
                .put("budget", Yaml.read(new Source("", allocation.budget())))
                .put("suite", Yaml.read(new Source("", allocation.suite())));
        assertThat(Fixtures.only(Yaml.write(saved)).verdicts())
                .hasSize(4)
                .allSatisfy(verdict -> assertThat(verdict.margin()).isGreaterThanOrEqualTo(margin / 100.0 - 1e-12));
    }

    @Test
    void realSensorErrorsAreAllocatedAndAFixedSourceStays() {
        Allocation allocation = Fixtures.only(SENSORS).allocation();

        assertThat(allocation.sources())
                .filteredOn(source -> source.id().startsWith("budget.initial"))
                .hasSize(2)
                .allMatch(source -> source.multiplier() == 1);
        assertThat(allocation.sources())
                .filteredOn(source -> source.id().startsWith("suite"))
                .anyMatch(source -> source.multiplier() > 1.1);
        assertThat(Part.SUITE.check(new Source("", allocation.suite()))).isEmpty();
        assertThat(allocation.suite()).contains("Allocated: ", "basis: assumed");
    }

    @Test
    void presetsSetTheBoundsAndSurvivabilityRelaxesAllButDeltaV() {
        Allocation allocation = Fixtures.only(
                        Fixtures.with(SENSORS, "allocation: {stage: flight-readiness, limits: survivability}"))
                .allocation();

        assertThat(allocation.requirements()).map(Allocation.Check::allowed).containsExactly(2.5, 0.9);
        assertThat(allocation.sources())
                .allSatisfy(source -> assertThat(source.most())
                        .isEqualTo(Math.sqrt(source.id().startsWith("suite") ? 10 : 1.05)));
    }

    @Test
    void theNormalisedCostGivesLessToASourceThatOverfillsALimitAlone() {
        String tight = Fixtures.with(
                TWO,
                "allocation.ellipses.box.x-at-most: 0.15 km",
                "allocation.ellipses.box.y-at-most: 0.12 km",
                "allocation.sources.1.least: 0.01");
        ToDoubleFunction<String> sum = study -> Fixtures.only(study).allocation().sources().stream()
                .mapToDouble(source -> Math.pow(source.multiplier(), 2))
                .sum();

        assertThat(sum.applyAsDouble(Fixtures.with(tight, "allocation.cost: normalised")))
                .isLessThan(0.999 * sum.applyAsDouble(tight));
    }

    @Test
    void anInfeasibleProblemNamesTheRequirementAndItsSources() {
        Allocation allocation = new StudyRunner(Fixtures.sample("em1-outbound-requirements"))
                .runCase(8, Progress.NONE)
                .allocation();

        assertThat(allocation.feasible()).isFalse();
        assertThat(allocation.budget()).isNull();
        assertThat(allocation.explanation())
                .contains("OTC-1 ΔV dispersion is at 104%", "Initial dispersion › Position")
                .doesNotContain("OTC-2");
    }

    @Test
    void theReturnLegHasTheWeightsThatItsPageGives() {
        Allocation allocation = new StudyRunner(Fixtures.sample("em1-return-requirements"))
                .runCase(0, Progress.NONE)
                .allocation();

        assertThat(allocation.sources().stream()
                        .mapToDouble(source -> Math.pow(source.multiplier(), 2))
                        .toArray())
                .containsExactly(new double[] {9.57, 0.5, 10, 0.5, 0.5, 10, 6.98}, within(0.01));
    }

    @Test
    void aStatedErrorIsWhatABurnIsAimedWithAndSamplesAgree() {
        CaseResult result = Fixtures.only(
                Fixtures.with(
                        Fixtures.SMALL,
                        "budget.disturbances:",
                        "budget.engines:",
                        "suite.sensors: []",
                        "monte-carlo: {cases: all, samples: 200}",
                        "mission.trajectory: {type: state, position: [4000000 km, 0 km, 0 km], velocity: [0 m/s, 30 m/s, 0 m/s]}",
                        "mission.end: 1500 s",
                        "mission.burns.trim.at: 500 s",
                        "budget.stated-navigation: [{name: early, during: start to 600 s, position: 30 m, velocity: 4 cm/s}, {name: late, during: 600 s to end, position: 7 m, velocity: 0 m/s}]"));

        assertThat(result.values().get("miss")).isCloseTo(50, withinPercentage(1e-4));
        assertThat(result.values().get("error")).isCloseTo(7 * Math.sqrt(3), withinPercentage(1e-6));
        assertThat(result.monteCarlo().agrees()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            allocation.sources.1.source: budget.initial.knowlege.position | Did you mean 'budget.initial.knowledge.position'?
            allocation.sources.1.least: 40 | above its most
            allocation.ellipses.box.y-at-most: 4 deg | is an angle
            metrics.r.quantity: position-rss | one component
            metrics.r.at: 1 h | the same 'at'
            allocation.ellipses: [] | nothing to allocate
            """)
    void badInputSaysWhy(String change, String cause) {
        assertThatThrownBy(() -> Fixtures.read(Fixtures.with(TWO, change)))
                .hasMessageContaining("allocation")
                .hasMessageContaining(cause);
    }
}

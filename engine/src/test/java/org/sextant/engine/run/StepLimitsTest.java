package org.sextant.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Problem;
import org.sextant.engine.result.CaseResult;

class StepLimitsTest {
    @Test
    void heldNoiseLeavesTheLimitOfABreakdownWhereWhiteNoiseHasIt() {
        String crowded = Fixtures.with(Fixtures.SMALL, "mission.step: 0.2 s", "breakdown: all");
        Function<String, List<String>> refusals = study -> new StudyRunner(Fixtures.read(study))
                .check().stream().map(Problem::message).toList();

        assertThat(refusals.apply(Fixtures.with(
                        crowded,
                        "budget.disturbances.noise: {name: noise, type: held-noise, sigma: 1 ug, held-for: 60 s}")))
                .isNotEmpty()
                .isEqualTo(refusals.apply(crowded));
    }

    private static StudyRunner runner(String... changes) {
        return new StudyRunner(Fixtures.read(Fixtures.with(Fixtures.SMALL, changes)));
    }

    /** A revolution takes 20,503 s, so only 0.1 s over three of them passes 500,000. */
    @Test
    void theOneCombinationThatIsTooLargeIsNamedAsTheFullCheckNamesIt() {
        StudyRunner runner = runner("""
                factors:
                  - {name: length, sets: mission.end, levels: [1 rev, 3 rev, 0.7 rev]}
                  - {name: rate, sets: suite.sensors.camera.interval, levels: [0.1 s, 600 s]}
                  - {name: vent, sets: budget.disturbances.vent.time-constant, levels: [900 s, 1 h]}""");

        assertThatThrownBy(runner::checkSize)
                .hasMessageContaining("the limit is 500,000")
                .hasMessageEndingWith("(case 3 rev / 0.1 s / 900 s and 1 more)")
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.problems()).isEqualTo(runner.check()));
    }

    @Test
    void aMissionThatEndsAtAnEventIsFlownToCountItsSteps() {
        StudyRunner runner = runner(
                "mission.burns:",
                "metrics.trim:",
                "mission.trajectory: {type: elements, semi-major-axis: 4000 km, eccentricity: 0.2}",
                "mission.events: [{name: top, type: apoapsis}]",
                "mission.end: top",
                "factors: [{name: step, sets: mission.step, between: [100 s, 0.01 s], steps: 30}]");

        assertThatThrownBy(runner::checkSize).hasMessageContainingAll("more steps than the limit", "(case 0.01 s)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "suite.sensors.camera.fails-at: 1 s",
                "suite.sensors.camera.during: start to 1 s",
                "mission.passes: [{name: brief, type: window, from: start, length: 1 s}]"
            })
    void onlyTheMeasurementsThatAreDueCount(String brief) {
        String rapid = "suite.sensors.camera.interval: 0.01 s";
        assertThatThrownBy(runner(rapid)::checkSize).hasMessageContaining("the limit is 500,000");

        StudyRunner runner = runner(rapid, brief);
        runner.checkSize();

        assertThat(runner.runCase(0, Progress.NONE).succeeded()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sets: mission.end, levels: [1 rev, 500 d]",
                "sets: suite.sensors.camera.during, levels: [start to end, end to start]"
            })
    void aCaseThatFailsInAnotherWayDoesNotHoldUpTheRest(String factor) {
        StudyRunner runner = runner("factors: [{name: choice, " + factor + "}]");

        runner.checkSize();

        assertThat(runner.run(Progress.NONE).cases()).map(CaseResult::succeeded).containsExactly(true, false);
    }
}

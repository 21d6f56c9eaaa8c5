package org.sextant.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sextant.engine.Fixtures;
import org.sextant.engine.result.KeyInputs;
import org.sextant.engine.result.StudyResults;

class FurtherAnalysisTest {
    private static final String STUDY = Fixtures.with(
            Fixtures.SMALL,
            "suite.sensors.camera.noise: {sigma: 10 arcsec, basis: assumed}",
            "budget.disturbances.vent.basis: calibrated",
            "factors: [{name: rate, sets: suite.sensors.camera.interval, levels: [300 s, 600 s]}]");
    private static final StudyResults RESULTS = Fixtures.run(STUDY);

    private static StudyResults found(FurtherAnalysis request, String study) {
        return new StudyRunner(request.study(Fixtures.read(study))).run(Progress.NONE);
    }

    @Test
    void whatIsAttachedIsWhatTheStudyWouldHaveGivenHadItAsked() {
        StudyResults attached = RESULTS;
        for (FurtherAnalysis request : List.of(
                FurtherAnalysis.breakdown("600 s", true),
                FurtherAnalysis.breakdown("600 s", false),
                FurtherAnalysis.monteCarlo("600 s", "50", "7"),
                FurtherAnalysis.tornado("error", "600 s"))) {
            StudyResults found = found(request, STUDY);
            assertThat(FurtherAnalysis.objection(RESULTS, request.loneCase(), found))
                    .isEmpty();
            attached = FurtherAnalysis.attach(attached, request.loneCase(), found);
        }
        assertThat(attached)
                .isEqualTo(Fixtures.run(Fixtures.with(
                        STUDY,
                        "breakdown: {cases: [600 s], over-time: [600 s]}",
                        "monte-carlo: {cases: [600 s], samples: 50, seed: 7}",
                        "sensitivity: [{of: error, case: 600 s}]")));
    }

    @Test
    void anAnalysisWithOtherNumbersOrAWrongRequestIsRefused() {
        FurtherAnalysis request = FurtherAnalysis.breakdown("600 s", false);
        assertThat(FurtherAnalysis.objection(
                                RESULTS,
                                request.loneCase(),
                                found(request, Fixtures.with(STUDY, "suite.sensors.camera.noise: 20 arcsec")))
                        .orElseThrow())
                .contains("other numbers");
        assertThatThrownBy(() -> found(FurtherAnalysis.breakdown("60 s", false), STUDY))
                .hasMessageContaining("no case '60 s'");
        assertThatThrownBy(() -> found(FurtherAnalysis.monteCarlo("600 s", "1000000", ""), STUDY))
                .hasMessageContaining("samples")
                .hasMessageNotContaining("line");
    }

    @Test
    void theBaselineIsTheLevelThatTheStudyStatesAndItsKeyInputsHaveTheirShareOfTheVariance() {
        assertThat(RESULTS.baseline()).isEqualTo("600 s");
        assertThat(Fixtures.run(Fixtures.with(STUDY, "factors.rate.levels: [300 s, 900 s]"))
                        .baseline())
                .isNull();

        KeyInputs key = RESULTS.keyInputs();
        assertThat(key.inputs()).isNotEmpty().allSatisfy(each -> {
            // With the filter as it is, an error that is truly absent takes its share away, and a trace of the burn's
            // error.
            String absent =
                    Fixtures.with(STUDY, "factors:", each.input().address().replace(".sigma", ".true-scale") + ": 0");
            assertThat(each.share())
                    .isCloseTo(
                            1
                                    - Math.pow(
                                            Fixtures.value(absent, key.metric())
                                                    / RESULTS.cases()
                                                            .get(1)
                                                            .values()
                                                            .get(key.metric()),
                                            2),
                            within(1e-3));
        });
    }
}

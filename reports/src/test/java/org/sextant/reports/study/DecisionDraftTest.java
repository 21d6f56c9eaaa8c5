package org.sextant.reports.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.document.Source;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.sextant.reports.Invented;

class DecisionDraftTest {
    private static StudyResults run(String trade) {
        String text = """
                sextant: 1
                title: Orbit
                mission: library/circular-lunar-orbit.yaml
                budget: library/lunar-orbit-budget.yaml
                suite:
                  sensors: [{name: camera, type: star-horizon, interval: 300 s, noise: 10 arcsec, lighting: ignored}]
                metrics: [{id: error, of: navigation-error, quantity: position-rss, at: end, unit: km}]
                requirements: [{metric: error, at-most: 100000 km}]
                """ + trade;
        return new StudyRunner(
                        Study.read(new Source("", text), References.besides(Path.of("../sample-studies/study.yaml"))))
                .run(Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cases: [{name: nominal}, {name: blind, set: {suite.sensors.camera.fails-at: 1 h}}]",
                "factors: [{name: loss, sets: suite.sensors.camera.fails-at, levels: [1 h, 2 h]}]",
                "factors: [{name: loss, sets: suite.sensors.camera.fails-at, levels: {early: start, late: end}}]"
            })
    void nobodyChoosesWhenASensorFails(String trade) {
        DecisionDraft draft = DecisionDraft.of(run(trade));

        assertThat(draft.chosenCase()).isEmpty();
        assertThat(draft.reasons()).startsWith("Every case meets the limit");
    }

    @Test
    void oneFailureAmongSeveralDesignsLeavesAChoice() {
        StudyResults results = run("""
                cases:
                  - {name: nominal}
                  - {name: blind, set: {suite.sensors.camera.fails-at: 1 h}}
                  - {name: slow, set: {suite.sensors.camera.interval: 900 s}}
                  - {name: fast, set: {suite.sensors.camera.interval: 60 s}}
                """);

        assertThat(DecisionDraft.of(results).chosenCase()).isNotEmpty();
    }

    @Test
    void aQuestionAboutContingenciesGetsWhatPassesAndWhatFails() {
        DecisionDraft draft = DecisionDraft.of(new Invented()
                .set("question", "Which contingencies can we survive?")
                .limit(1)
                .result("nominal", 0.2)
                .result("missed pass", 3)
                .build());

        assertThat(draft.chosenCase()).isEmpty();
        assertThat(draft.reasons()).containsSubsequence("fails", "missed pass", "passes", "nominal");
    }
}

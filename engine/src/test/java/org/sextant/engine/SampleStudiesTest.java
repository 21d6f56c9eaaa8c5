package org.sextant.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.PublishedFigure;
import org.sextant.engine.result.ResultsJson;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.unit.Digits;

/** Each sample runs without a failed case, says what its inputs rest on, and lies within its accepted bounds. */
class SampleStudiesTest {
    private static final Map<String, StudyResults> RESULTS = new HashMap<>();

    static List<String> samples() throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.SAMPLES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    private static StudyResults results(String sample) {
        return RESULTS.computeIfAbsent(sample, name -> new StudyRunner(Fixtures.sample(name)).run(Progress.NONE));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyTypedInputStatesItsBasis(String sample) {
        assertThat(Fixtures.sample(sample).inputs())
                .filteredOn(input -> input.basis() == Basis.UNSTATED)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyCaseSucceedsAndSurvivesJson(String sample) {
        StudyResults results = results(sample);

        assertThat(results.cases()).extracting(CaseResult::failure).containsOnlyNulls();
        String json = ResultsJson.toJson(results);
        assertThat(json).doesNotContain("NaN", "Infinity");
        assertThat(ResultsJson.readStudy(json).equals(results)).isTrue();
    }

    @ParameterizedTest(name = "{0}: {2} of {1}")
    @org.junit.jupiter.params.provider.CsvFileSource(resources = "/sample-bounds.csv", numLinesToSkip = 1)
    void theValueLiesWithinItsBounds(
            String sample, String name, String metric, String over, String unit, double low, double high) {
        StudyResults results = results(sample);
        ToDoubleFunction<String> value =
                caseName -> results.caseNamed(caseName).orElseThrow().values().get(metric);

        if (name.equals("*")) {
            assertThat(results.findings()).singleElement().satisfies(finding -> {
                assertThat(List.of(finding.id(), finding.unit())).containsExactly(metric, unit);
                assertThat(finding.crossings())
                        .singleElement()
                        .satisfies(crossing -> assertThat(crossing.at()).isBetween(low, high));
            });
        } else if (over == null) {
            assertThat(results.metric(metric).orElseThrow().unit()).isEqualTo(unit);
            assertThat(value.applyAsDouble(name)).isBetween(low, high);
        } else {
            assertThat(value.applyAsDouble(name) / value.applyAsDouble(over)).isBetween(low, high);
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void noInputOfASampleIsIdle(String sample) {
        assertThat(results(sample).cautions())
                .hasSizeLessThanOrEqualTo(3)
                .noneMatch(caution -> caution.message().contains("no effect"));
    }

    @Test
    void theValidationPageHasEachPublishedFigureBesideOurs() throws IOException {
        String page = Files.readString(Path.of("..", "docs", "validation.md"));

        for (String sample : samples()) {
            assertThat(page).contains("`" + sample + "`");
            for (PublishedFigure figure : results(sample).published()) {
                assertThat(page)
                        .contains("| " + figure.caseName().replace("*", "all") + " | " + figure.metric() + " | "
                                + figure.unit() + " | " + Digits.significant(figure.published(), 6) + " | "
                                + Digits.significant(figure.ours(), 3) + " |");
            }
        }
    }

    @Test
    void theTrackerBeatsTheRadarOnceTheTargetIsWellKnown() {
        StudyResults known = Fixtures.run(Fixtures.with(
                Fixtures.sample("lm-rendezvous").frozen(),
                "budget.target.position: [300 ft, 300 ft, 300 ft]",
                "budget.target.velocity: [0.3 ft/s, 0.3 ft/s, 0.3 ft/s]"));

        ToDoubleFunction<StudyResults> lead = results ->
                results.caseNamed("range radar").orElseThrow().values().get("mean-relative-position")
                        - results.caseNamed("tracker").orElseThrow().values().get("mean-relative-position");
        assertThat(lead.applyAsDouble(results("lm-rendezvous"))).isNegative();
        assertThat(lead.applyAsDouble(known)).isPositive();
    }

    @Test
    void theHistoriesSayWhyASensorWasNotMeasuring() {
        BiFunction<String, String, Set<String>> obstacles =
                (sample, name) -> results(sample).caseNamed(name).orElseThrow().history().activity().stream()
                        .flatMap(lane ->
                                lane.stretches().stream().map(stretch -> lane.name() + ": " + stretch.obstacle()))
                        .collect(Collectors.toSet());

        assertThat(obstacles.apply("lm-contingencies", "tracker / late launch"))
                .contains(
                        "sensor: ",
                        "sensor: the target is out of range",
                        "sensor: the Sun is too near the line of sight");

        assertThat(obstacles.apply("altair-lunar-orbit", "nominal"))
                .contains("ground: Madrid: ", "ground: Usuda: the vehicle is below its mask");
        assertThat(obstacles.apply("altair-cruise", "ground outage"))
                .contains("ground: it has failed", "wide camera: it is switched off");
        assertThat(obstacles.apply("polar-orbit-occultation", "star-landmark"))
                .contains("star camera: the landmarks in view are dark");
        assertThat(obstacles.apply("em1-pass-length", "1 h"))
                .containsExactlyInAnyOrder("camera: ", "camera: no measurement is scheduled");
    }
}

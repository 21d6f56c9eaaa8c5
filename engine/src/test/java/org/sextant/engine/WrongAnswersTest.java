package org.sextant.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.sextant.engine.document.Source;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Caution;
import org.sextant.engine.result.MonteCarlo;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;

/** Small studies, as a new user writes them, whose right values come from a separate implementation or from each other. */
class WrongAnswersTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "wrong-answers");
    private static final Map<String, StudyResults> RESULTS = new ConcurrentHashMap<>();

    @ParameterizedTest(name = "{0}: {2} of {1} {3} {4}")
    @CsvFileSource(resources = "/wrong-answers/expected.csv", numLinesToSkip = 1)
    void theAnswerIsRight(String study, String name, String metric, String relation, String against, Double tolerance) {
        StudyResults results = RESULTS.computeIfAbsent(study, WrongAnswersTest::run);
        CaseResult result = results.caseNamed(name).orElseThrow();
        assertThat(result.failure()).isNull();
        List<String> cautioned = results.cautions().stream()
                .filter(caution -> name.equals(caution.caseName()))
                .map(Caution::path)
                .toList();
        Supplier<Double> ratio = () -> result.values().get(metric)
                / results.caseNamed(against)
                        .map(other -> other.values().get(metric))
                        .orElseGet(() -> Double.valueOf(against));
        switch (relation) {
            case "equals" -> assertThat(ratio.get()).isCloseTo(1, within(tolerance));
            case "differs" -> assertThat(ratio.get()).isNotCloseTo(1, within(tolerance));
            case "above" -> assertThat(ratio.get()).isGreaterThan(1 - tolerance);
            case "caution" -> assertThat(cautioned).anyMatch(path -> path.contains(against));
            case "caution-or-differs" -> assertThat(cautioned).contains("budget.initial.dispersion");
            case "simulation-agrees" ->
                assertThat(result.monteCarlo().checks()).hasSize(6).allMatch(MonteCarlo.Check::agrees);
            default -> throw new IllegalArgumentException(relation);
        }
    }

    private static StudyResults run(String study) {
        Study read = Study.read(
                Source.read(FOLDER.resolve(study + ".yaml")), References.besides(Fixtures.SAMPLES.resolve("any.yaml")));
        return new StudyRunner(read).run(Progress.NONE);
    }
}

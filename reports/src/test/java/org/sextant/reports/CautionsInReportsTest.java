package org.sextant.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.result.Caution;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.StudyRunner;

class CautionsInReportsTest {
    /** Each sensor states no noise, and so draws one caution. */
    private static StudyResults withMuteSensors(int count) {
        return RealRun.run("""
                sextant: 1
                title: Mute sensors
                mission: library/circular-lunar-orbit.yaml
                budget: library/lunar-orbit-budget.yaml
                suite: {sensors: %s}
                metrics: [{id: position, of: navigation-error, quantity: position-rss, at: 1 min}]
                """.formatted(IntStream.rangeClosed(1, count)
                .mapToObj(index -> "{name: radar " + index + ", type: altimeter, interval: 1 h}")
                .toList()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void bothReportsHoldEveryCautionAndNameTheEnginesBuild(int count) {
        StudyResults results = withMuteSensors(count);
        Report report = Report.of(results, OfficeFiles.UNREVIEWED, ReportOptions.DEFAULT);
        String summary =
                String.join("\n", OfficeFiles.texts(OfficeFiles.workbook(report).getSheet("Summary")));

        assertThat(results.cautions()).hasSize(count);
        assertThat(List.of(summary, OfficeFiles.text(OfficeFiles.document(report))))
                .allSatisfy(text -> assertThat(text)
                        .contains(results.cautions().stream()
                                .map(Caution::message)
                                .toList())
                        .contains(StudyRunner.engineBuild()));
    }
}

package org.sextant.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.Sensors;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.study.Part;

class MissionFitTest {
    private static Source item(String name) {
        return Source.read(Fixtures.SAMPLES.resolve("library/" + name + ".yaml"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        circular-lunar-orbit | SUITE  | star-landmark        | SUITS       | ""
        circular-lunar-orbit | SUITE  | lm-tracker           | CANNOT_WORK | has none
        circular-lunar-orbit | SUITE  | altair-descent-suite | CANNOT_WORK | another mission's events
        circular-lunar-orbit | BUDGET | lunar-orbit-budget   | SUITS       | ""
        circular-lunar-orbit | BUDGET | orion-em1-budget     | WORKS       | no error of the Moon's gravity
        altair-descent       | SUITE  | altair-descent-suite | SUITS       | ""
        lm-nominal-launch    | SUITE  | lm-range-radar       | SUITS       | ""
        lm-nominal-launch    | SUITE  | star-horizon         | WORKS       | not usual for a rendezvous
        lm-nominal-launch    | BUDGET | lunar-orbit-budget   | WORKS       | no errors for the target
        """)
    void aPartIsGradedWithItsReason(String mission, Part part, String name, MissionFit.Grade grade, String reason) {
        MissionFit.Fit fit = new MissionFit(item(mission)).of(part, Yaml.read(item(name)));
        assertThat(fit.grade()).as(fit.reason()).isEqualTo(grade);
        assertThat(fit.reason()).contains(reason);
    }

    @Test
    void aSuiteThatWouldNeverMeasureSaysWhatStopsIt() {
        var fit = new MissionFit(item("circular-lunar-orbit"));
        assertThat(
                        fit.of(
                                Part.SUITE,
                                Sensors.read(
                                        "{sensors: [{name: radar, type: velocimeter, interval: 10 s, noise: 1 m/s, ceiling: 5 km}]}")))
                .returns(MissionFit.Grade.CANNOT_WORK, MissionFit.Fit::grade)
                .extracting(MissionFit.Fit::reason)
                .asString()
                .startsWith("'radar' would not measure: ");
    }
}

package org.sextant.engine.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.base.time.EpochText;
import org.sextant.engine.base.time.Moment;

class QuantityTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1500 ft 3-sigma | LENGTH | 152.4
            1500ft (3σ) | LENGTH | 152.4
            3 KM, 3 sigma | LENGTH | 1000
            −2.5e3 mm | LENGTH | -2.5
            648000″ | ANGLE | 3.141592653589793
            180° | ANGLE | 3.141592653589793
            2.5 μrad | ANGLE | 2.5e-6
            4e-10 m²/s³ | NOISE_DENSITY | 4e-10
            30 ppm 3σ | RATIO | 1e-5
            1 % | RATIO | 0.01
            1.5 hours | DURATION | 5400
            """)
    void aQuantityReadsAsEngineersTypeIt(String text, Dimension dimension, double si) {
        assertThat(Quantity.parse(text, dimension).si()).isCloseTo(si, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5 km", "20 000 km", "1.000.000 m", "5 Mm", "NaN m", "km", "", "5 km 0-sigma"})
    void anAmbiguousOneIsRefused(String text) {
        assertThatThrownBy(() -> Quantity.parse(text, Dimension.LENGTH)).isInstanceOf(IllegalArgumentException.class);
    }

    @Property(seed = "12")
    void itsTextReadsBack(
            @ForAll Dimension dimension,
            @ForAll @IntRange(min = -20, max = 20) int exponent,
            @ForAll @IntRange(min = 1, max = 3) int level) {
        for (Unit unit : dimension.units()) {
            Quantity quantity = new Quantity(1.2345678 * Math.pow(10, exponent), unit, level);

            assertThat(Quantity.parse(quantity.toString(), dimension).si())
                    .isCloseTo(quantity.si(), withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "OTC-1, OTC-1, 0",
        "OTC-1 - 1 h, OTC-1, -3600",
        "TLI+6h, TLI, 21600",
        "fine map − 1e-1 s, fine map, -0.1",
        "90 min, epoch, 5400"
    })
    void aTimeTellsAHyphenInANameFromAMinus(String text, String event, double seconds) {
        assertThat(Moment.parse(text)).isEqualTo(new Moment(event, seconds, 0));
    }

    @Test
    void timeScalesDifferByTheirKnownOffsets() {
        assertThat(Stream.of(
                                "2000-01-01T12:00:00 TDB",
                                "2000-01-01T11:58:55.816Z",
                                "2000-01-01 11:59:27.816 TAI",
                                "2000-01-01T11:59:08.816 GPS")
                        .mapToDouble(EpochText::parse)
                        .toArray())
                .containsExactly(new double[4], within(1e-6));
        assertThat(EpochText.parse("2017-01-01T00:00:00 UTC") - EpochText.parse("2016-12-31T23:59:59 UTC"))
                .isCloseTo(2, within(1e-6));
    }
}

package org.sextant.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.5|0.5000|0.5",
                "16037.2|16,040|16,040",
                "9.99996|10.00|10",
                "-0.012345678|−0.01235|−0.01235",
                "1.5e-7|1.500e-7|1.5e-7",
                "0|0|0"
            })
    void aColumnKeepsTrailingZerosAndASentenceDropsThem(double value, String aligned, String brief) {
        assertThat(Numbers.aligned(value)).isEqualTo(aligned);
        assertThat(Numbers.brief(value)).isEqualTo(brief);
    }

    @Property(seed = "1", tries = 300)
    void whatIsShownIsTheValueToFourDigits(
            @ForAll @DoubleRange(min = 1, max = 10) double digits,
            @ForAll @IntRange(min = -15, max = 15) int exponent) {
        double value = Math.sqrt(digits) * Math.pow(10, exponent);

        assertThat(Double.parseDouble(Numbers.aligned(value).replace(",", "")))
                .isCloseTo(value, withinPercentage(0.05));
    }

    @Test
    void aTypedListReadsAsWordsAndKeepsItsSignsWithItsNumbers() {
        assertThat(Words.value("[1 km, 1 km, 1 km]")).isEqualTo("1 km per axis");
        assertThat(Words.value("[-1 km, 2e-3 km, -3 km]")).isEqualTo("−1 km, 2e-3 km, −3 km");
        assertThat(Words.value("TCM-1 - 2 h")).isEqualTo("TCM-1 - 2 h");
    }

    @Test
    void aSizeInASentenceIsShortAndStaysOnOneLine() {
        assertThat(Words.size("[16666.667 m, 16666.667 m, 16666.667 m]")).isEqualTo("16,700 m per axis");
        assertThat(Words.size("[0.33333333 m/s, 6.5 m/s, 1.234567e-5 m/s]"))
                .isEqualTo("0.333 m/s, 6.5 m/s, 1.234567e−5 m/s");
        assertThat(Words.unbroken(Words.size("3e-9 m^2/s^3"))).isEqualTo("3e−9\u00A0m²/s³");
    }

    @Test
    void aTrajectoryFileHasItsSpanToTheSecond() {
        assertThat(Words.trajectoryFile(
                        "a.oem (CCSDS OEM), 2022-11-16T08:44:51.150Z to 2022-12-11T17:19:52Z, SHA-256 0b89"))
                .isEqualTo("a.oem (CCSDS OEM), 2022-11-16 08:44:51 UTC to 2022-12-11 17:19:52 UTC\nSHA-256 0b89");
    }
}

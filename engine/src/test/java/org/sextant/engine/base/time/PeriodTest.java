package org.sextant.engine.base.time;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodTest {
    @ParameterizedTest
    @ValueSource(strings = {"last 2 rev", "First  1 h", "whole mission", "from TLI to OPF - 1 h", "1 h to 2.4 rev"})
    void theWordsForItsEndNameTheTimeAtWhichItEnds(String span) {
        assertThat(Moment.parse(Period.endOf(span)))
                .isEqualTo(Period.parse(span).to());
    }
}

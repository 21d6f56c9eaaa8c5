package org.sextant.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PaletteTest {
    @Property(seed = "1", tries = 200)
    void namesGetDistinctColoursWhateverTheirOrder(@ForAll @Size(max = 6) Set<String> names) {
        List<String> reversed = new ArrayList<>(names);
        Collections.reverse(reversed);
        Palette palette = Palette.byName(List.copyOf(names));

        assertThat(names.stream().map(palette::of))
                .doesNotHaveDuplicates()
                .isEqualTo(names.stream().map(Palette.byName(reversed)::of).toList());
    }

    @Test
    void aSuiteKeepsItsColourInAnotherStudy() {
        assertThat(Palette.byName(List.of("star-landmark", "star-horizon")).of("star-horizon"))
                .isEqualTo(Palette.byName(List.of("star-horizon")).of("star-horizon"));
    }

    @Test
    void namesThatAreStepsAreOrderedAndTheOddOneStandsApart() {
        List<String> steps = List.of("1 h", "1.5 h", "10 h");
        Palette palette = Palette.forLevels(List.of("10 h", "last two 2 h", "1 h", "1.5 h"));

        assertThat(steps)
                .allSatisfy(step -> assertThat(palette.of(step))
                        .isEqualTo(Palette.ordered(steps).of(step))
                        .isNotEqualTo(palette.of("last two 2 h")));
        List<String> unlike = List.of("2x noise", "3x bias", "nominal");
        assertThat(unlike)
                .allSatisfy(name -> assertThat(Palette.forLevels(unlike).of(name))
                        .isEqualTo(Palette.byName(unlike).of(name)));
    }
}

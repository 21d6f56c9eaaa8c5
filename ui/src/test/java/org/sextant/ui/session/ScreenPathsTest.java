package org.sextant.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.router.Location;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenPathsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "//elsewhere.example",
                "/\\elsewhere.example",
                "https://elsewhere.example",
                "javascript:void(0)",
                " queue"
            })
    void signingInNeverLeadsOutOfThePortal(String next) {
        assertThat(ScreenPaths.orHome(next)).isEqualTo(ScreenPaths.STUDIES);
    }

    @Property(seed = "1", tries = 300)
    void anyCaseNameSurvivesInAnAddressAndThroughSigningIn(
            @ForAll @StringLength(min = 1, max = 30) @CharRange(from = ' ', to = 'ω') String name) {
        String place = ScreenPaths.with(ScreenPaths.run(3, 7), "case", name);

        assertThat(ScreenPaths.orHome(place)).isEqualTo(place);
        assertThat(new Location(place).getQueryParameters().getSingleParameter("case"))
                .contains(name);
    }
}

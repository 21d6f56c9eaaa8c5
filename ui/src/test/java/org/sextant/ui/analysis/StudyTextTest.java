package org.sextant.ui.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;

class StudyTextTest {
    private static Mapping read(String text) {
        return Yaml.read(new Source("", text));
    }

    @Test
    void replacingAKeyKeepsTheAuthorsComments() {
        String text = "# Why this study\ntitle: A  # short\nbreakdown:\n  cases: [a]\nsuite: {}\n";

        String edited = StudyText.with(text, "breakdown", Scalar.of("all"));

        assertThat(edited).contains("# Why this study", "# short");
        assertThat(read(edited).content()).isEqualTo(Map.of("title", "A", "suite", Map.of(), "breakdown", "all"));
    }

    @Test
    void aStudyWrittenAsJsonGainsTheKeyToo() {
        assertThat(read(StudyText.with("{\"title\": \"A\"}", "breakdown", Scalar.of("all")))
                        .content())
                .isEqualTo(Map.of("title", "A", "breakdown", "all"));
    }
}

package org.sextant.ui.release;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedJavaApiTest {
    @ParameterizedTest
    @MethodSource(Release.ALL)
    void everySupportedSignatureIsStillThere(Release release) throws IOException {
        release.assertKept(release.text("java-api.txt").lines().toList(), JavaApi.list());
    }
}

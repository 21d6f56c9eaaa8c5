package org.sextant.ui.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.ui.release.Release;
import org.sextant.ui.release.SchemaFields;

class ReleasedRoutesTest extends ApiTestBase {
    @ParameterizedTest
    @MethodSource(Release.ALL)
    void everyRouteParameterAndFieldIsStillDescribed(Release release) throws IOException {
        URLConnection today = URI.create("http://127.0.0.1:" + port + "/api/v1/openapi.json")
                .toURL()
                .openConnection();
        today.setRequestProperty("Authorization", "Bearer " + token(admin()));
        today.setRequestProperty("Accept", Bodies.JSON);

        try (InputStream description = today.getInputStream()) {
            release.assertKept(
                    SchemaFields.ofOpenApi(release.json("openapi.json.gz")),
                    SchemaFields.ofOpenApi(new ObjectMapper().readTree(description)));
        }
    }
}

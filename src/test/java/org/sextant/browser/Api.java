package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.options.RequestOptions;
import java.io.IOException;

/** The REST API under a user's personal token, for what a test only has to set up. */
record Api(APIRequestContext requests, String token) {
    /** Makes the token on the account page, and returns to where the user was. */
    static Api of(User user) {
        String place = user.address();
        user.open("account");
        user.press("New token");
        user.fill("What it is for", "Tests");
        user.press("Create token");
        var api = new Api(user.page().request(), user.copy("Token"));
        user.open(place);
        return api;
    }

    APIResponse get(String route) {
        return requests.get("api/v1/" + route, options());
    }

    /** Stores a study file, and gives the place of the study. */
    String store(String study) throws IOException {
        return "studies/" + send("POST", "studies", study).get("id");
    }

    /** A text goes as YAML, and anything else as JSON. */
    JsonNode send(String method, String route, Object body) throws IOException {
        APIResponse response = requests.fetch(
                "api/v1/" + route,
                options()
                        .setMethod(method)
                        .setHeader("Content-Type", body instanceof String ? "application/yaml" : "application/json")
                        .setData(body));
        assertThat(response.ok()).as(response.text()).isTrue();
        return new ObjectMapper().readTree(response.text());
    }

    private RequestOptions options() {
        return RequestOptions.create().setHeader("Authorization", "Bearer " + token);
    }
}

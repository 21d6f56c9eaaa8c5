package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.RequestOptions;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sextant.machine.Product;

@Tag("own-portal")
class SetupIT {
    @RegisterExtension
    static final Portal portal = Portal.asShipped();

    @Test
    void throughAProxyTheFirstAccountNeedsThePrintedTokenAndCanBeMadeOnlyOnce() throws Exception {
        User late = portal.stranger();
        late.open("");
        late.sees(late.heading("Create the first account"));
        late.seesNo(late.text("Setup token"));

        User remote = portal.stranger();
        remote.page().setExtraHTTPHeaders(Map.of("X-Forwarded-For", "127.0.0.1"));
        remote.open("");
        assertThat(remote.page().content()).doesNotContain(portal.setupToken());
        remote.fill("Setup token", "a guess");
        remote.createAccount("admin", "Admin");
        remote.sees("Enter the setup token that Sextant printed");

        remote.fill("Setup token", portal.setupToken());
        remote.button("Create account").click();
        remote.sees("No studies yet");

        late.createAccount("second", "Second");
        late.sees("The first account already exists");
        late.open("setup");
        late.sees(late.heading("Sign in"));
    }

    @Test
    void thePortalKeepsItsFolderToItself() throws Exception {
        Process second = Product.asShippedIn(portal.folder(), "serve", "--port", "0")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(second.waitFor(User.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            assertThat(second.exitValue()).isEqualTo(2);
            assertThat(second.errorReader(StandardCharsets.UTF_8).lines())
                    .singleElement()
                    .asString()
                    .startsWith("Another Sextant is using the folder data.");
        } finally {
            second.destroyForcibly();
        }
    }

    @Test
    void nothingButHealthAnswersAStranger() {
        var requests = portal.stranger().page().request();
        RequestOptions once = RequestOptions.create().setMaxRedirects(0);

        assertThat(requests.get("actuator/health", once).text()).contains("UP");
        for (String place : List.of(
                "./",
                "studies",
                "studies/1",
                "studies/1?link=guess",
                "studies/1/cases",
                "library",
                "library/1",
                "queue",
                "compare",
                "inbox",
                "admin",
                "account",
                "actuator",
                "actuator/env")) {
            assertThat(requests.get(place, once).headers().get("location"))
                    .as(place)
                    .contains("/sign-in");
        }
    }
}

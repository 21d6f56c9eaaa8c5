package org.sextant.ui.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.nimbusds.jwt.JWTClaimsSet;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.sextant.domain.Paging;
import org.sextant.domain.account.Account;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.NewAccount;
import org.sextant.domain.account.Setup;
import org.sextant.domain.account.Tokens;
import org.sextant.ui.portal.PortalApplication;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.web.util.UriComponentsBuilder;

/** A portal under a sub-path with single sign-on, reached with the headers that a TLS proxy adds. */
@SpringBootTest(
        classes = PortalApplication.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "spring.datasource.url=jdbc:h2:mem:proxied;DB_CLOSE_DELAY=-1",
            "sextant.samples=none",
            "server.servlet.context-path=/trades",
            "server.forward-headers-strategy=native",
            "sextant.oidc.client-id=sextant",
            "sextant.oidc.client-secret=secret",
            "sextant.oidc.group=navigation"
        })
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BehindProxyTest {
    private static final MockProvider PROVIDER = new MockProvider();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String CHANGED = "changed by a test";
    private static final String OUTSIDE = "https://portal.example/trades";

    @LocalServerPort
    private int port;

    @Autowired
    private Setup setup;

    @Autowired
    private Accounts accounts;

    @Autowired
    private Tokens tokens;

    @Autowired
    private ConfigurableEnvironment settings;

    private Actor admin;
    private String cookie;

    @DynamicPropertySource
    static void nameTheProvider(DynamicPropertyRegistry settings) {
        settings.add("sextant.oidc.issuer", PROVIDER::issuer);
    }

    @BeforeAll
    void createTheFirstAccount() {
        admin = setup.createFirstAccount(new NewAccount("admin", "Admin", "correct horse battery"), true, "");
    }

    @AfterEach
    void goBackToTheDefaults() {
        settings.getPropertySources().remove(CHANGED);
        PROVIDER.sendGroups("openid", "groups");
    }

    @AfterAll
    void stopTheProvider() {
        PROVIDER.close();
    }

    @Test
    void theProvidersWordMakesAnOrdinaryAccountThatDisablingShutsOut() throws Exception {
        assertThat(location(signIn("first", "navigation", false))).isEqualTo(OUTSIDE + "/queue");
        assertThat(send(request("/queue")).statusCode()).isEqualTo(200);
        signIn("first", "navigation", false);

        // The provider called this person "admin".
        List<Account> made = accounts.list(admin, "first", Paging.first(10)).items();
        assertThat(made).extracting(Account::username, Account::admin).containsExactly(tuple("admin2", false));

        accounts.setEnabled(admin, made.get(0).id(), false);
        assertThat(location(send(request("/queue")))).isEqualTo(OUTSIDE + "/sign-in?next=queue");
        assertThat(signIn("first", "navigation", false).body()).contains("disabled");
    }

    @Test
    void aForgedTokenOrTheWrongGroupOpensNothing() throws Exception {
        assertThat(signIn("outsider", "navigation", true).body()).contains("did not confirm");
        assertThat(send(request("/queue")).statusCode()).isEqualTo(302);
        assertThat(signIn("outsider", "catering", false).body()).contains("not in the group");
        assertThat(send(request("/queue")).statusCode()).isEqualTo(302);
        assertThat(accounts.list(admin, "outsider", Paging.first(10)).items()).isEmpty();
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aProviderThatSendsGroupsOnlyUnderAScopeAdmitsOnceThatScopeIsSet(CapturedOutput log) throws Exception {
        PROVIDER.sendGroups("groups", "groups");
        assertThat(signIn("scoped", "navigation", false).body()).contains("not in the group");
        assertThat(log).contains("no claim 'groups' for the scopes [openid, profile]", "sextant.oidc.scopes");

        for (String scopes : List.of("openid,profile,groups", "profile groups")) {
            change(Map.of("sextant.oidc.scopes", scopes));
            assertThat(location(signIn("scoped", "navigation", false))).isEqualTo(OUTSIDE + "/queue");
            assertThat(signIn("scoped", "catering", false).body()).contains("not in the group");
        }
    }

    @Test
    void theGroupsAreReadFromTheClaimThatIsSetAndFromNoOther() throws Exception {
        change(Map.of("sextant.oidc.groups-claim", "roles"));
        assertThat(signIn("renamed", "navigation", false).body()).contains("not in the group");

        PROVIDER.sendGroups("openid", "roles");
        assertThat(location(signIn("renamed", "navigation", false))).isEqualTo(OUTSIDE + "/queue");
    }

    private void change(Map<String, Object> values) {
        settings.getPropertySources().addFirst(new MapPropertySource(CHANGED, values));
    }

    @Test
    void theApiGivesOutsideAddresses() throws Exception {
        HttpResponse<String> created = send(request("/api/v1/library?kind=SUITE")
                .header(
                        "Authorization",
                        "Bearer " + tokens.create(admin, "tests", null).secret())
                .header("Content-Type", Bodies.YAML)
                .POST(HttpRequest.BodyPublishers.ofString(ApiTestBase.SUITE)));

        assertThat(location(created)).startsWith(OUTSIDE + "/api/v1/library/");
    }

    private HttpResponse<String> signIn(String subject, String group, boolean forged) throws Exception {
        cookie = null;
        HttpResponse<String> start = send(request("/oauth2/authorization/oidc?next=queue"));
        assertThat(start.headers().firstValue("Set-Cookie").orElseThrow()).contains("Secure", "Path=/trades");
        String before = cookie;
        Map<String, String> asked = UriComponentsBuilder.fromUriString(location(start))
                .build()
                .getQueryParams()
                .toSingleValueMap();
        assertThat(asked)
                .containsEntry("redirect_uri", OUTSIDE + "/login/oauth2/code/oidc")
                .containsKey("code_challenge");
        PROVIDER.vouchFor(
                new JWTClaimsSet.Builder()
                        .subject(subject)
                        .claim("name", subject)
                        .claim("preferred_username", subject.equals("first") ? "Admin@example.org" : subject)
                        .claim("nonce", asked.get("nonce")),
                group,
                List.of(asked.get("scope").split("%20", -1)),
                forged);

        HttpResponse<String> end = send(request("/login/oauth2/code/oidc?code=any&state=" + asked.get("state")));
        assertThat(cookie.equals(before)).as("the session keeps its id").isEqualTo(forged);
        return end;
    }

    private HttpRequest.Builder request(String place) {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/trades" + place))
                .headers(
                        "X-Forwarded-Proto",
                        "https",
                        "X-Forwarded-Host",
                        "portal.example",
                        "X-Forwarded-For",
                        "192.0.2.7");
        return cookie == null ? request : request.header("Cookie", cookie);
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        response.headers().allValues("Set-Cookie").stream()
                .filter(set -> set.startsWith("sextant-session"))
                .forEach(set -> cookie = set.substring(0, set.indexOf(';')));
        return response;
    }

    private static String location(HttpResponse<String> response) {
        return URI.create(OUTSIDE)
                .resolve(response.headers()
                        .firstValue("Location")
                        .orElseThrow(() -> new AssertionError(response.body())))
                .toString();
    }
}

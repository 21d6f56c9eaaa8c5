package org.sextant.ui.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.request;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.sextant.domain.Paging;
import org.sextant.domain.access.Audience;
import org.sextant.domain.access.Link;
import org.sextant.domain.access.Links;
import org.sextant.domain.access.Role;
import org.sextant.domain.access.Sharing;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Issued;
import org.sextant.domain.account.Teams;
import org.sextant.domain.account.Token;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.review.Anchor;
import org.sextant.domain.review.Discussions;
import org.sextant.domain.review.Inbox;
import org.sextant.domain.review.Reviews;
import org.sextant.ui.download.StudyDownloads;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Tries every kind of caller against every route, on things that all belong to the owner. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RouteTableTest extends ApiTestBase {
    /** ITEM stands for a study and for a library item. The last column is the body, or names one. */
    private static final String TABLE = """
            ACCOUNT  | GET /openapi.json
            ACCOUNT  | GET /openapi.json.yaml
            ACCOUNT  | GET /me
            ACCOUNT  | PUT /me/name | {"name": "Renamed"}
            ACCOUNT  | PUT /me/email | {"email": "owner@example.org"}
            ACCOUNT  | GET /me/tokens
            HOLDER   | DELETE /me/tokens/{token}
            ACCOUNT  | GET /people
            ACCOUNT  | GET /teams
            ADMIN    | POST /teams | {"name": "New team", "members": [{account}]}
            ADMIN    | PUT /teams/{team} | {"name": "Renamed team", "members": []}
            ADMIN    | DELETE /teams/{team}
            ADMIN    | GET /metrics
            ADMIN    | GET /accounts
            ADMIN    | PUT /accounts/{account}/enabled | {"enabled": false}
            ADMIN    | PUT /accounts/{account}/admin | {"admin": true}
            ADMIN    | POST /accounts/{account}/password-reset
            ADMIN    | POST /accounts/{disabled}/hand-over | {"accountId": {account}}
            ADMIN    | GET /invitations
            ADMIN    | POST /invitations | {}
            ADMIN    | DELETE /invitations/{invitation}
            ACCOUNT  | GET /studies
            ACCOUNT  | POST /studies | study
            ACCOUNT  | POST /studies/upload | study file
            ACCOUNT  | POST /studies/check | study
            ACCOUNT  | POST /studies/bundle | bundle
            VIEWER   | GET /studies/{study}/bundle.zip
            ACCOUNT  | GET /studies/schema.json
            ACCOUNT  | GET /library/schema.json?kind=SUITE
            ACCOUNT  | GET /studies/tags
            ACCOUNT  | GET /library?kind=SUITE
            ACCOUNT  | POST /library?kind=SUITE | suite
            ACCOUNT  | POST /library/check?kind=SUITE | suite
            ACCOUNT  | POST /trajectories/inspect | trajectory
            ACCOUNT  | POST /trajectories?title=Orbit | trajectory
            VIEWER   | POST /trajectories/propose?suite={item} | trajectory
            VIEWER   | GET /library/candidates?suite={item}
            ACCOUNT  | GET /library/tags
            VIEWER   | GET /library/{item}/used-by
            VIEWER   | GET ITEM
            VIEWER   | GET ITEM/text?revision=1
            EDITOR   | PUT /studies/{study}/text?baseRevision=1 | study
            EDITOR   | PUT /library/{item}/text?baseRevision=1 | suite
            VIEWER   | GET /library/{item}/workbook.xlsx
            VIEWER   | POST ITEM/table/preview | table file
            EDITOR   | POST /library/{item}/table?baseRevision=1 | table file
            EDITOR   | POST /studies/{study}/table?baseRevision=1&accept=true | cases file
            VIEWER   | GET ITEM/revisions
            VIEWER   | GET ITEM/changes?from=1&to=1
            EDITOR   | POST ITEM/revisions/{number}/restore
            VIEWER   | POST ITEM/copy | {"title": "Copy"}
            EDITOR   | PUT ITEM/tags | {"tags": ["baseline"]}
            OWNER    | PUT ITEM/archived | {"archived": true}
            VIEWER   | GET ITEM/history
            VIEWER   | GET ITEM/shares
            OWNER    | PUT ITEM/shares | {"kind": "EVERYONE", "role": "EDITOR"}
            OWNER    | DELETE ITEM/shares/{kind}/{team}
            OWNER    | PUT ITEM/owner | {"accountId": {account}}
            OWNER    | GET ITEM/links
            OWNER    | POST ITEM/links | {}
            OWNER    | DELETE /studies/{study}/links/{studyLink}
            OWNER    | DELETE /library/{item}/links/{itemLink}
            VIEWER   | GET /studies/{study}/pins
            VIEWER   | GET /studies/{study}/pins/{item}/text
            VIEWER   | GET /studies/{study}/pins/{item}/changes
            EDITOR   | PUT /studies/{study}/pins/{item} | {"revision": 1}
            EDITOR   | POST /studies/{study}/runs
            VIEWER   | GET /studies/{study}/runs
            ACCOUNT  | GET /runs?state=FINISHED
            ACCOUNT  | GET /queue
            VIEWER   | GET /runs/{run}
            OWNER    | DELETE /runs/{spareRun}
            EDITOR   | POST /runs/{run}/cancel
            EDITOR   | POST /runs/{run}/repeat
            VIEWER   | GET /runs/{run}/answer
            VIEWER   | GET /runs/{run}/cases
            VIEWER   | GET /runs/{publicRun}/changes/{run}
            VIEWER   | GET /runs/{run}/results.csv
            VIEWER   | GET /runs/{run}/results.json
            VIEWER   | GET /runs/{run}/inputs.yaml
            VIEWER   | GET /runs/{run}/case.oem?case=high
            VIEWER   | GET /runs/{run}/tables
            VIEWER   | GET /runs/{run}/table.csv?id=cases
            VIEWER   | GET /runs/{run}/report.xlsx?section=CASES
            VIEWER   | GET /runs/{publicRun}/report.xlsx?section=CASES&compareWith={run}
            VIEWER   | GET /runs/{run}/report.docx?section=CASES
            VIEWER   | POST /runs/{run}/report.docx?section=CASES | template file
            VIEWER   | GET /studies/{study}/reviews
            VIEWER   | GET /studies/{study}/decisions
            VIEWER   | GET /runs/{run}/decision/draft
            EDITOR   | PUT /runs/{run}/decision | {"baseRevision": 0, "chosenCase": "high", "reasons": "It passes"}
            VIEWER   | GET /runs/{run}/analyses
            REVIEWER | POST /runs/{run}/analyses | {"kind": "BREAKDOWN", "caseName": "high"}
            VIEWER   | GET /runs/{run}/review
            OWNER    | POST /runs/{run}/review/requests | {"reviewers": [{account}]}
            OWNER    | DELETE /runs/{run}/review/requests/{reviewer}
            ASKED    | POST /runs/{run}/review/approve | {}
            ASKED    | POST /runs/{run}/review/request-changes | {"remark": "More cases"}
            VIEWER   | GET /studies/{study}/discussions
            REVIEWER | POST /studies/{study}/discussions | {"kind": "CASE", "key": "high", "runId": {run}, "text": "Why?"}
            VIEWER   | GET /discussions/{discussion}
            REVIEWER | POST /discussions/{discussion}/comments | {"text": "Because"}
            REVIEWER | PUT /discussions/{discussion}/resolved | {"resolved": true}
            ACCOUNT  | GET /inbox
            HOLDER   | POST /inbox/{notice}/dismiss
            ACCOUNT  | POST /inbox/dismiss
            """;

    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)}");
    private static final int ALLOWED = 200;

    /** Those from STRANGER on have a working token, and those from VIEWER on have that role. */
    enum Caller {
        NOBODY,
        LINK_AS_TOKEN,
        REVOKED_TOKEN,
        DISABLED,
        STRANGER,
        ADMIN,
        VIEWER,
        REVIEWER,
        EDITOR,
        OWNER
    }

    private record Route(String needs, String method, String path, String body) {}

    private final Map<Caller, String> bearers = new EnumMap<>(Caller.class);
    private final Map<String, Object> ids = new HashMap<>();

    @Autowired
    private WebApplicationContext context;

    @Autowired
    private TransactionTemplate transaction;

    @Autowired
    private Accounts accounts;

    @Autowired
    private Teams teams;

    @Autowired
    private Sharing sharing;

    @Autowired
    private Links links;

    @Autowired
    private Reviews reviews;

    @Autowired
    private Discussions discussions;

    @Autowired
    private Inbox inbox;

    private MockMvc portal;
    private byte[] bundle;

    @BeforeAll
    void giveTheOwnerOneOfEverything() {
        portal = MockMvcBuilders.webAppContextSetup(context)
                .addFilters(context.getBean("springSecurityFilterChain", jakarta.servlet.Filter.class))
                .build();
        Actor.Member owner = join("Owner");
        Item suite = items.create(owner, ItemKind.SUITE, SUITE, "");
        long study = items.create(owner, ItemKind.STUDY, study(suite.reference()), "")
                .id();
        long run = finished(owner, runs.start(owner, study).id());
        bundle =
                context.getBean(StudyDownloads.class).bundle(owner, study, null).content();
        long open = items.copy(owner, study, "Open to all").id();
        sharing.share(owner, open, Audience.EVERYONE, Role.VIEWER);

        Map<Caller, Actor.Member> members = new EnumMap<>(Map.of(Caller.OWNER, owner, Caller.ADMIN, admin()));
        Stream.of(Caller.DISABLED, Caller.STRANGER, Caller.VIEWER, Caller.REVIEWER, Caller.EDITOR)
                .forEach(caller -> members.put(caller, join(caller.name())));
        members.forEach((caller, member) -> bearers.put(caller, token(member)));
        long team = teams.create(
                        admin(),
                        "Editors",
                        Set.of(
                                members.get(Caller.EDITOR).accountId(),
                                members.get(Caller.DISABLED).accountId()))
                .id();
        long reviewer = members.get(Caller.REVIEWER).accountId();
        for (long id : List.of(study, suite.id())) {
            sharing.share(owner, id, Audience.team(team), Role.EDITOR);
            sharing.share(owner, id, Audience.person(reviewer), Role.REVIEWER);
            sharing.share(owner, id, Audience.person(members.get(Caller.VIEWER).accountId()), Role.VIEWER);
        }
        accounts.setEnabled(admin(), members.get(Caller.DISABLED).accountId(), false);
        reviews.request(owner, run, Set.of(reviewer), "");
        Link link = links.create(owner, study, null);
        Issued<Token> revoked = tokens.create(owner, "revoked", null);
        tokens.revoke(owner, revoked.details().id());
        bearers.putAll(Map.of(Caller.LINK_AS_TOKEN, link.secret(), Caller.REVOKED_TOKEN, revoked.secret()));

        ids.putAll(Map.of(
                "study",
                study,
                "item",
                suite.id(),
                "run",
                run,
                "team",
                team,
                "reviewer",
                reviewer,
                "number",
                1,
                "kind",
                "TEAM",
                "studyLink",
                link.id()));
        ids.put("itemLink", links.create(owner, suite.id(), null).id());
        ids.put("publicRun", finished(owner, runs.start(owner, open).id()));
        ids.put("spareRun", finished(owner, runs.start(owner, study).id()));
        ids.put("account", join("Colleague").accountId());
        ids.put("disabled", members.get(Caller.DISABLED).accountId());
        ids.put(
                "discussion",
                discussions
                        .start(members.get(Caller.REVIEWER), study, Anchor.STUDY, "Why?")
                        .id());
        ids.put(
                "notice",
                inbox.list(owner, false, Paging.first(1)).items().get(0).id());
        ids.put("token", tokens.create(owner, "spare", null).details().id());
        ids.put("invitation", invitations.invite(admin(), "", false).details().id());
    }

    @TestFactory
    Stream<DynamicTest> eachCallerGetsExactlyWhatItsRoleAllows() {
        return routes().map(route -> dynamicTest(route.method() + " " + route.path(), () -> {
            for (Caller caller : Caller.values()) {
                MockHttpServletResponse response = attempt(route, caller);
                int status = response.getStatus() / 100 == 2 ? ALLOWED : response.getStatus();
                assertThat(status)
                        .as(
                                "%s %s as %s: %s",
                                route.method(),
                                route.path(),
                                caller,
                                status == ALLOWED ? "" : response.getContentAsString())
                        .isEqualTo(expected(route.needs(), caller));
                if (status != ALLOWED) {
                    assertThat(response.getContentType()).startsWith(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
                }
            }
        }));
    }

    @Test
    void theTableHasEveryRoute() {
        Set<String> mapped = context
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .stream()
                .flatMap(mapping -> mapping.getPatternValues().stream()
                        .filter(path -> path.startsWith("/api/"))
                        .map(path -> shape(mapping.getMethodsCondition().toString(), path)))
                .collect(Collectors.toSet());

        assertThat(mapped)
                .containsExactlyInAnyOrderElementsOf(
                        routes().map(route -> shape("[" + route.method() + "]", route.path()))
                                .collect(Collectors.toSet()));
    }

    private static String shape(String methods, String path) {
        return methods + " " + VARIABLE.matcher(path.replaceFirst("\\?.*", "")).replaceAll("*");
    }

    private static Stream<Route> routes() {
        return TABLE.lines()
                .flatMap(line -> Stream.of("/studies/{study}", "/library/{item}")
                        .map(item -> line.replace("ITEM", item))
                        .distinct())
                .map(line -> line.split(" +\\| ", -1))
                .map(cells -> new Route(
                        cells[0],
                        cells[1].substring(0, cells[1].indexOf(' ')),
                        "/api/v1" + cells[1].substring(cells[1].indexOf('/')),
                        cells.length > 2 ? cells[2] : ""));
    }

    private static int expected(String needs, Caller caller) {
        if (caller.compareTo(Caller.STRANGER) < 0) {
            return 401;
        }
        int lacking = caller.compareTo(Caller.VIEWER) < 0 ? 404 : 403;
        return switch (needs) {
            case "ACCOUNT" -> ALLOWED;
            case "ADMIN" -> caller == Caller.ADMIN ? ALLOWED : 403;
            case "HOLDER" -> caller == Caller.OWNER ? ALLOWED : 404;
            case "ASKED" -> caller == Caller.REVIEWER ? ALLOWED : lacking;
            default -> caller.compareTo(Caller.valueOf(needs)) >= 0 ? ALLOWED : lacking;
        };
    }

    /** Each request runs on this thread and is rolled back, so that all of them meet the same data. */
    private MockHttpServletResponse attempt(Route route, Caller caller) throws IOException {
        MockHttpServletRequestBuilder request = build(route);
        if (caller != Caller.NOBODY) {
            request.header(HttpHeaders.AUTHORIZATION, "Bearer " + bearers.get(caller));
        }
        return transaction.execute(status -> {
            try {
                return portal.perform(request).andReturn().getResponse();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            } finally {
                status.setRollbackOnly();
            }
        });
    }

    private MockHttpServletRequestBuilder build(Route route) throws IOException {
        String path = fill(route.path());
        String study = study("library/star-horizon.yaml");
        MockHttpServletRequestBuilder plain = request(HttpMethod.valueOf(route.method()), path);
        return switch (route.body()) {
            case "" -> plain;
            case "study" -> plain.contentType(Bodies.YAML).content(study);
            case "suite" -> plain.contentType(Bodies.YAML).content(SUITE + "# Changed\n");
            case "study file" ->
                multipart(path).file(new MockMultipartFile("study", "study.yaml", null, study.getBytes(UTF_8)));
            case "table file" ->
                multipart(path).file("file", "name,value\nsensors.camera.interval,1 h".getBytes(UTF_8));
            case "cases file" -> multipart(path).file("file", "case,mission.end\nshort,1 h".getBytes(UTF_8));
            case "trajectory" ->
                plain.contentType(MediaType.APPLICATION_OCTET_STREAM).content(OPM);
            case "bundle" -> plain.contentType("application/zip").content(bundle);
            case "template file" -> multipart(path).file("template", emptyDocument());
            default -> plain.contentType(Bodies.JSON).content(fill(route.body()));
        };
    }

    private String fill(String text) {
        return VARIABLE.matcher(text)
                .replaceAll(variable -> ids.get(variable.group(1)).toString());
    }

    private static byte[] emptyDocument() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var document = new XWPFDocument()) {
            document.createStyles();
            document.write(bytes);
        }
        return bytes.toByteArray();
    }
}

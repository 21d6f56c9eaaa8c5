package org.sextant.ui.api;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Invitations;
import org.sextant.domain.account.NewAccount;
import org.sextant.domain.account.Setup;
import org.sextant.domain.account.Tokens;
import org.sextant.domain.item.Items;
import org.sextant.domain.run.Runs;
import org.sextant.ui.portal.PortalApplication;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** The whole application on a free port, shared by the API's tests. */
@SpringBootTest(
        classes = PortalApplication.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "spring.datasource.url=jdbc:h2:mem:api;DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=20000;QUERY_CACHE_SIZE=64",
            "sextant.samples=none"
        })
abstract class ApiTestBase {
    static final String SUITE = """
            sextant: 1
            title: Optics
            sensors: [{name: camera, type: star-horizon, interval: 300 s, noise: 10 arcsec, lighting: ignored, mass: 1 kg}]
            """;

    /** A state 500 km above the Moon, known to 300, 400 and 1,200 m and to 1 m/s on each axis. */
    static final String OPM = """
            CCSDS_OPM_VERS = 2.0
            CREATION_DATE = 2027-001T00:00:00
            ORIGINATOR = TEST
            OBJECT_NAME = TEST
            OBJECT_ID = 1
            CENTER_NAME = MOON
            REF_FRAME = EME2000
            TIME_SYSTEM = UTC
            EPOCH = 2027-03-14T00:00:00
            X = 0
            Y = 2237.4
            Z = 0
            X_DOT = -1.48
            Y_DOT = 0
            Z_DOT = 0
            CX_X = 0.09
            CY_Y = 0.16
            CZ_Z = 1.44
            CX_DOT_X_DOT = 1e-6
            CY_DOT_Y_DOT = 1e-6
            CZ_DOT_Z_DOT = 1e-6
            """
            + Stream.of(
                            "Y_X Z_X Z_Y X_DOT_X X_DOT_Y X_DOT_Z Y_DOT_X Y_DOT_Y Y_DOT_Z Y_DOT_X_DOT Z_DOT_X Z_DOT_Y Z_DOT_Z Z_DOT_X_DOT Z_DOT_Y_DOT"
                                    .split(" ", -1))
                    .map(pair -> "C" + pair + " = 0\n")
                    .collect(Collectors.joining());

    private static final String PASSWORD = "correct horse battery";
    private static final AtomicInteger JOINED = new AtomicInteger();
    private static Actor.Member firstAdmin;

    @LocalServerPort
    int port;

    @Autowired
    Setup setup;

    @Autowired
    Invitations invitations;

    @Autowired
    Tokens tokens;

    @Autowired
    Items items;

    @Autowired
    Runs runs;

    static String study(String suite) {
        return """
                sextant: 1
                title: Altitude
                mission: library/circular-lunar-orbit.yaml
                budget: library/lunar-orbit-budget.yaml
                suite: %s
                cases:
                  - {name: "low, fast", set: {mission.trajectory.altitude: 200 km}}
                  - {name: high, set: {mission.trajectory.altitude: 900 km}}
                metrics:
                  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: km}
                """.formatted(suite);
    }

    Actor.Member admin() {
        if (setup.isNeeded()) {
            firstAdmin = setup.createFirstAccount(new NewAccount("admin", "Admin", PASSWORD), true, "");
        }
        return firstAdmin;
    }

    Actor.Member join(String name) {
        return invitations.accept(
                invitations.invite(admin(), "", false).secret(),
                new NewAccount("member" + JOINED.incrementAndGet(), name, PASSWORD));
    }

    String token(Actor actor) {
        return tokens.create(actor, "tests", null).secret();
    }

    long finished(Actor actor, long runId) {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !runs.get(actor, runId).state().isActive());
        return runId;
    }
}

package org.sextant.browser;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("own-portal")
class OlderEngineIT {
    @RegisterExtension
    static final Portal portal = Portal.upgrading(Path.of("domain/src/test/resources/upgrade/0.1.0/sextant.mv.db.gz"));

    @Test
    void aRunOfAnOlderEngineIsRerunAndComparedAndItsCautionLeadsToTheField() {
        User author = portal.stranger();
        author.open("");
        author.signIn("admin", "correct horse battery");
        author.sees("Engine 0.1.0");
        author.follow("Written by 0.1.0");
        author.sees("Engine 0.1.0 made these results");
        author.sees("3.88 km");

        author.press("Rerun and compare");
        author.sees("gives the same results as Run 1");
        author.sees(author.row("Engine version").getByText("0.1.0"));

        author.follow("Studies");
        author.sees("1 caution");
        author.follow("Written by 0.1.0");
        author.sees("The budget lists no disturbances");
        author.seesNo(author.button("Rerun and compare"));
        author.follow("Show the input");
        author.sees(author.page().locator(".editor .list .caution").getByText("The budget lists no disturbances"));

        Editing.turnTo(author, "Sensor suite");
        Editing.type(author, "Noise", "");
        author.sees(author.page().locator(".editor .caution").getByText("'camera' states no noise"));
        Editing.type(author, "Noise", "10 arcsec");
        author.seesNo(author.page().locator(".editor .caution"));
    }
}

package org.sextant.browser;

import com.google.gson.JsonObject;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.extractor.ExtractorFactory;
import org.apache.poi.extractor.POITextExtractor;

/** One person at one browser. Things are found as a person finds them: by role and by label. */
final class User {
    static final String PASSWORD = "a-long-enough-password";
    static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("sextant.patience", 180));

    /** How many times slower the browser is made, to bring out faults of timing. */
    private static final int SLOWDOWN = Integer.getInteger("sextant.slowdown", 1);

    /** Dialogs and menus still fade in and out, but in few frames, each of which is drawn without a graphics card. */
    private static final int ANIMATION_SPEED = 20;

    private static final String IDLE =
            "() => Object.values(window.Vaadin?.Flow?.clients ?? {}).every(client => !client.isActive?.())";

    private final Runnable leaving;
    private final Page page;
    private final List<String> pageErrors = new ArrayList<>();

    User(BrowserContext context, String portal, Runnable leaving) {
        this.leaving = leaving;
        context.setDefaultTimeout((double) PATIENCE.toMillis());
        PlaywrightAssertions.setDefaultAssertionTimeout((double) PATIENCE.toMillis());
        page = context.newPage();
        CDPSession devTools = context.newCDPSession(page);
        devTools.send("Animation.setPlaybackRate", parameter("playbackRate", ANIMATION_SPEED));
        if (SLOWDOWN > 1) {
            devTools.send("Emulation.setCPUThrottlingRate", parameter("rate", SLOWDOWN));
        }
        page.onPageError(pageErrors::add);
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith(portal)) {
                pageErrors.add("A request left the portal: " + request.url());
            }
        });
    }

    private static JsonObject parameter(String name, int value) {
        var parameters = new JsonObject();
        parameters.addProperty(name, value);
        return parameters;
    }

    Page page() {
        return page;
    }

    void open(String place) {
        page.navigate(place.isEmpty() ? "./" : place);
        sees(page.locator("h1, h2"));
        settle();
    }

    /** What the address bar holds. The router changes it a moment after the page. */
    String address() {
        settle();
        page.waitForFunction("!window.Vaadin?.Flow?.navigation");
        return (String) page.evaluate("location.href");
    }

    void createAccount(String username, String name) {
        fill("Your name", name);
        fill("Username", username);
        fill("Password", PASSWORD);
        button("Create account").click();
    }

    void signIn(String username, String password) {
        fill("Username", username);
        fill("Password", password);
        field("Password").press("Enter");
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    Locator heading(String name) {
        return role(AriaRole.HEADING, name);
    }

    Locator text(String words) {
        return page.getByText(words);
    }

    /** The last of that label, which is the one in the topmost dialog. */
    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input:visible, textarea:visible"))
                .last();
    }

    /** The row of a table that holds the words. */
    Locator row(String words) {
        return page.locator("tr").filter(new Locator.FilterOptions().setHasText(words));
    }

    void press(String name) {
        click(button(name).last());
    }

    void press(Locator within, String name) {
        click(within.getByRole(
                AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name).setExact(true)));
    }

    void follow(String link) {
        click(role(AriaRole.LINK, link).first());
    }

    void menu(String name, String item) {
        click(role(AriaRole.MENUITEM, name));
        click(role(AriaRole.MENUITEM, item));
    }

    void click(Locator target) {
        target.click();
        settle();
    }

    void fill(String label, String value) {
        field(label).fill(value);
    }

    /** A search waits for a pause in the typing, and then changes the list and the address together. */
    void search(String label, String word) {
        fill(label, word);
        page.waitForFunction("word => location.search.includes(word)", word);
    }

    /** Picks from a combo box, by typing the start of what is wanted. */
    void choose(String label, String option) {
        field(label).pressSequentially(option);
        pick(option);
    }

    /** Picks from a drop-down list. */
    void select(String label, String option) {
        click(page.locator("vaadin-select")
                .filter(new Locator.FilterOptions().setHasText(label))
                .last());
        pick(option);
    }

    private void pick(String option) {
        settle();
        click(page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(option))
                .first());
    }

    /** What a read-only field holds, once it has been filled. */
    String copy(String label) {
        PlaywrightAssertions.assertThat(field(label)).not().isEmpty();
        return field(label).inputValue();
    }

    void closeDialog() {
        press("Close");
        seesNo(page.locator("vaadin-dialog-overlay"));
    }

    void sees(String words) {
        sees(text(words));
    }

    void sees(Locator thing) {
        PlaywrightAssertions.assertThat(visible(thing).first()).isVisible();
    }

    void seesNo(Locator thing) {
        settle();
        PlaywrightAssertions.assertThat(visible(thing)).hasCount(0);
    }

    private static Locator visible(Locator thing) {
        return thing.filter(new Locator.FilterOptions().setVisible(true));
    }

    /** Presses a button that saves a file, and gives the file. */
    Path download(String button) {
        return page.waitForDownload(() -> button(button).click()).path();
    }

    /** All the words of a Word or Excel file, which fails unless it opens. */
    static String wordsOf(Path report) throws IOException {
        try (InputStream in = Files.newInputStream(report);
                POITextExtractor extractor = ExtractorFactory.createExtractor(in)) {
            return extractor.getText();
        }
    }

    /** Waits until the server has answered all that the page has asked. */
    void settle() {
        page.waitForFunction(IDLE);
    }

    /** A chart, once it is drawn. A change reaches it in the next frame, and a new size in the one after. */
    Locator drawn(Locator chart) {
        sees(chart.locator("canvas"));
        settle();
        page.evaluate("async () => { for (let n = 0; n < 3; n++) await new Promise(requestAnimationFrame); }");
        return chart;
    }

    List<String> pageErrors() {
        return pageErrors;
    }

    void screenshot(Path file) {
        page.screenshot(new Page.ScreenshotOptions().setPath(file).setFullPage(true));
    }

    void leave() {
        leaving.run();
    }
}

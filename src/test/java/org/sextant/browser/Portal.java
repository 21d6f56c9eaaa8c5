package org.sextant.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.sextant.machine.Product;
import org.springframework.util.FileSystemUtils;

/**
 * The packaged portal with a 512 MB heap. Its log, and a screenshot of each browser after a failure, are left under {@code
 * target/tests/browser}.
 */
final class Portal implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    private static final Path OUTPUT = Path.of("target/tests/browser");
    private static final Pattern READY = Pattern.compile("Sextant is ready at (\\S+/)\\R");
    private static final Pattern TOKEN = Pattern.compile("setup token: (\\S+)\\R");
    private static final Duration LONGEST_START = Duration.ofMinutes(5);
    private static final int THREADS = 3;
    private static final Portal SHARED = new Portal("lunar-orbit-500km");

    private final String samples;
    private final List<User> users = new ArrayList<>();
    private Path earlier;
    private boolean shipped;
    private Path folder;
    private Process process;
    private String address;
    private int checkedLog;
    private boolean hasAccount;

    /** It stays signed in from test to test, and keeps its cache. */
    private BrowserContext adminsBrowser;

    private Api api;

    /**
     * One with an empty data folder, for the length of a test class.
     *
     * @param samples the studies that it loads: {@code *}, {@code none}, or their file names without the ending
     */
    Portal(String samples) {
        this.samples = samples;
    }

    /** One whose data folder starts with a packed database that an earlier version wrote. */
    static Portal upgrading(Path packedDatabase) {
        Portal portal = new Portal("none");
        portal.earlier = packedDatabase;
        return portal;
    }

    /** An empty one, started from the one jar with no command. */
    static Portal asShipped() {
        Portal portal = new Portal("none");
        portal.shipped = true;
        return portal;
    }

    /** The one for all classes in this process that need no empty portal. A test must give its things names of their own. */
    static Portal shared() {
        return SHARED;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException, InterruptedException {
        if (process == null) {
            String name = context.getRequiredTestClass().getSimpleName();
            useEmptyFolder(equals(SHARED) ? "shared-from-" + name : name);
            if (earlier != null) {
                try (var database = new GZIPInputStream(Files.newInputStream(earlier))) {
                    Files.copy(
                            database,
                            Files.createDirectories(folder.resolve("data")).resolve("sextant.mv.db"));
                }
            }
            if (shipped) {
                start(Product.asShippedIn(folder, "--port", "0", "--sextant.samples=" + samples));
            } else {
                start(samples, THREADS);
            }
        }
    }

    /** For a benchmark: the one jar, with the JVM's own choice of compilers and collector. */
    void startAsShipped(String name) throws IOException, InterruptedException {
        useEmptyFolder(name);
        start(new ProcessBuilder(Product.asShipped(List.of("-Xmx512m"), serve(samples, THREADS))));
    }

    Path folder() {
        return folder;
    }

    long pid() {
        return process.pid();
    }

    private void useEmptyFolder(String name) throws IOException {
        folder = OUTPUT.resolve(name).toAbsolutePath();
        FileSystemUtils.deleteRecursively(folder);
        Files.createDirectories(folder);
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        List<String> pageErrors = new ArrayList<>();
        for (User user : users) {
            if (context.getExecutionException().isPresent()) {
                user.screenshot(
                        OUTPUT.resolve(context.getRequiredTestMethod().getName() + "-" + users.indexOf(user) + ".png"));
            }
            pageErrors.addAll(user.pageErrors());
            user.leave();
        }
        users.clear();
        assertThat(pageErrors)
                .as("errors in the browser, and requests to other hosts")
                .isEmpty();
        assertNoFault();
    }

    @Override
    public void afterAll(ExtensionContext context) throws InterruptedException {
        if (!equals(SHARED)) {
            stop();
        }
    }

    /** A browser of its own, with nobody signed in. */
    User stranger() {
        BrowserContext browser = newBrowser(address);
        return user(new User(browser, address, browser::close));
    }

    /** The first account, made now if need be, at the list of studies. */
    User admin() {
        boolean signedIn = adminsBrowser != null;
        BrowserContext browser = signedIn ? adminsBrowser : newBrowser(address);
        User admin = tabOf(browser);
        admin.open("");
        if (!hasAccount) {
            admin.createAccount("admin", "Admin");
            hasAccount = true;
        } else if (!signedIn) {
            admin.signIn("admin", User.PASSWORD);
        }
        admin.sees(admin.heading("Studies"));
        adminsBrowser = browser;
        return admin;
    }

    /** The first account, at another place. Loading a page is the dearest step of a test, and this spares one. */
    User adminAt(String place) {
        User admin = adminsBrowser == null ? admin() : tabOf(adminsBrowser);
        admin.open(place);
        return admin;
    }

    private User tabOf(BrowserContext browser) {
        return user(new User(browser, address, () -> browser.pages().forEach(Page::close)));
    }

    /** The first account, in a browser that has loaded nothing yet and reaches the portal through the link. */
    User admin(SlowLink link) {
        api();
        BrowserContext browser = newBrowser(link.address());
        browser.addCookies(adminsBrowser.cookies());
        return user(new User(browser, link.address(), browser::close));
    }

    SlowLink slowLink() throws IOException {
        return new SlowLink(address);
    }

    /** Under a token of the first account. */
    Api api() {
        if (api == null) {
            api = Api.of(users.stream()
                    .filter(user -> user.page().context().equals(adminsBrowser))
                    .findFirst()
                    .orElseGet(this::admin));
        }
        return api;
    }

    /** Stores a study file through the API, and gives the admin, who has opened it and started its run. */
    User run(String study) throws IOException {
        User admin = adminAt(api().store(study));
        admin.press("Run");
        return admin;
    }

    /** The same in a tab that the admin has open. */
    void run(User admin, String study) throws IOException {
        admin.open(api().store(study));
        admin.press("Run");
    }

    private static BrowserContext newBrowser(String address) {
        return Chromium.browser()
                .newContext(new Browser.NewContextOptions().setBaseURL(address).setViewportSize(1366, 800));
    }

    private User user(User user) {
        users.add(user);
        return user;
    }

    /** Someone whom the admin invites, in a browser of their own. */
    User invite(User admin, String username, String name) {
        if (!admin.address().equals(address + "admin")) {
            admin.open("admin");
        }
        admin.press("Invite someone");
        admin.press("Create invitation");
        String link = admin.copy("Link to send");
        admin.closeDialog();
        User invited = stranger();
        invited.open(link);
        invited.createAccount(username, name);
        invited.sees(invited.heading("Studies"));
        return invited;
    }

    String setupToken() throws IOException, InterruptedException {
        return await(TOKEN);
    }

    /** Starts it again on the same data, with all the samples and with no thread to run those that are new. */
    void restartWithEverySample() throws IOException, InterruptedException {
        stop();
        assertNoFault();
        start("*", 0);
    }

    private void start(String samples, int threads) throws IOException, InterruptedException {
        // The optimising compiler pays for itself only where all the samples run.
        List<String> options =
                samples.equals("*") && threads > 0 ? List.of("-Xmx512m", "-XX:+UseSerialGC") : Product.BRIEF;
        start(new ProcessBuilder(Product.unpacked(options, serve(samples, threads))));
    }

    private static String[] serve(String samples, int threads) {
        return new String[] {
            "serve", "--port", "0", "--data", "data", "--sextant.samples=" + samples, "--sextant.threads=" + threads
        };
    }

    private void start(ProcessBuilder command) throws IOException, InterruptedException {
        checkedLog = 0;
        process = command.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("portal.log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        address = await(READY);
    }

    void stop() throws InterruptedException {
        if (adminsBrowser != null) {
            adminsBrowser.close();
        }
        adminsBrowser = null;
        api = null;
        if (process != null) {
            process.destroy();
            if (!process.waitFor(1, TimeUnit.MINUTES)) {
                process.destroyForcibly().waitFor();
            }
        }
    }

    private String await(Pattern line) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(LONGEST_START);
        while (Instant.now().isBefore(deadline) && !process.waitFor(200, TimeUnit.MILLISECONDS)) {
            Matcher found = line.matcher(log());
            if (found.find()) {
                return found.group(1);
            }
        }
        throw new AssertionError("The portal never printed '" + line + "':\n" + log());
    }

    /** A browser that a test closes may race with a live update, which the push transport can log as an error. */
    void assertNoFault() throws IOException {
        String lines = log().substring(checkedLog);
        checkedLog += lines.lastIndexOf('\n') + 1;
        assertThat(lines.replaceAll("(?m)^.* ERROR .* \\S*[aA]tmosphere\\S* +: .*$", ""))
                .as("the server's log")
                .doesNotContain(" ERROR ", "OutOfMemoryError");
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("portal.log"), StandardCharsets.ISO_8859_1);
    }
}

package org.sextant.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CLI;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sextant.machine.Installing;
import org.sextant.machine.Product;

/**
 * One Chromium for all tests: the one that {@code -Dsextant.chromium} or {@code SEXTANT_CHROMIUM} names, else one on the
 * PATH, else one that is installed now.
 */
final class Chromium {
    private static final List<String> NAMES =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable");

    /** With no graphics card, Chromium would imitate one, at more cost than drawing plainly. */
    private static final List<String> FRUGAL = List.of("--disable-gpu", "--disable-software-rasterizer");

    private static Browser browser;

    private Chromium() {}

    static synchronized Browser browser() {
        if (browser == null) {
            var launch = new BrowserType.LaunchOptions().setArgs(FRUGAL).setTimeout((double) User.PATIENCE.toMillis());
            Installing.alone(() -> named().or(Chromium::onPath)
                    .or(Chromium::fromSystemPackages)
                    .ifPresentOrElse(launch::setExecutablePath, Chromium::download));
            // Left alone, Playwright would download all three of its browsers.
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            browser = playwright.chromium().launch(launch);
        }
        return browser;
    }

    private static Optional<Path> named() {
        return Optional.ofNullable(System.getProperty("sextant.chromium", System.getenv("SEXTANT_CHROMIUM")))
                .map(Path::of);
    }

    /** Ubuntu has a {@code chromium-browser} that only asks for a snap, so each candidate has to prove itself. */
    private static Optional<Path> onPath() {
        return NAMES.stream()
                .flatMap(Chromium::find)
                .filter(program -> succeeds(program.toString(), "--version"))
                .findFirst();
    }

    private static Optional<Path> fromSystemPackages() {
        boolean installed = mayInstallPackages()
                && succeeds("apt-get", "update", "-q")
                && succeeds("apt-get", "install", "-q", "-y", "--no-install-recommends", "chromium");
        return installed ? onPath() : Optional.empty();
    }

    private static void download() {
        List<String> command = new ArrayList<>(List.of(
                Product.JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                CLI.class.getName(),
                "install",
                "--only-shell",
                "chromium"));
        if (mayInstallPackages()) {
            command.add("--with-deps");
        }
        if (!succeeds(command.toArray(String[]::new))) {
            throw new IllegalStateException("Chromium is not installed and could not be fetched. Install it, or name a"
                    + " Chrome or Chromium with -Dsextant.chromium=FILE.");
        }
    }

    private static boolean mayInstallPackages() {
        return "root".equals(System.getProperty("user.name"))
                && find("apt-get").findAny().isPresent();
    }

    private static Stream<Path> find(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .map(File::toPath);
    }

    private static boolean succeeds(String... command) {
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("DEBIAN_FRONTEND", "noninteractive");
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            process.getInputStream().transferTo(System.out);
            return process.waitFor() == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}

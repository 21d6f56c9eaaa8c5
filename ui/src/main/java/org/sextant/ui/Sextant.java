package org.sextant.ui;

import java.util.stream.Stream;
import org.sextant.engine.study.InstalledPlugins;
import org.sextant.ui.cli.Commands;

/** The main class of {@code sextant.jar}. */
public final class Sextant {
    private static final String PLUGINS = "--sextant.plugins=";

    private Sextant() {}

    public static void main(String[] arguments) {
        int status = Commands.execute(withPluginsLoaded(arguments));
        // After `serve` has started the portal, its threads keep the process alive.
        if (status != 0) {
            System.exit(status);
        }
    }

    /** The description of a study depends on them, so they come before anything else. Gives the other arguments. */
    private static String[] withPluginsLoaded(String[] arguments) {
        Stream.of(arguments)
                .filter(each -> each.startsWith(PLUGINS))
                .forEach(each -> System.setProperty("sextant.plugins", each.substring(PLUGINS.length())));
        try {
            InstalledPlugins.identities().forEach(plugin -> System.err.println("With the plug-in " + plugin + "."));
        } catch (IllegalStateException unusable) {
            System.err.println(unusable.getMessage());
            System.exit(2);
        }
        return Stream.of(arguments).filter(each -> !each.startsWith(PLUGINS)).toArray(String[]::new);
    }
}

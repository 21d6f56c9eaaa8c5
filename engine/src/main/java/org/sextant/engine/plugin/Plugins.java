package org.sextant.engine.plugin;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.memo.Sha256;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;

/**
 * The plug-ins of this process: those on the class path, and those in the folder that {@code sextant.plugins} or {@code
 * SEXTANT_PLUGINS} names, or else in {@code plugins} beside the running jar. They are found once, and no study can add one.
 */
public final class Plugins {
    public static final String FOLDER = "sextant.plugins";

    /**
     * One plug-in.
     *
     * @param identity its name, its version, and a digest of its code and of the libraries beside it
     */
    public record Installed(String name, String identity, List<Class<? extends Record>> types) {}

    private static @Nullable List<Installed> found;

    private Plugins() {}

    /** By name. Throws {@link IllegalStateException}, with the cause in words, if one cannot be loaded. */
    public static synchronized List<Installed> installed() {
        if (found == null) {
            try {
                found = load(jars());
            } catch (IOException | URISyntaxException | ServiceConfigurationError | LinkageError e) {
                throw new IllegalStateException(
                        "A plug-in cannot be loaded: " + e + ". Rebuild it for this version of Sextant, or remove it.",
                        e);
            }
        }
        return found;
    }

    /** The identities of those whose types a tree asks for. */
    public static List<String> usedBy(Node tree) {
        return installed().stream()
                .filter(plugin -> uses(tree, plugin.name() + "/"))
                .map(Installed::identity)
                .toList();
    }

    private static boolean uses(Node node, String prefix) {
        if (node instanceof Mapping keys) {
            return keys.text("type").orElse("").regionMatches(true, 0, prefix, 0, prefix.length())
                    || keys.entries().values().stream().anyMatch(child -> uses(child, prefix));
        }
        return node instanceof Sequence list && list.items().stream().anyMatch(item -> uses(item, prefix));
    }

    private static List<Path> jars() throws IOException {
        String named = System.getProperty(FOLDER, System.getenv("SEXTANT_PLUGINS"));
        String classPath = System.getProperty("java.class.path", "");
        if (named == null && (!classPath.endsWith(".jar") || classPath.contains(File.pathSeparator))) {
            return List.of();
        }
        Path folder = named == null ? Path.of(classPath).resolveSibling("plugins") : Path.of(named);
        if (!Files.isDirectory(folder)) {
            if (named != null) {
                throw new IllegalStateException("The folder of plug-ins, " + folder + ", does not exist.");
            }
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.toRealPath())) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    private static List<Installed> load(List<Path> jars) throws IOException, URISyntaxException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            try (JarFile readable = new JarFile(jar.toFile())) {
                urls.add(Path.of(readable.getName()).toUri().toURL());
            } catch (ZipException e) {
                throw new IllegalStateException(
                        "The plug-in " + jar + " is not a jar. Copy it again, or remove it.", e);
            }
        }
        Map<Plugin, Path> homes = new LinkedHashMap<>();
        for (Plugin plugin : ServiceLoader.load(
                Plugin.class, new URLClassLoader(urls.toArray(URL[]::new), Plugin.class.getClassLoader()))) {
            homes.put(
                    plugin,
                    Path.of(plugin.getClass()
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()));
        }
        List<Path> libraries =
                jars.stream().filter(jar -> !homes.containsValue(jar)).toList();
        if (!jars.isEmpty() && libraries.equals(jars)) {
            throw new IllegalStateException("No plug-in was found in " + jars.get(0)
                    + ". Name its class in META-INF/services/" + Plugin.class.getName() + ".");
        }
        Map<String, Installed> byName = new TreeMap<>();
        for (Map.Entry<Plugin, Path> each : homes.entrySet()) {
            Plugin plugin = each.getKey();
            String identity = plugin.name() + " " + plugin.version() + " (" + digest(each.getValue(), libraries) + ")";
            if (!plugin.name().matches("[a-z][a-z0-9-]{0,39}")
                    || byName.put(plugin.name(), new Installed(plugin.name(), identity, List.copyOf(plugin.types())))
                            != null) {
                throw new IllegalStateException("The plug-in in " + each.getValue() + " is named '" + plugin.name()
                        + "'. Each needs a name of its own, of up to 40 lower-case letters, digits and hyphens.");
            }
        }
        return List.copyOf(byName.values());
    }

    /** Its home is a jar, or a folder of classes. */
    private static String digest(Path home, List<Path> libraries) throws IOException {
        StringBuilder digests = new StringBuilder();
        try (Stream<Path> own = Files.walk(home)) {
            for (Path file : Stream.concat(own.filter(Files::isRegularFile).sorted(), libraries.stream())
                    .toList()) {
                try (InputStream content = Files.newInputStream(file)) {
                    digests.append(Sha256.of(content));
                }
            }
        }
        return Sha256.of(digests.toString()).substring(0, 12);
    }
}

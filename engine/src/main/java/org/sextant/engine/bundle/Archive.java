package org.sextant.engine.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.table.SavedText;

/** The files of a ZIP archive, by their paths, less what Windows and macOS add. */
final class Archive implements AutoCloseable {
    static final int MOST_ENTRIES = 1000;
    static final long MOST_UNPACKED = 50_000_000;

    private static final Pattern ABSOLUTE = Pattern.compile("/.*|[A-Za-z]:.*", Pattern.DOTALL);
    private static final Pattern LITTER = Pattern.compile("(^|/)(__MACOSX/|\\._[^/]*$|\\.DS_Store$)");
    private static final Pattern DOCUMENT = Pattern.compile("(?i)\\.(ya?ml|json)$");
    private static final Pattern METRICS = Pattern.compile("(?m)^metrics\\h*:|\"metrics\"\\s*:");

    private final String name;
    private final ZipFile zip;
    private final Map<String, ZipEntry> files = new TreeMap<>();
    private long unpacked;

    Archive(String name, Path file) {
        this.name = name;
        zip = open(file);
        try {
            list();
        } catch (InvalidInputException refused) {
            close();
            throw refused;
        } catch (IllegalArgumentException e) {
            close();
            throw refusal("The archive's list of files is damaged. Download or zip it again.");
        }
    }

    /** The path of the topmost {@code study.yaml}, or else of the one file that has metrics. */
    String study() {
        TreeMap<Integer, List<String>> byDepth = files.keySet().stream()
                .filter(path -> folded("/" + path).endsWith("/" + Bundle.STUDY_FILE))
                .collect(Collectors.groupingBy(path -> path.split("/", -1).length, TreeMap::new, Collectors.toList()));
        Stream<String> withMetrics = files.keySet().stream().filter(this::hasMetrics);
        List<String> found =
                byDepth.isEmpty() ? withMetrics.toList() : byDepth.firstEntry().getValue();
        if (found.isEmpty()) {
            throw refusal("The archive holds no study. A bundle has it as " + Bundle.STUDY_FILE + ".");
        }
        if (found.size() > 1) {
            throw refusal("The archive holds several studies, such as " + found.get(0) + " and " + found.get(1)
                    + ". Keep one, or name only one " + Bundle.STUDY_FILE + ".");
        }
        return found.get(0);
    }

    /**
     * The path of a file that another refers to. As on Windows and macOS, its letter case need not match.
     *
     * @throws IllegalArgumentException if it is not in the archive
     */
    String find(String from, String reference) {
        String path = inside(from.substring(0, from.lastIndexOf('/') + 1), reference)
                .orElseThrow(() -> new IllegalArgumentException(
                        reference + " lies outside the bundle. Put the file in the study's folder, and zip that."));
        Stream<String> alike =
                files.keySet().stream().filter(each -> folded(each).equals(folded(path)));
        List<String> found = files.containsKey(path) ? List.of(path) : alike.toList();
        if (found.size() != 1) {
            throw new IllegalArgumentException("The bundle has no file " + path + ".");
        }
        return found.get(0);
    }

    byte[] bytes(String path) {
        ZipEntry entry = Objects.requireNonNull(files.get(path));
        // Many spellings of one path must not multiply the work.
        unpacked += entry.getSize();
        if (unpacked > 2 * MOST_UNPACKED) {
            throw tooLargeUnpacked();
        }
        try (InputStream in = zip.getInputStream(entry)) {
            // No more is unpacked than the directory owned up to.
            byte[] bytes = in.readNBytes((int) entry.getSize());
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc() || in.read() >= 0) {
                throw new ZipException();
            }
            return bytes;
        } catch (IOException e) {
            throw refusal("The file " + path + " in the archive is damaged. Download or zip it again.");
        }
    }

    /** The same for paths that Windows or macOS would take for one file. */
    static String folded(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ZipFile open(Path file) {
        if (file.toFile().length() > Bundle.MAX_BYTES) {
            throw refusal("The bundle is larger than the limit of " + Bundle.MAX_BYTES / 1_000_000 + " MB.");
        }
        try {
            try {
                return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
            } catch (ZipException notUtf8) {
                // Windows writes names in its console's code page.
                return new ZipFile(file.toFile(), Charset.forName("IBM850"));
            }
        } catch (IOException e) {
            throw refusal("This is not a ZIP archive that can be read. It may be cut short, or have a password.");
        }
    }

    private void list() {
        if (zip.size() > MOST_ENTRIES) {
            throw refusal("The archive has more entries than the limit of " + MOST_ENTRIES + ".");
        }
        long total = 0;
        for (ZipEntry entry : zip.stream().toList()) {
            String given = entry.getName().replace('\\', '/');
            String path = inside("", given)
                    .orElseThrow(() -> refusal("The archive names a path outside itself: " + given + "."));
            if (entry.getSize() < 0 || entry.getSize() > MOST_UNPACKED - total) {
                throw tooLargeUnpacked();
            }
            total += entry.getSize();
            if (!given.endsWith("/") && !LITTER.matcher(path).find() && files.put(path, entry) != null) {
                throw refusal("The archive holds " + path + " twice. Zip its folder anew.");
            }
        }
    }

    private boolean hasMetrics(String path) {
        return DOCUMENT.matcher(path).find()
                && METRICS.matcher(SavedText.decode(bytes(path))).find();
    }

    /** A path from a folder of the archive, with its dots resolved. Empty if it leaves the archive. */
    private static Optional<String> inside(String folder, String relative) {
        String path = relative.replace('\\', '/');
        if (ABSOLUTE.matcher(path).matches()) {
            return Optional.empty();
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (folder + path).split("/", -1)) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    return Optional.empty();
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return Optional.of(String.join("/", steps));
    }

    private InvalidInputException tooLargeUnpacked() {
        return refusal("Unpacked, the archive passes the limit of " + MOST_UNPACKED / 1_000_000 + " MB.");
    }

    private InvalidInputException refusal(String message) {
        return new InvalidInputException(new Problem(new Origin(name, 0), Address.ROOT, message));
    }
}

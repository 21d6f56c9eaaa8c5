package org.sextant.engine.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;

/** A study's text, and the text behind each of its references. It is checked when it is read as a {@link #study}. */
public final class Bundle {
    /** The largest archive, in bytes. */
    public static final int MAX_BYTES = 10_000_000;

    static final String STUDY_FILE = "study.yaml";

    /** A relative path to a YAML or JSON file, which every system unpacks as it is. */
    private static final Pattern PORTABLE = Pattern.compile("(\\w[\\w-]*+/){0,8}\\w[\\w.-]*\\.(yaml|yml|json)");

    /** Every entry has this date, so that the same study gives the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 12, 0);

    private final Source text;
    private final Map<String, Source> parts = new LinkedHashMap<>();

    private Bundle(Source text) {
        this.text = text;
    }

    /**
     * Gathers what a study refers to.
     *
     * @throws InvalidInputException with each reference that cannot be followed
     */
    public static Bundle of(Source study, References references) {
        Bundle bundle = new Bundle(study);
        Set<String> tried = new HashSet<>();
        List<Problem> problems = new ArrayList<>();
        Study.replacingReferences(study, (reference, address) -> {
            try {
                if (tried.add(reference.text())) {
                    bundle.parts.put(reference.text(), references.resolve(reference.text()));
                }
            } catch (IllegalArgumentException e) {
                problems.add(new Problem(reference.origin(), address, String.valueOf(e.getMessage())));
            }
            return reference;
        });
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return bundle;
    }

    /** Whether a file is a ZIP archive. */
    public static boolean recognises(byte[] opening) {
        return opening.length > 3 && opening[0] == 'P' && opening[1] == 'K' && opening[2] < 8 && opening[3] < 9;
    }

    /** Whether a file is a ZIP archive. One that cannot be read is not. */
    public static boolean recognises(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return recognises(in.readNBytes(4));
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Reads an archive, which may have been unpacked, edited and zipped again. None of its files is written anywhere.
     *
     * @throws InvalidInputException if it is damaged, passes a limit, or lacks the study or a part
     */
    public static Bundle read(Path file) {
        return read(file.toString(), file);
    }

    /** As {@link #read(Path)}, for an upload. */
    public static Bundle read(String name, byte[] bytes) {
        try {
            // Only from a file does the JDK read an archive by its directory, which is what other tools go by.
            Path copy = Files.createTempFile("sextant-bundle", ".zip");
            try {
                return read(name, Files.write(copy, bytes));
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Bundle read(String name, Path file) {
        try (Archive archive = new Archive(name, file)) {
            String study = archive.study();
            return of(Source.decode(study, archive.bytes(study)), reference -> {
                String path = archive.find(study, reference);
                return References.part(path, archive.bytes(path));
            });
        }
    }

    /** The study as it was written. */
    public Source text() {
        return text;
    }

    /** The text behind each reference. */
    public Map<String, Source> parts() {
        return Collections.unmodifiableMap(parts);
    }

    /** Throws {@link InvalidInputException} with every problem found. */
    public Study study() {
        return Study.read(text, reference -> Objects.requireNonNull(parts.get(reference)));
    }

    /** The study's text with the parts behind these references written in place. With none, it keeps its comments. */
    public String textWithInPlace(Set<String> references) {
        return rewritten(references, reference -> Yaml.read(Objects.requireNonNull(parts.get(reference))));
    }

    /** Writes the archive, and leaves the stream open. A part from outside the study's folder moves under {@code parts/}. */
    public void write(OutputStream out) throws IOException {
        Set<String> taken = new HashSet<>(Set.of(STUDY_FILE));
        Map<String, String> moved = new HashMap<>();
        for (String reference : parts.keySet()) {
            String path = reference;
            boolean stays = PORTABLE.matcher(path).matches() && taken.add(Archive.folded(path));
            // The file keeps its name, which is the name of a level that has no title.
            for (int number = 1; !stays; number++) {
                path = "parts/" + (number == 1 ? "" : number + "/") + reference.replaceAll("^.*[/\\\\]|\\.\\w+$", "")
                        + ".yaml";
                moved.put(reference, path);
                stays = taken.add(Archive.folded(path));
            }
        }
        ZipOutputStream zip = new ZipOutputStream(out);
        UnaryOperator<String> path = reference -> moved.getOrDefault(reference, reference);
        add(zip, STUDY_FILE, rewritten(moved.keySet(), path.andThen(Scalar::of)));
        for (Map.Entry<String, Source> part : parts.entrySet()) {
            add(zip, path.apply(part.getKey()), part.getValue().text());
        }
        zip.finish();
    }

    private String rewritten(Set<String> references, Function<String, Node> replacement) {
        if (references.isEmpty()) {
            return text.text();
        }
        return Yaml.write(Study.replacingReferences(
                text, (given, address) -> references.contains(given.text()) ? replacement.apply(given.text()) : given));
    }

    private static void add(ZipOutputStream zip, String path, String content) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        zip.write(content.getBytes(StandardCharsets.UTF_8));
        zip.closeEntry();
    }
}

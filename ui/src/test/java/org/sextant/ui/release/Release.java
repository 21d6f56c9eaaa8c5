package org.sextant.ui.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** What a released jar wrote for {@code src/test/record-release}. Its files are never changed. */
public record Release(String version) {
    /** For {@code @MethodSource}. */
    public static final String ALL = "org.sextant.ui.release.Release#all";

    private static final Path FOLDER = Path.of("src/test/resources/released");

    public static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDER)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.equals("inputs"))
                    .sorted()
                    .map(Release::new)
                    .toList();
        }
    }

    public Path file(String name) {
        return FOLDER.resolve(version).resolve(name);
    }

    public String text(String name) throws IOException {
        try (InputStream file = Files.newInputStream(file(name));
                InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    public JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(text(name));
    }

    /** Fails with all that this release had and today lacks. What today adds is free. */
    public void assertKept(Collection<String> then, Set<String> today) {
        assertThat(then).isNotEmpty();
        assertThat(then.stream().filter(each -> !today.contains(each)))
                .as("what %s promised and is gone", version)
                .isEmpty();
    }
}

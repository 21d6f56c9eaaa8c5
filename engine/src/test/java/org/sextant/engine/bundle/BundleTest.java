package org.sextant.engine.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Source;
import org.sextant.engine.run.OemExport;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.sextant.engine.study.StudyCase;

class BundleTest {
    private static final Path SAMPLE = Fixtures.SAMPLES.resolve("landmark-vs-horizon.yaml");
    private static final String BUDGET = "library/lunar-orbit-budget.yaml";

    private static byte[] packed(Path study) throws IOException {
        var bytes = new ByteArrayOutputStream();
        Bundle.of(Source.read(study), References.besides(study)).write(bytes);
        return bytes.toByteArray();
    }

    private static Map<String, String> unzip(byte[] archive) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }

    private static byte[] zip(Map<String, String> files, Charset names) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String frozen(byte[] archive) {
        return Bundle.read("bundle.zip", archive).study().frozen();
    }

    private static void refused(Map<String, String> files, String cause) {
        assertThatThrownBy(() -> frozen(zip(files, UTF_8)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aBundleHoldsEachFileAsItWasWrittenAndReadsAsTheSameStudy() throws IOException {
        assertThat(unzip(packed(SAMPLE)))
                .containsEntry("study.yaml", Files.readString(SAMPLE))
                .containsEntry(BUDGET, Files.readString(Fixtures.SAMPLES.resolve(BUDGET)));
        assertThat(frozen(packed(SAMPLE))).isEqualTo(Study.read(SAMPLE).frozen());
    }

    @Test
    void itSurvivesBeingZippedAgainByMacOsOrWindows() throws IOException {
        Map<String, String> mac = new LinkedHashMap<>(Map.of("Étude 2/", "", "Étude 2/.DS_Store", "\0\0"));
        Map<String, String> windows = new LinkedHashMap<>(Map.of("Étude\\library\\", ""));
        unzip(packed(SAMPLE)).forEach((path, text) -> {
            mac.put("Étude 2/" + path, text);
            mac.put("__MACOSX/Étude 2/" + path.replaceFirst("[^/]*$", "._$0"), "\0\5\26\7");
            windows.put(
                    "Étude\\" + path.replace("library/", "Library\\").replace("study.yaml", "Our trade.YML"),
                    "\uFEFF" + text.replace("\n", "\r\n"));
        });

        assertThat(List.of(frozen(zip(mac, UTF_8)), frozen(zip(windows, Charset.forName("IBM850")))))
                .containsOnly(Study.read(SAMPLE).frozen());
    }

    @Test
    void partsFromOtherFoldersMoveInsideAndKeepTheNamesOfTheirCases(@TempDir Path folder) throws IOException {
        for (String path : List.of("a/wide.yaml", "b/wide.yaml", "b/narrow.yaml")) {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.writeString(
                    folder.resolve(path), (path.startsWith("a") ? "title: Other\n" : "") + "description: " + path);
        }
        Path study = Files.writeString(
                folder.resolve("a/trade.yaml"),
                Fixtures.with(
                        Fixtures.SMALL,
                        "factors: [{name: suite, sets: suite, levels: [../a/wide.yaml, '..\\b\\wide.yaml', '"
                                + folder.resolve("b/narrow.yaml") + "']}]"));

        assertThat(unzip(packed(study)))
                .containsOnlyKeys("study.yaml", "parts/wide.yaml", "parts/2/wide.yaml", "parts/narrow.yaml");
        assertThat(Bundle.read("", packed(study)).study().cases())
                .extracting(StudyCase::name)
                .containsExactly("Other", "wide", "narrow");
    }

    @Test
    void aTrajectoryFileInTheArchiveServesAsTheMission() throws IOException {
        String oem = OemExport.of(Fixtures.read(Fixtures.SMALL), 0, OemExport.Covariance.DISPERSION);
        String study = Fixtures.with(Fixtures.SMALL, "mission: orbit.oem", "metrics.trim:");

        assertThat(frozen(zip(Map.of("study.yaml", study, "orbit.oem", oem), UTF_8)))
                .contains("type: ephemeris");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../budget.yaml",
                "library/../../budget.yaml",
                "..\\budget.yaml",
                "/budget.yaml",
                "C:\\budget.yaml"
            })
    void noEntryAndNoReferenceLeadsOutside(String path) {
        refused(Map.of("study.yaml", Fixtures.SMALL, path, ""), "a path outside itself");
        refused(Map.of("study.yaml", Fixtures.with(Fixtures.SMALL, "budget: '" + path + "'")), "outside the bundle");
    }

    @Test
    void whatIsMissingOrDoubledIsNamed() throws IOException {
        Map<String, String> files = unzip(packed(SAMPLE));
        files.remove(BUDGET);

        refused(files, "budget: The bundle has no file " + BUDGET);
        refused(Map.of(), "no study");
        refused(Map.of("a/study.yaml", Fixtures.SMALL, "b/study.yaml", Fixtures.SMALL), "several studies");
        refused(Map.of("study.yaml", Fixtures.SMALL, "./study.yaml", ""), "twice");
    }

    @Test
    void eachLimitIsNamed() {
        refused(
                IntStream.rangeClosed(0, Archive.MOST_ENTRIES)
                        .boxed()
                        .collect(Collectors.toMap(n -> n + ".txt", n -> "")),
                "limit of 1000");
        refused(
                Map.of("study.yaml", Fixtures.SMALL, "blank.txt", " ".repeat((int) Archive.MOST_UNPACKED)),
                "limit of 50 MB");
        assertThatThrownBy(() -> frozen(new byte[Bundle.MAX_BYTES + 1])).hasMessageContaining("limit of 10 MB");
    }

    @Test
    void aDamagedArchiveIsRefusedOrGivesTheSameStudy() throws IOException {
        byte[] whole = packed(SAMPLE);
        String expected = frozen(whole);
        // Some damage must fall in the directory at the end, which is short.
        int directory = new String(whole, ISO_8859_1).indexOf("PK\1\2");
        Random random = new Random(1);
        for (int trial = 0; trial < Integer.getInteger("sextant.damages", 80); trial++) {
            byte[] damaged = trial % 10 == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole.clone();
            damaged[random.nextInt(trial % 2 == 0 ? 0 : directory, damaged.length)] = (byte) random.nextInt();
            try {
                assertThat(frozen(damaged)).isEqualTo(expected);
            } catch (InvalidInputException refused) {
                assertThat(refused).hasMessageFindingMatch("archive|bundle");
            }
        }
    }
}

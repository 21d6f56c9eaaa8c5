package org.sextant.shipped;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.engine.result.Breakdown;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.ResultsJson;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.StudyRunner;
import org.sextant.machine.Product;
import org.springframework.util.FileSystemUtils;

/** It stops short of {@code mvn install}, which would change the machine's local repository. */
class EngineAsLibraryIT {
    private static final Pattern ENGINE_AND_ITS_LIBRARIES = Pattern.compile(
            ".*(engine[/\\\\]target|[/\\\\](ejml|orekit|hipparchus|snakeyaml|jackson-(core|databind|annotations)|jspecify)-).*");

    private static final Path ROOT = Path.of("").toAbsolutePath().normalize();
    private static final String LIBRARIES = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(ENGINE_AND_ITS_LIBRARIES.asMatchPredicate())
            .collect(Collectors.joining(File.pathSeparator));

    /** Prints the keys under which the first case of each study is stored. */
    private static final String KEYS = """
    public class Keys {
        public static void main(String[] files) {
            for (String file : files) {
                var study = org.sextant.engine.study.Study.read(java.nio.file.Path.of(file));
                System.out.println(new org.sextant.engine.run.StudyRunner(study).caseKey(0));
            }
        }
    }""";

    @TempDir
    static Path folder;

    private record Ended(int status, String output) {}

    @BeforeAll
    static void buildTheExampleOutsideTheCheckout() throws IOException {
        FileSystemUtils.copyRecursively(ROOT.resolve("docs/example"), folder);
        FileSystemUtils.copyRecursively(folder.resolve("src/main/resources"), folder.resolve("classes"));
        try (Stream<Path> sources = Files.list(folder.resolve("src/main/java/example"))) {
            compile("classes", sources.toList());
        }
        compile("keys", List.of(Files.writeString(folder.resolve("Keys.java"), KEYS)));
        pack("plugins");
        Files.createSymbolicLink(folder.resolve("sextant.jar"), ROOT.resolve("ui/target/sextant.jar"));
    }

    @Test
    void theExampleRunsAStudyFileWithTheEngineAlone() throws Exception {
        assertThat(folder.resolve("pom.xml"))
                .content()
                .contains("<version>" + StudyRunner.engineVersion() + "</version>");

        Ended example = withTheEngine(
                "classes",
                "example.PrintMetrics",
                ROOT.resolve("sample-studies/lunar-orbit-500km.yaml").toString());

        assertThat(example.output()).containsPattern("star-landmark: \\{steady-position-error=0\\.\\d+");
        assertThat(example.status()).isZero();
    }

    @Test
    void aStudyBuiltInJavaRunsWithItsPluginBesideTheJarAndOnlyWithIt() throws Exception {
        Ended built = withTheEngine("classes", "example.BeaconStudy", "study.yaml");
        Ended run = java("-jar", "sextant.jar", "run", "study.yaml", "--out", "out");

        assertThat(run.status()).as(run.output()).isZero();
        StudyResults results = ResultsJson.readStudy(Files.readString(folder.resolve("out/results.json")));
        CaseResult first = results.cases().get(0);
        assertThat(built.output()).contains("3 m: " + first.values());
        assertThat(first.values().get("error"))
                .isLessThan(results.cases().get(1).values().get("error"));
        assertThat(first.breakdown().sources())
                .map(Breakdown.Source::id)
                .contains("suite.beacon.bias", "budget.disturbances.density");
        assertThat(first.monteCarlo().agrees())
                .as("the nonlinear drag and range against their partials")
                .isTrue();
        assertThat(results.plugins()).singleElement().asString().matches("example 1 \\([0-9a-f]{12}\\)");
        try (ZipFile word = new ZipFile(folder.resolve("out/report.docx").toFile())) {
            assertThat(word.getInputStream(word.getEntry("word/document.xml")))
                    .asString(UTF_8)
                    .contains(results.plugins().get(0), "beacon");
        }

        Files.createDirectory(folder.resolve("none"));
        Ended without = java("-jar", "sextant.jar", "check", "study.yaml", "--sextant.plugins=none");
        assertThat(without.status()).isEqualTo(2);
        assertThat(without.output()).contains("needs the plug-in 'example', which is not installed");

        Files.writeString(folder.resolve("classes/changed.txt"), "");
        pack("changed");
        String plain = ROOT.resolve("sample-studies/lunar-orbit-500km.yaml").toString();
        List<String> before = withTheEngine("keys", "-Dsextant.plugins=plugins", "Keys", "study.yaml", plain)
                .output()
                .lines()
                .toList();
        List<String> after = withTheEngine("keys", "-Dsextant.plugins=changed", "Keys", "study.yaml", plain)
                .output()
                .lines()
                .toList();
        assertThat(after)
                .hasSize(2)
                .allMatch(key -> key.matches("[0-9a-f]{64}"))
                .doesNotContain(before.get(0))
                .endsWith(before.get(1));
    }

    @Test
    void aPluginThatIsNoJarStopsEveryCommandAndIsNamed() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("broken")).resolve("cut.jar"), "not a jar");

        Ended ended = java("-jar", "sextant.jar", "serve", "--sextant.plugins=broken");

        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.output()).contains("cut.jar is not a jar").doesNotContain("Exception");
    }

    private static void compile(String into, List<Path> sources) {
        Stream<String> options = Stream.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                LIBRARIES,
                "-d",
                folder.resolve(into).toString());
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                Stream.concat(options, sources.stream().map(Path::toString))
                                        .toArray(String[]::new)))
                .isZero();
    }

    private static void pack(String into) throws IOException {
        String jar = Files.createDirectory(folder.resolve(into))
                .resolve("example.jar")
                .toString();
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "cf",
                                jar,
                                "-C",
                                folder.resolve("classes").toString(),
                                "."))
                .isZero();
    }

    private static Ended withTheEngine(String classes, String... arguments) throws Exception {
        return java(Stream.concat(Stream.of("-cp", classes + File.pathSeparator + LIBRARIES), Stream.of(arguments))
                .toArray(String[]::new));
    }

    private static Ended java(String... arguments) throws Exception {
        List<String> command = Stream.of(List.of(Product.JAVA), Product.BRIEF, List.of(arguments))
                .flatMap(List::stream)
                .toList();
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment()
                .keySet()
                .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "SEXTANT_PLUGINS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ended(process.waitFor(), output);
    }
}

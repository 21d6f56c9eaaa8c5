package org.sextant.shipped;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.engine.run.StudyRunner;
import org.sextant.machine.Product;

/** It stops short of {@code mvn install}, which would change the machine's local repository. */
class EngineAsLibraryIT {
    private static final Pattern ENGINE_AND_ITS_LIBRARIES = Pattern.compile(
            ".*(engine[/\\\\]target|[/\\\\](ejml|orekit|hipparchus|snakeyaml|jackson-(core|databind|annotations)|jspecify)-).*");

    @Test
    void theExampleRunsElsewhereWithTheEngineAlone(@TempDir Path folder) throws Exception {
        Path root = Path.of("").toAbsolutePath().normalize();
        String libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(ENGINE_AND_ITS_LIBRARIES.asMatchPredicate())
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(root.resolve("docs/example/pom.xml"))
                .content()
                .contains("<version>" + StudyRunner.engineVersion() + "</version>");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-cp",
                                libraries,
                                "-d",
                                folder.toString(),
                                root.resolve("docs/example/src/main/java/example/PrintMetrics.java")
                                        .toString()))
                .isZero();

        Process example = new ProcessBuilder(
                        Product.JAVA,
                        "-cp",
                        folder + File.pathSeparator + libraries,
                        "example.PrintMetrics",
                        root.resolve("sample-studies/lunar-orbit-500km.yaml").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(example.getInputStream().readAllBytes(), UTF_8))
                .containsPattern("star-landmark: \\{steady-position-error=0\\.\\d+");
        assertThat(example.waitFor()).isZero();
    }
}

package org.sextant.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.engine.run.OemExport;
import org.sextant.engine.study.Study;
import picocli.CommandLine;

class ProposalCommandsTest {
    private static final Path LIBRARY = Path.of("../sample-studies/library");

    private final StringWriter out = new StringWriter();
    private final Terminal terminal =
            new Terminal(new PrintWriter(out, true), new PrintWriter(new StringWriter()), UTF_8, false);

    @TempDir
    Path folder;

    private static void run(Runnable command, Object... arguments) {
        new CommandLine(command)
                .parseArgs(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        command.run();
    }

    @Test
    void candidatesHaveAGradeFromEachSuite() {
        run(
                new CandidatesCommand(terminal),
                LIBRARY.resolve("star-landmark.yaml"),
                LIBRARY.resolve("star-horizon.yaml"),
                "--minimise",
                "power");

        assertThat(out.toString())
                .startsWith("selection:")
                .contains("minimise: power", "type: star-landmark", "type: star-horizon");
    }

    @Test
    void filesThatGiveNoCandidatesAreRefusedWithTheCause() throws IOException {
        Path empty = Files.writeString(folder.resolve("empty.yaml"), "sextant: 1\ntitle: Empty");

        assertThatThrownBy(() -> run(new CandidatesCommand(terminal), LIBRARY.resolve("orion-em1-budget.yaml")))
                .hasMessageEndingWith("is not a sensor suite.");
        assertThatThrownBy(() -> run(new CandidatesCommand(terminal), empty)).hasMessageContaining("no sensors");
    }

    @Test
    void aProposedStudyStandsAloneAndNeverReplacesAFile() throws IOException {
        Path trajectory = Files.writeString(
                folder.resolve("return.oem"),
                OemExport.of(
                        Study.read(LIBRARY.resolveSibling("em1-return-requirements.yaml")),
                        0,
                        OemExport.Covariance.DISPERSION));
        Path saved = folder.resolve("study.yaml");
        Object[] arguments = {
            trajectory,
            "--suite",
            LIBRARY.resolve("dsn.yaml"),
            "--suite",
            LIBRARY.resolve("orion-optical.yaml"),
            "--save",
            saved
        };

        run(new ProposeCommand(terminal), arguments);

        assertThat(Study.read(saved).cases()).hasSize(2);
        assertThat(Files.readString(saved)).contains("TCM-3", "before burns", "entry-fpa", "dv-total");
        assertThatThrownBy(() -> run(new ProposeCommand(terminal), arguments)).hasMessageContaining("in the way");
    }
}

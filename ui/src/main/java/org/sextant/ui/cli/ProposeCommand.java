package org.sextant.ui.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.track.TrajectoryFile;
import org.sextant.reports.proposal.ChosenPart;
import org.sextant.reports.proposal.Proposals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "propose",
        description = "Prints a study of a trajectory file, with assumed corrections, passes and errors.")
final class ProposeCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "TRAJECTORY", description = "A file that inspect can read.")
    private Path file = Path.of("");

    @Option(
            names = "--suite",
            paramLabel = "FILE",
            required = true,
            description = "A sensor suite. Repeat it to compare up to " + ChosenPart.MOST_SUITES + ".")
    private List<Path> suites = new ArrayList<>();

    @Option(names = "--title", description = "The study's title. By default, the file's name.")
    private @Nullable String title;

    @Option(names = "--burns", paramLabel = "NAME", split = ",", description = "Names the file's burns, in order.")
    private List<String> burns = new ArrayList<>();

    @Mixin
    private TextOutput output = new TextOutput();

    @Mixin
    private TableOptions table = new TableOptions();

    ProposeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        List<ChosenPart> chosen = SuiteFiles.read(suites);
        TrajectoryFile trajectory = TrajectoryFile.read(file, table.conventions());
        output.write(
                terminal,
                Proposals.study(trajectory, title == null ? String.valueOf(file.getFileName()) : title, burns, chosen));
    }
}

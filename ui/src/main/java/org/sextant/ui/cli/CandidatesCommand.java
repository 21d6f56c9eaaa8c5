package org.sextant.ui.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sextant.reports.proposal.ChosenPart;
import org.sextant.reports.proposal.SelectionCandidates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "candidates",
        description = "Prints a study's selection, with the sensors of some suites as its candidates.")
final class CandidatesCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "SUITE", arity = "1..*", description = "Up to " + ChosenPart.MOST_SUITES + " suite files.")
    private List<Path> suites = new ArrayList<>();

    @Option(names = "--minimise", paramLabel = "WHAT", description = "mass (the default), power or cost.")
    private String minimise = "mass";

    @Option(
            names = "--each-failing-at",
            paramLabel = "TIME",
            description = "Has each sensor of a passing suite fail at this time.")
    private String failingAt = "";

    @Mixin
    private TextOutput output = new TextOutput();

    CandidatesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        output.write(terminal, SelectionCandidates.yaml(SuiteFiles.read(suites), minimise, failingAt));
    }
}

package org.sextant.ui.cli;

import java.util.List;
import org.sextant.engine.result.Caution;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.Study;
import org.sextant.reports.figure.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description =
                "Validates a study and flies its trajectories, and gives the cautions that need no covariance work.")
final class CheckCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    private StudyFile file = new StudyFile();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Study study = file.read();
        List<Caution> cautions = new StudyRunner(study).review();
        terminal.say("“" + study.title() + "” is valid, and has "
                + Words.count(study.cases().size(), "case") + ".");
        cautions.forEach(caution -> terminal.say(Printout.line(caution)));
    }
}

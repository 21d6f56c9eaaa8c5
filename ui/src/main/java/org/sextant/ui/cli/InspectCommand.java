package org.sextant.ui.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.run.MissionPreview;
import org.sextant.engine.study.Part;
import org.sextant.engine.track.Survey;
import org.sextant.engine.track.TrajectoryFile;
import org.sextant.engine.unit.Digits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Shows what a trajectory file holds, and can save it as a mission profile.")
final class InspectCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "TRAJECTORY",
            description = "A CCSDS OEM or OPM, STK .e, Horizons table, or CSV or .xlsx table.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(names = "--save", paramLabel = "FILE", description = "Writes a mission profile to this new file.")
    private @Nullable Path save;

    @Option(names = "--burns", paramLabel = "NAME", split = ",", description = "Names the profile's burns, in order.")
    private List<String> burns = new ArrayList<>();

    @Option(
            names = "--save-budget",
            paramLabel = "FILE",
            description = "Writes a budget to this new file, with the file's covariance as its injection error.")
    private @Nullable Path saveBudget;

    @Option(names = "--budget", paramLabel = "FILE", description = "The budget that gives the rest of --save-budget.")
    private @Nullable Path budget;

    @Mixin
    private TableOptions table = new TableOptions();

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (budget != null && saveBudget == null) {
            throw new Refusal("--budget needs --save-budget, to say where the new budget goes.");
        }
        TrajectoryFile trajectory = TrajectoryFile.read(file, table.conventions());
        // Both files are made and checked before either is written.
        Map<Path, Source> files = new LinkedHashMap<>();
        if (save != null) {
            Source profile = trajectory.profile(
                    String.valueOf(file.getFileName()), burns.isEmpty() ? trajectory.burnNames() : burns);
            MissionPreview.of(profile);
            files.put(save, profile);
        }
        if (saveBudget != null && files.put(saveBudget, injected(trajectory)) != null) {
            throw new Refusal("Give --save and --save-budget different files.");
        }
        write(files);
        if (json) {
            terminal.say(new ObjectMapper().valueToTree(trajectory.survey()).toPrettyString());
        } else {
            print(trajectory.survey());
        }
    }

    private Source injected(TrajectoryFile trajectory) {
        Source base = budget == null ? null : valid(Source.read(budget));
        return valid(trajectory.budget(file.getFileName() + " budget", base));
    }

    private static Source valid(Source budget) {
        List<Problem> problems = Part.BUDGET.check(budget);
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return budget;
    }

    private void write(Map<Path, Source> files) {
        List<Path> written = new ArrayList<>();
        files.forEach((target, source) -> {
            try {
                written.add(Files.writeString(target, source.text(), StandardOpenOption.CREATE_NEW));
            } catch (IOException e) {
                written.forEach(earlier -> earlier.toFile().delete());
                throw Refusal.because(target + " cannot be written", e);
            }
        });
        written.forEach(target -> terminal.warn("Saved " + target + "."));
    }

    private void print(Survey survey) {
        terminal.say(survey.format() + ", about the " + survey.centre() + ", in " + survey.frame() + " and "
                + survey.timeScale());
        terminal.say("States: " + survey.states() + ", from " + survey.start() + " to " + survey.stop());
        terminal.say("Burns: " + survey.burns().size());
        survey.burns().forEach(burn -> row(burn.time(), burn.deltaV(), "m/s"));
        terminal.say("Lunar approaches: " + survey.lunarApproaches().size());
        survey.lunarApproaches().forEach(approach -> row(approach.time(), approach.altitude(), "km"));
        terminal.say("Jumps: " + survey.jumps().size());
        survey.jumps().forEach(jump -> row(jump.time(), jump.distance(), "km"));
        Survey.InjectionError error = survey.injectionError();
        if (error != null) {
            terminal.say("Covariance at the first state: " + Digits.significant(error.position(), 4) + " m and "
                    + Digits.significant(error.velocity(), 4) + " m/s (RSS, 1σ)");
        }
        survey.notes().forEach(terminal::say);
    }

    private void row(String time, double value, String symbol) {
        terminal.say("  " + time + "  " + Digits.significant(value, 4) + " " + symbol);
    }
}

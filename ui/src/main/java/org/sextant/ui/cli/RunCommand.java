package org.sextant.ui.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.sextant.domain.Sha256;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.ResultsCsv;
import org.sextant.engine.result.ResultsJson;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.Study;
import org.sextant.reports.Report;
import org.sextant.reports.ReportOptions;
import org.sextant.reports.RunRecord;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = {
            "Runs a study with no server or database, and prints its answer.",
            "Writes results.csv, results.json, report.xlsx and report.docx."
        })
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private StudyFile file = new StudyFile();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the four files.")
    private Path out = Path.of("");

    @Mixin
    private ReportChoices choices = new ReportChoices();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        // Without the portal's settings the log would go to the terminal, down to its finest level.
        if (LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME) instanceof Logger root) {
            root.setLevel(Level.ERROR);
        }
        // Whatever can be refused is refused before the run, which may be long.
        Study study = file.read();
        ReportOptions options = choices.options(study);
        List<String> parts = file.parts();
        StudyRunner runner = new StudyRunner(study);
        runner.checkSize();
        Folder folder = Folder.writable(out);
        StudyResults results;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            results = runner.run(progress);
        }
        new Printout(terminal, choices.units()).print(results);
        folder.write("results.csv", stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            ResultsCsv.write(results, writer);
            writer.flush();
        });
        folder.write("results.json", stream -> ResultsJson.write(results, stream));
        RunRecord identity = new RunRecord(
                "Command-line run",
                "",
                Instant.now(),
                fingerprint(study),
                "Not reviewed",
                List.of(),
                null,
                parts,
                List.of());
        Report report = Report.of(results, identity, options);
        folder.write("report.xlsx", report::writeExcel);
        folder.write("report.docx", report::writeWord);
        terminal.say("Wrote results.csv, results.json, report.xlsx and report.docx to " + out);
        List<CaseResult> failed =
                results.cases().stream().filter(each -> !each.succeeded()).toList();
        failed.forEach(each -> terminal.warn("Case '" + each.name() + "' failed: " + each.failure()));
        return failed.isEmpty() ? 0 : Commands.BAD_INPUT;
    }

    /** The same as the portal gives a run of these inputs. */
    private static String fingerprint(Study study) {
        return Sha256.of(study.frozen());
    }
}

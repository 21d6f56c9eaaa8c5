package org.sextant.ui.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sextant.domain.RefusedException;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Slug;
import org.sextant.domain.run.Analyses;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.ResultsCsv;
import org.sextant.engine.result.ResultsJson;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.OemExport;
import org.sextant.engine.study.Study;
import org.sextant.reports.Report;
import org.sextant.reports.ReportOptions;
import org.sextant.reports.comparison.Comparison;
import org.sextant.reports.figure.Figure;
import org.sextant.reports.figure.FigureCsv;
import org.springframework.stereotype.Component;

/** Makes a run's files for whoever may read the run. Reports carry the review state and sign-offs as they stand now. */
@Component
public class RunDownloads {
    public enum Format {
        EXCEL("xlsx", "spreadsheetml.sheet"),
        WORD("docx", "wordprocessingml.document");

        private final String extension;
        private final String mediaType;

        Format(String extension, String officeType) {
            this.extension = extension;
            this.mediaType = "application/vnd.openxmlformats-officedocument." + officeType;
        }
    }

    /** A table or a series that can be downloaded. */
    public record Listed(String id, String title) {}

    /** A report is built in memory, and an OEM runs its case again, so only a few may be under way. */
    private final Semaphore writers = new Semaphore(2, true);

    private final Runs runs;
    private final Analyses analyses;
    private final RunRecords records;

    RunDownloads(Runs runs, Analyses analyses, RunRecords records) {
        this.runs = runs;
        this.analyses = analyses;
        this.records = records;
    }

    public Download report(Actor actor, long runId, Format format, ReportOptions options) {
        Run run = runs.get(actor, runId);
        Report.Run subject = subject(actor, run);
        return write(
                run, "run-" + run.number(), format, () -> Report.of(subject.results(), subject.identity(), options));
    }

    /** Sets each run against the first. */
    public Download comparison(Actor actor, List<Long> runIds, Format format, ReportOptions options) {
        if (runIds.size() < 2 || runIds.size() > Comparison.MAX_RUNS) {
            throw RefusedException.invalid("runs", "A comparison has from 2 to " + Comparison.MAX_RUNS + " runs.");
        }
        List<Report.Run> subjects =
                runIds.stream().map(id -> subject(actor, runs.get(actor, id))).toList();
        return write(runs.get(actor, runIds.get(0)), "comparison", format, () -> Report.comparing(subjects, options));
    }

    public Download resultsCsv(Actor actor, long runId) {
        StudyResults results = runs.results(actor, runId);
        return file(actor, runId, "results.csv", "text/csv;charset=UTF-8", out -> {
            try (Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8))) {
                ResultsCsv.write(results, text);
            }
        });
    }

    public Download resultsJson(Actor actor, long runId) {
        StudyResults results = runs.results(actor, runId);
        return file(actor, runId, "results.json", "application/json", out -> ResultsJson.write(results, out));
    }

    /** A study file that the command line can run with no other file. */
    public Download inputs(Actor actor, long runId) {
        String inputs = runs.inputs(actor, runId);
        return file(
                actor,
                runId,
                "inputs.yaml",
                "application/yaml;charset=UTF-8",
                out -> out.write(inputs.getBytes(UTF_8)));
    }

    /** One case's trajectory and covariance. The name may be empty if the run has one case. */
    public Download oem(Actor actor, long runId, String caseName, OemExport.Covariance covariance) {
        int index = named(runs.results(actor, runId), caseName).index();
        String inputs = runs.inputs(actor, runId);
        String oem = inTurn(() -> OemExport.of(Study.thaw(inputs), index, covariance));
        return file(
                actor,
                runId,
                "case-" + (index + 1) + ".oem",
                "text/plain;charset=UTF-8",
                out -> out.write(oem.getBytes(UTF_8)));
    }

    /** The tables and series of a case, or with no name those of the whole run. */
    public List<Listed> tables(Actor actor, long runId, String caseName) {
        return figures(actor, runId, caseName)
                .map(figure -> new Listed(figure.id(), figure.title()))
                .toList();
    }

    public Download tableCsv(Actor actor, long runId, String caseName, String id) {
        Figure figure = figures(actor, runId, caseName)
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        RefusedException.invalid("id", "There is no such table. The list of tables gives their ids."));
        return file(
                actor,
                runId,
                Slug.of(id, 60) + ".csv",
                "text/csv;charset=UTF-8",
                out -> out.write(FigureCsv.of(figure).getBytes(UTF_8)));
    }

    private Stream<Figure> figures(Actor actor, long runId, String caseName) {
        StudyResults results = analyses.results(actor, runId);
        return caseName.isEmpty() ? RunTables.of(results) : RunTables.of(results, named(results, caseName));
    }

    private static CaseResult named(StudyResults results, String name) {
        List<CaseResult> cases = results.cases();
        return name.isEmpty() && cases.size() == 1
                ? cases.get(0)
                : results.caseNamed(name)
                        .orElseThrow(() -> RefusedException.invalid(
                                "case",
                                "Name one of the run's cases. "
                                        + Spelling.suggest(
                                                name,
                                                cases.stream()
                                                        .map(CaseResult::name)
                                                        .toList())));
    }

    private Download file(Actor actor, long runId, String name, String mediaType, Download.Content content) {
        Run run = runs.get(actor, runId);
        return new Download(run.studyName(), "run-" + run.number() + "-" + name, mediaType, content);
    }

    private Download write(Run run, String name, Format format, Supplier<Report> choice) {
        Report report;
        try {
            report = choice.get();
        } catch (IllegalArgumentException badChoice) {
            throw RefusedException.invalid("options", String.valueOf(badChoice.getMessage()));
        }
        return inTurn(() -> new Download(
                run.studyName(),
                name + "." + format.extension,
                format.mediaType,
                format == Format.EXCEL ? report::writeExcel : report::writeWord));
    }

    private <T> T inTurn(Supplier<T> work) {
        writers.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            writers.release();
        }
    }

    private Report.Run subject(Actor actor, Run run) {
        return new Report.Run(analyses.results(actor, run.id()), records.of(actor, run));
    }
}

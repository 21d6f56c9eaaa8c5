package org.sextant.ui.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.sheet.Prompt;
import org.sextant.engine.sheet.Proposal;
import org.sextant.engine.sheet.TableImport;
import org.sextant.engine.study.References;
import org.sextant.engine.table.TableFile;
import org.sextant.reports.figure.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import-table", description = "Prints a suite, a budget or a study with a spreadsheet's values in it.")
final class ImportTableCommand implements Runnable {
    private static final int MOST_CHANGES = 100;

    private final Terminal terminal;

    @Parameters(paramLabel = "TABLE", description = "An .xlsx or CSV file.")
    private Path table = Path.of("");

    @Option(
            names = "--into",
            paramLabel = "FILE",
            required = true,
            description = "The suite, budget or study. It is not changed.")
    private Path into = Path.of("");

    @Option(
            names = "--answer",
            paramLabel = "KEY=VALUE",
            description = "Answers a prompt, or corrects a suggestion. May be repeated.")
    private Map<String, String> answers = new HashMap<>();

    @Option(names = "--accept", description = "Takes every suggestion that is not answered.")
    private boolean accept;

    @Mixin
    private TextOutput output = new TextOutput();

    ImportTableCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        PartFile target = PartFile.read(into);
        TableFile file = TableFile.read(table.toString(), bytes());
        Proposal proposal = target.part()
                .map(part -> TableImport.intoPart(part, target.tree(), file, answers))
                .orElseGet(() -> TableImport.intoCases(target.tree(), References.besides(into), file, answers));
        proposal.notes().forEach(terminal::warn);
        Mapping result = proposal.settled(accept);
        report(proposal);
        String text = proposal.changes().isEmpty() ? target.source().text() : Yaml.write(result);
        output.write(terminal, text);
    }

    private void report(Proposal proposal) {
        proposal.prompts().stream()
                .filter(prompt -> prompt.standing() == Prompt.Standing.SUGGESTED)
                .forEach(prompt -> terminal.warn(
                        "Accepted " + prompt.key() + "=" + prompt.answer() + " (" + prompt.label() + ")"));
        proposal.changes().stream()
                .limit(MOST_CHANGES)
                .forEach(change ->
                        terminal.warn(change.address() + ": " + Objects.requireNonNullElse(change.before(), "not set")
                                + " -> " + Objects.requireNonNullElse(change.after(), "not set")));
        terminal.warn("Found " + Words.count(proposal.changes().size(), "change") + ".");
    }

    private byte[] bytes() {
        try (InputStream in = Files.newInputStream(table)) {
            return in.readNBytes(TableFile.MAX_BYTES + 1);
        } catch (IOException e) {
            throw Refusal.because(table + " cannot be read", e);
        }
    }
}

package org.sextant.ui.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's text goes: to standard output, or to a new file. */
final class TextOutput {
    @Option(names = "--save", paramLabel = "FILE", description = "Writes the result to this new file instead.")
    private @Nullable Path save;

    void write(Terminal terminal, String text) {
        if (save == null) {
            terminal.say(text.stripTrailing());
        } else {
            PartFile.writeNew(save, text.getBytes(StandardCharsets.UTF_8));
        }
    }
}

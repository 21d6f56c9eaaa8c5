package org.sextant.ui.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.study.Part;
import org.sextant.reports.proposal.ChosenPart;

/** Reads the suites that a command names. */
final class SuiteFiles {
    private SuiteFiles() {}

    /** Each is to be written in place, so that the result can be kept in any folder. */
    static List<ChosenPart> read(List<Path> files) {
        return ChosenPart.counted(files).stream().map(SuiteFiles::read).toList();
    }

    private static ChosenPart read(Path file) {
        Source source = Source.read(file);
        Mapping tree = Yaml.read(source);
        if (Stream.of("trajectory", "initial", "metrics").anyMatch(tree::has)) {
            throw new Refusal(file + " is not a sensor suite.");
        }
        List<Problem> problems = Part.SUITE.check(source);
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        String name = tree.text("title")
                .orElseGet(() -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", ""));
        return ChosenPart.of(Part.SUITE, "", name, source.text());
    }
}

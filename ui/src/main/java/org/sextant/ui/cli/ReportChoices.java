package org.sextant.ui.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.study.Study;
import org.sextant.engine.study.StudyCase;
import org.sextant.reports.ReportOptions;
import org.sextant.reports.ReportOptions.Paper;
import org.sextant.reports.ReportOptions.Section;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;
import picocli.CommandLine.Option;

/** The options of {@code run} that shape the two reports. */
final class ReportChoices {
    @Option(names = "--units", paramLabel = "UNITS", description = "as-typed (the default), metric or us-customary.")
    private String units = "as-typed";

    @Option(names = "--paper", paramLabel = "SIZE", description = "a4 (the default) or letter.")
    private String paper = "a4";

    @Option(
            names = "--sections",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Only these, each in full, in place of the short Word report: requirements, cases, trade-space, delta-v, drivers, allocation,"
                            + " monte-carlo, histories, trajectory, published, inputs, method; or all.")
    private List<String> sections = new ArrayList<>();

    @Option(names = "--case", paramLabel = "NAME", description = "A case to show in the reports. May be repeated.")
    private List<String> cases = new ArrayList<>();

    @Option(names = "--recommendation", paramLabel = "TEXT", description = "Your own words, printed as not reviewed.")
    private String recommendation = "";

    @Option(names = "--template", paramLabel = "FILE", description = "A .docx or .dotx with the styles for Word.")
    private @Nullable Path template;

    Units units() {
        return choice("--units", units, Units.values());
    }

    ReportOptions options(Study study) {
        List<String> known = study.cases().stream().map(StudyCase::name).toList();
        for (String name : cases) {
            if (!known.contains(name)) {
                throw new Refusal("--case: there is no case '" + name + "'. The cases are "
                        + Words.list(
                                known.stream().map(each -> "'" + each + "'").toList(), 8) + ".");
            }
        }
        ReportOptions options = ReportOptions.DEFAULT
                .withUnits(units())
                .withPaper(choice("--paper", paper, Paper.values()))
                .withCases(cases);
        if (sections.equals(List.of("all"))) {
            options = options.withSections(List.of(Section.values()));
        } else if (!sections.isEmpty()) {
            options = options.withSections(sections.stream()
                    .map(name -> choice("--sections", name, Section.values()))
                    .toList());
        }
        try {
            options = options.withRecommendation(recommendation);
            return template == null ? options : options.withTemplate(read(template));
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()), e);
        }
    }

    private static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(ReportOptions.MAX_TEMPLATE_BYTES + 1);
        } catch (IOException e) {
            throw Refusal.because("The template " + file + " cannot be read", e);
        }
    }

    private static <T extends Enum<T>> T choice(String option, String typed, T[] choices) {
        return Stream.of(choices)
                .filter(each -> word(each).equalsIgnoreCase(typed.strip()))
                .findFirst()
                .orElseThrow(() -> new Refusal(option + ": '" + typed + "' is not one of "
                        + String.join(
                                ", ",
                                Stream.of(choices).map(ReportChoices::word).toList()) + "."));
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

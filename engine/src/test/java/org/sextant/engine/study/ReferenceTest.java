package org.sextant.engine.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sextant.engine.Fixtures;
import org.sextant.engine.Sensors;
import org.sextant.engine.document.Source;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Dimension;
import org.sextant.engine.unit.Unit;

/** Holds the manual to the product: the reference is the parameter descriptions, and the tutorial does what it says. */
class ReferenceTest {
    private static final Path DOCS = Path.of("..", "docs");

    private final StringBuilder page = new StringBuilder("""
            # Reference

            Every key of a [study file](study-file.md), written from the parameter descriptions. Any group also takes `basis` and
            `note`. A key in bold is required. An *error* takes the keys under [Error](#error), or a lone sigma.
            """);
    private final Deque<Map.Entry<String, Section>> waiting = new ArrayDeque<>();
    private final Map<Section, String> titles = new HashMap<>();

    @Test
    void theReferenceListsEveryKey() throws IOException {
        link("Study", Vocabulary.study());
        List<Parameter> shared = new ArrayList<>(Sensors.TYPES.sections().get(0).parameters());
        shared.removeIf(
                parameter -> !Sensors.TYPES.sections().get(1).parameters().contains(parameter)
                        || !Sensors.TYPES.sections().get(2).parameters().contains(parameter)
                        || !Sensors.TYPES.sections().get(10).parameters().contains(parameter));
        link(
                "Every sensor",
                new Section("", "", "Sensors that only drive the propagation have no schedule.", shared, null));
        link(
                "Error",
                new Section(
                        "",
                        "",
                        "The sigma has the dimension of its error.",
                        ((Type.Group) Part.BUDGET
                                        .section()
                                        .parameter("moon-ephemeris")
                                        .orElseThrow()
                                        .type())
                                .section()
                                .parameters(),
                        null));
        while (!waiting.isEmpty()) {
            Map.Entry<String, Section> next = waiting.pop();
            write(
                    next.getKey(),
                    next.getValue(),
                    Sensors.TYPES.sections().contains(next.getValue()) ? shared : List.of());
        }
        page.append("\n## Units\n\n| For | Units |\n|---|---|\n");
        for (Dimension dimension : Dimension.values()) {
            page.append("| " + dimension.description() + " | "
                    + dimension.units().stream()
                            .map(unit -> unit.symbol().isEmpty() ? "none" : unit.symbol())
                            .collect(Collectors.joining(", "))
                    + " |\n");
        }
        if (Boolean.getBoolean("sextant.rewriteDocs")) {
            Files.writeString(DOCS.resolve("reference.md"), page);
        }

        assertThat(Files.readAllLines(DOCS.resolve("reference.md")))
                .as("run with -Dsextant.rewriteDocs=true")
                .isEqualTo(page.toString().lines().toList());
    }

    @Test
    void theTutorialsStudyRuns() throws IOException {
        String yaml = Files.readString(DOCS.resolve("tutorial.md"))
                .split("```yaml", -1)[1]
                .split("```", -1)[0];

        Function<StudyResults, List<Boolean>> passes = results -> results.cases().stream()
                .map(each -> each.verdicts().get(0).passes())
                .toList();

        StudyResults own = new StudyRunner(Study.read(
                        new Source("noise.yaml", yaml), References.besides(Fixtures.SAMPLES.resolve("noise.yaml"))))
                .run(Progress.NONE);

        assertThat(passes.apply(own)).hasSize(4).startsWith(true).endsWith(false);
    }

    private void write(String title, Section section, List<Parameter> listedElsewhere) {
        page.append("\n## " + title + "\n\n" + section.help()
                + "\n\n| Key | Takes | Default | Meaning |\n|---|---|---|---|\n");
        for (Parameter parameter : section.parameters()) {
            if (!listedElsewhere.contains(parameter)) {
                String key = "`" + parameter.key() + "`";
                page.append("| " + (parameter.required() ? "**" + key + "**" : key) + " | "
                        + takes(parameter.key(), parameter.type()) + " | "
                        + Objects.requireNonNullElse(parameter.fallback(), "") + " | "
                        + parameter.help().replace("|", "\\|") + " |\n");
            }
        }
    }

    private String takes(String key, Type type) {
        if (type instanceof Type.Amount amount) {
            Unit unit = amount.dimension() == Dimension.ANGLE
                    ? Unit.of("deg")
                    : amount.dimension().units().get(0);
            return (Digits.significant(unit.fromSi(amount.min()), 4) + " to "
                            + Digits.significant(unit.fromSi(amount.max()), 4) + " " + unit.symbol())
                    .strip();
        } else if (type instanceof Type.Count count) {
            return "whole, " + count.min() + " to " + count.max();
        } else if (type instanceof Type.Choice choice) {
            return choice.options().stream().map(option -> "`" + option + "`").collect(Collectors.joining(", "));
        } else if (type instanceof Type.Vector vector) {
            return vector.size() + " × " + takes(key, vector.element());
        } else if (type instanceof Type.ListOf list) {
            return "up to " + list.max() + " of: " + takes(key, list.item());
        } else if (type instanceof Type.Variants variants) {
            return "`type`: "
                    + variants.sections().stream()
                            .map(section ->
                                    link(key + ": " + section.name(), section).replace("[" + key + ": ", "["))
                            .collect(Collectors.joining(", "));
        } else if (type instanceof Type.Group group) {
            Section section = group.section();
            return section.name().equals("error")
                    ? "error, "
                            + section.parameter("process")
                                    .map(Parameter::fallback)
                                    .orElse("always white") + ", "
                            + takes(
                                    key,
                                    section.parameter("sigma").orElseThrow().type())
                    : link(section.label(), section);
        } else if (type instanceof Type.Text text) {
            return "text, to " + text.maxLength() + " characters";
        }
        return type instanceof Type.Reference reference
                ? reference.to()
                : type instanceof Type.Open
                        ? "see its meaning"
                        : type.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private String link(String wanted, Section section) {
        if (!titles.containsKey(section)) {
            long same = titles.values().stream()
                    .filter(title -> title.replaceFirst(" \\d+$", "").equals(wanted))
                    .count();
            titles.put(section, same == 0 ? wanted : wanted + " " + (same + 1));
            waiting.add(Map.entry(titles.get(section), section));
        }
        String title = titles.get(section);
        return "[" + title + "](#"
                + title.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .replace(' ', '-') + ")";
    }
}

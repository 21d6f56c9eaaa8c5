package org.sextant.reports.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Table.Column;
import org.sextant.reports.figure.Words;

/** The inputs, limits and metric definitions in which runs differ. */
final class InputChanges {
    private static final Setting ABSENT = new Setting("–", Basis.UNSTATED);
    private static final Setting VARIED = new Setting("varies by case", Basis.UNSTATED);

    private final List<Comparison.Run> runs;
    private final Map<List<String>, Row> rows = new LinkedHashMap<>();
    private final List<Row> changes;

    private record Setting(String value, Basis basis) {}

    private record Row(String group, String label, List<Setting> settings) {
        boolean valuesDiffer() {
            return settings.stream().map(Setting::value).distinct().count() > 1;
        }

        void fill(int run, Setting setting) {
            if (settings.get(run).equals(ABSENT)) {
                settings.set(run, setting);
            }
        }

        /** The basis shows only where it is the difference. */
        Stream<String> texts() {
            return settings.stream()
                    .map(setting -> Words.value(setting.value())
                            + (valuesDiffer() ? "" : " (" + setting.basis().word() + ")"));
        }
    }

    InputChanges(List<Comparison.Run> runs) {
        this.runs = runs;
        for (int run = 0; run < runs.size(); run++) {
            collectInputs(run, runs.get(run).results().inputs());
        }
        for (int run = 0; run < runs.size(); run++) {
            fillGaps(run, runs.get(run).results().inputs());
            collectDefinitions(run, runs.get(run).results());
        }
        // A part's rows stay together, whichever run has them.
        changes = rows.values().stream()
                .filter(row -> row.settings().stream().distinct().count() > 1)
                .collect(Collectors.groupingBy(Row::group, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    Table table() {
        List<Column> columns = new ArrayList<>(List.of(Column.text("Part"), Column.text("Input")));
        runs.forEach(run -> columns.add(Column.text(run.label())));
        return new Table(
                "changed-inputs",
                "Inputs that differ",
                changes.stream().anyMatch(row -> row.settings().contains(ABSENT))
                        ? "A dash means that the run has no such input, level or case."
                        : "",
                columns,
                changes.stream()
                        .map(row -> Stream.concat(Stream.of(row.group(), row.label()), row.texts())
                                .map(Cell::of)
                                .toList())
                        .toList());
    }

    /** Each difference in a few words. */
    List<String> phrases() {
        return changes.stream()
                .map(row -> Words.input(row.group(), row.label())
                        + (changes.size() == 1
                                ? " ("
                                        + Words.shortened(
                                                String.join(" → ", row.texts().toList()), 120) + ")"
                                : ""))
                .toList();
    }

    private void collectInputs(int run, List<Input> inputs) {
        for (Input input : inputs) {
            String group = input.group() + (input.appliesTo().isEmpty() ? "" : " (" + input.appliesTo() + ")");
            row(List.of(input.address(), input.appliesTo()), group, input.label())
                    .set(run, new Setting(input.value(), input.basis()));
        }
    }

    private void collectDefinitions(int run, StudyResults results) {
        results.metrics()
                .forEach(metric -> row(List.of("metric", metric.id()), "Metrics", metric.title())
                        .set(
                                run,
                                new Setting(
                                        metric.definition() + " (" + Numbers.level(metric.level()) + ")",
                                        Basis.UNSTATED)));
        for (Metric metric : results.metrics()) {
            String limits = results.requirements().stream()
                    .filter(requirement -> requirement.metric().equals(metric.id()))
                    .map(requirement -> new Cell.Exact(requirement.atMost()).text() + " " + metric.unit())
                    .collect(Collectors.joining(", "));
            if (!limits.isEmpty()) {
                row(List.of("limit", metric.id()), "Requirements", "Limit on " + Words.inSentence(metric.title()))
                        .set(run, new Setting(limits, Basis.UNSTATED));
            }
        }
        row(List.of("engine"), "Sextant", "Engine version").set(run, new Setting(results.engine(), Basis.UNSTATED));
    }

    /** One run may fix an input that another varies, and then they list it in different rows. */
    private void fillGaps(int run, List<Input> inputs) {
        Map<String, Setting> fixed = new HashMap<>();
        for (Input input : inputs) {
            Row general = rows.get(List.of(input.address(), ""));
            if (input.appliesTo().isEmpty()) {
                fixed.put(input.address(), new Setting(input.value(), input.basis()));
            } else if (general != null) {
                general.fill(run, VARIED);
            }
        }
        rows.forEach((key, row) -> row.fill(run, fixed.getOrDefault(key.get(0), ABSENT)));
    }

    private List<Setting> row(List<String> key, String group, String label) {
        return rows.computeIfAbsent(key, unused -> {
                    Setting[] settings = new Setting[runs.size()];
                    Arrays.fill(settings, ABSENT);
                    return new Row(group, label, Arrays.asList(settings));
                })
                .settings();
    }
}

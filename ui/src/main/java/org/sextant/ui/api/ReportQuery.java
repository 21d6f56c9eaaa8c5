package org.sextant.ui.api;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.RefusedException;
import org.sextant.reports.ReportOptions;
import org.sextant.reports.figure.Units;
import org.springdoc.core.annotations.ParameterObject;

/**
 * The query parameters of a report.
 *
 * @param section the sections to include, each in full; by default the Word report is short, and the workbook whole
 * @param compareWith other runs, which make it a comparison
 */
@ParameterObject
record ReportQuery(
        @Nullable List<ReportOptions.Section> section,
        @Nullable Units units,
        ReportOptions.@Nullable Paper paper,
        @Nullable String recommendation,
        @Nullable List<Long> compareWith) {
    ReportOptions options(List<String> cases, byte @Nullable [] template) {
        try {
            ReportOptions options = ReportOptions.DEFAULT.withCases(cases);
            options = section == null ? options : options.withSections(present(section));
            options = units == null ? options : options.withUnits(units);
            options = paper == null ? options : options.withPaper(paper);
            options = recommendation == null ? options : options.withRecommendation(recommendation);
            return template == null ? options : options.withTemplate(template);
        } catch (IllegalArgumentException badChoice) {
            throw RefusedException.invalid("options", String.valueOf(badChoice.getMessage()));
        }
    }

    List<Long> runs(long first) {
        return Stream.concat(Stream.of(first), compareWith == null ? Stream.empty() : present(compareWith).stream())
                .toList();
    }

    /** An empty parameter is bound as null. */
    private static <T> List<T> present(List<T> values) {
        return values.stream().filter(Objects::nonNull).toList();
    }
}

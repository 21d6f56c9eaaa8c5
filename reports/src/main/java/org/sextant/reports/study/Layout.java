package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Factor;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Words;

/**
 * The part that each factor plays in a chart and in a sentence.
 *
 * @param along the numeric factor of the horizontal axis, if there is one
 * @param rivals the factor whose levels are told apart by colour, if there is one
 * @param others the remaining factors that have several levels
 */
record Layout(@Nullable Factor along, @Nullable Factor rivals, List<Factor> others) {
    private static final int FEWEST_POINTS_OF_A_CURVE = 3;

    static Layout of(StudyResults results) {
        if (results.sampled() || results.selection() != null) {
            return new Layout(null, null, varied(results));
        }
        if (!results.findings().isEmpty()) {
            return of(results, results.findings().get(0));
        }
        List<Factor> varied = varied(results);
        Factor along = varied.stream()
                .filter(factor -> factor.values().size() >= FEWEST_POINTS_OF_A_CURVE)
                .max(Comparator.comparingInt(factor -> factor.values().size()))
                .orElse(null);
        varied.remove(along);
        Factor rivals = varied.stream()
                .min(Comparator.comparing(factor -> !factor.values().isEmpty()))
                .orElse(null);
        varied.remove(rivals);
        return new Layout(along, rivals, varied);
    }

    static Layout of(StudyResults results, Finding finding) {
        List<Factor> varied = varied(results);
        Factor along = named(varied, finding.along()).orElse(null);
        Factor rivals = named(varied, finding.crossoverOf()).orElse(null);
        varied.remove(along);
        varied.remove(rivals);
        return new Layout(along, rivals, varied);
    }

    /** The cases for each combination of the other factors' levels. */
    Map<Map<String, String>, List<CaseResult>> slices(List<CaseResult> cases) {
        return cases.stream().collect(Collectors.groupingBy(this::context, LinkedHashMap::new, Collectors.toList()));
    }

    /** The cases of each rival in the order of the axis, under the rival's name or, with no rivals, under "". */
    Map<String, List<CaseResult>> curves(List<CaseResult> cases) {
        Map<String, List<CaseResult>> curves = cases.stream()
                .collect(Collectors.groupingBy(each -> level(each, rivals), LinkedHashMap::new, Collectors.toList()));
        curves.replaceAll((name, curve) -> curve.stream()
                .sorted(Comparator.comparingDouble(this::position))
                .toList());
        return curves;
    }

    /** The case's place on the horizontal axis, in that factor's unit. */
    double position(CaseResult each) {
        return along == null ? each.index() : value(each, along);
    }

    static String level(CaseResult each, @Nullable Factor factor) {
        return factor == null ? "" : each.levels().getOrDefault(factor.name(), "");
    }

    static double value(CaseResult each, Factor numeric) {
        return numeric.values().get(numeric.levels().indexOf(level(each, numeric)));
    }

    static Palette palette(Factor factor) {
        return factor.values().isEmpty()
                ? Palette.forLevels(factor.levels())
                : Palette.ordered(IntStream.range(0, factor.values().size())
                        .boxed()
                        .sorted(Comparator.comparing(factor.values()::get))
                        .map(factor.levels()::get)
                        .toList());
    }

    /** Such as "camera wide, pass length 2 h". */
    static String describe(Map<String, String> context) {
        return context.entrySet().stream()
                .map(entry -> Words.plain(entry.getKey()) + " " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    private Map<String, String> context(CaseResult each) {
        Map<String, String> context = new LinkedHashMap<>();
        others.forEach(factor -> context.put(factor.name(), level(each, factor)));
        return context;
    }

    private static List<Factor> varied(StudyResults results) {
        return results.factors().stream()
                .filter(factor -> factor.levels().size() > 1)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Optional<Factor> named(List<Factor> factors, String name) {
        return factors.stream().filter(factor -> factor.name().equals(name)).findFirst();
    }
}

package org.sextant.engine.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.analysis.breakdown.ErrorBreakdown;
import org.sextant.engine.analysis.breakdown.SourceScaling;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.metric.Level;
import org.sextant.engine.model.metric.Reduction;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.result.Breakdown;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Ellipse;
import org.sextant.engine.result.ErrorPlane;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.result.Verdict;
import org.sextant.engine.study.Study;
import org.sextant.engine.unit.Unit;

/**
 * A case's results with some error sources scaled, worked out from its breakdown with no new run. The filter keeps its
 * gains and execution errors keep their sizes, so only {@link #rerun} gives the result of a retuned filter.
 *
 * @param values by metric id; only metrics at an event, and ΔV other than a joint total
 * @param verdicts for the requirements on those metrics
 */
public record WhatIf(Map<String, Double> values, List<Verdict> verdicts, List<ErrorPlane> planes) {

    /**
     * Scales sources by their ids. A multiplier applies to the sigma, and a source without one stays as it is.
     *
     * @throws IllegalArgumentException if the case has no breakdown, or a source is unknown
     */
    public static WhatIf of(StudyResults results, CaseResult result, Map<String, Double> multipliers) {
        Breakdown breakdown = result.breakdown();
        if (breakdown == null) {
            throw new IllegalArgumentException("The case '" + result.name() + "' has no breakdown.");
        }
        List<String> ids =
                breakdown.sources().stream().map(Breakdown.Source::id).toList();
        SourceScaling.check(ids, multipliers);
        double[] weights = ids.stream()
                .mapToDouble(id -> Math.pow(multipliers.getOrDefault(id, 1.0), 2))
                .toArray();
        Map<String, Reduction.Spread> spreads = breakdown.vectors().stream()
                .collect(Collectors.toMap(Breakdown.Vector::id, vector -> spread(vector, weights)));
        Map<String, Double> values = new LinkedHashMap<>();
        for (Breakdown.Shares shares : breakdown.metrics()) {
            if (!shares.reduction().isEmpty()) {
                Metric metric = results.metric(shares.metric()).orElseThrow();
                Reduction reduction = Reduction.valueOf(
                        shares.reduction().toUpperCase(Locale.ROOT).replace('-', '_'));
                List<Reduction.Spread> own =
                        shares.vectors().stream().map(spreads::get).toList();
                double value = reduction.value(Level.named(metric.level()), own);
                values.put(metric.id(), Unit.of(metric.unit()).fromSi(value));
            }
        }
        List<Verdict> verdicts = results.requirements().stream()
                .flatMap(each -> Stream.ofNullable(values.get(each.metric())).map(each::judge))
                .toList();
        Stream<ErrorPlane> planes = breakdown.planes().stream().map(ellipses -> plane(ellipses, weights));
        return new WhatIf(Collections.unmodifiableMap(values), verdicts, planes.toList());
    }

    /**
     * A self-contained study with two cases: this one as it is, and with its inputs scaled and the filter retuned.
     *
     * @return its YAML
     */
    public static String rerun(Study study, int caseIndex, Map<String, Double> multipliers) {
        Design design = new Design(study.document());
        Mapping tree = design.tree(caseIndex);
        Mapping scaled = SourceScaling.apply(
                tree, Scenario.read(StudyDefinition.of(tree)).sources().all(), multipliers, "What-if");
        Mapping set = Mapping.EMPTY;
        for (String part : List.of("suite", "budget")) {
            Node changed = scaled.child(part).orElseThrow();
            set = changed.content().equals(tree.child(part).orElseThrow().content()) ? set : set.put(part, changed);
        }
        Map<String, Node> kept = new LinkedHashMap<>(tree.entries());
        kept.keySet().retainAll(List.of("sextant", "title", "mission", "suite", "budget", "metrics", "requirements"));
        String title = "What-if: " + study.title();
        Mapping asItIs = Mapping.EMPTY.put("name", "as it is");
        Mapping whatIf = Mapping.EMPTY.put("name", "what-if").put("set", set);
        return Yaml.write(new Mapping(kept, Origin.NONE)
                .put("title", title.substring(0, Math.min(200, title.length())))
                .put("question", "What do these error sources change, once the filter is retuned to them?")
                .put("description", "From the case " + design.name(caseIndex) + ".")
                .put("cases", Sequence.of(List.of(asItIs, whatIf)))
                .put("breakdown", StudyDefinition.ALL));
    }

    private static Reduction.Spread spread(Breakdown.Vector vector, double[] weights) {
        List<Double> mean = vector.mean();
        List<DMatrixRMaj> shares =
                vector.covariances().stream().map(WhatIf::square).toList();
        DMatrixRMaj covariance = shares.isEmpty() ? new DMatrixRMaj(3, 3) : ErrorBreakdown.total(shares, weights);
        return new Reduction.Spread(new Vector3D(mean.get(0), mean.get(1), mean.get(2)), covariance);
    }

    private static DMatrixRMaj square(List<Double> byRows) {
        int size = (int) Math.round(Math.sqrt(byRows.size()));
        return DMatrixRMaj.wrap(
                size, size, byRows.stream().mapToDouble(each -> each).toArray());
    }

    private static ErrorPlane plane(Breakdown.Ellipses ellipses, double[] weights) {
        ToDoubleFunction<ToDoubleFunction<Ellipse>> sum = element -> IntStream.range(0, weights.length)
                .mapToDouble(source -> weights[source]
                        * element.applyAsDouble(ellipses.shares().get(source)))
                .sum();
        Ellipse total = new Ellipse(
                sum.applyAsDouble(Ellipse::xx), sum.applyAsDouble(Ellipse::xy), sum.applyAsDouble(Ellipse::yy));
        ErrorPlane was = ellipses.plane();
        return new ErrorPlane(
                was.title(), was.horizontalAxis(), was.horizontalUnit(), was.verticalAxis(), was.verticalUnit(), total);
    }
}

package org.sextant.engine.analysis.allocation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.analysis.pass.ErrorEllipses;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.result.Allocation;
import org.sextant.engine.result.Ellipse;
import org.sextant.engine.result.ErrorPlane;
import org.sextant.engine.result.Metric;
import org.sextant.engine.unit.Digits;

/** Puts an allocation into words and figures, from the run of the stated inputs and the last one. */
record Findings(AllocationRequest request, Trial stated, Trial last) {
    private static final double BINDING = 0.99;

    Allocation describe() {
        boolean feasible = last.isMet();
        List<Allocation.Check> checks =
                IntStream.range(0, last.limits.size()).mapToObj(this::check).toList();
        return new Allocation(
                feasible,
                feasible ? whatLimits(checks) : whatBlocks(),
                request.sources.stream().map(this::source).toList(),
                checks,
                IntStream.range(0, last.planes.size()).mapToObj(this::corridor).toList(),
                feasible ? part("budget", "error budget") : null,
                feasible ? part("suite", "sensor suite") : null);
    }

    private static String whatLimits(List<Allocation.Check> checks) {
        List<String> binding = checks.stream()
                .filter(Allocation.Check::binding)
                .map(Allocation.Check::name)
                .toList();
        return "A fresh run with the allocated errors meets every requirement. "
                + (binding.isEmpty()
                        ? "None is at its limit, so the bounds decide the allocation."
                        : "At the limit: " + String.join("; ", binding) + ".");
    }

    private String whatBlocks() {
        String broken = last.limits.stream()
                .filter(limit -> !limit.isMet())
                .map(limit -> limit.name() + " is at " + percent(limit.used()) + " of its limit, where "
                        + percent(limit.allowed()) + " is allowed" + causes(limit))
                .collect(Collectors.joining("; and "));
        return "No allocation within the bounds meets the requirements. With every source at its lower bound, " + broken
                + ". Lower those bounds, or relax the limit.";
    }

    private String causes(Limit limit) {
        Limit.Square square = limit.square();
        if (square == null) {
            return "";
        }
        double[] slope = square.slope(last.weights);
        ToDoubleFunction<ErrorSource> part = source -> slope[source.index()] * last.weights[source.index()];
        double total = last.analysis.sources().stream().mapToDouble(part).sum();
        String largest = last.analysis.sources().stream()
                .sorted(Comparator.comparingDouble(part).reversed())
                .limit(3)
                .filter(source -> part.applyAsDouble(source) > 0.02 * total)
                .map(source -> source.group() + " › " + source.label() + " ("
                        + percent(part.applyAsDouble(source) / total) + ")")
                .collect(Collectors.joining(", "));
        return total == 0 ? "" : ", mostly from " + largest;
    }

    private Allocation.Source source(ErrorSource source) {
        int index = source.index();
        return new Allocation.Source(
                source.id(),
                source.group(),
                source.label(),
                Math.sqrt(last.weights[index]),
                Math.sqrt(request.least[index]),
                Math.sqrt(request.most[index]),
                inputs(source),
                inputs(last.analysis.sources().get(index)));
    }

    private static String inputs(ErrorSource source) {
        return source.sizing().stream()
                .filter(sizing -> sizing.power() > 0)
                .map(sizing -> Pattern.compile("\\d+\\.\\d+(e-?\\d+)?")
                        .matcher(sizing.input().text())
                        .replaceAll(number -> Digits.significant(Double.parseDouble(number.group()), 4)))
                .collect(Collectors.joining("; "));
    }

    private Allocation.Check check(int index) {
        Limit limit = last.limits.get(index);
        boolean binding = limit.used() >= BINDING * limit.allowed();
        return new Allocation.Check(
                limit.name(), stated.limits.get(index).used(), limit.used(), limit.allowed(), binding);
    }

    private Allocation.Corridor corridor(int index) {
        AllocationRequest.Corridor corridor = request.corridors.get(index);
        Function<DMatrixRMaj, Ellipse> ellipse =
                si -> ErrorEllipses.inUnits(corridor.x().unit(), corridor.y().unit(), si);
        Metric across = corridor.x().describe();
        Metric up = corridor.y().describe();
        Ellipse total = ellipse.apply(stated.planes.get(index));
        return new Allocation.Corridor(
                new ErrorPlane(corridor.name(), across.title(), across.unit(), up.title(), up.unit(), total),
                ellipse.apply(last.planes.get(index)),
                ellipse.apply(corridor.limit()),
                ellipse.apply(Matrices.scaled(Math.pow(request.allowed(false), 2), corridor.limit())),
                corridor.x().level().number());
    }

    private String part(String key, String words) {
        Mapping part = (Mapping) last.tree.child(key).orElseThrow();
        String title = part.text("title")
                .map(own -> own.substring(0, Math.min(own.length(), 180)) + ", allocated")
                .orElse("Allocated " + words);
        Map<String, Node> entries = new LinkedHashMap<>(
                Mapping.EMPTY.put("sextant", "1").put("title", title).entries());
        part.entries().forEach(entries::putIfAbsent);
        return Yaml.write(new Mapping(entries, Origin.NONE));
    }

    private static String percent(double share) {
        return Digits.significant(100 * share, 3) + "%";
    }
}

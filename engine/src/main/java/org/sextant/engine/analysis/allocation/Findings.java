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
        return new Allocation(
                feasible,
                feasible ? whatLimits() : whatBlocks(),
                stated.sources().stream().map(this::source).toList(),
                IntStream.range(0, last.limits.size()).mapToObj(this::check).toList(),
                IntStream.range(0, last.planes.size()).mapToObj(this::corridor).toList(),
                feasible ? part("budget", "error budget") : null,
                feasible ? part("suite", "sensor suite") : null);
    }

    private String whatLimits() {
        List<String> binding = IntStream.range(0, last.limits.size())
                .mapToObj(this::check)
                .filter(Allocation.Check::binding)
                .map(Allocation.Check::name)
                .toList();
        return "A fresh run with the allocated errors meets every requirement. "
                + (binding.isEmpty()
                        ? "None is at its limit, so the bounds decide the allocation."
                        : "At the limit: " + String.join("; ", binding) + ".");
    }

    private String whatBlocks() {
        return "No allocation within the bounds meets the requirements. With every source at its lower bound, "
                + last.limits.stream()
                        .filter(limit -> !limit.isMet())
                        .map(limit -> limit.name() + " is at " + percent(limit.used()) + " of its limit, where "
                                + percent(limit.allowed()) + " is allowed" + causes(limit))
                        .collect(Collectors.joining("; and "))
                + ". Lower those bounds, or relax the limit.";
    }

    private String causes(Limit limit) {
        Limit.Square square = limit.square();
        if (square == null) {
            return "";
        }
        double[] slope = square.slope(last.weights);
        ToDoubleFunction<ErrorSource> part = source -> slope[source.index()] * last.weights[source.index()];
        double total = last.sources().stream().mapToDouble(part).sum();
        return total == 0
                ? ""
                : ", mostly from "
                        + last.sources().stream()
                                .sorted(Comparator.comparingDouble(part).reversed())
                                .limit(3)
                                .filter(source -> part.applyAsDouble(source) > 0.02 * total)
                                .map(source -> source.group() + " › " + source.label() + " ("
                                        + percent(part.applyAsDouble(source) / total) + ")")
                                .collect(Collectors.joining(", "));
    }

    private Allocation.Source source(ErrorSource source) {
        AllocationRequest.Bounds bounds = request.bounds().get(source.index());
        double multiplier = Math.sqrt(last.weights[source.index()]);
        return new Allocation.Source(
                source.id(),
                source.group(),
                source.label(),
                multiplier,
                Math.sqrt(bounds.least()),
                Math.sqrt(bounds.most()),
                inputs(source),
                inputs(last.sources().get(source.index())));
    }

    private static String inputs(ErrorSource source) {
        return source.sizing().stream()
                .filter(knob -> knob.power() > 0)
                .map(knob -> Pattern.compile("\\d+\\.\\d+(e-?\\d+)?")
                        .matcher(knob.input().text())
                        .replaceAll(number -> Digits.significant(Double.parseDouble(number.group()), 4)))
                .collect(Collectors.joining("; "));
    }

    private Allocation.Check check(int index) {
        Limit limit = last.limits.get(index);
        return new Allocation.Check(
                limit.name(),
                stated.limits.get(index).used(),
                limit.used(),
                limit.allowed(),
                limit.used() >= BINDING * limit.allowed());
    }

    private Allocation.Corridor corridor(int index) {
        AllocationRequest.Corridor corridor = request.corridors().get(index);
        double x = corridor.x().unit().fromSi(1);
        double y = corridor.y().unit().fromSi(1);
        Function<DMatrixRMaj, Ellipse> ellipse =
                si -> new Ellipse(x * x * si.get(0, 0), x * y * si.get(0, 1), y * y * si.get(1, 1));
        Metric across = corridor.x().describe();
        Metric up = corridor.y().describe();
        return new Allocation.Corridor(
                new ErrorPlane(
                        corridor.name(),
                        across.title(),
                        across.unit(),
                        up.title(),
                        up.unit(),
                        ellipse.apply(stated.planes.get(index))),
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

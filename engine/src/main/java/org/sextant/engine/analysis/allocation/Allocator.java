package org.sextant.engine.analysis.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sextant.engine.analysis.breakdown.SourceScaling;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.study.AllocationInputs;
import org.sextant.engine.result.Allocation;
import org.sextant.engine.result.Requirement;

/**
 * Allocates one case. It starts with every source at its lower bound, and climbs: the shares of one run give the best
 * weights for that run's gains, and a fresh run with a retuned filter must prove them before they count.
 *
 * @param tree that of a valid case that asks for an allocation
 * @param heartbeat is called often, and may throw to stop the work
 */
public record Allocator(
        Mapping tree,
        Scenario scenario,
        List<Requirement> requirements,
        Function<Mapping, CaseAnalysis> prepare,
        Runnable heartbeat) {
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_HALVINGS = 10;

    public Allocation allocate() {
        AllocationRequest request = new AllocationRequest(scenario);
        if (request.sources.isEmpty()) {
            throw request.asked.place().fail("The case has no error source to allocate.");
        }
        Trial stated =
                run(request, request.sources.stream().mapToDouble(source -> 1).toArray());
        Trial best = run(request, request.least);
        double[] cost = cost(request, stated);
        for (int round = 0; round < MOST_ROUNDS && best.isMet(); round++) {
            Trial next = prove(request, best, new CuttingPlanes(request, best.limits).maximise(cost, best.weights));
            double gain = worth(cost, next) / worth(cost, best) - 1;
            best = gain > 0 ? next : best;
            if (gain < 1e-4) {
                break;
            }
        }
        return new Findings(request, stated, best).describe();
    }

    /** The proposal if a fresh run meets every limit, or else the furthest point towards it that does. */
    private Trial prove(AllocationRequest request, Trial safe, double[] proposal) {
        Function<double[], Optional<Trial>> attempt =
                weights -> Optional.of(run(request, weights)).filter(Trial::isMet);
        return CuttingPlanes.furthest(safe.weights, proposal, MOST_HALVINGS, attempt)
                .orElse(safe);
    }

    /** The thesis's equation 3.48 takes each column's largest entry, and every column has the 1 of its upper bound. */
    private static double[] cost(AllocationRequest request, Trial stated) {
        double[] largest = request.sources.stream().mapToDouble(source -> 1).toArray();
        for (Limit limit : stated.limits) {
            Limit.Square square = limit.square();
            if (square != null && request.asked.cost() == AllocationInputs.Cost.NORMALISED) {
                double[] shares = square.slope(stated.weights);
                Arrays.setAll(largest, source -> Math.max(largest[source], shares[source]));
            }
        }
        return DoubleStream.of(largest).map(share -> 1 / share).toArray();
    }

    private static double worth(double[] cost, Trial trial) {
        return IntStream.range(0, cost.length)
                .mapToDouble(source -> cost[source] * trial.weights[source])
                .sum();
    }

    private Trial run(AllocationRequest request, double[] weights) {
        Map<String, Double> multipliers = request.sources.stream()
                .collect(Collectors.toMap(ErrorSource::id, source -> Math.sqrt(weights[source.index()])));
        Mapping scaled = SourceScaling.apply(tree, request.sources, multipliers, "Allocated");
        return new Trial(weights, scaled, prepare.apply(scaled), request, requirements, heartbeat);
    }
}

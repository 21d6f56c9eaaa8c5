package org.sextant.engine.analysis.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.analysis.breakdown.ErrorBreakdown;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.MetricReadings;
import org.sextant.engine.analysis.pass.ObservedVector;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.matrix.Spectrum;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.lincov.covariance.AdjointPass;
import org.sextant.engine.model.metric.BurnMetric;
import org.sextant.engine.model.metric.Level;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.Reduction;
import org.sextant.engine.result.Requirement;

/** One full run of a case with its sources scaled, and its limits as functions of further scaling. */
final class Trial {
    final double[] weights;
    final Mapping tree;
    final CaseAnalysis analysis;
    /** The study's requirements, then the ellipses. */
    final List<Limit> limits = new ArrayList<>();
    /** The covariance on each ellipse's plane, in SI units. */
    final List<DMatrixRMaj> planes = new ArrayList<>();

    private final Function<ObservedVector, List<DMatrixRMaj>> shares;

    /** The analysis is of the tree, whose sources have those weights on the study's own variances. */
    Trial(
            double[] weights,
            Mapping tree,
            CaseAnalysis analysis,
            AllocationRequest request,
            List<Requirement> requirements,
            Runnable heartbeat) {
        this.weights = weights;
        this.tree = tree;
        this.analysis = analysis;
        ErrorBreakdown breakdown = new ErrorBreakdown(analysis, request.asked.place());
        analysis.run(List.of(breakdown), share -> heartbeat.run());
        List<Requirement> limited = requirements.stream()
                .filter(each -> request.metrics.containsKey(each.metric()))
                .toList();
        Function<Requirement, MetricDefinition> metrics =
                each -> Objects.requireNonNull(request.metrics.get(each.metric()));
        List<ObservedVector> pairs = request.corridors.stream().map(this::pair).toList();
        Stream<ObservedVector> behind =
                limited.stream().map(metrics).map(analysis.readings()::behind).flatMap(List::stream);
        shares = breakdown.shares(Stream.concat(behind, pairs.stream()).toList());
        for (Requirement requirement : limited) {
            MetricDefinition metric = metrics.apply(requirement);
            double used = analysis.value(metric) / requirement.atMost();
            Limit.Square square = square(metric, metric.unit().toSi(requirement.atMost()));
            limits.add(new Limit(requirement.name(), request.allowed(metric instanceof BurnMetric), used, square));
        }
        for (int index = 0; index < pairs.size(); index++) {
            AllocationRequest.Corridor corridor = request.corridors.get(index);
            // T turns the limit's ellipse into the unit circle.
            DMatrixRMaj toCircle = Spectrum.root(corridor.limit());
            CommonOps_DDRM.invert(toCircle);
            List<DMatrixRMaj> parts = perWeight(pairs.get(index));
            Limit.Square square = new Limit.Variance(
                    Reduction.LARGEST_AXIS,
                    parts.stream().map(part -> Matrices.mapped(toCircle, part)).toList());
            planes.add(ErrorBreakdown.total(parts, weights));
            limits.add(new Limit(corridor.name(), request.allowed(false), Math.sqrt(square.at(weights)), square));
        }
    }

    boolean isMet() {
        return limits.stream().allMatch(Limit::isMet);
    }

    /** Each source's part of a vector's covariance at a weight of 1, with this run's gains. */
    private List<DMatrixRMaj> perWeight(ObservedVector vector) {
        return IntStream.range(0, weights.length)
                .mapToObj(source -> Matrices.scaled(
                        1 / weights[source], shares.apply(vector).get(source)))
                .toList();
    }

    private Limit.@Nullable Square square(MetricDefinition metric, double limit) {
        List<ObservedVector> vectors = analysis.readings().behind(metric);
        if (vectors.isEmpty() || (metric instanceof BurnMetric burns && burns.isJoint())) {
            return null;
        }
        List<List<DMatrixRMaj>> parts = vectors.stream().map(this::perWeight).toList();
        if (vectors.size() == 1 && metric.level().kind() == Level.Kind.SIGMA) {
            double scale = Math.pow(metric.level().number() / limit, 2);
            Stream<DMatrixRMaj> scaled = parts.get(0).stream().map(part -> Matrices.scaled(scale, part));
            return new Limit.Variance(MetricReadings.reduction(metric), scaled.toList());
        }
        return at -> {
            List<Reduction.Spread> burns = new ArrayList<>();
            for (int burn = 0; burn < vectors.size(); burn++) {
                Vector3D mean = vectors.get(burn).spread().mean();
                burns.add(new Reduction.Spread(mean, ErrorBreakdown.total(parts.get(burn), at)));
            }
            return Math.pow(Reduction.BURN_SIZE.value(metric.level(), burns) / limit, 2);
        };
    }

    /** The two metrics of an ellipse as one vector. Only its shares are used, which add up to its covariance. */
    private ObservedVector pair(AllocationRequest.Corridor corridor) {
        AdjointPass.Reading x = analysis.readings().behind(corridor.x()).get(0).reading();
        AdjointPass.Reading y = analysis.readings().behind(corridor.y()).get(0).reading();
        AdjointPass.Reading both =
                new AdjointPass.Reading(x.position(), CommonOps_DDRM.concatRowsMulti(x.map(), y.map()));
        Reduction.Spread spread = new Reduction.Spread(Vector3D.ZERO, corridor.limit());
        return new ObservedVector("ellipse " + corridor.name(), spread, false, both);
    }
}

package org.sextant.engine.analysis.breakdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.analysis.history.ErrorHistories;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.ErrorEllipses;
import org.sextant.engine.analysis.pass.MetricReadings;
import org.sextant.engine.analysis.pass.ObservedVector;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.pass.Rounding;
import org.sextant.engine.analysis.pass.SpanReading;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.input.Place;
import org.sextant.engine.lincov.covariance.AdjointPass;
import org.sextant.engine.lincov.covariance.LinearStep;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.lincov.filter.StepFactory;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.metric.BurnMetric;
import org.sextant.engine.model.metric.Level;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.Reduction;
import org.sextant.engine.result.Breakdown;

/** Keeps the steps of a forward pass, and splits what it read by error source. */
public final class ErrorBreakdown implements Observer {
    /** A kept step takes about 2 kB for each 20 states. This holds a case to about 150 MB. */
    private static final double MOST_STATE_STEPS = 1.2e6;

    private final CaseAnalysis analysis;

    private final AdjointPass adjointPass = new AdjointPass();

    /** Refuses, at the place that asks for the breakdown, a case whose steps would not fit in memory. */
    public ErrorBreakdown(CaseAnalysis analysis, Place place) {
        this.analysis = analysis;
        analysis.checkMemory("A breakdown", MOST_STATE_STEPS, "leave this case out", place);
        analysis.readings().spans().forEach(SpanReading::keepNodes);
    }

    @Override
    public void stepped(LinearStep step) {
        adjointPass.add(step);
    }

    /** For each of those vectors, each source's part of its covariance: in SI units, and in the order of the sources. */
    public Function<ObservedVector, List<DMatrixRMaj>> shares(List<ObservedVector> vectors) {
        Scenario scenario = analysis.scenario();
        List<AdjointPass.Reading> readings =
                vectors.stream().map(ObservedVector::reading).toList();
        DMatrixRMaj[][] parts = adjointPass.shares(
                readings, analysis.layout().jointStates(), analysis.sources().size());
        Map<String, List<DMatrixRMaj>> shares = new HashMap<>();
        for (int index = 0; index < vectors.size(); index++) {
            double[] weights = vectors.get(index).believed() ? scenario.assumedWeights() : scenario.actualWeights();
            DMatrixRMaj[] own = parts[index];
            Arrays.setAll(own, source -> Matrices.scaled(weights[source], own[source]));
            shares.put(vectors.get(index).id(), List.of(own));
        }
        return vector -> Objects.requireNonNull(shares.get(vector.id()));
    }

    /** Σ wₖ Cₖ: the covariance once each source's variance is multiplied by its weight. */
    public static DMatrixRMaj total(List<DMatrixRMaj> shares, double[] weights) {
        DMatrixRMaj total = shares.get(0).createLike();
        for (int source = 0; source < weights.length; source++) {
            CommonOps_DDRM.addEquals(total, weights[source], shares.get(source));
        }
        return total;
    }

    /** The breakdown of every metric. With samples it has the breakdown over time too. */
    public Breakdown breakdown(List<ErrorHistories.Sample> samples, Runnable heartbeat) {
        MetricReadings readings = analysis.readings();
        List<MetricDefinition> metrics = new ArrayList<>(analysis.scenario().metrics());
        metrics.removeIf(metric -> metric.level().kind() == Level.Kind.NOMINAL
                || (readings.span(metric).isEmpty() && readings.behind(metric).isEmpty()));
        Map<String, ObservedVector> behindMetrics = new LinkedHashMap<>();
        metrics.forEach(metric -> readings.behind(metric).forEach(vector -> behindMetrics.put(vector.id(), vector)));
        List<ObservedVector> wanted = new ArrayList<>(behindMetrics.values());
        readings.planes().values().forEach(plane -> wanted.add(plane.observed()));
        Function<ObservedVector, List<DMatrixRMaj>> parts = shares(wanted);
        StepFactory steps = new StepFactory(analysis.scenario(), analysis.mission(), analysis.layout());
        SpanShares spans = new SpanShares(analysis, steps, adjointPass);
        Function<MetricDefinition, Breakdown.Shares> split = metric ->
                readings.span(metric).map(span -> spans.split(span, heartbeat)).orElseGet(() -> split(metric, parts));
        return new Breakdown(
                analysis.sources().stream()
                        .map(source -> new Breakdown.Source(source.id(), source.group(), source.label()))
                        .toList(),
                metrics.stream().map(split).toList(),
                readings.planes().values().stream()
                        .map(each -> ErrorEllipses.describe(each, parts.apply(each.observed())))
                        .toList(),
                behindMetrics.values().stream()
                        .map(each -> vector(each, parts.apply(each)))
                        .toList(),
                samples.isEmpty() ? null : overTime(samples, steps, heartbeat));
    }

    private static Breakdown.Vector vector(ObservedVector vector, List<DMatrixRMaj> parts) {
        List<List<Double>> covariances =
                parts.stream().map(part -> list(part.data)).toList();
        return new Breakdown.Vector(vector.id(), list(vector.spread().mean().toArray()), covariances);
    }

    private Breakdown.Shares split(MetricDefinition metric, Function<ObservedVector, List<DMatrixRMaj>> parts) {
        Reduction reduction = MetricReadings.reduction(metric);
        List<ObservedVector> vectors = analysis.readings().behind(metric);
        double toUnit = Math.pow(metric.unit().fromSi(1), 2);
        double[] variances = new double[analysis.sources().size()];
        double total = 0;
        for (ObservedVector vector : vectors) {
            ToDoubleFunction<DMatrixRMaj> variance =
                    reduction.variance(vector.spread().covariance());
            total += toUnit * variance.applyAsDouble(vector.spread().covariance());
            List<DMatrixRMaj> shares = parts.apply(vector);
            for (int source = 0; source < variances.length; source++) {
                variances[source] += toUnit * Math.max(0, variance.applyAsDouble(shares.get(source)));
            }
        }
        boolean joint = metric instanceof BurnMetric burns && burns.isJoint();
        double sigmas =
                metric.level().kind() == Level.Kind.SIGMA ? metric.level().number() : 3;
        String word = joint ? "" : reduction.name().toLowerCase(Locale.ROOT).replace('_', '-');
        List<String> ids = vectors.stream().map(ObservedVector::id).toList();
        return new Breakdown.Shares(metric.id(), sigmas, Math.max(0, total), list(variances), word, ids);
    }

    /** One forward pass for each group, with the gains of the full filter. */
    private Breakdown.OverTime overTime(List<ErrorHistories.Sample> samples, StepFactory steps, Runnable heartbeat) {
        List<ErrorSource> sources = analysis.sources();
        Map<Integer, List<ErrorHistories.Sample>> byPosition =
                samples.stream().collect(Collectors.groupingBy(ErrorHistories.Sample::position));
        double[] actual = analysis.scenario().actualWeights();
        List<Breakdown.Curve> curves = new ArrayList<>();
        for (String group : sources.stream().map(ErrorSource::group).distinct().toList()) {
            double[] weights = sources.stream()
                    .mapToDouble(source -> source.group().equals(group) ? actual[source.index()] : 0)
                    .toArray();
            List<Double> error = new ArrayList<>();
            List<Double> dispersion = new ArrayList<>();
            adjointPass.replay(analysis.layout().jointStates(), weights, (position, covariance) -> {
                for (ErrorHistories.Sample sample : byPosition.getOrDefault(position, List.of())) {
                    heartbeat.run();
                    DMatrixRMaj then = covariance.copy();
                    if (sample.time() > sample.from()) {
                        steps.across(sample.from(), sample.time()).forEach(step -> step.advance(then, weights));
                    }
                    error.add(positionRss(then, 0));
                    dispersion.add(positionRss(then, analysis.layout().dispersion()));
                }
            });
            curves.add(new Breakdown.Curve(group, List.copyOf(error), List.copyOf(dispersion)));
        }
        return new Breakdown.OverTime(
                samples.stream().map(sample -> Rounding.hours(sample.time())).toList(), List.copyOf(curves));
    }

    private static double positionRss(DMatrixRMaj covariance, int first) {
        return Rounding.forPlots(
                3e-3 * Math.sqrt(Math.max(0, CommonOps_DDRM.trace(Matrices.block(covariance, first, 3, first, 3)))));
    }

    private static List<Double> list(double[] values) {
        return DoubleStream.of(values).boxed().toList();
    }
}

package org.sextant.engine.analysis.breakdown;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.sextant.engine.lincov.filter.StateLayout;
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
    private final StateLayout layout;
    private final AdjointPass tape = new AdjointPass();

    /** Refuses, at the place that asks for the breakdown, a case whose steps would not fit in memory. */
    public ErrorBreakdown(CaseAnalysis analysis, Place place) {
        this.analysis = analysis;
        layout = new StateLayout(analysis.scenario());
        int states = StateLayout.countedStates(analysis.scenario());
        int most = (int) (MOST_STATE_STEPS / states);
        if (analysis.timeline().size() > most) {
            throw place.fail("A breakdown keeps every step, and this case has "
                    + analysis.timeline().size() + "; with its " + states + " states the limit is " + most
                    + ". Lengthen the sensors' intervals, or leave this case out.");
        }
        analysis.readings().spans().forEach(SpanReading::keepNodes);
    }

    @Override
    public void stepped(LinearStep step) {
        tape.add(step);
    }

    /** Each source's part of each covariance, in SI units: by the vector's id, then in the order of the sources. */
    public Map<String, List<DMatrixRMaj>> shares(Collection<ObservedVector> wanted) {
        Scenario scenario = analysis.scenario();
        List<ObservedVector> vectors = List.copyOf(wanted);
        DMatrixRMaj[][] nominal = tape.shares(
                vectors.stream().map(ObservedVector::reading).toList(),
                layout.jointStates(),
                scenario.sources().all().size());
        Map<String, List<DMatrixRMaj>> shares = new LinkedHashMap<>();
        for (int index = 0; index < vectors.size(); index++) {
            double[] weights = vectors.get(index).believed() ? scenario.assumedWeights() : scenario.actualWeights();
            DMatrixRMaj[] parts = nominal[index];
            shares.put(
                    vectors.get(index).id(),
                    IntStream.range(0, parts.length)
                            .mapToObj(source -> Matrices.scaled(weights[source], parts[source]))
                            .toList());
        }
        return shares;
    }

    /** The breakdown of every metric. With samples it has the breakdown over time too. */
    public Breakdown breakdown(List<ErrorHistories.Sample> samples, Runnable heartbeat) {
        MetricReadings readings = analysis.readings();
        List<MetricDefinition> metrics = analysis.scenario().metrics().stream()
                .filter(metric -> (readings.span(metric).isPresent()
                                || !readings.behind(metric).isEmpty())
                        && metric.level().kind() != Level.Kind.NOMINAL)
                .toList();
        Map<String, ObservedVector> behindMetrics = new LinkedHashMap<>();
        metrics.forEach(metric -> readings.behind(metric).forEach(vector -> behindMetrics.put(vector.id(), vector)));
        Map<String, List<DMatrixRMaj>> shares = shares(Stream.concat(
                        behindMetrics.values().stream(),
                        readings.planes().values().stream().map(MetricReadings.Picture::observed))
                .toList());
        Function<ObservedVector, List<DMatrixRMaj>> parts = vector -> Objects.requireNonNull(shares.get(vector.id()));
        StepFactory steps = new StepFactory(analysis.scenario(), analysis.mission(), layout);
        SpanShares spans = new SpanShares(analysis, layout, steps, tape);
        return new Breakdown(
                analysis.scenario().sources().all().stream()
                        .map(source -> new Breakdown.Source(source.id(), source.group(), source.label()))
                        .toList(),
                metrics.stream()
                        .map(metric -> readings.span(metric)
                                .map(span -> spans.split(span, heartbeat))
                                .orElseGet(() -> split(metric, parts)))
                        .toList(),
                readings.planes().values().stream()
                        .map(picture -> new Breakdown.Ellipses(
                                ErrorEllipses.describe(picture),
                                parts.apply(picture.observed()).stream()
                                        .map(part -> ErrorEllipses.ellipse(picture, part))
                                        .toList()))
                        .toList(),
                behindMetrics.values().stream()
                        .map(vector -> new Breakdown.Vector(
                                vector.id(),
                                list(vector.spread().mean().toArray()),
                                parts.apply(vector).stream()
                                        .map(part -> list(part.data))
                                        .toList()))
                        .toList(),
                samples.isEmpty() ? null : overTime(samples, steps, heartbeat));
    }

    private Breakdown.Shares split(MetricDefinition metric, Function<ObservedVector, List<DMatrixRMaj>> parts) {
        Reduction reduction = MetricReadings.reduction(metric);
        List<ObservedVector> vectors = analysis.readings().behind(metric);
        double toUnit = Math.pow(metric.unit().fromSi(1), 2);
        double[] variances = new double[analysis.scenario().sources().all().size()];
        double total = 0;
        for (ObservedVector vector : vectors) {
            ToDoubleFunction<DMatrixRMaj> variance =
                    reduction.variance(vector.spread().covariance());
            total += toUnit * variance.applyAsDouble(vector.spread().covariance());
            for (int source = 0; source < variances.length; source++) {
                variances[source] += toUnit
                        * Math.max(0, variance.applyAsDouble(parts.apply(vector).get(source)));
            }
        }
        boolean joint = metric instanceof BurnMetric burns && burns.isJoint();
        return new Breakdown.Shares(
                metric.id(),
                metric.level().kind() == Level.Kind.SIGMA ? metric.level().number() : 3,
                Math.max(0, total),
                list(variances),
                joint ? "" : reduction.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                vectors.stream().map(ObservedVector::id).toList());
    }

    /** One forward pass for each group, with the gains of the full filter. */
    private Breakdown.OverTime overTime(List<ErrorHistories.Sample> samples, StepFactory steps, Runnable heartbeat) {
        List<ErrorSource> sources = analysis.scenario().sources().all();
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
            tape.replay(layout.jointStates(), weights, (position, covariance) -> {
                for (ErrorHistories.Sample sample : byPosition.getOrDefault(position, List.of())) {
                    heartbeat.run();
                    DMatrixRMaj then = covariance.copy();
                    if (sample.time() > sample.from()) {
                        steps.across(sample.from(), sample.time()).forEach(step -> step.advance(then, weights));
                    }
                    error.add(positionRss(then, 0));
                    dispersion.add(positionRss(then, layout.dispersion()));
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

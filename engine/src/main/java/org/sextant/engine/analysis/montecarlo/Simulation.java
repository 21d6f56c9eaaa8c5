package org.sextant.engine.analysis.montecarlo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.ErrorEllipses;
import org.sextant.engine.analysis.pass.MetricReadings;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.pass.Rounding;
import org.sextant.engine.lincov.covariance.LinearStep;
import org.sextant.engine.lincov.filter.StateLayout;
import org.sextant.engine.model.budget.ExecutionErrors;
import org.sextant.engine.model.metric.BurnMetric;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.Level;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.result.MonteCarlo;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Unit;

/** Simulates a case, and judges each of its metrics against the samples, allowing for sampling error. */
public final class Simulation implements Observer {
    /** The chance that sampling error alone fails a whole check. It is shared among the metrics. */
    private static final double FALSE_ALARMS = 0.004;

    /** In SI units, and as a share of the value: what rounding may leave between the two. */
    private static final double ROUNDING = 1e-9;

    private final CaseAnalysis analysis;
    private final int samples;
    private final int seed;
    private final List<MetricDefinition> metrics;
    private final Map<String, SampledMetric> ofState = new LinkedHashMap<>();

    /** The part of the joint covariance that is not Gaussian even in the linear model, and the sources' weights in it. */
    private final DMatrixRMaj heavyTailed;

    private final double[] heavyWeights;

    /** From the study's {@code monte-carlo} key. Refuses a case whose steps would not fit in memory. */
    public Simulation(CaseAnalysis analysis, StudyDefinition.MonteCarloRequest request) {
        SampleTimeline.checkSize(analysis, request.place());
        this.analysis = analysis;
        samples = request.samples();
        seed = request.seed();
        metrics = analysis.scenario().metrics().stream()
                .filter(this::canBeSampled)
                .toList();
        int states = new StateLayout(analysis.scenario()).jointStates();
        heavyTailed = new DMatrixRMaj(states, states);
        heavyWeights = new double[analysis.scenario().sources().all().size()];
        analysis.mission().burns().stream()
                .filter(burn -> burn.guidance() != null)
                .flatMap(burn -> analysis.scenario().budget().engine(burn.engine()).stream())
                .flatMap(ExecutionErrors::followingTheCorrection)
                .forEach(source -> heavyWeights[source.index()] = source.trueScale() * source.trueScale());
        for (MetricDefinition metric : metrics) {
            if (metric instanceof StateMetric state) {
                ofState.put(state.id(), new SampledMetric(state, analysis.mission()));
            }
        }
    }

    @Override
    public void see(Snapshot snapshot) {
        ofState.values().forEach(metric -> metric.see(snapshot, heavyTailed));
    }

    @Override
    public void stepped(LinearStep step) {
        step.advance(heavyTailed, heavyWeights);
    }

    /** Call it once, when it has watched the linear analysis. */
    public MonteCarlo run(DoubleConsumer progress) {
        List<SampledMetric> tapped = List.copyOf(ofState.values());
        tapped.forEach(each -> each.weigh(analysis.readings().span(each.metric())));
        SampleTimeline course = new SampleTimeline(
                analysis,
                tapped.stream()
                        .flatMap(each -> each.taps().stream())
                        .map(tap -> tap.time)
                        .collect(Collectors.toCollection(TreeSet::new)));
        SampleStatistics tally = new SampleStatistics(course, tapped);
        SplittableRandom random = new SplittableRandom(seed);
        for (int sample = 0; sample < samples; sample++) {
            progress.accept((double) sample / samples);
            SampleStatistics.Entry entry = tally.entry();
            if (new Sample(course, random.split(), entry).fly()) {
                entry.commit();
            }
        }
        int lost = samples - tally.size();
        List<MonteCarlo.Check> checks =
                tally.size() < 2 ? metrics.stream().map(this::allLost).toList() : judge(tally, random);
        return new MonteCarlo(
                samples,
                seed,
                lost,
                lost == 0 && checks.stream().allMatch(MonteCarlo.Check::agrees),
                checks,
                analysis.readings().planes().values().stream()
                        .filter(picture ->
                                !tally.points(picture.observed().id()).isEmpty())
                        .map(picture ->
                                cloud(picture, tally.points(picture.observed().id())))
                        .toList());
    }

    private boolean canBeSampled(MetricDefinition metric) {
        return metric instanceof StateMetric state
                ? state.subject() != CovarianceKind.ONBOARD_ERROR
                : metric.level().kind() != Level.Kind.NOMINAL
                        && !((BurnMetric) metric).isCommanded()
                        && !analysis.mission().burns().isEmpty();
    }

    private MonteCarlo.Check allLost(MetricDefinition metric) {
        double linear = analysis.value(metric);
        return new MonteCarlo.Check(
                metric.id(),
                linear,
                null,
                linear,
                linear,
                false,
                "Linearity fails: the simulated missions were lost, so the linear value means nothing.");
    }

    private List<MonteCarlo.Check> judge(SampleStatistics tally, SplittableRandom random) {
        double risk = FALSE_ALARMS / metrics.size();

        SampledBurns burns = new SampledBurns(
                analysis,
                metrics.stream()
                        .filter(BurnMetric.class::isInstance)
                        .map(BurnMetric.class::cast)
                        .toList(),
                tally.burns(),
                random);
        List<MonteCarlo.Check> checks = new ArrayList<>();
        for (MetricDefinition metric : metrics) {
            Unit unit = metric.unit();
            double linear = analysis.value(metric);
            SamplingBand band = metric instanceof BurnMetric sizes
                    ? burns.judge(sizes, risk)
                    : Objects.requireNonNull(ofState.get(metric.id())).judge(unit.toSi(linear), risk);
            double rounding = ROUNDING * linear + unit.fromSi(ROUNDING);
            double sampled = unit.fromSi(band.sampled());
            double low = Math.max(0, unit.fromSi(band.low()) - rounding);
            double high = unit.fromSi(band.high()) + rounding;
            boolean within = sampled >= low && sampled <= high;
            int lost = samples - tally.size();
            checks.add(new MonteCarlo.Check(
                    metric.id(),
                    linear,
                    sampled,
                    low,
                    high,
                    within && lost == 0,
                    verdict(within, lost, linear, sampled, unit)));
        }
        return List.copyOf(checks);
    }

    private String verdict(boolean within, int lost, double linear, double sampled, Unit unit) {
        String values = "the samples give " + Digits.significant(sampled, 4) + " " + unit.symbol()
                + " against the linear " + Digits.significant(linear, 4) + " " + unit.symbol();
        if (lost > 0) {
            return "Linearity fails: " + lost + " of " + samples + " simulated missions were lost, and "
                    + values.replace("the samples", "the rest") + ".";
        }
        return within
                ? "Agrees within sampling error: " + values + "."
                : "Linearity fails: " + values
                        + ", which is more than sampling error explains. Do not rely on the linear value.";
    }

    private static MonteCarlo.Cloud cloud(MetricReadings.Picture picture, List<double[]> points) {
        IntFunction<List<Double>> axis = index -> {
            Unit unit = picture.metric().measure().plane().unit(index);
            return points.stream()
                    .map(point -> Rounding.forPlots(unit.fromSi(point[index])))
                    .toList();
        };
        return new MonteCarlo.Cloud(ErrorEllipses.describe(picture), axis.apply(0), axis.apply(1));
    }
}

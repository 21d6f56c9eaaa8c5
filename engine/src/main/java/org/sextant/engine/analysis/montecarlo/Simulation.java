package org.sextant.engine.analysis.montecarlo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.ErrorEllipses;
import org.sextant.engine.analysis.pass.MetricReadings;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.pass.Rounding;
import org.sextant.engine.lincov.covariance.LinearStep;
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
    private final List<BurnMetric> ofBurns = new ArrayList<>();

    /** The part of the joint covariance that is not Gaussian even in the linear model, and the sources' weights in it. */
    private final DMatrixRMaj heavyTailed;

    private final double[] heavyWeights;

    /** From the study's {@code monte-carlo} key. Refuses a case whose steps would not fit in memory. */
    public Simulation(CaseAnalysis analysis, StudyDefinition.MonteCarloRequest request) {
        analysis.checkMemory(
                "A Monte Carlo check", SampleTimeline.MOST_STATE_INSTANTS, "shorten the mission", request.place());
        this.analysis = analysis;
        samples = request.samples();
        seed = request.seed();
        List<MetricDefinition> all = analysis.scenario().metrics();
        metrics = all.stream().filter(this::canBeSampled).toList();
        int states = analysis.layout().jointStates();
        heavyTailed = new DMatrixRMaj(states, states);
        heavyWeights = new double[analysis.sources().size()];
        analysis.mission().burns().stream()
                .filter(burn -> burn.guidance() != null)
                .flatMap(burn -> analysis.scenario().budget().engine(burn.engine()).stream())
                .flatMap(ExecutionErrors::followingTheCorrection)
                .forEach(source -> heavyWeights[source.index()] = source.trueScale() * source.trueScale());
        for (MetricDefinition metric : metrics) {
            if (metric instanceof StateMetric state) {
                ofState.put(state.id(), new SampledMetric(state, analysis.mission()));
            } else {
                ofBurns.add((BurnMetric) metric);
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
        List<SampledMetric> sampled = List.copyOf(ofState.values());
        sampled.forEach(each -> each.weigh(analysis.readings().span(each.metric)));
        NavigableSet<Double> times = new TreeSet<>();
        sampled.forEach(each -> each.readings.forEach(reading -> times.add(reading.time)));
        SampleTimeline timeline = new SampleTimeline(analysis, times);
        SampleStatistics statistics = new SampleStatistics(timeline, sampled);
        SplittableRandom random = new SplittableRandom(seed);
        for (int sample = 0; sample < samples; sample++) {
            progress.accept((double) sample / samples);
            SampleStatistics.Entry entry = statistics.new Entry();
            if (new Sample(timeline, random.split(), entry).fly()) {
                entry.commit();
            }
        }
        int lost = samples - statistics.burns.size();
        List<MonteCarlo.Check> checks =
                samples - lost < 2 ? metrics.stream().map(this::allLost).toList() : judge(statistics, lost, random);
        boolean agrees = lost == 0 && checks.stream().allMatch(MonteCarlo.Check::agrees);
        List<MonteCarlo.Cloud> clouds = analysis.readings().planes().values().stream()
                .filter(plane -> !statistics.points(plane).isEmpty())
                .map(plane -> cloud(plane, statistics.points(plane)))
                .toList();
        return new MonteCarlo(samples, seed, lost, agrees, checks, clouds);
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
        String verdict = "Linearity fails: the simulated missions were lost, so the linear value means nothing.";
        return new MonteCarlo.Check(metric.id(), linear, null, linear, linear, false, verdict);
    }

    private List<MonteCarlo.Check> judge(SampleStatistics statistics, int lost, SplittableRandom random) {
        double risk = FALSE_ALARMS / metrics.size();

        SampledBurns burns = new SampledBurns(analysis, ofBurns, statistics.burns, random);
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

            String verdict = verdict(within, lost, linear, sampled, unit);
            checks.add(new MonteCarlo.Check(metric.id(), linear, sampled, low, high, within && lost == 0, verdict));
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
        String doubt = ", which is more than sampling error explains. Do not rely on the linear value.";
        return within ? "Agrees within sampling error: " + values + "." : "Linearity fails: " + values + doubt;
    }

    private static MonteCarlo.Cloud cloud(MetricReadings.PlaneReading reading, List<double[]> points) {
        IntFunction<List<Double>> axis = index -> points.stream()
                .map(point -> Rounding.forPlots(reading.plane().unit(index).fromSi(point[index])))
                .toList();
        return new MonteCarlo.Cloud(ErrorEllipses.describe(reading), axis.apply(0), axis.apply(1));
    }
}

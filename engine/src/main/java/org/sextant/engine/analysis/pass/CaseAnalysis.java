package org.sextant.engine.analysis.pass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.input.Place;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.lincov.filter.StateLayout;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.metric.BurnMetric;
import org.sextant.engine.model.metric.BurnSize;
import org.sextant.engine.model.metric.Level;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.Reduction;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.result.DeltaV;

/** The linear covariance analysis of one case: its forward pass, and the numbers that follow. */
public final class CaseAnalysis {
    private static final Level TABULATED = Level.named("99.73%");

    private final Scenario scenario;
    private final Mission mission;
    private final StateLayout layout;
    private final Timeline timeline;
    private final MetricReadings readings;
    private final JointBurns jointBurns;
    private double @Nullable [] totals;

    /** Checks every time against the flown mission, and does no covariance work yet. */
    public CaseAnalysis(Scenario scenario, Mission mission) {
        this.scenario = scenario;
        this.mission = mission;
        timeline = new Timeline(scenario, mission);
        readings = new MetricReadings(scenario, mission);
        layout = new StateLayout(scenario);
        jointBurns = new JointBurns(layout, mission.burns());
    }

    /** Runs the forward pass. Call it once, before asking for results. */
    public CaseAnalysis run(List<? extends Observer> others, DoubleConsumer progress) {
        List<Observer> observers = new ArrayList<>(List.of(readings, jointBurns));
        observers.addAll(others);
        new ForwardPass(this, observers).run(timeline, progress);
        return this;
    }

    /** Refuses work that keeps every step, where the steps times the states are more than fit in memory. */
    public void checkMemory(String work, double mostStateSteps, String remedy, Place place) {
        int states = layout.countedStates();
        int most = (int) (mostStateSteps / states);
        if (timeline.size() > most) {
            throw place.fail(work + " keeps every step, and this case has " + timeline.size() + "; with its " + states
                    + " states the limit is " + most + ". Lengthen the sensors' intervals, or " + remedy + ".");
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    public Mission mission() {
        return mission;
    }

    public StateLayout layout() {
        return layout;
    }

    public List<ErrorSource> sources() {
        return scenario.sources().all();
    }

    public Timeline timeline() {
        return timeline;
    }

    public JointBurns jointBurns() {
        return jointBurns;
    }

    public MetricReadings readings() {
        return readings;
    }

    /** In the metric's unit. */
    public double value(MetricDefinition metric) {
        double value = metric instanceof BurnMetric burns && burns.isJoint()
                ? JointBurns.statistic(metric.level(), totals(), mission.burns())
                : readings.value(metric);
        if (!Double.isFinite(value)) {
            Place place = metric.inputs().place();
            throw place.fail("This metric has no value: the quantity is not smooth on this trajectory.");
        }
        return metric.unit().fromSi(value);
    }

    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        scenario.metrics().forEach(metric -> values.put(metric.id(), value(metric)));
        values.putAll(scenario.burdens());
        return Collections.unmodifiableMap(values);
    }

    /** Null if there are no burns. */
    public @Nullable DeltaV deltaV() {
        if (mission.burns().isEmpty()) {
            return null;
        }
        List<DeltaV.Burn> rows = new ArrayList<>();
        for (Burn burn : mission.burns()) {
            Reduction.Spread spread = readings.executed(burn);
            BurnSize size = new BurnSize(spread.mean(), spread.covariance());
            DeltaV.Statistics statistics =
                    new DeltaV.Statistics(burn.nominal().getNorm(), size.mean(), size.sigma(), size.at(TABULATED));
            rows.add(new DeltaV.Burn(burn.name(), Rounding.hours(burn.time()), statistics));
        }
        ToDoubleFunction<ToDoubleFunction<DeltaV.Statistics>> sum = column ->
                rows.stream().map(DeltaV.Burn::size).mapToDouble(column).sum();
        double nominal = sum.applyAsDouble(DeltaV.Statistics::nominal);
        double mean = Level.named("mean").of(totals());
        double sigma = (Level.named("mean+3-sigma").of(totals()) - mean) / 3;
        DeltaV.Statistics summed = new DeltaV.Statistics(
                nominal,
                sum.applyAsDouble(DeltaV.Statistics::mean),
                sum.applyAsDouble(DeltaV.Statistics::sigma),
                sum.applyAsDouble(DeltaV.Statistics::quantile));
        DeltaV.Statistics joint = new DeltaV.Statistics(nominal, mean, sigma, TABULATED.of(totals()));
        return new DeltaV(List.copyOf(rows), summed, joint);
    }

    private double[] totals() {
        if (totals == null) {
            totals = jointBurns.totals();
        }
        return totals;
    }
}

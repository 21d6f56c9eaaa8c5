package org.sextant.engine.analysis.montecarlo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.descriptive.moment.Skewness;
import org.hipparchus.stat.descriptive.moment.StandardDeviation;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.JointBurns;
import org.sextant.engine.model.metric.BurnMetric;
import org.sextant.engine.model.metric.Level;
import org.sextant.engine.model.mission.Burn;

/** Judges the samples' ΔV by what as many samples of the linear model give, drawn again and again. */
final class SampledBurns {
    private static final int REPLICATES = 200;

    /** The skewness of a sample's largest value (Gumbel), which a high quantile of few samples comes down to. */
    private static final double SKEW_OF_A_QUANTILE = 1.14;

    /** The replicates' own scatter is known only to about this factor. */
    private static final double ALLOWANCE = 1.1;

    private final List<Burn> burns;
    private final List<List<Vector3D>> flown;
    private final Map<String, double[]> replicates = new HashMap<>();

    /** The flights are each executed burn less its nominal part, by sample and then by burn. */
    SampledBurns(CaseAnalysis analysis, List<BurnMetric> metrics, List<List<Vector3D>> flown, SplittableRandom random) {
        burns = analysis.mission().burns();
        this.flown = flown;
        for (int replicate = 0; replicate < REPLICATES && !metrics.isEmpty(); replicate++) {
            List<List<Vector3D>> drawn = analysis.jointBurns().samples(flown.size(), random);
            for (BurnMetric metric : metrics) {
                replicates.computeIfAbsent(metric.id(), first -> new double[REPLICATES])[replicate] =
                        statistic(metric, drawn);
            }
        }
    }

    /** The risk is the chance that sampling error alone leaves the band. */
    SamplingBand judge(BurnMetric metric, double risk) {
        double[] values = Objects.requireNonNull(replicates.get(metric.id()));
        double centre = DoubleStream.of(values).average().orElseThrow();
        double error = ALLOWANCE * new StandardDeviation().evaluate(values);
        double normal = new NormalDistribution().inverseCumulativeProbability(1 - risk / 2);
        double skew = Math.max(
                error > 0 ? new Skewness().evaluate(values) : 0,
                metric.level().kind() == Level.Kind.QUANTILE ? SKEW_OF_A_QUANTILE : 0);
        // Cornish and Fisher's first term lengthens the upper tail.
        return new SamplingBand(
                statistic(metric, flown),
                centre - normal * error,
                centre + (normal + skew * (normal * normal - 1) / 6) * error);
    }

    private double statistic(BurnMetric metric, List<List<Vector3D>> flights) {
        if (metric.isJoint()) {
            double[] totals = new double[flights.size()];
            for (int burn = 0; burn < burns.size(); burn++) {
                double[] sizes = sizes(flights, burn, true);
                Arrays.setAll(totals, sample -> totals[sample] + sizes[sample]);
            }
            return JointBurns.statistic(metric.level(), totals, burns);
        }
        List<String> names = burns.stream().map(Burn::name).toList();
        boolean withNominal = metric.level().kind() != Level.Kind.SIGMA;
        return metric.burns(names).stream()
                .mapToDouble(name -> metric.level().of(sizes(flights, names.indexOf(name), withNominal)))
                .sum();
    }

    /** The size of one burn in each flight, in m/s. */
    private double[] sizes(List<List<Vector3D>> flights, int burn, boolean withNominal) {
        Vector3D nominal = withNominal ? burns.get(burn).nominal() : Vector3D.ZERO;
        return flights.stream()
                .mapToDouble(flight -> flight.get(burn).add(nominal).getNorm())
                .toArray();
    }
}

package org.sextant.engine.analysis.montecarlo;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.pass.SpanReading;
import org.sextant.engine.analysis.pass.TimedMetric;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.model.metric.MetricFunction;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.model.mission.Mission;

/**
 * One metric of the state, as the samples give it. The largest of many sampled sigmas is biased high, and so is the largest
 * axis of a sampled covariance. The samples are therefore read at the linear model's peak and along its axes, and the
 * largest that they reach anywhere is held to a looser bound of its own.
 */
final class SampledMetric {
    /** One reading: the linear covariance there, and the second moment of the samples so far. */
    final class Reading {
        final double time;
        final boolean before;
        final MetricFunction function;
        private final DMatrixRMaj linear;
        private final DMatrixRMaj axes;
        private final DMatrixRMaj moment;
        private final double linearSigma;
        private boolean afterUpdate;
        private double weight;

        private Reading(double time, boolean before, DMatrixRMaj linear) {
            this.time = time;
            this.before = before;
            this.linear = linear;

            function = metric.mapping(timed.mission(), time, before);
            axes = metric.measure().reduction().axes(linear);
            moment = linear.createLike();
            linearSigma = sigma(linear);
        }

        private double sigma(DMatrixRMaj covariance) {
            return Math.sqrt(Math.max(0, CommonOps_DDRM.trace(Matrices.mapped(axes, covariance))));
        }

        /** tr C² / (tr C)²: 1 for a single axis, and less where several average out. */
        private double concentration() {
            DMatrixRMaj counted = Matrices.mapped(axes, linear);
            double trace = CommonOps_DDRM.trace(counted);
            return trace > 0 ? CommonOps_DDRM.trace(Matrices.times(counted, counted)) / (trace * trace) : 1;
        }
    }

    final StateMetric metric;
    final TimedMetric timed;
    final List<Reading> readings = new ArrayList<>();

    private int count;

    /** The largest share of the variance, at any reading, that is not Gaussian. */
    private double heavyShare;

    // Each sample's own estimate of the metric is q = Σ w |deviation|² / σ. These are the sums of q and of q².
    private double estimates;
    private double squares;

    SampledMetric(StateMetric metric, Mission mission) {
        this.metric = metric;
        timed = new TimedMetric(metric, mission);
    }

    /** Watches the linear pass, and the part of its joint covariance that is not Gaussian. */
    void see(Observer.Snapshot snapshot, DMatrixRMaj heavyTailed) {
        if (timed.reads(snapshot)) {
            Reading reading = new Reading(
                    snapshot.time(), snapshot.before(), timed.covariance(timed.function(snapshot), snapshot));
            reading.afterUpdate =
                    !snapshot.before() && !snapshot.instant().sightings().isEmpty();
            readings.add(reading);
            DMatrixRMaj heavy =
                    Matrices.mapped(snapshot.layout().widen(reading.function.jacobian(), metric), heavyTailed);
            if (reading.linearSigma > 0) {
                heavyShare = Math.max(heavyShare, Math.pow(reading.sigma(heavy) / reading.linearSigma, 2));
            }
        }
    }

    /** Once the linear pass has ended, says how much each reading counts. A peak between instants gets a reading of its own. */
    void weigh(Optional<SpanReading> span) {
        if (span.isEmpty()) {
            readings.get(0).weight = 1;
        } else if (metric.timing() == StateMetric.Timing.MAX) {
            SpanReading.Point peak = span.get().peak();
            Reading reading = new Reading(peak.time(), peak.before(), peak.covariance());
            reading.weight = 1;
            readings.add(reading);
        } else if (span.get().isOfUpdates()) {
            readings.forEach(reading -> reading.weight = reading.afterUpdate ? 1 : 0);
        } else {
            for (int index = 1; index < readings.size(); index++) {
                double half = (readings.get(index).time - readings.get(index - 1).time) / 2;
                readings.get(index - 1).weight += half;
                readings.get(index).weight += half;
            }
        }
    }

    /** Takes one sample's deviation at each of its readings. */
    void add(Iterator<double[]> deviations) {
        double estimate = 0;
        for (Reading reading : readings) {
            double[] deviation = deviations.next();
            DMatrixRMaj column = DMatrixRMaj.wrap(deviation.length, 1, deviation);
            CommonOps_DDRM.multAddTransB(column, column, reading.moment);
            if (reading.weight > 0 && reading.linearSigma > 0) {
                for (double component : Matrices.apply(reading.axes, deviation)) {
                    estimate += reading.weight * component * component / reading.linearSigma;
                }
            }
        }
        estimates += estimate;
        squares += estimate * estimate;
        count++;
    }

    /**
     * Sets the samples against the linear value, which is in SI units.
     *
     * @param risk the chance that sampling error alone leaves the band
     */
    SamplingBand judge(double linear, double risk) {
        double expected = sum(reading -> reading.linearSigma);
        double found = sum(reading -> reading.sigma(reading.moment)) / Math.sqrt(count);
        // The samples of a mean stand at the instants alone, so they are set against the linear values there.
        double sampled =
                expected > 0 ? linear * found / expected : metric.level().number() * found / sum(reading -> 1);
        double spread = sum(reading -> reading.linearSigma * Math.sqrt(reading.concentration()));
        double gaussian = expected > 0 ? 2 * Math.pow(spread / expected, 2) : 2;
        double scatter = widened(gaussian);
        // A sampled variance is nearly chi-squared, with the degrees of freedom that give it that scatter.
        double freedom = 2 * count / scatter;
        ChiSquaredDistribution distribution = new ChiSquaredDistribution(freedom);
        DoubleUnaryOperator bound =
                chance -> linear * Math.sqrt(distribution.inverseCumulativeProbability(chance) / freedom);
        double largest = metric.timing() == StateMetric.Timing.MEAN ? 0 : largest();
        // After Davidson and Szarek: a sampled sigma of d axes passes 1 + (√d + t)/√n with a chance below exp(−t²/2).
        double reach = Math.sqrt(3) + Math.sqrt(2 * Math.log(readings.size() / risk) * scatter / gaussian);
        return new SamplingBand(
                largest > linear * (1 + reach / Math.sqrt(count)) ? largest : sampled,
                bound.applyAsDouble(risk / 2),
                bound.applyAsDouble(1 - risk / 2));
    }

    /**
     * The variance of q over its mean squared. Samples understate a heavy tail, so what they show of one counts twice, up to
     * what execution errors could cause: a product of two Gaussians adds 6 times its share squared, and a chain of burns more.
     */
    private double widened(double gaussian) {
        double seen = estimates > 0 ? squares * count / (estimates * estimates) - 1 : gaussian;
        return Math.max(gaussian, Math.min(2 * seen - gaussian, gaussian + 10 * heavyShare * heavyShare));
    }

    private double largest() {
        return readings.stream()
                .mapToDouble(reading -> timed.value(Matrices.scaled(1.0 / count, reading.moment)))
                .max()
                .orElseThrow();
    }

    private double sum(ToDoubleFunction<Reading> value) {
        return readings.stream()
                .filter(reading -> reading.weight > 0)
                .mapToDouble(reading -> reading.weight * value.applyAsDouble(reading))
                .sum();
    }
}

package org.sextant.engine.analysis.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.analysis.pass.MetricReadings;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.lincov.filter.StateLayout;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.MetricFunction;
import org.sextant.engine.model.metric.StateMetric;

/** Gathers what the metrics need from the samples that reach the end. */
final class SampleStatistics {
    private static final int MOST_DRAWN = 1000;

    /** One side of an instant. */
    private record Side(double time, boolean before) {}

    /** Something that each sample is read for, and its place in the sample's list of deviations. */
    private record Readout(StateMetric metric, MetricFunction function, int slot) {}

    private record Cloud(int slot, List<double[]> points) {}

    private final StateLayout layout;
    private final List<SampledMetric> metrics;
    private final Map<Side, List<Readout>> readouts = new HashMap<>();
    private final Map<String, Cloud> clouds = new HashMap<>();
    private int slots;

    /** By sample, then by burn. */
    final List<List<Vector3D>> burns = new ArrayList<>();

    /** One sample's readings, which count only if it reaches the end with a number for each. */
    final class Entry {
        private final double[][] deviations = new double[slots][];

        /** Each executed burn less its nominal part. */
        final List<Vector3D> burned = new ArrayList<>();

        void read(double time, boolean before, DMatrixRMaj state) {
            for (Readout readout : readouts.getOrDefault(new Side(time, before), List.of())) {
                DMatrixRMaj selector = readout.metric().whose().selector();
                IntFunction<State> from = first -> State.of(
                        Matrices.apply(selector, Arrays.copyOfRange(state.data, first, first + selector.numCols)), 0);
                State truth = from.apply(layout.dispersion());
                deviations[readout.slot()] = readout.metric().subject() == CovarianceKind.DISPERSION
                        ? readout.function().difference(truth, State.ZERO)
                        : readout.function().difference(truth.plus(from.apply(0)), truth);
            }
        }

        void commit() {
            if (!Stream.of(deviations).flatMapToDouble(DoubleStream::of).allMatch(Double::isFinite)) {
                return;
            }
            Iterator<double[]> next = Arrays.asList(deviations).iterator();
            metrics.forEach(metric -> metric.add(next));
            if (burns.size() < MOST_DRAWN) {
                clouds.values().forEach(cloud -> cloud.points().add(deviations[cloud.slot()]));
            }
            burns.add(burned);
        }
    }

    SampleStatistics(SampleTimeline timeline, List<SampledMetric> metrics) {
        layout = timeline.layout;
        this.metrics = metrics;
        metrics.forEach(each -> each.readings.forEach(reading -> readout(each.metric, reading, reading.function)));
        for (SampledMetric each : metrics) {
            String title = each.metric.planeTitle();
            for (SampledMetric.Reading reading : each.readings) {
                if (each.timed.isLast(reading.time, reading.before) && !clouds.containsKey(title)) {
                    MetricFunction onPlane = each.metric.planeMapping(timeline.mission, reading.time, reading.before);
                    clouds.put(title, new Cloud(readout(each.metric, reading, onPlane), new ArrayList<>()));
                }
            }
        }
    }

    /** The samples on a plane, in SI units; none if no sampled metric has that plane. */
    List<double[]> points(MetricReadings.PlaneReading plane) {
        Cloud cloud = clouds.get(plane.observed().id());
        return cloud == null ? List.of() : cloud.points();
    }

    private int readout(StateMetric metric, SampledMetric.Reading reading, MetricFunction function) {
        readouts.computeIfAbsent(new Side(reading.time, reading.before), first -> new ArrayList<>())
                .add(new Readout(metric, function, slots));
        return slots++;
    }
}

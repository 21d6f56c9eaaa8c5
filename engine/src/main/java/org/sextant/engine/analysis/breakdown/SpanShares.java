package org.sextant.engine.analysis.breakdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.SpanReading;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.lincov.covariance.AdjointPass;
import org.sextant.engine.lincov.covariance.QuadraticAdjoint;
import org.sextant.engine.lincov.covariance.TimeUpdate;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.lincov.filter.StepFactory;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.result.Breakdown;

/**
 * Splits a metric over a span by error source. A maximum is split where it occurs. A mean is σ̄ = Σ wₖ σₖ = Σ wₖ σₖ²/σₖ,
 * and each σₖ² is a sum over the sources, so a source's part of σ̄² is σ̄ Σ wₖ σₖ,ₛ²/σₖ.
 */
record SpanShares(CaseAnalysis analysis, StepFactory steps, AdjointPass adjointPass) {

    Breakdown.Shares split(SpanReading span, Runnable heartbeat) {
        StateMetric metric = span.metric();
        Deque<SpanReading.Node> nodes = new ArrayDeque<>(span.nodes());
        QuadraticAdjoint adjoint = fresh();
        for (int position = nodes.getLast().point().position(); position > 0; position--) {
            if (!nodes.isEmpty() && nodes.getLast().point().position() == position) {
                heartbeat.run();
                adjoint.add(branch(span, nodes));
            }
            adjoint.undo(adjointPass.stepTo(position));
        }
        Scenario scenario = analysis.scenario();
        double[] weights =
                metric.subject() == CovarianceKind.ONBOARD_ERROR ? scenario.assumedWeights() : scenario.actualWeights();
        double toUnit = Math.pow(metric.unit().fromSi(1), 2);
        double variance = toUnit * Math.pow(span.value() / metric.level().number(), 2);
        List<Double> shares = IntStream.range(0, weights.length)
                .mapToObj(source -> toUnit * weights[source] * Math.max(0, adjoint.share(source)))
                .toList();
        return new Breakdown.Shares(metric.id(), metric.level().number(), variance, shares, "", List.of());
    }

    /** Takes the last nodes, those of one coast, and carries them back to its start. */
    private QuadraticAdjoint branch(SpanReading span, Deque<SpanReading.Node> nodes) {
        QuadraticAdjoint branch = fresh();
        SpanReading.Point last = nodes.getLast().point();
        double time = last.time();
        while (!nodes.isEmpty() && nodes.getLast().point().position() == last.position()) {
            SpanReading.Node node = nodes.removeLast();
            back(branch, time, node.point().time());
            time = node.point().time();
            if (node.point().value() > 0) {
                branch.add(node.weight() * span.value() / node.point().value(), map(span.metric(), node.point()));
            }
        }
        back(branch, time, last.from());
        return branch;
    }

    private void back(QuadraticAdjoint branch, double from, double to) {
        List<TimeUpdate> across = from > to ? steps.across(to, from) : List.of();
        for (int index = across.size() - 1; index >= 0; index--) {
            branch.undo(across.get(index));
        }
    }

    private DMatrixRMaj map(StateMetric metric, SpanReading.Point point) {
        DMatrixRMaj jacobian =
                metric.mapping(analysis.mission(), point.time(), point.before()).jacobian();
        DMatrixRMaj counted = Matrices.times(metric.measure().reduction().axes(point.covariance()), jacobian);
        return analysis.layout().widen(counted, metric);
    }

    private QuadraticAdjoint fresh() {
        return new QuadraticAdjoint(
                analysis.layout().jointStates(), analysis.sources().size());
    }
}

package org.sextant.engine.analysis.pass;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.model.metric.MetricFunction;
import org.sextant.engine.model.metric.Reduction;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Window;

/** A metric of the state, with the window that it covers in one mission. */
public record TimedMetric(StateMetric metric, Mission mission, Window window) {
    public TimedMetric(StateMetric metric, Mission mission) {
        this(metric, mission, metric.window(mission));
    }

    /** Whether it reads this side of an instant. A span starts after its first events. */
    public boolean reads(Observer.Snapshot snapshot) {
        if (!window.contains(snapshot.time())) {
            return false;
        }
        return metric.timing() == StateMetric.Timing.AT
                ? snapshot.before() == metric.isBefore()
                : !snapshot.before() || snapshot.time() > window.from() + Trajectory.INSTANT;
    }

    /** Whether that reading is the metric's last, where its ellipse is drawn. */
    public boolean isLast(double time, boolean before) {
        return metric.timing() == StateMetric.Timing.AT || (!before && time >= window.to() - Trajectory.INSTANT);
    }

    public boolean endsAt(Observer.Snapshot snapshot) {
        return reads(snapshot) && isLast(snapshot.time(), snapshot.before());
    }

    public MetricFunction function(Observer.Snapshot snapshot) {
        return metric.mapping(mission, snapshot.time(), snapshot.before());
    }

    /** J P Jᵀ in SI units, where J is the function's Jacobian and P the covariance that the metric is of. */
    public DMatrixRMaj covariance(MetricFunction function, Observer.Snapshot snapshot) {
        return Matrices.mapped(function.jacobian(), snapshot.covariance(metric.subject(), metric.whose()));
    }

    /** In SI units, at the metric's level, from the covariance of its quantity. */
    public double value(DMatrixRMaj covariance) {
        Reduction.Spread spread = new Reduction.Spread(Vector3D.ZERO, covariance);
        return metric.measure().reduction().value(metric.level(), List.of(spread));
    }
}

package org.sextant.engine.analysis.pass;

import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.lincov.covariance.JointCovariance;
import org.sextant.engine.lincov.covariance.LinearStep;
import org.sextant.engine.lincov.filter.NavigationFilter;
import org.sextant.engine.lincov.filter.StateLayout;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.MetricVehicle;
import org.sextant.engine.model.mission.Burn;

/** Watches a forward pass. */
public interface Observer {

    /** Called just before and just after the events of each instant. */
    default void see(Snapshot snapshot) {}

    /** The same for each filter that does not steer. Its snapshot has its errors, and no dispersion. */
    default void seeBeside(NavigationFilter filter, Snapshot snapshot) {}

    /** Whether it wants to see {@link #between} too, which costs another pass over the long coasts. */
    default boolean looksBetween() {
        return false;
    }

    /** Called in time order within a coast, often enough to show what the orbit does. The position is that of its start. */
    default void between(Snapshot snapshot) {}

    /** Called once a burn's correction has been decided, while it stands alone in the burn's states. */
    default void decided(Burn burn, Snapshot snapshot) {}

    /** Called after each step has been applied. */
    default void stepped(LinearStep step) {}

    /**
     * The pass at one side of one instant. It is valid only during the call.
     *
     * @param position how many steps have been taken
     */
    record Snapshot(Timeline.Instant instant, boolean before, JointCovariance joint, StateLayout layout, int position) {

        public double time() {
            return instant.time();
        }

        /** The true variance of the position, or of the velocity, summed over its axes. */
        public double variance(CovarianceKind subject, MetricVehicle whose, boolean velocity) {
            int first = layout.first(subject) + (velocity ? 3 : 0);
            return switch (whose) {
                case VEHICLE -> joint.trace(first);
                case TARGET -> joint.trace(first + 6);
                case RELATIVE -> joint.traceOfDifference(first, first + 6);
            };
        }

        /** Six by six, on the inertial axes. */
        public DMatrixRMaj covariance(CovarianceKind subject, MetricVehicle whose) {
            int size = whose == MetricVehicle.VEHICLE ? 6 : 12;
            DMatrixRMaj vehicles = subject == CovarianceKind.ONBOARD_ERROR
                    ? joint.believed(0, size)
                    : joint.actual(layout.first(subject), size);
            return whose == MetricVehicle.VEHICLE ? vehicles : Matrices.mapped(whose.selector(), vehicles);
        }
    }
}

package org.sextant.engine.model.mission;

import java.util.Map;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;

/**
 * An impulsive burn on the reference trajectory.
 *
 * @param decided the data cut-off, at which the correction is worked out
 * @param nominal on the inertial axes; zero for a pure correction
 * @param guidance null if the burn is flown as planned
 * @param engine empty for the budget's first
 */
public record Burn(
        String name,
        double time,
        double decided,
        Vector3D nominal,
        @Nullable Guidance guidance,
        String engine) {
    /**
     * How the correction is found.
     *
     * @param time of the goal
     * @param miss what is aimed at, as a function of the state then, relative to {@code body}
     * @param steering turns a predicted miss into the correction
     * @param gains the correction as a matrix, 3 by 6, on each vehicle's estimated dispersion at the cut-off
     */
    public record Guidance(
            double time,
            Body body,
            Function<State, double[]> miss,
            DMatrixRMaj steering,
            Map<Vehicle, DMatrixRMaj> gains) {}
}

package org.sextant.engine.model.mission;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.geometry.Jacobian;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.propagation.FlightException;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.dynamics.targeting.Approach;
import org.sextant.engine.input.Place;

/**
 * Linear targeting. With M = ∂miss/∂x at the goal and Φ from the burn to it, the correction is −(M Φᵥ)⁺ M Φ δx̂, where δx̂
 * is the estimated dispersion at the data cut-off, carried to the burn.
 */
final class Targeting {
    private static final double SINGULAR = 1e-6;

    private final List<Trajectory> paths;
    private final EventTimes clock;

    Targeting(List<Trajectory> paths, EventTimes clock) {
        this.paths = paths;
        this.clock = clock;
    }

    /** The input is null for a patch point's burn that the profile does not list. */
    Burn burn(String name, Vector3D nominal, @Nullable PlannedBurn input, double previousBurn) {
        double time = clock.timeOf(name);
        String engine = input == null ? "" : input.engine().or("");
        if (input == null || !input.aim().isStated()) {
            return new Burn(name, time, time, nominal, null, engine);
        }
        double decided = Math.max(clock.start(), time - input.dataCutOff().or(0.0));
        if (decided < previousBurn + 1e-3) {
            throw input.dataCutOff()
                    .fail("The cut-off, at " + FlightException.hours(decided) + ", must come after the burn before, at "
                            + FlightException.hours(previousBurn) + ".");
        }
        return new Burn(name, time, decided, nominal, guidance(input.aim().get(), decided, time), engine);
    }

    private Burn.Guidance guidance(TargetingGoal aim, double decided, double time) {
        double at = clock.time(aim.arrival().at());
        if (at < time + 1e-3) {
            throw aim.arrival()
                    .at()
                    .fail("The target, at " + FlightException.hours(at) + ", must come after the burn, at "
                            + FlightException.hours(time) + ".");
        }
        Trajectory own = paths.get(0);
        Body body = aim.about(own.environment());
        Approach approach = new Approach(
                own.environment(), body, at, own.before(at), aim.arrival().place());
        Function<State, double[]> miss = aim.miss(approach);
        DMatrixRMaj sensitivity = Matrices.times(Jacobian.of(miss, approach.reference()), own.transition(time, at));
        DMatrixRMaj steering = steering(sensitivity, aim.arrival().place());
        Map<Vehicle, DMatrixRMaj> gains = new LinkedHashMap<>();
        gains.put(Vehicle.OWN, Matrices.times(Matrices.times(steering, sensitivity), own.transition(decided, time)));
        if (aim instanceof TargetingGoal.Target) {
            DMatrixRMaj ofTarget =
                    Matrices.block(paths.get(Vehicle.TARGET.index()).transition(decided, at), 0, 3, 0, 6);
            gains.put(Vehicle.TARGET, Matrices.scaled(-1, Matrices.times(steering, ofTarget)));
        }
        return new Burn.Guidance(at, body, miss, steering, gains);
    }

    /** The matrix that turns a predicted miss into the correction that cancels it: −(∂miss/∂v)⁺. */
    private static DMatrixRMaj steering(DMatrixRMaj sensitivity, Place place) {
        DMatrixRMaj byVelocity = Matrices.block(sensitivity, 0, sensitivity.numRows, 3, 3);
        double[] values = SingularOps_DDRM.singularValues(byVelocity.copy());
        double least = DoubleStream.of(values).limit(sensitivity.numRows).min().orElseThrow();
        if (!(least > SINGULAR * DoubleStream.of(values).max().orElseThrow())) {
            throw place.fail("The targeting problem is singular: no burn here can move the target in every direction."
                    + " This happens at a whole number of half revolutions. Move the burn or its target.");
        }
        DMatrixRMaj steering = new DMatrixRMaj(3, sensitivity.numRows);
        CommonOps_DDRM.pinv(byVelocity, steering);
        CommonOps_DDRM.changeSign(steering);
        return steering;
    }
}

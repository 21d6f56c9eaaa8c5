package org.sextant.engine.sensor;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Vehicle;

/** The states and the errors under which a measurement is made. */
public interface MeasuredState {

    State state(Vehicle vehicle);

    double error(ErrorTerm term, int component);

    default State vehicle() {
        return state(Vehicle.OWN);
    }

    /** From the vehicle to a point of the mission's frame. */
    default Vector3D lineTo(Vector3D point) {
        return point.subtract(vehicle().position());
    }

    default Vector3D errorVector(ErrorTerm term) {
        return new Vector3D(error(term, 0), error(term, 1), error(term, 2));
    }
}

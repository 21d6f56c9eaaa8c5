package org.sextant.engine.sensor;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Vehicle;

/** Takes the partials of a measurement. What is not given is zero, and what is given twice is summed. */
public interface Partials {

    void state(int row, Vehicle vehicle, Vector3D byPosition, Vector3D byVelocity);

    void error(int row, ErrorTerm term, int component, double partial);

    default void position(int row, Vector3D partial) {
        state(row, Vehicle.OWN, partial, Vector3D.ZERO);
    }

    /** For a measurement of the target's state less the vehicle's. */
    default void relative(int row, Vector3D byPosition, Vector3D byVelocity) {
        state(row, Vehicle.TARGET, byPosition, byVelocity);
        state(row, Vehicle.OWN, byPosition.negate(), byVelocity.negate());
    }

    /** For a bias and a noise of which that component adds to the row as it is. */
    default void added(int row, int component, ErrorTerm bias, ErrorTerm noise) {
        error(row, bias, component, 1);
        error(row, noise, component, 1);
    }

    default void error(int row, ErrorTerm term, Vector3D partial) {
        error(row, term, 0, partial.getX());
        error(row, term, 1, partial.getY());
        error(row, term, 2, partial.getZ());
    }
}

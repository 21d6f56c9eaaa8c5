package org.sextant.engine.sensor.radio;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;

/** The range and the range rate of a relative state, and their partials. */
final class Ranging {
    private Ranging() {}

    /** ∂(range rate)/∂(relative position). With respect to the velocity it is the unit line, as the range's is. */
    static Vector3D rateByPosition(State relative) {
        Vector3D unit = relative.position().normalize();
        return relative.velocity()
                .subtract(relative.radialSpeed(), unit)
                .scalarMultiply(1 / relative.position().getNorm());
    }
}

package org.sextant.engine.model.metric;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.model.mission.Vehicle;

/** Whose state a metric reads. */
public enum MetricVehicle {
    VEHICLE("", 1, 0),
    TARGET("target's ", 0, 1),
    RELATIVE("relative ", 1, -1);

    private final String label;
    private final int ofVehicle;
    private final int ofTarget;

    MetricVehicle(String label, int ofVehicle, int ofTarget) {
        this.label = label;
        this.ofVehicle = ofVehicle;
        this.ofTarget = ofTarget;
    }

    /** To stand before a quantity's name. */
    public String label() {
        return label;
    }

    /** The six states that it reads, as a map on the vehicle's six and, if it needs them, the target's. */
    public DMatrixRMaj selector() {
        return this == VEHICLE
                ? CommonOps_DDRM.identity(6)
                : CommonOps_DDRM.concatColumnsMulti(
                        Matrices.scaledIdentity(6, ofVehicle), Matrices.scaledIdentity(6, ofTarget));
    }

    /** The craft on whose reference the axes stand. */
    public Vehicle axes() {
        return this == VEHICLE ? Vehicle.OWN : Vehicle.TARGET;
    }
}

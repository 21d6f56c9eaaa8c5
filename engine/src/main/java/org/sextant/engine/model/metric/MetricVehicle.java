package org.sextant.engine.model.metric;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.model.mission.Vehicle;

/** Whose state a metric reads. */
public enum MetricVehicle {
    VEHICLE,
    TARGET,
    RELATIVE;

    /** To stand before a quantity's name. */
    public String label() {
        return switch (this) {
            case VEHICLE -> "";
            case TARGET -> "target's ";
            case RELATIVE -> "relative ";
        };
    }

    /** The six states that it reads, as a map on the vehicle's six and, if it needs them, the target's. */
    public DMatrixRMaj selector() {
        if (this == VEHICLE) {
            return CommonOps_DDRM.identity(6);
        }
        DMatrixRMaj ofVehicle = Matrices.scaledIdentity(6, this == TARGET ? 0 : 1);
        DMatrixRMaj ofTarget = Matrices.scaledIdentity(6, this == TARGET ? 1 : -1);
        return CommonOps_DDRM.concatColumnsMulti(ofVehicle, ofTarget);
    }

    /** The vehicle on whose reference the axes stand. */
    public Vehicle axes() {
        return this == VEHICLE ? Vehicle.OWN : Vehicle.TARGET;
    }
}

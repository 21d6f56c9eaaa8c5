package org.sextant.engine.sensor;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.sextant.engine.base.geometry.Axes;

/**
 * The azimuth and elevation of a line on some axes: α = atan2(y, x) and δ = asin(z/ρ).
 *
 * @param near the reference's azimuth, about which others are unwrapped
 */
public record Bearing(Axes axes, double near) {

    public static Bearing of(Axes axes, Vector3D line) {
        return new Bearing(axes, axes.toLocal(line).getAlpha());
    }

    /** Row 0 is the azimuth and row 1 the elevation. The line is inertial. */
    public double angle(int row, Vector3D line) {
        Vector3D local = axes.toLocal(line);
        return row == 0 ? MathUtils.normalizeAngle(local.getAlpha(), near) : local.getDelta();
    }

    /** The partial with respect to the line. */
    public Vector3D byLine(int row, Vector3D line) {
        Vector3D local = axes.toLocal(line);
        Vector3D around = Directions.byAzimuth(local);
        return row == 0
                ? axes.toInertial(around.scalarMultiply(1 / around.getNormSq()))
                : axes.toInertial(Directions.byElevation(local).scalarMultiply(1 / local.getNorm()));
    }
}

package org.sextant.engine.sensor;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;

/** The partials of angles and ranges along a line. */
public final class Directions {
    private Directions() {}

    /** The plain dot product: the library's compensated one is too slow for inner loops. */
    public static double dot(Vector3D one, Vector3D other) {
        return one.getX() * other.getX() + one.getY() * other.getY() + one.getZ() * other.getZ();
    }

    /** The direction in which a unit vector moves as its azimuth grows, times the cosine of its elevation. */
    public static Vector3D byAzimuth(Vector3D unit) {
        return new Vector3D(-unit.getY(), unit.getX(), 0);
    }

    /** The direction in which a unit vector moves as its elevation grows. */
    public static Vector3D byElevation(Vector3D unit) {
        return new Vector3D(unit.getAlpha(), unit.getDelta() + Math.PI / 2);
    }

    /** The unit vector across {@code from} that points towards {@code to}: minus the partial of the angle between them. */
    public static Vector3D towards(Vector3D from, Vector3D to) {
        return to.subtract(to.dotProduct(from), from).normalize();
    }

    /** ∂(range rate)/∂(relative position). With respect to the velocity it is the unit line, as the range's is. */
    public static Vector3D rateByPosition(State relative) {
        Vector3D line = relative.position();
        Vector3D across = relative.velocity().subtract(relative.radialSpeed(), line.normalize());
        return across.scalarMultiply(1 / line.getNorm());
    }
}

package org.sextant.engine.base.geometry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Three right-handed unit vectors, each given on the EME2000 axes. */
public record Axes(Vector3D x, Vector3D y, Vector3D z) {
    public static final Axes INERTIAL = new Axes(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

    /** Radial, transverse and normal. On a purely radial path any normal serves. */
    public static Axes rtn(State state) {
        return along(state.position(), state.velocity());
    }

    /** Axes with x along the first vector and y on the side of the second. */
    public static Axes along(Vector3D first, Vector3D second) {
        Vector3D x = first.normalize();
        Vector3D normal = x.crossProduct(second);
        Vector3D z = normal.getNorm() > 1e-12 * second.getNorm() ? normal.normalize() : x.orthogonal();
        return new Axes(x, z.crossProduct(x), z);
    }

    /** Axes with z along the pole and x as near as possible to the inertial x. */
    public static Axes aboutPole(Vector3D pole) {
        Axes cycled = along(pole, Vector3D.PLUS_I);
        return new Axes(cycled.y, cycled.z, cycled.x);
    }

    /** These axes turned about their own z. */
    public Axes turnedAboutZ(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Axes(new Vector3D(cos, x, sin, y), new Vector3D(-sin, x, cos, y), z);
    }

    /** These axes turned about their own x. */
    public Axes turnedAboutX(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Axes(x, new Vector3D(cos, y, sin, z), new Vector3D(-sin, y, cos, z));
    }

    public Vector3D axis(int index) {
        return index == 0 ? x : index == 1 ? y : z;
    }

    public Vector3D toLocal(Vector3D inertial) {
        return new Vector3D(x.dotProduct(inertial), y.dotProduct(inertial), z.dotProduct(inertial));
    }

    public Vector3D toInertial(Vector3D local) {
        return new Vector3D(local.getX(), x, local.getY(), y, local.getZ(), z);
    }

    /** A vector turned by a rotation vector (Rodrigues' formula). */
    public static Vector3D rotate(Vector3D vector, Vector3D rotation) {
        double angle = rotation.getNorm();
        if (angle == 0) {
            return vector;
        }
        Vector3D axis = rotation.scalarMultiply(1 / angle);
        double cos = Math.cos(angle);
        return new Vector3D(
                cos, vector, Math.sin(angle), axis.crossProduct(vector), (1 - cos) * axis.dotProduct(vector), axis);
    }
}

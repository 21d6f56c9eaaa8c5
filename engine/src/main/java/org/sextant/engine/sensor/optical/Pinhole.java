package org.sextant.engine.sensor.optical;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.sensor.Directions;

/**
 * A camera whose boresight is its x axis: u = f y/x and v = f z/x.
 *
 * @param focalLength in pixels
 */
record Pinhole(Axes axes, double focalLength) {

    /** Coordinate 0 or 1 of an inertial line, in pixels. */
    double pixel(int coordinate, Vector3D line) {
        return focalLength * Directions.dot(line, axes.axis(coordinate + 1)) / Directions.dot(line, axes.x());
    }

    /** The partial with respect to the line. */
    Vector3D byLine(int coordinate, Vector3D line) {
        double depth = Directions.dot(line, axes.x());
        return new Vector3D(focalLength / depth, axes.axis(coordinate + 1), -pixel(coordinate, line) / depth, axes.x());
    }
}

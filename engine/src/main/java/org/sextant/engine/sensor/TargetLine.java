package org.sextant.engine.sensor;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.unit.Dimension;

/** The line from the vehicle to the target, as the rendezvous sensors share it. */
public record TargetLine(double longestRange, AngleAxes axes) {
    /** Closer than this, the vehicles are docking, and the direction between two points means nothing. */
    private static final double SHORTEST_RANGE = 10;

    @Key("The axes of the two angles: EME2000, or x along the line of sight and z nearest the orbit normal.")
    public enum AngleAxes {
        INERTIAL,
        LINE_OF_SIGHT
    }

    @Key("It cannot track beyond this.")
    @Key.Default("400 nmi")
    @Key.Range(of = Dimension.LENGTH, min = 10, max = 1e10)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface LongestRange {}

    /** The target's state less the vehicle's. */
    public static State relative(MeasuredState measured) {
        return measured.state(Vehicle.TARGET).minus(measured.vehicle());
    }

    /** Why the target cannot be tracked; empty if it can. A listed sighting is taken as it stands. */
    public String obstacle(ReferenceGeometry geometry) {
        Vector3D line = relative(geometry).position();
        double range = line.getNorm();
        if (range < SHORTEST_RANGE) {
            return "the target is too close";
        }
        if (geometry.entry() >= 0) {
            return "";
        }
        return range > longestRange
                ? "the target is out of range"
                : new Optics(0, 0).obstacle(geometry, line.normalize(), range, null);
    }

    public Bearing bearing(ReferenceGeometry geometry) {
        Vector3D line = relative(geometry).position();
        State orbit = geometry.relativeTo(geometry.environment().centre());
        Vector3D along = Axes.rtn(orbit).z().crossProduct(line);
        return Bearing.of(axes == AngleAxes.INERTIAL ? Axes.INERTIAL : Axes.along(line, along), line);
    }
}

package org.sextant.engine.sensor;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.unit.Dimension;

/** What keeps a camera from seeing in a direction: the Sun's glare, or a body in the way. */
public record Optics(double sunExclusion, double fieldOfView) {
    @Key("It cannot look closer than this to the Sun, unless the Sun is hidden.")
    @Key.Range(of = Dimension.ANGLE, max = Math.PI)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface SunExclusion {}

    public Optics(Given<Double> sunExclusion, Given<Double> fieldOfView) {
        this(sunExclusion.or(0.0), fieldOfView.or(2 * Math.PI));
    }

    /** Why it cannot see something at that range, with the body that is being looked at left out; empty if it can. */
    public String obstacle(ReferenceGeometry geometry, Vector3D direction, double range, @Nullable Body lookedAt) {
        for (Body body : SolarSystem.WITH_SURFACES) {
            if (body != lookedAt && geometry.distanceTo(body, direction) < range) {
                return "the " + body.label() + " is in the way";
            }
        }
        return sunExclusion > 0 ? glare(geometry, direction, sunExclusion) : "";
    }

    /** For a star. */
    public String obstacle(ReferenceGeometry geometry, Vector3D direction, @Nullable Body lookedAt) {
        return obstacle(geometry, direction, Double.POSITIVE_INFINITY, lookedAt);
    }

    /** The obstacle that the Sun is, within that angle of a direction; empty if it is further off or hidden. */
    public static String glare(ReferenceGeometry geometry, Vector3D direction, double limit) {
        Vector3D sun = geometry.lineTo(geometry.bodies().sun()).normalize();
        boolean glaring = Vector3D.angle(sun, direction) < limit
                && SolarSystem.WITH_SURFACES.stream()
                        .allMatch(body -> Double.isInfinite(geometry.distanceTo(body, sun)));
        return glaring ? "the Sun is too near the line of sight" : "";
    }
}

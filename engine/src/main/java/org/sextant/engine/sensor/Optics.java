package org.sextant.engine.sensor;

import static org.sextant.engine.parameter.Parameter.optional;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sky.Body;
import org.sextant.engine.unit.Dimension;

/** What keeps a camera from seeing in a direction: the Sun's glare, or the Moon or the Earth in the way. */
record Optics(double sunExclusion, double fieldOfView) {
    static final Parameter SUN_EXCLUSION = optional(
            "sun-exclusion",
            "Sun exclusion",
            Type.amount(Dimension.ANGLE, 0, Math.PI),
            "It cannot look closer than this to the Sun, unless the Sun is hidden.");

    private static final List<Body> PLANETS = List.of(Body.MOON, Body.EARTH);

    static Optics read(Values values) {
        return new Optics(values.siOr("sun-exclusion", 0), values.siOr("field-of-view", 2 * Math.PI));
    }

    static void checkLighting(Values sensor, Cautions cautions) {
        if (sensor.has("lighting") && sensor.is("lighting", "ignored")) {
            cautions.unused(
                    sensor, "its lighting is ignored. Set 'lighting: sunlit', or remove this key.", "lowest-sun");
        }
    }

    /** The key for the full angle of the field of view, with what must fit in it. */
    static Parameter fieldOfView(String whatMustFit) {
        return optional(
                "field-of-view",
                "Field of view",
                Type.amount(Dimension.ANGLE, 1e-4, Math.PI),
                "The full angle. " + whatMustFit + " No limit unless given.");
    }

    /** Why it cannot see something at that range, with the body that is being looked at left out; empty if it can. */
    String obstacle(Scene scene, Vector3D direction, double range, @Nullable Body lookedAt) {
        for (Body body : PLANETS) {
            if (body != lookedAt && scene.distanceTo(body, direction) < range) {
                return "the " + body.label() + " is in the way";
            }
        }
        return sunExclusion > 0 && isGlaring(scene, direction, sunExclusion)
                ? "the Sun is too near the line of sight"
                : "";
    }

    /** For a star. */
    String obstacle(Scene scene, Vector3D direction, @Nullable Body lookedAt) {
        return obstacle(scene, direction, Double.POSITIVE_INFINITY, lookedAt);
    }

    static boolean isGlaring(Scene scene, Vector3D direction, double limit) {
        Vector3D sun = scene.relativeTo(Body.SUN).position().normalize().negate();
        return Vector3D.angle(sun, direction) < limit
                && PLANETS.stream().allMatch(body -> Double.isInfinite(scene.distanceTo(body, sun)));
    }
}

package org.sextant.engine.sensor;

import static org.sextant.engine.parameter.Parameter.required;
import static org.sextant.engine.parameter.Parameter.withDefault;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.error.Variation;
import org.sextant.engine.geometry.Axes;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sky.Body;
import org.sextant.engine.sky.Crater;
import org.sextant.engine.unit.Dimension;

/** Chooses the lunar landmark to look at: the usable named crater nearest the nadir, or a listed point. */
final class Landmarks {
    static final Parameter LIGHTING = withDefault(
            "lighting",
            "Lighting",
            Type.choice("sunlit", "ignored"),
            "sunlit",
            "Whether what is sighted must be lit by the Sun, from its real position.");
    static final Parameter LOWEST_SUN = withDefault(
            "lowest-sun",
            "Lowest Sun",
            Type.amount(Dimension.ANGLE, 0, Math.PI / 2),
            "0 deg",
            "The least height of the Sun above the horizon there.");
    static final List<Parameter> PARAMETERS = List.of(
            LIGHTING,
            LOWEST_SUN,
            withDefault(
                    "lowest-view",
                    "Lowest view",
                    Type.amount(Dimension.ANGLE, 0, Math.PI / 2),
                    "0 deg",
                    "The least height of the vehicle above the landmark's horizon."),
            withDefault(
                    "smallest-crater",
                    "Smallest crater",
                    Type.amount(Dimension.LENGTH, 0, 3e5),
                    "0 km",
                    "Craters narrower than this are not used. All 1,587 named craters are at 0."),
            Optics.fieldOfView("The landmark must be within half of it from the nadir."),
            Optics.SUN_EXCLUSION,
            Parameter.optional(
                    "landmark-catalogue",
                    "Landmark catalogue",
                    new Type.ListOf(
                            new Type.Group(Section.of(
                                    "landmark",
                                    "Landmark",
                                    "One landmark, on the Moon's radius.",
                                    required("name", "Name", new Type.Text(60), "Its name or number."),
                                    required(
                                            "latitude",
                                            "Latitude",
                                            Type.amount(Dimension.ANGLE, -Math.PI / 2, Math.PI / 2),
                                            "On the Moon's axes."),
                                    required(
                                            "longitude",
                                            "Longitude",
                                            Type.amount(Dimension.ANGLE, -2 * Math.PI, 2 * Math.PI),
                                            "East, on the Moon's axes."))),
                            10_000),
                    "The team's own landmarks, instead of the named craters."),
            withDefault(
                    "camera-axes",
                    "Camera axes",
                    Type.choice("nadir", "inertial"),
                    "nadir",
                    "The axes of azimuth, elevation and misalignment: with x at the nadir and y along the track, or EME2000."),
            withDefault(
                    "landmark-frame",
                    "Landmark frame",
                    Type.choice("moon-fixed", "inertial"),
                    "moon-fixed",
                    "The axes of listed landmarks and of the landmark bias."));
    static final Parameter LISTED = required(
            "landmark",
            "Landmark",
            Type.vector(Dimension.LENGTH, 2e6),
            "The landmark's position from the Moon's centre.");

    /**
     * A landmark in view.
     *
     * @param position in the mission's frame
     * @param range from the reference
     * @param mapAxes the axes of its bias
     */
    record Landmark(String name, Vector3D position, double range, Axes mapAxes, Axes cameraAxes) {
        String subject(Variation.Occasion occasion) {
            return occasion == Variation.Occasion.NEW_LANDMARK ? name : "";
        }

        /** From the vehicle to where the landmark really is. */
        Vector3D lineOfSight(Conditions conditions, ErrorTerm bias) {
            return position.add(mapAxes.toInertial(conditions.errorVector(bias)))
                    .subtract(conditions.vehicle().position());
        }

        /** Gives the partials that follow from one with respect to the line of sight. */
        void chain(int row, Vector3D byLineOfSight, ErrorTerm bias, Partials out) {
            out.position(row, byLineOfSight.negate());
            out.error(row, bias, mapAxes.toLocal(byLineOfSight));
        }
    }

    private final List<Crater> craters;
    private final Optics optics;
    private final List<Vector3D> listed;
    private final double leastSunSine;
    private final double lowestView;
    private final boolean inertialCamera;
    private final boolean inertialMap;

    Landmarks(Values values, Cautions cautions) {
        if (values.has("landmark-catalogue")) {
            cautions.unused(values, "the landmarks of a catalogue have no size. Remove it.", "smallest-crater");
        }
        craters = values.has("landmark-catalogue")
                ? values.list("landmark-catalogue").stream()
                        .map(each ->
                                new Crater(each.name(), new Vector3D(each.si("longitude"), each.si("latitude")), 0))
                        .toList()
                : Crater.widerThan(values.si("smallest-crater"));
        optics = Optics.read(values);
        listed = values.list("sightings").stream()
                .map(entry -> entry.vector("landmark"))
                .toList();
        leastSunSine = leastSunSine(values);
        lowestView = values.si("lowest-view");
        inertialCamera = values.is("camera-axes", "inertial");
        inertialMap = values.is("landmark-frame", "inertial");
    }

    /** The sine of the Sun's height below which a place is too dark. */
    static double leastSunSine(Values values) {
        return values.is("lighting", "sunlit") ? Math.sin(values.si("lowest-sun")) : -2;
    }

    /** Looks at the chosen landmark. A listed one is taken as it stands, seen or not. */
    Look look(Scene scene, Function<Landmark, Look> sight) {
        Axes moon = scene.sky().axes(Body.MOON);
        if (scene.entry() >= 0) {
            Vector3D typed = listed.get(scene.entry());
            return sight.apply(
                    landmark(scene, Arrays.toString(typed.toArray()), inertialMap ? typed : moon.toInertial(typed)));
        }
        Vector3D position = moon.toLocal(scene.relativeTo(Body.MOON).position());
        Vector3D up = position.normalize();
        Vector3D sun = moon.toLocal(scene.sunward(Body.MOON));
        double radius = scene.world().moonRadius();
        // The triangle of the centre, the vehicle and a landmark ties its height in view to its angle from the nadir.
        double sine = Math.sin(Math.min(optics.fieldOfView() / 2, Math.PI / 2)) * position.getNorm() / radius;
        double view = Math.max(lowestView, Math.acos(Math.min(1, sine)));
        double nearest = Math.cos(Math.acos(Math.min(1, radius * Math.cos(view) / position.getNorm())) - view);
        Crater best = null;
        boolean anyInView = false;
        for (Crater crater : craters) {
            double closeness = Directions.dot(crater.direction(), up);
            if (closeness > nearest) {
                anyInView = true;
                if (Directions.dot(crater.direction(), sun) > leastSunSine) {
                    best = crater;
                    nearest = closeness;
                }
            }
        }
        if (best == null) {
            return Look.blocked(anyInView ? "the landmarks in view are dark" : "no landmark is in view");
        }
        Landmark chosen =
                landmark(scene, best.name(), moon.toInertial(best.direction()).scalarMultiply(radius));
        Vector3D line = chosen.position().subtract(scene.vehicle().position());
        String obstacle = optics.obstacle(scene, line.normalize(), line.getNorm(), Body.MOON);
        return obstacle.isEmpty() ? sight.apply(chosen) : Look.blocked(obstacle);
    }

    private Landmark landmark(Scene scene, String name, Vector3D fromMoon) {
        return new Landmark(
                name,
                scene.sky().position(Body.MOON).add(fromMoon),
                fromMoon.distance(scene.relativeTo(Body.MOON).position()),
                inertialMap ? Axes.INERTIAL : scene.sky().axes(Body.MOON),
                inertialCamera ? Axes.INERTIAL : scene.nadirAxes(Body.MOON));
    }
}

package org.sextant.engine.sensor.optical;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.dynamics.body.Crater;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.sensor.Directions;
import org.sextant.engine.sensor.MeasuredState;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.Partials;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/** Chooses the lunar landmark to look at: the usable named crater nearest the nadir, or a listed point. */
public final class Landmarks {
    @Key("One landmark, on the Moon's radius.")
    @Key.Label("Landmark")
    public record Entry(
            @Key("Its name or number.") @Key.Most(60) String name,

            @Key("On the Moon's axes.") @Key.Range(of = Dimension.ANGLE, min = -Math.PI / 2, max = Math.PI / 2)
            double latitude,

            @Key("East, on the Moon's axes.") @Key.Range(of = Dimension.ANGLE, min = -2 * Math.PI, max = 2 * Math.PI)
            double longitude) {}

    public enum CameraAxes {
        NADIR,
        INERTIAL
    }

    public enum MapAxes {
        MOON_FIXED,
        INERTIAL
    }

    /** The keys that choose the landmark. */
    public record Choice(
            Lighting lit,

            @Key("The least height of the vehicle above the landmark's horizon.")
            @Key.Default("0 deg")
            @Key.Range(of = Dimension.ANGLE, max = Math.PI / 2)
            Given<Double> lowestView,

            @Key("Craters narrower than this are not used. All 1,587 named craters are at 0.")
            @Key.Default("0 km")
            @Key.Range(of = Dimension.LENGTH, max = 3e5)
            Given<Double> smallestCrater,

            @Key("The full angle. The landmark must be within half of it from the nadir. No limit unless given.")
            @Key.Range(of = Dimension.ANGLE, min = 1e-4, max = Math.PI)
            Given<Double> fieldOfView,

            @Optics.SunExclusion Given<Double> sunExclusion,

            @Key("The team's own landmarks, instead of the named craters.") @Key.Most(10_000)
            Given<List<Entry>> landmarkCatalogue,

            @Key(
                    "The axes of azimuth, elevation and misalignment: with x at the nadir and y along the track, or EME2000.")
            @Key.Default("nadir")
            CameraAxes cameraAxes,

            @Key("The axes of listed landmarks and of the landmark bias.") @Key.Default("moon-fixed")
            MapAxes landmarkFrame) {
        Optics optics() {
            return new Optics(sunExclusion, fieldOfView);
        }

        Given<?>[] limits() {
            return new Given<?>[] {
                fieldOfView, sunExclusion, lit.lowestSun(), lowestView, smallestCrater, landmarkCatalogue
            };
        }
    }

    @Key("The landmark's position from the Moon's centre.")
    @Key.Range(of = Dimension.LENGTH, min = -2e6, max = 2e6)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Listed {}

    /**
     * A landmark in view.
     *
     * @param position in the mission's frame
     * @param range from the reference
     * @param mapAxes the axes of its bias
     */
    record Landmark(String name, Vector3D position, double range, Axes mapAxes, Axes cameraAxes) {
        /** From the vehicle to where the landmark really is. */
        Vector3D lineOfSight(MeasuredState state, ErrorTerm bias) {
            return state.lineTo(position.add(mapAxes.toInertial(state.errorVector(bias))));
        }

        /** Gives the partials that follow from one with respect to the line of sight. */
        void chain(int row, Vector3D byLineOfSight, ErrorTerm bias, Partials out) {
            out.position(row, byLineOfSight.negate());
            out.error(row, bias, mapAxes.toLocal(byLineOfSight));
        }
    }

    private final Choice choice;
    private final List<Crater> craters;
    private final Optics optics;
    private final List<Vector3D> listed;
    private final double leastSunSine;

    <S> Landmarks(Choice choice, Given<List<S>> sightings, Function<S, Vector3D> position, Cautions cautions) {
        this.choice = choice;
        if (choice.landmarkCatalogue().isStated()) {
            cautions.unused("the landmarks of a catalogue have no size. Remove it.", choice.smallestCrater());
            craters = choice.landmarkCatalogue().get().stream()
                    .map(each -> new Crater(each.name(), new Vector3D(each.longitude(), each.latitude()), 0))
                    .toList();
        } else {
            craters = Crater.widerThan(choice.smallestCrater().get());
        }
        optics = choice.optics();
        listed = sightings.get().stream().map(position).toList();
        leastSunSine = choice.lit().leastSunSine(sightings.isStated(), cautions);
    }

    /** Looks at the chosen landmark. A listed one is taken as it stands, seen or not. */
    Visibility look(ReferenceGeometry geometry, Function<Landmark, Visibility> sight) {
        Axes moon = geometry.bodies().axes(geometry.terrain());
        if (geometry.entry() >= 0) {
            Vector3D typed = listed.get(geometry.entry());
            Vector3D fromMoon = choice.landmarkFrame() == MapAxes.INERTIAL ? typed : moon.toInertial(typed);
            return sight.apply(landmark(geometry, Arrays.toString(typed.toArray()), fromMoon));
        }
        Vector3D position = moon.toLocal(geometry.relativeTo(geometry.terrain()).position());
        Vector3D up = position.normalize();
        Vector3D sun = moon.toLocal(geometry.sunward(geometry.terrain()));
        double radius = geometry.environment().terrain().radius();
        // The triangle of the centre, the vehicle and a landmark ties its height in view to its angle from the nadir.
        double sine = Math.sin(Math.min(optics.fieldOfView() / 2, Math.PI / 2)) * position.getNorm() / radius;
        double view = Math.max(choice.lowestView().get(), Math.acos(Math.min(1, sine)));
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
            return Visibility.blocked(anyInView ? "the landmarks in view are dark" : "no landmark is in view");
        }
        Vector3D fromMoon = moon.toInertial(best.direction()).scalarMultiply(radius);
        Landmark chosen = landmark(geometry, best.name(), fromMoon);
        Vector3D line = geometry.lineTo(chosen.position());
        String obstacle = optics.obstacle(geometry, line.normalize(), line.getNorm(), geometry.terrain());
        return obstacle.isEmpty() ? sight.apply(chosen) : Visibility.blocked(obstacle);
    }

    private Landmark landmark(ReferenceGeometry geometry, String name, Vector3D fromMoon) {
        Axes moon = geometry.bodies().axes(geometry.terrain());
        return new Landmark(
                name,
                geometry.bodies().position(geometry.terrain()).add(fromMoon),
                fromMoon.distance(geometry.relativeTo(geometry.terrain()).position()),
                choice.landmarkFrame() == MapAxes.INERTIAL ? Axes.INERTIAL : moon,
                choice.cameraAxes() == CameraAxes.INERTIAL ? Axes.INERTIAL : geometry.nadirAxes(geometry.terrain()));
    }
}

package org.sextant.engine.sensor.optical;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.Star;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Problems;
import org.sextant.engine.sensor.Directions;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Dimension;

/**
 * Chooses stars to sight on. Each is the catalogue star nearest a set height above the limb, and they are spread over
 * half a turn about the nadir, starting along the track, so that two stars measure across each other.
 */
public final class Stars {
    @Key("One star.")
    @Key.Label("Star")
    public record Entry(
            @Key("Its name or number.") @Key.Most(60) Given<String> name,

            @Key("On the EME2000 axes.") @Key.Range(of = Dimension.ANGLE, min = -2 * Math.PI, max = 2 * Math.PI)
            double rightAscension,

            @Key("On the EME2000 axes.") @Key.Range(of = Dimension.ANGLE, min = -Math.PI / 2, max = Math.PI / 2)
            double declination,

            @Key("Its visual magnitude.") @Key.Default("0") @Key.Range(min = -2, max = 20)
            double magnitude) {}

    public record Catalogue(
            @Key("The team's own stars, instead of the Hipparcos stars to magnitude 6.") @Key.Most(10_000)
            Given<List<Entry>> starCatalogue) {
        List<Star> brighterThan(double faintest) {
            return !starCatalogue.isStated()
                    ? Star.brighterThan(faintest)
                    : starCatalogue.get().stream()
                            .map(star ->
                                    new Star(new Vector3D(star.rightAscension(), star.declination()), star.magnitude()))
                            .filter(star -> star.magnitude() <= faintest)
                            .toList();
        }
    }

    /** The keys that choose the stars. */
    public record Choice(
            @Key("How many stars are sighted at each time.") @Key.Default("2") @Key.Range(min = 1, max = 8)
            Given<Integer> stars,

            @Key("The stars nearest this height above the limb are chosen.")
            @Key.Default("45 deg")
            @Key.Range(of = Dimension.ANGLE, min = 0.01, max = Math.PI / 2)
            Given<Double> starElevation,

            @Faintest @Key.Default("3") Given<Double> faintestStar,
            Catalogue catalogue) {
        Given<?>[] limits() {
            return new Given<?>[] {stars, starElevation, faintestStar, catalogue.starCatalogue()};
        }
    }

    @Key("The limiting magnitude. About 170 stars are brighter than 3, and 1,600 than 5.")
    @Key.Range(max = 20)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Faintest {}

    @Key("The star's direction on the EME2000 axes.")
    @Key.Required
    @Key.Range(min = -1, max = 1)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Listed {}

    /** An angle to a star this close to the line of sight, or opposite it, has no direction. */
    private static final double DEGENERATE = Math.cos(Math.toRadians(1));

    private final List<Star> catalogue;
    private final int count;
    private final double elevation;
    private final Optics optics;
    private final List<Vector3D> listed;

    <S> Stars(Choice choice, Optics optics, Given<List<S>> sightings, Function<S, Given<Vector3D>> star) {
        catalogue = choice.catalogue().brighterThan(choice.faintestStar().get());
        count = choice.stars().get();
        elevation = choice.starElevation().get();
        this.optics = optics;
        listed = Problems.readAll(sightings.get(), star.andThen(Stars::direction));
    }

    private static Vector3D direction(Given<Vector3D> listed) {
        Vector3D star = listed.get();
        if (Math.abs(star.getNorm() - 1) > 0.01) {
            throw listed.fail("A direction has length 1; this has " + Digits.significant(star.getNorm(), 4) + ".");
        }
        return star.normalize();
    }

    static boolean makesAnAngle(Vector3D star, Vector3D lineOfSight) {
        return Math.abs(star.dotProduct(lineOfSight)) < DEGENERATE;
    }

    /** Directions of distinct stars that can be seen and that pass the test. A listed star is taken as it stands. */
    List<Vector3D> choose(ReferenceGeometry geometry, Body body, Predicate<Vector3D> usable) {
        if (geometry.entry() >= 0) {
            return List.of(listed.get(geometry.entry()));
        }
        Axes axes = geometry.nadirAxes(body);
        double limb = geometry.angularRadius(body);
        double hidden = Math.cos(limb);
        List<Vector3D> chosen = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Vector3D side = axes.turnedAboutX(Math.PI * index / count).y();
            Vector3D wanted = new Vector3D(Math.cos(limb + elevation), axes.x(), Math.sin(limb + elevation), side);
            Vector3D best = null;
            double nearest = -2;
            for (Star star : catalogue) {
                Vector3D direction = star.direction();
                double closeness = Directions.dot(direction, wanted);
                if (closeness > nearest
                        && Directions.dot(direction, axes.x()) < hidden
                        && !chosen.contains(direction)
                        && usable.test(direction)
                        && optics.obstacle(geometry, direction, body).isEmpty()) {
                    best = direction;
                    nearest = closeness;
                }
            }
            if (best != null) {
                chosen.add(best);
            }
        }
        return chosen;
    }
}

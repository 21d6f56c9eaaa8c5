package org.sextant.engine.sensor;

import static org.sextant.engine.error.ErrorVocabulary.bias;
import static org.sextant.engine.error.ErrorVocabulary.noise;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.input.Values;
import org.sextant.engine.mission.Mission;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.sky.Body;
import org.sextant.engine.sky.Star;
import org.sextant.engine.unit.Dimension;

/**
 * A star rising or setting behind the Moon. At the time of the event, the measurement is the least height of the line
 * to the star, which is nominally zero. After equations 6.7 and 6.8 of Crouse's thesis:
 *
 * <pre>h = |r − (s · r) s| − R + b + η</pre>
 *
 * Of the stars that rise or set within one interval, the brightest is timed.
 */
final class StarOccultation implements Sensor {
    static final SensorType TYPE = new SensorType(
                    Section.of(
                            "star-occultation",
                            "Star occultation camera",
                            "The moment at which a star rises or sets behind the Moon, at most once in each interval.",
                            noise(
                                    "horizon-noise",
                                    "Horizon noise",
                                    Dimension.LENGTH,
                                    "The error of the limb's height that is new at each event, timing included."),
                            bias(
                                    "horizon-bias",
                                    "Horizon bias",
                                    Dimension.LENGTH,
                                    "The lasting error of the limb's height."),
                            Stars.faintest("5"),
                            Stars.CATALOGUE,
                            Optics.SUN_EXCLUSION,
                            Optics.fieldOfView(
                                    "The camera looks at the limb straight ahead, and the star must be within half of it.")),
                    StarOccultation::new,
                    """
            name: occultation camera
            type: star-occultation
            mass: {value: 1 kg, basis: assumed, note: Typical of its kind}
            power: {value: 3 W, basis: assumed, note: Typical of its kind}
            interval: {value: 10 s, basis: published, note: "Crouse, section 6.3"}
            horizon-noise: {sigma: 2 km, basis: assumed, note: Lunar terrain on a spherical limb}
            horizon-bias: {sigma: 1 km, basis: assumed}
            """)
            .withNoises("horizon-noise");

    private final ErrorTerm horizonNoise;
    private final ErrorTerm horizonBias;
    private final List<Star> stars;
    private final Optics optics;

    private StarOccultation(Values values, ErrorSources sources) {
        horizonNoise = sources.read(values, "horizon-noise", 1);
        horizonBias = sources.read(values, "horizon-bias", 1);
        stars = Stars.catalogue(values).stream()
                .sorted(Comparator.comparingDouble(Star::magnitude))
                .toList();
        optics = Optics.read(values);
    }

    @Override
    public Due due(Mission mission, double from, double to) {
        Scene first = Scene.of(mission, from);
        Scene last = Scene.of(mission, to);
        ToDoubleFunction<Vector3D> before = depth(first);
        ToDoubleFunction<Vector3D> after = depth(last);
        for (int index = 0; index < stars.size(); index++) {
            Vector3D star = stars.get(index).direction();
            if (before.applyAsDouble(star) * after.applyAsDouble(star) < 0 && isSeen(last, star)) {
                return new Due(
                        new BrentSolver(1e-6)
                                .solve(
                                        100,
                                        time -> depth(Scene.of(mission, time)).applyAsDouble(star),
                                        from,
                                        to),
                        index);
            }
        }
        return new Due(to, -1);
    }

    @Override
    public Look look(Scene scene) {
        return Look.unless(
                scene.entry() < 0 ? "no star that it can see rises or sets" : "",
                () -> new Grazing(
                        scene.sky().position(Body.MOON),
                        scene.world().moonRadius(),
                        stars.get(scene.entry()).direction()));
    }

    /** Above zero for a direction that the Moon hides. */
    private static ToDoubleFunction<Vector3D> depth(Scene scene) {
        Vector3D nadir = scene.nadirAxes(Body.MOON).x();
        double limb = Math.cos(scene.angularRadius(Body.MOON));
        return direction -> Directions.dot(direction, nadir) - limb;
    }

    private boolean isSeen(Scene scene, Vector3D star) {
        Vector3D boresight = scene.nadirAxes(Body.MOON)
                .turnedAboutZ(scene.angularRadius(Body.MOON))
                .x();
        return Vector3D.angle(star, boresight) <= optics.fieldOfView() / 2
                && optics.obstacle(scene, star, Body.MOON).isEmpty();
    }

    private final class Grazing implements Sighting {
        private final Vector3D centre;
        private final double radius;
        private final Vector3D star;

        Grazing(Vector3D centre, double radius, Vector3D star) {
            this.centre = centre;
            this.radius = radius;
            this.star = star;
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public double[] measure(Conditions conditions) {
            return new double[] {
                lowestPoint(conditions).getNorm()
                        - radius
                        + conditions.error(horizonBias, 0)
                        + conditions.error(horizonNoise, 0)
            };
        }

        @Override
        public void partials(Conditions conditions, Partials out) {
            out.position(0, lowestPoint(conditions).normalize());
            out.error(0, horizonBias, 0, 1);
            out.error(0, horizonNoise, 0, 1);
        }

        private Vector3D lowestPoint(Conditions conditions) {
            Vector3D position = conditions.vehicle().position().subtract(centre);
            return position.subtract(position.dotProduct(star), star);
        }
    }
}

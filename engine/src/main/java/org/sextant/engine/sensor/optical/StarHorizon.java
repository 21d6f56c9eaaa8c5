package org.sextant.engine.sensor.optical;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.When;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.sensor.AbstractSensor;
import org.sextant.engine.sensor.Directions;
import org.sextant.engine.sensor.ListedSighting;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The height of a star above the nearest point of a body's limb. After equation 3.28 of Crouse's thesis:
 *
 * <pre>E = acos(−s · r̂) − f asin((R + h) / r) + b + η</pre>
 *
 * <p>f is 1 at the limb; a star camera may sight on any point down to the nadir, at 0.
 *
 * The partial with respect to the horizon's height h is −1/√(r² − R²). An error in finding the substellar point has no
 * effect to first order, and is left out.
 */
public final class StarHorizon extends AbstractSensor<StarHorizon.Inputs> {
    @Key("The height of a star above the limb of the Moon or the Earth.")
    @Key.Label("Star-horizon sensor")
    @Key.Examples("""
            name: star-horizon
            type: star-horizon
            mass: {value: 3 kg, basis: assumed, note: Typical of its kind}
            power: {value: 8 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Crouse, Table 3.3
            interval: 100 s
            noise: 3.35 arcsec
            camera-bias: 5 arcsec
            horizon-noise: {sigma: 2 km, basis: assumed, note: Lunar terrain on a spherical limb}
            horizon-bias: {sigma: 1 km, basis: assumed}
            """)
    public record Inputs(
            Operation operation,

            @Key("Noise on each angle.") @ErrorModel.Noise(Dimension.ANGLE)
            Given<ErrorModel> noise,

            @Key("A bias on the angle.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> cameraBias,

            @Key("The error of the horizon's height that is new at each sighting, as from terrain.")
            @ErrorModel.Noise(Dimension.LENGTH)
            Given<ErrorModel> horizonNoise,

            @Key("The lasting error of the horizon's height.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> horizonBias,

            @Key("Whose limb is sighted.") @Key.Default("moon")
            Given<Body> body,

            @Key("What the star is measured from, as a share of the angle from the nadir (0) to the limb (1).")
            @Key.Default("1")
            @Key.Range(max = 1)
            double sightingPoint,

            @Key("The full angle. The star and the point beneath it must fit in it together. No limit unless given.")
            @Key.Range(of = Dimension.ANGLE, min = 1e-4, max = Math.PI)
            Given<Double> fieldOfView,

            @Optics.SunExclusion Given<Double> sunExclusion,
            Lighting lit,
            Stars.Choice starChoice,
            @ListedSighting.All Given<List<Seen>> sightings)
            implements ListedSighting.WithList {
        @Override
        public StarHorizon create(ErrorSources sources) {
            return new StarHorizon(this, sources);
        }
    }

    @ListedSighting.One
    public record Seen(
            @ListedSighting.At When at, @Stars.Listed Given<Vector3D> star) implements ListedSighting {}

    private final ErrorTerm noise = sources.read(in.noise(), 1);
    private final ErrorTerm cameraBias = sources.read(in.cameraBias(), 1);
    private final ErrorTerm horizonNoise = sources.read(in.horizonNoise(), 1);
    private final ErrorTerm horizonBias = sources.read(in.horizonBias(), 1);
    private final Body body = in.body().get();
    private final double share = in.sightingPoint();
    private final Optics optics = new Optics(in.sunExclusion(), in.fieldOfView());
    private final double leastSunSine;
    private final Stars stars = new Stars(in.starChoice(), optics, in.sightings(), Seen::star);

    private StarHorizon(Inputs in, ErrorSources sources) {
        super(in, sources);
        checkOwnNoise(in.noise(), in.horizonNoise());
        Given<Double> lowestSun = in.lit().lowestSun();
        in.checkUnused(sources.cautions(), in.fieldOfView(), in.sunExclusion(), lowestSun);
        in.checkUnused(sources.cautions(), in.starChoice().limits());
        leastSunSine = in.lit().leastSunSine(in.sightings().isStated(), sources.cautions());
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        Vector3D up = geometry.relativeTo(body).position().normalize();
        Vector3D sun = geometry.sunward(body);
        double distance = geometry.distance(body);
        double limb = geometry.angularRadius(body);
        double sighted = share * limb;
        // The point beneath a star lies this far round from the one beneath the vehicle.
        double around = Math.asin(Math.min(1, Math.sin(sighted) / Math.sin(limb))) - sighted;
        List<Vector3D> chosen = stars.choose(geometry, body, star -> {
            if (!Stars.makesAnAngle(star, up) || Vector3D.angle(star, up.negate()) - sighted > optics.fieldOfView()) {
                return false;
            }
            Vector3D side = Directions.towards(up, star);
            Vector3D line = new Vector3D(-Math.cos(sighted), up, Math.sin(sighted), side);
            boolean lit = new Vector3D(Math.cos(around), up, Math.sin(around), side).dotProduct(sun) > leastSunSine;
            return lit && optics.obstacle(geometry, line, distance, body).isEmpty();
        });
        return Visibility.of(
                chosen.stream().map(star -> elevation(geometry, star)).toList(),
                "no star has a lit limb beneath it in view");
    }

    private MeasurementModel elevation(ReferenceGeometry geometry, Vector3D star) {
        Vector3D centre = geometry.bodies().position(body);
        double radius = geometry.environment().radius(body);
        MeasurementModel.Value measure = state -> {
            Vector3D toCentre = state.lineTo(centre);
            double horizon = radius + state.error(horizonBias, 0) + state.error(horizonNoise, 0);
            double elevation = Vector3D.angle(star, toCentre) - share * Math.asin(horizon / toCentre.getNorm());
            return new double[] {elevation + state.error(cameraBias, 0) + state.error(noise, 0)};
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            Vector3D toCentre = state.lineTo(centre);
            double distance = toCentre.getNorm();
            Vector3D nadir = toCentre.scalarMultiply(1 / distance);
            double toLimb = Math.sqrt(distance * distance - radius * radius);
            double byDescent = -share * radius / (distance * toLimb);
            out.position(0, new Vector3D(1 / distance, Directions.towards(nadir, star), byDescent, nadir));
            out.error(0, horizonBias, 0, -share / toLimb);
            out.error(0, horizonNoise, 0, -share / toLimb);
            out.added(0, 0, cameraBias, noise);
        };
        return MeasurementModel.of(1, measure, partials);
    }
}

package org.sextant.engine.sensor.optical;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.dynamics.body.Star;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.sensor.AbstractSensor;
import org.sextant.engine.sensor.Directions;
import org.sextant.engine.sensor.MeasuredState;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * A star rising or setting behind the Moon. At the time of the event, the measurement is the least height of the line
 * to the star, which is nominally zero. After equations 6.7 and 6.8 of Crouse's thesis:
 *
 * <pre>h = |r − (s · r) s| − R + b + η</pre>
 *
 * Of the stars that rise or set within one interval, the brightest is timed.
 */
public final class StarOccultation extends AbstractSensor<StarOccultation.Inputs> {
    @Key("The moment at which a star rises or sets behind the Moon, at most once in each interval.")
    @Key.Label("Star occultation camera")
    @Key.Examples("""
            name: occultation camera
            type: star-occultation
            mass: {value: 1 kg, basis: assumed, note: Typical of its kind}
            power: {value: 3 W, basis: assumed, note: Typical of its kind}
            interval: {value: 10 s, basis: published, note: "Crouse, section 6.3"}
            horizon-noise: {sigma: 2 km, basis: assumed, note: Lunar terrain on a spherical limb}
            horizon-bias: {sigma: 1 km, basis: assumed}
            """)
    public record Inputs(
            Operation operation,

            @Key("The error of the limb's height that is new at each event, timing included.")
            @ErrorModel.Noise(Dimension.LENGTH)
            Given<ErrorModel> horizonNoise,

            @Key("The lasting error of the limb's height.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> horizonBias,

            @Stars.Faintest @Key.Default("5") double faintestStar,
            Stars.Catalogue catalogue,
            @Optics.SunExclusion Given<Double> sunExclusion,

            @Key(
                    "The full angle. The camera looks at the limb straight ahead, and the star must be within half of it. No limit unless given.")
            @Key.Range(of = Dimension.ANGLE, min = 1e-4, max = Math.PI)
            Given<Double> fieldOfView)
            implements SensorInputs.Measuring {
        @Override
        public StarOccultation create(ErrorSources sources) {
            return new StarOccultation(this, sources);
        }
    }

    private final ErrorTerm horizonNoise = sources.read(in.horizonNoise(), 1);
    private final ErrorTerm horizonBias = sources.read(in.horizonBias(), 1);
    private final List<Star> stars = in.catalogue().brighterThan(in.faintestStar()).stream()
            .sorted(Comparator.comparingDouble(Star::magnitude))
            .toList();
    private final Optics optics = new Optics(in.sunExclusion(), in.fieldOfView());

    private StarOccultation(Inputs in, ErrorSources sources) {
        super(in, sources);
    }

    @Override
    public Due due(Mission mission, double from, double to) {
        ReferenceGeometry last = ReferenceGeometry.of(mission, to);
        ToDoubleFunction<Vector3D> before = depth(ReferenceGeometry.of(mission, from));
        ToDoubleFunction<Vector3D> after = depth(last);
        for (int index = 0; index < stars.size(); index++) {
            Vector3D star = stars.get(index).direction();
            if (before.applyAsDouble(star) * after.applyAsDouble(star) < 0 && isSeen(last, star)) {
                UnivariateFunction depth =
                        time -> depth(ReferenceGeometry.of(mission, time)).applyAsDouble(star);
                return new Due(new BrentSolver(1e-6).solve(100, depth, from, to), index);
            }
        }
        return new Due(to, -1);
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        if (geometry.entry() < 0) {
            return Visibility.blocked("no star that it can see rises or sets");
        }
        Vector3D centre = geometry.bodies().position(geometry.terrain());
        double radius = geometry.environment().terrain().radius();
        Vector3D star = stars.get(geometry.entry()).direction();
        MeasurementModel.Value measure = state -> {
            double height = lowestPoint(state, centre, star).getNorm() - radius;
            return new double[] {height + state.error(horizonBias, 0) + state.error(horizonNoise, 0)};
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            out.position(0, lowestPoint(state, centre, star).normalize());
            out.added(0, 0, horizonBias, horizonNoise);
        };
        return Visibility.at(MeasurementModel.of(1, measure, partials));
    }

    /** Of the line to the star, from the Moon's centre. */
    private static Vector3D lowestPoint(MeasuredState state, Vector3D centre, Vector3D star) {
        Vector3D position = state.vehicle().position().subtract(centre);
        return position.subtract(position.dotProduct(star), star);
    }

    /** Above zero for a direction that the Moon hides. */
    private static ToDoubleFunction<Vector3D> depth(ReferenceGeometry geometry) {
        Vector3D nadir = geometry.nadirAxes(geometry.terrain()).x();
        double limb = Math.cos(geometry.angularRadius(geometry.terrain()));
        return direction -> Directions.dot(direction, nadir) - limb;
    }

    private boolean isSeen(ReferenceGeometry geometry, Vector3D star) {
        double limb = geometry.angularRadius(geometry.terrain());
        Vector3D boresight =
                geometry.nadirAxes(geometry.terrain()).turnedAboutZ(limb).x();
        return Vector3D.angle(star, boresight) <= optics.fieldOfView() / 2
                && optics.obstacle(geometry, star, geometry.terrain()).isEmpty();
    }
}

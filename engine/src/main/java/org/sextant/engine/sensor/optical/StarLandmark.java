package org.sextant.engine.sensor.optical;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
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
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The angle between a star and a lunar landmark, each seen by its own camera. After equations 3.20 and 3.21 of Crouse's
 * thesis:
 *
 * <pre>A = acos(s · T(γ) u(α + bα, δ + bδ)) + b + η</pre>
 *
 * where α and δ are the landmark's azimuth and elevation, and γ is the misalignment between the cameras.
 */
public final class StarLandmark extends AbstractSensor<StarLandmark.Inputs> {
    @Key("The angle between a star and a lunar crater.")
    @Key.Label("Star-landmark sensor")
    @Key.Examples("""
            name: star-landmark
            type: star-landmark
            mass: {value: 3 kg, basis: assumed, note: Typical of its kind}
            power: {value: 8 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Crouse, Table 3.3
            interval: 100 s
            noise: 3.35 arcsec
            camera-bias: 5 arcsec
            misalignment: 0.1 deg
            direction-bias: 0.1 deg
            landmark-bias: {sigma: 20 m, redrawn-on: [new-landmark]}
            """)
    public record Inputs(
            Operation operation,

            @Key("Noise on each angle.") @ErrorModel.Noise(Dimension.ANGLE)
            Given<ErrorModel> noise,

            @Key("A bias on the angle.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> cameraBias,

            @Key("The rotation between the two cameras, about each axis.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> misalignment,

            @Key("A bias in the landmark's azimuth, and one in its elevation.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> directionBias,

            @Key("The error of the landmark's position on the map, on each axis.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> landmarkBias,

            Stars.Choice starChoice,
            Landmarks.Choice landmarks,
            @ListedSighting.All Given<List<Seen>> sightings)
            implements ListedSighting.WithList {
        @Override
        public StarLandmark create(ErrorSources sources) {
            return new StarLandmark(this, sources);
        }
    }

    @ListedSighting.One
    public record Seen(
            @ListedSighting.At When at,
            @Stars.Listed Given<Vector3D> star,
            @Landmarks.Listed Vector3D landmark) implements ListedSighting {}

    private final ErrorTerm noise = sources.read(in.noise(), 1);
    private final ErrorTerm cameraBias = sources.read(in.cameraBias(), 1);
    private final ErrorTerm misalignment = sources.read(in.misalignment(), 3);
    private final ErrorTerm directionBias = sources.read(in.directionBias(), 2);
    private final ErrorTerm landmarkBias = sources.read(in.landmarkBias(), 3);
    private final Stars stars = new Stars(in.starChoice(), in.landmarks().optics(), in.sightings(), Seen::star);
    private final Landmarks landmarks;

    private StarLandmark(Inputs in, ErrorSources sources) {
        super(in, sources);
        in.checkUnused(sources.cautions(), in.landmarks().limits());
        in.checkUnused(sources.cautions(), in.starChoice().limits());
        landmarks = new Landmarks(in.landmarks(), in.sightings(), Seen::landmark, sources.cautions());
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        return landmarks.look(geometry, landmark -> {
            Vector3D line = landmark.lineOfSight(geometry, landmarkBias).normalize();
            List<Vector3D> chosen = stars.choose(geometry, geometry.terrain(), star -> Stars.makesAnAngle(star, line));
            return Visibility.of(
                    chosen.stream().map(star -> angle(landmark, star)).toList(), "no star is in view");
        });
    }

    private MeasurementModel angle(Landmarks.Landmark landmark, Vector3D inertialStar) {
        Axes camera = landmark.cameraAxes();
        Vector3D star = camera.toLocal(inertialStar);
        MeasurementModel.Value measure = state -> {
            Vector3D line = camera.toLocal(landmark.lineOfSight(state, landmarkBias));
            double azimuth = line.getAlpha() + state.error(directionBias, 0);
            Vector3D biased = new Vector3D(azimuth, line.getDelta() + state.error(directionBias, 1));
            double angle = Vector3D.angle(star, Axes.rotate(biased, state.errorVector(misalignment)));
            return new double[] {angle + state.error(cameraBias, 0) + state.error(noise, 0)};
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            Vector3D line = camera.toLocal(state.lineTo(landmark.position()));
            Vector3D unit = line.normalize();
            Vector3D byDirection = Directions.towards(unit, star).negate();
            landmark.chain(0, camera.toInertial(byDirection).scalarMultiply(1 / line.getNorm()), landmarkBias, out);
            out.error(0, misalignment, unit.crossProduct(byDirection));
            out.error(0, directionBias, 0, byDirection.dotProduct(Directions.byAzimuth(unit)));
            out.error(0, directionBias, 1, byDirection.dotProduct(Directions.byElevation(unit)));
            out.added(0, 0, cameraBias, noise);
        };
        return MeasurementModel.of(1, measure, partials, landmark.range(), landmark.name());
    }
}

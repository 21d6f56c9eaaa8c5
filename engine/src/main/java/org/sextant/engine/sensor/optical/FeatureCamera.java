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
import org.sextant.engine.sensor.Bearing;
import org.sextant.engine.sensor.ListedSighting;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The azimuth and elevation of a lunar landmark, turned by the camera's misalignment and by the attitude error if the
 * suite has a gyro. After equations 3.17 and 3.18 of Crouse's thesis:
 *
 * <pre>α = atan2(y, x) + bα + ηα,   δ = asin(z) + bδ + ηδ</pre>
 *
 * The boresight is x. With z, as the thesis prints it, the azimuth would be singular at the nadir.
 */
public final class FeatureCamera extends AbstractSensor<FeatureCamera.Inputs> {
    @Key("The azimuth and elevation of a lunar crater.")
    @Key.Label("Feature tracking camera")
    @Key.Examples("""
            name: feature camera
            type: feature-camera
            mass: {value: 1.5 kg, basis: assumed, note: Typical of its kind}
            power: {value: 6 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Crouse, Table 3.2
            interval: 100 s
            noise: 0.0002 rad
            azimuth-bias: 0.1 deg
            elevation-bias: 0.1 deg
            misalignment: 0.1 deg
            landmark-bias: {sigma: 20 m, redrawn-on: [new-landmark]}
            """)
    public record Inputs(
            Operation operation,

            @Key("Noise on each of the two angles.") @ErrorModel.Noise(Dimension.ANGLE)
            Given<ErrorModel> noise,

            @Key("A bias on the azimuth.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> azimuthBias,

            @Key("A bias on the elevation.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> elevationBias,

            @Key("The camera's rotation on the vehicle, about each axis.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> misalignment,

            @Key("The error of the landmark's position on the map, on each axis.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> landmarkBias,

            Landmarks.Choice landmarks,
            @ListedSighting.All Given<List<Seen>> sightings)
            implements ListedSighting.WithList {
        @Override
        public FeatureCamera create(ErrorSources sources) {
            return new FeatureCamera(this, sources);
        }
    }

    @ListedSighting.One
    public record Seen(
            @ListedSighting.At When at, @Landmarks.Listed Vector3D landmark) implements ListedSighting {}

    private final ErrorTerm noise = sources.read(in.noise(), 2);
    private final List<ErrorTerm> biases =
            List.of(sources.read(in.azimuthBias(), 1), sources.read(in.elevationBias(), 1));
    private final ErrorTerm misalignment = readPointing(in.misalignment(), 3, in.azimuthBias(), in.elevationBias());
    private final ErrorTerm landmarkBias = sources.read(in.landmarkBias(), 3);
    private final ErrorTerm attitude = sources.attitude();
    private final Landmarks landmarks;

    private FeatureCamera(Inputs in, ErrorSources sources) {
        super(in, sources);
        in.checkUnused(sources.cautions(), in.landmarks().limits());
        landmarks = new Landmarks(in.landmarks(), in.sightings(), Seen::landmark, sources.cautions());
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        return landmarks.look(geometry, landmark -> Visibility.at(angles(geometry, landmark)));
    }

    private MeasurementModel angles(ReferenceGeometry geometry, Landmarks.Landmark landmark) {
        Axes camera = landmark.cameraAxes();
        Bearing bearing = Bearing.of(camera, landmark.lineOfSight(geometry, landmarkBias));
        MeasurementModel.Value measure = state -> {
            Vector3D turn = camera.toInertial(state.errorVector(misalignment)).add(state.errorVector(attitude));
            Vector3D line = Axes.rotate(landmark.lineOfSight(state, landmarkBias), turn);
            return MeasurementModel.rows(
                    2, row -> bearing.angle(row, line) + state.error(biases.get(row), 0) + state.error(noise, row));
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            Vector3D line = state.lineTo(landmark.position());
            for (int row = 0; row < 2; row++) {
                Vector3D byLine = bearing.byLine(row, line);
                landmark.chain(row, byLine, landmarkBias, out);
                out.error(row, attitude, line.crossProduct(byLine));
                out.error(row, misalignment, camera.toLocal(line.crossProduct(byLine)));
                out.error(row, biases.get(row), 0, 1);
                out.error(row, noise, row, 1);
            }
        };
        return MeasurementModel.of(2, measure, partials, landmark.range(), landmark.name());
    }
}

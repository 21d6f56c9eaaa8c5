package org.sextant.engine.sensor;

import static org.sextant.engine.error.ErrorVocabulary.bias;
import static org.sextant.engine.error.ErrorVocabulary.noise;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.error.Variation;
import org.sextant.engine.geometry.Axes;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.unit.Dimension;

/**
 * The azimuth and elevation of a lunar landmark, turned by the camera's misalignment and by the attitude error if the
 * suite has a gyro. After equations 3.17 and 3.18 of Crouse's thesis:
 *
 * <pre>α = atan2(y, x) + bα + ηα,   δ = asin(z) + bδ + ηδ</pre>
 *
 * The boresight is x. With z, as the thesis prints it, the azimuth would be singular at the nadir.
 */
final class FeatureCamera implements Sensor {
    static final SensorType TYPE = new SensorType(
            Section.of(
                            "feature-camera",
                            "Feature tracking camera",
                            "The azimuth and elevation of a lunar crater.",
                            noise("noise", "Noise", Dimension.ANGLE, "Noise on each of the two angles."),
                            bias("azimuth-bias", "Azimuth bias", Dimension.ANGLE, "A bias on the azimuth."),
                            bias("elevation-bias", "Elevation bias", Dimension.ANGLE, "A bias on the elevation."),
                            bias(
                                    "misalignment",
                                    "Misalignment",
                                    Dimension.ANGLE,
                                    "The camera's rotation on the vehicle, about each axis."),
                            bias(
                                    "landmark-bias",
                                    "Landmark bias",
                                    Dimension.LENGTH,
                                    "The error of the landmark's position on the map, on each axis."))
                    .between(List.of(), Landmarks.PARAMETERS)
                    .between(List.of(), List.of(Listed.sightings(Landmarks.LISTED))),
            FeatureCamera::new,
            """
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
            """);

    private final ErrorTerm noise;
    private final List<ErrorTerm> biases;
    private final ErrorTerm misalignment;
    private final ErrorTerm landmarkBias;
    private final ErrorTerm attitude;
    private final Landmarks landmarks;

    private FeatureCamera(Values values, ErrorSources sources) {
        noise = sources.read(values, "noise", 2);
        biases = List.of(sources.read(values, "azimuth-bias", 1), sources.read(values, "elevation-bias", 1));
        misalignment = Channels.readPointing(values, sources, "misalignment", 3, "azimuth-bias", "elevation-bias");
        landmarkBias = sources.read(values, "landmark-bias", 3);
        attitude = sources.attitude();
        landmarks = new Landmarks(values, sources.cautions());
    }

    @Override
    public Look look(Scene scene) {
        return landmarks.look(
                scene,
                landmark -> Look.at(new Angles(
                        landmark, Bearing.of(landmark.cameraAxes(), landmark.lineOfSight(scene, landmarkBias)))));
    }

    private final class Angles implements Sighting {
        private final Landmarks.Landmark landmark;
        private final Bearing bearing;

        Angles(Landmarks.Landmark landmark, Bearing bearing) {
            this.landmark = landmark;
            this.bearing = bearing;
        }

        @Override
        public int size() {
            return 2;
        }

        @Override
        public String subject(Variation.Occasion occasion, ErrorTerm term) {
            return landmark.subject(occasion);
        }

        @Override
        public double range() {
            return landmark.range();
        }

        @Override
        public double[] measure(Conditions conditions) {
            Vector3D turn = bearing.axes()
                    .toInertial(conditions.errorVector(misalignment))
                    .add(conditions.errorVector(attitude));
            Vector3D line = Axes.rotate(landmark.lineOfSight(conditions, landmarkBias), turn);
            return IntStream.range(0, 2)
                    .mapToDouble(row -> bearing.angle(row, line)
                            + conditions.error(biases.get(row), 0)
                            + conditions.error(noise, row))
                    .toArray();
        }

        @Override
        public void partials(Conditions conditions, Partials out) {
            Vector3D line = landmark.position().subtract(conditions.vehicle().position());
            for (int row = 0; row < 2; row++) {
                Vector3D byLine = bearing.byLine(row, line);
                landmark.chain(row, byLine, landmarkBias, out);
                out.error(row, attitude, line.crossProduct(byLine));
                out.error(row, misalignment, bearing.axes().toLocal(line.crossProduct(byLine)));
                out.error(row, biases.get(row), 0, 1);
                out.error(row, noise, row, 1);
            }
        }
    }
}

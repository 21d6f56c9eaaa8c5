package org.sextant.engine.sensor;

import static org.sextant.engine.error.ErrorVocabulary.bias;
import static org.sextant.engine.error.ErrorVocabulary.noise;
import static org.sextant.engine.parameter.Parameter.required;
import static org.sextant.engine.parameter.Parameter.withDefault;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.geometry.Axes;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sky.Body;
import org.sextant.engine.unit.Dimension;

/**
 * The centroid and the diameter of the Earth or the Moon in a pinhole camera that is pointed at it, in pixels. After
 * equations 33 and 34 of Zanetti and D'Souza, "Navigation and Dispersion Analysis of the First Orion Exploration
 * Mission". With x the boresight and f the focal length in pixels:
 *
 * <pre>u = f y/x,   v = f z/x,   d = 2 f R / √(r² − R²)</pre>
 */
final class PlanetDisc implements Sensor {
    static final SensorType TYPE = new SensorType(
                    Section.of(
                            "planet-disc",
                            "Planet centroid and diameter",
                            "The centroid and apparent diameter of the Moon or the Earth in a camera.",
                            required(
                                    "focal-length",
                                    "Focal length",
                                    Type.amount(Dimension.LENGTH, 1e-3, 20),
                                    "The camera's focal length."),
                            required(
                                    "pixel-pitch",
                                    "Pixel pitch",
                                    Type.amount(Dimension.LENGTH, 1e-7, 1e-3),
                                    "The distance between pixels."),
                            noise(
                                    "centroid-noise",
                                    "Centroid noise",
                                    Dimension.PIXELS,
                                    "Noise on each coordinate of the centroid."),
                            noise("diameter-noise", "Diameter noise", Dimension.PIXELS, "Noise on the diameter."),
                            bias(
                                    "centroid-bias",
                                    "Centroid bias",
                                    Dimension.PIXELS,
                                    "A bias on each coordinate of the centroid."),
                            bias("diameter-bias", "Diameter bias", Dimension.PIXELS, "A bias on the diameter."),
                            bias(
                                    "misalignment",
                                    "Misalignment",
                                    Dimension.ANGLE,
                                    "The camera's rotation about each axis across its boresight."),
                            noise(
                                    "pointing-noise",
                                    "Pointing noise",
                                    Dimension.ANGLE,
                                    "The error of the attitude at each picture, about the same axes."),
                            withDefault(
                                    "moon-within",
                                    "Moon within",
                                    Type.amount(Dimension.LENGTH, 0, 5e9),
                                    "200000 km",
                                    "The Moon is tracked inside this distance from its centre, and the Earth outside it."),
                            Optics.fieldOfView("The whole disc must fit in it."),
                            Optics.SUN_EXCLUSION),
                    PlanetDisc::new,
                    """
            name: optical camera
            type: planet-disc
            mass: {value: 1 kg, basis: assumed, note: Typical of its kind}
            power: {value: 4 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Zanetti and D'Souza, Tables 4 and 5
            interval: 60 s
            focal-length: 16 mm
            pixel-pitch: 2.2 µm
            centroid-noise: 0.14 px
            diameter-noise: 0.14 px
            centroid-bias: {sigma: 0.07 px, process: gauss-markov, time-constant: 4 h}
            diameter-bias: {sigma: 0.07 px, process: gauss-markov, time-constant: {value: 4 h, basis: assumed}}
            misalignment: {sigma: 15 arcsec, process: gauss-markov, time-constant: 60 s}
            """)
            .withNoises("centroid-noise", "diameter-noise");

    private final Values values;
    private final double focalLength;
    private final double moonWithin;
    private final Optics optics;
    private final boolean centroid;
    private final boolean diameter;
    private final ErrorTerm attitude;
    private final ErrorTerm centroidNoise;
    private final ErrorTerm diameterNoise;
    private final ErrorTerm centroidBias;
    private final ErrorTerm diameterBias;
    private final ErrorTerm misalignment;
    private final ErrorTerm pointingNoise;

    private PlanetDisc(Values values, ErrorSources sources) {
        focalLength = values.si("focal-length") / values.si("pixel-pitch");
        moonWithin = values.si("moon-within");
        this.values = values;
        optics = Optics.read(values);
        centroid = Channels.isMeasured(
                values, sources, "the centroid", "centroid-noise", "centroid-bias", "misalignment", "pointing-noise");
        diameter = Channels.isMeasured(values, sources, "the diameter", "diameter-noise", "diameter-bias");

        attitude = sources.attitude();
        centroidNoise = sources.read(values, "centroid-noise", 2);
        diameterNoise = sources.read(values, "diameter-noise", 1);
        centroidBias = sources.read(values, "centroid-bias", 2);
        diameterBias = sources.read(values, "diameter-bias", 1);
        misalignment = centroid
                ? Channels.readPointing(values, sources, "misalignment", 2, "pointing-noise", "centroid-bias")
                : sources.read(values, "misalignment", 2);
        pointingNoise = sources.read(values, "pointing-noise", 2);
    }

    @Override
    public Look look(Scene scene) {
        Body body = tracked(scene);
        Axes axes = scene.nadirAxes(body);
        String obstacle = 2 * scene.angularRadius(body) > optics.fieldOfView()
                ? "the " + body.label() + " does not fit in its field of view"
                : optics.obstacle(scene, axes.x(), scene.distanceTo(body, axes.x()), body);
        return Look.unless(
                obstacle,
                () -> new Picture(
                        scene.sky().position(body), scene.world().radius(body), new Pinhole(axes, focalLength)));
    }

    @Override
    public void review(Scene scene, Cautions cautions) {
        if (optics.fieldOfView() > Math.PI && scene.angularRadius(tracked(scene)) > Math.PI / 4) {
            cautions.add(
                    values.place("field-of-view"),
                    "'" + values.name()
                            + "' measures a disc that is more than 90 deg across, as nothing limits its view. Give its 'field-of-view'.");
        }
    }

    private Body tracked(Scene scene) {
        return scene.relativeTo(Body.MOON).position().getNorm() < moonWithin ? Body.MOON : Body.EARTH;
    }

    private final class Picture implements Sighting {
        private final Vector3D centre;
        private final double radius;
        private final Pinhole camera;

        Picture(Vector3D centre, double radius, Pinhole camera) {
            this.centre = centre;
            this.radius = radius;
            this.camera = camera;
        }

        @Override
        public int size() {
            return (centroid ? 2 : 0) + (diameter ? 1 : 0);
        }

        @Override
        public double[] measure(Conditions conditions) {
            Vector3D tilt = camera.axes()
                    .toInertial(new Vector3D(
                            0,
                            conditions.error(misalignment, 0) + conditions.error(pointingNoise, 0),
                            conditions.error(misalignment, 1) + conditions.error(pointingNoise, 1)));
            Vector3D line = Axes.rotate(
                    centre.subtract(conditions.vehicle().position()), tilt.add(conditions.errorVector(attitude)));
            double[] all = {
                camera.pixel(0, line) + conditions.error(centroidBias, 0) + conditions.error(centroidNoise, 0),
                camera.pixel(1, line) + conditions.error(centroidBias, 1) + conditions.error(centroidNoise, 1),
                2 * focalLength * radius / Math.sqrt(line.getNormSq() - radius * radius)
                        + conditions.error(diameterBias, 0)
                        + conditions.error(diameterNoise, 0)
            };
            return Arrays.copyOfRange(all, centroid ? 0 : 2, diameter ? 3 : 2);
        }

        @Override
        public void partials(Conditions conditions, Partials out) {
            Vector3D line = centre.subtract(conditions.vehicle().position());
            for (int row = 0; row < 2 && centroid; row++) {
                Vector3D byLine = camera.byLine(row, line);
                Vector3D byTurn = line.crossProduct(byLine);
                out.position(row, byLine.negate());
                out.error(row, attitude, byTurn);
                for (ErrorTerm tilt : List.of(misalignment, pointingNoise)) {
                    out.error(row, tilt, 0, Directions.dot(byTurn, camera.axes().y()));
                    out.error(row, tilt, 1, Directions.dot(byTurn, camera.axes().z()));
                }
                out.error(row, centroidBias, row, 1);
                out.error(row, centroidNoise, row, 1);
            }
            if (diameter) {
                int row = size() - 1;
                double toLimb = Math.sqrt(line.getNormSq() - radius * radius);
                out.position(row, line.scalarMultiply(2 * focalLength * radius / (toLimb * toLimb * toLimb)));
                out.error(row, diameterBias, 0, 1);
                out.error(row, diameterNoise, 0, 1);
            }
        }
    }
}

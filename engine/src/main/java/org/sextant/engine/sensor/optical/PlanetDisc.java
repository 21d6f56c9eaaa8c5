package org.sextant.engine.sensor.optical;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.sensor.Channels;
import org.sextant.engine.sensor.Directions;
import org.sextant.engine.sensor.MeasuredState;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.Partials;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Sensor;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The centroid and the diameter of the Earth or the Moon in a pinhole camera that is pointed at it, in pixels. After
 * equations 33 and 34 of Zanetti and D'Souza, "Navigation and Dispersion Analysis of the First Orion Exploration
 * Mission". With x the boresight and f the focal length in pixels:
 *
 * <pre>u = f y/x,   v = f z/x,   d = 2 f R / √(r² − R²)</pre>
 */
public final class PlanetDisc implements Sensor {
    @Key("The centroid and apparent diameter of the Moon or the Earth in a camera.")
    @Key.Label("Planet centroid and diameter")
    @Key.Examples("""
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
    public record Inputs(
            Operation operation,

            @Key("The camera's focal length.") @Key.Range(of = Dimension.LENGTH, min = 1e-3, max = 20)
            double focalLength,

            @Key("The distance between pixels.") @Key.Range(of = Dimension.LENGTH, min = 1e-7, max = 1e-3)
            double pixelPitch,

            @Key("Noise on each coordinate of the centroid.") @ErrorModel.Noise(Dimension.PIXELS)
            Given<ErrorModel> centroidNoise,

            @Key("Noise on the diameter.") @ErrorModel.Noise(Dimension.PIXELS)
            Given<ErrorModel> diameterNoise,

            @Key("A bias on each coordinate of the centroid.") @ErrorModel.Bias(Dimension.PIXELS)
            Given<ErrorModel> centroidBias,

            @Key("A bias on the diameter.") @ErrorModel.Bias(Dimension.PIXELS)
            Given<ErrorModel> diameterBias,

            @Key("The camera's rotation about each axis across its boresight.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> misalignment,

            @Key("The error of the attitude at each picture, about the same axes.") @ErrorModel.Noise(Dimension.ANGLE)
            Given<ErrorModel> pointingNoise,

            @Key("The Moon is tracked inside this distance from its centre, and the Earth outside it.")
            @Key.Default("200000 km")
            @Key.Range(of = Dimension.LENGTH, max = 5e9)
            double moonWithin,

            @Key("The full angle. The whole disc must fit in it. No limit unless given.")
            @Key.Range(of = Dimension.ANGLE, min = 1e-4, max = Math.PI)
            Given<Double> fieldOfView,

            @Optics.SunExclusion Given<Double> sunExclusion)
            implements SensorInputs.Measuring {
        @Override
        public List<Given<ErrorModel>> noises() {
            return List.of(centroidNoise, diameterNoise);
        }

        @Override
        public Sensor create(ErrorSources sources) {
            return new PlanetDisc(this, sources);
        }
    }

    private final Inputs in;
    private final double focalLength;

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

    private PlanetDisc(Inputs in, ErrorSources sources) {
        focalLength = in.focalLength() / in.pixelPitch();

        this.in = in;
        optics = new Optics(in.sunExclusion(), in.fieldOfView());
        centroid = Channels.isMeasured(
                sources, "the centroid", in.centroidNoise(), in.centroidBias(), in.misalignment(), in.pointingNoise());
        diameter = Channels.isMeasured(sources, "the diameter", in.diameterNoise(), in.diameterBias());

        attitude = sources.attitude();
        centroidNoise = sources.read(in.centroidNoise(), 2);
        diameterNoise = sources.read(in.diameterNoise(), 1);
        centroidBias = sources.read(in.centroidBias(), 2);
        diameterBias = sources.read(in.diameterBias(), 1);
        misalignment = centroid
                ? Channels.readPointing(sources, in.misalignment(), 2, in.pointingNoise(), in.centroidBias())
                : sources.read(in.misalignment(), 2);
        pointingNoise = sources.read(in.pointingNoise(), 2);
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        Body body = tracked(geometry);
        Axes axes = geometry.nadirAxes(body);
        String obstacle = 2 * geometry.angularRadius(body) > optics.fieldOfView()
                ? "the " + body.label() + " does not fit in its field of view"
                : optics.obstacle(geometry, axes.x(), geometry.distanceTo(body, axes.x()), body);
        return Visibility.unless(
                obstacle,
                () -> new Picture(
                        geometry.bodies().position(body),
                        geometry.environment().radius(body),
                        new Pinhole(axes, focalLength)));
    }

    @Override
    public void review(ReferenceGeometry geometry, Cautions cautions) {
        if (optics.fieldOfView() > Math.PI && geometry.angularRadius(tracked(geometry)) > Math.PI / 4) {
            cautions.add(
                    in.fieldOfView().place(),
                    "'" + in.equipment().name()
                            + "' measures a disc that is more than 90 deg across, as nothing limits its view. Give its 'field-of-view'.");
        }
    }

    private Body tracked(ReferenceGeometry geometry) {
        return geometry.relativeTo(SolarSystem.MOON).position().getNorm() < in.moonWithin()
                ? SolarSystem.MOON
                : SolarSystem.EARTH;
    }

    private final class Picture implements MeasurementModel {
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
        public double[] measure(MeasuredState conditions) {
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
        public void partials(MeasuredState conditions, Partials out) {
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

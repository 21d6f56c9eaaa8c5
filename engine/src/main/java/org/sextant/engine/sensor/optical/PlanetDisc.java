package org.sextant.engine.sensor.optical;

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
import org.sextant.engine.sensor.AbstractSensor;
import org.sextant.engine.sensor.Directions;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.ReferenceGeometry;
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
public final class PlanetDisc extends AbstractSensor<PlanetDisc.Inputs> {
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
        /** The noise of its pointing is not that of a channel. */
        @Override
        public List<Given<ErrorModel>> noises() {
            return List.of(centroidNoise, diameterNoise);
        }

        @Override
        public PlanetDisc create(ErrorSources sources) {
            return new PlanetDisc(this, sources);
        }
    }

    private final Optics optics = new Optics(in.sunExclusion(), in.fieldOfView());
    private final boolean centroid =
            isMeasured("the centroid", in.centroidNoise(), in.centroidBias(), in.misalignment(), in.pointingNoise());
    private final boolean diameter = isMeasured("the diameter", in.diameterNoise(), in.diameterBias());
    private final ErrorTerm attitude = sources.attitude();
    private final ErrorTerm centroidNoise = sources.read(in.centroidNoise(), 2);
    private final ErrorTerm diameterNoise = sources.read(in.diameterNoise(), 1);
    private final ErrorTerm centroidBias = sources.read(in.centroidBias(), 2);
    private final ErrorTerm diameterBias = sources.read(in.diameterBias(), 1);
    private final ErrorTerm misalignment = centroid
            ? readPointing(in.misalignment(), 2, in.pointingNoise(), in.centroidBias())
            : sources.read(in.misalignment(), 2);
    private final ErrorTerm pointingNoise = sources.read(in.pointingNoise(), 2);

    private PlanetDisc(Inputs in, ErrorSources sources) {
        super(in, sources);
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        Body body = tracked(geometry);
        Axes axes = geometry.nadirAxes(body);
        String obstacle = 2 * geometry.angularRadius(body) > optics.fieldOfView()
                ? "the " + body.label() + " does not fit in its field of view"
                : optics.obstacle(geometry, axes.x(), geometry.distanceTo(body, axes.x()), body);
        return Visibility.unless(obstacle, () -> picture(geometry, body, axes));
    }

    @Override
    public void review(ReferenceGeometry geometry, Cautions cautions) {
        if (optics.fieldOfView() > Math.PI && geometry.angularRadius(tracked(geometry)) > Math.PI / 4) {
            String words = "measures a disc that is more than 90 deg across, as nothing limits its view.";
            cautions.add(in.fieldOfView().place(), in.named(words + " Give its 'field-of-view'."));
        }
    }

    private Body tracked(ReferenceGeometry geometry) {
        return geometry.distance(SolarSystem.MOON) < in.moonWithin() ? SolarSystem.MOON : SolarSystem.EARTH;
    }

    private MeasurementModel picture(ReferenceGeometry geometry, Body body, Axes axes) {
        Pinhole camera = new Pinhole(axes, in.focalLength() / in.pixelPitch());
        Vector3D centre = geometry.bodies().position(body);
        double radius = geometry.environment().radius(body);
        double scale = 2 * camera.focalLength() * radius;
        int size = (centroid ? 2 : 0) + (diameter ? 1 : 0);
        MeasurementModel.Value measure = state -> {
            double aboutY = state.error(misalignment, 0) + state.error(pointingNoise, 0);
            double aboutZ = state.error(misalignment, 1) + state.error(pointingNoise, 1);
            Vector3D turn = axes.toInertial(new Vector3D(0, aboutY, aboutZ)).add(state.errorVector(attitude));
            Vector3D line = Axes.rotate(state.lineTo(centre), turn);
            double across = scale / Math.sqrt(line.getNormSq() - radius * radius);
            return MeasurementModel.rows(
                    size,
                    row -> centroid && row < 2
                            ? camera.pixel(row, line) + state.error(centroidBias, row) + state.error(centroidNoise, row)
                            : across + state.error(diameterBias, 0) + state.error(diameterNoise, 0));
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            Vector3D line = state.lineTo(centre);
            for (int row = 0; row < 2 && centroid; row++) {
                Vector3D byLine = camera.byLine(row, line);
                Vector3D byTurn = line.crossProduct(byLine);
                out.position(row, byLine.negate());
                out.error(row, attitude, byTurn);
                for (ErrorTerm tilt : List.of(misalignment, pointingNoise)) {
                    out.error(row, tilt, 0, Directions.dot(byTurn, axes.y()));
                    out.error(row, tilt, 1, Directions.dot(byTurn, axes.z()));
                }
                out.added(row, row, centroidBias, centroidNoise);
            }
            if (diameter) {
                double toLimb = Math.sqrt(line.getNormSq() - radius * radius);
                out.position(size - 1, line.scalarMultiply(scale / (toLimb * toLimb * toLimb)));
                out.added(size - 1, 0, diameterBias, diameterNoise);
            }
        };
        return MeasurementModel.of(size, measure, partials);
    }
}

package org.sextant.engine.sensor.landing;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.sensor.AbstractSensor;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The height above the lunar terrain beneath the vehicle. After equation 18 of Ely, Heyne and Riedel's Altair study, with the
 * mean slope at zero and the noise in proportion to the height h₀ of the reference:
 *
 * <pre>y = (1 + s) (r − R − terrain + b) + h₀ η</pre>
 */
public final class Altimeter extends AbstractSensor<Altimeter.Inputs> {
    @Key("The height above the lunar terrain.")
    @Key.Label("Radar altimeter")
    @Key.Examples("""
            name: altimeter
            type: altimeter
            mass: {value: 4 kg, basis: assumed, note: Typical of its kind}
            power: {value: 25 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Ely, Heyne and Riedel, Table 3
            interval: 0.05 s
            noise: 2 %
            bias: {sigma: 0.1 m, process: gauss-markov, time-constant: 100 s}
            scale-factor: {sigma: 0.1 %, process: gauss-markov, time-constant: 100 s}
            terrain: {sigma: 36 m, process: ground-distance, correlation-distance: 40 m}
            """)
    public record Inputs(
            Operation operation,

            @Key("Noise, as a share of the height.") @ErrorModel.Noise(Dimension.RATIO)
            Given<ErrorModel> noise,

            @Key("A bias on the height.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> bias,

            @Key("An error in proportion to the height.") @ErrorModel.Bias(Dimension.RATIO)
            Given<ErrorModel> scaleFactor,

            @Key("The height of the ground beneath that the map does not know.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> terrain,

            @Key("It measures only below this altitude.")
            @Key.Default("20 km")
            @Key.Range(of = Dimension.LENGTH, min = 1, max = 1e7)
            double worksBelow)
            implements SensorInputs.Measuring {
        @Override
        public Altimeter create(ErrorSources sources) {
            return new Altimeter(this, sources);
        }
    }

    /** Below this height, in metres, a noise in proportion to it would vanish. */
    private static final double LOWEST = 0.5;

    private final ErrorTerm noise = sources.read(in.noise(), 1);
    private final ErrorTerm bias = sources.read(in.bias(), 1);
    private final ErrorTerm scaleFactor = sources.read(in.scaleFactor(), 1);
    private final ErrorTerm terrain = sources.read(in.terrain(), 1);

    private Altimeter(Inputs in, ErrorSources sources) {
        super(in, sources);
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        double reference = geometry.altitude();
        boolean high = reference > in.worksBelow();
        if (high || reference < LOWEST) {
            return Visibility.blocked(high ? "the vehicle is too high" : "the vehicle is on the ground");
        }
        Vector3D centre = geometry.bodies().position(geometry.terrain());
        double radius = geometry.environment().terrain().radius();
        MeasurementModel.Value measure = state -> {
            double height = state.lineTo(centre).getNorm() - radius - state.error(terrain, 0) + state.error(bias, 0);
            return new double[] {(1 + state.error(scaleFactor, 0)) * height + reference * state.error(noise, 0)};
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            Vector3D position = state.vehicle().position().subtract(centre);
            out.position(0, position.normalize());
            out.error(0, scaleFactor, 0, position.getNorm() - radius);
            out.error(0, terrain, 0, -1);
            out.error(0, bias, 0, 1);
            out.error(0, noise, 0, reference);
        };
        return Visibility.at(MeasurementModel.of(1, measure, partials));
    }
}

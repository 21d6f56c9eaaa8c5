package org.sextant.engine.sensor.landing;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.sensor.AbstractSensor;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The velocity over the lunar surface, on the RTN axes. After equation 22 of Ely, Heyne and Riedel's Altair study:
 *
 * <pre>y = (1 + s) (v − ω × r + b) + η</pre>
 */
public final class Velocimeter extends AbstractSensor<Velocimeter.Inputs> {
    @Key("The velocity over the lunar surface, on three axes.")
    @Key.Label("Radar velocimeter")
    @Key.Examples("""
            name: velocimeter
            type: velocimeter
            mass: {value: 9 kg, basis: assumed, note: Typical of its kind}
            power: {value: 60 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Ely, Heyne and Riedel, Table 3
            interval: 0.05 s
            noise: 0.16 m/s
            bias: {sigma: 0.01 m/s, process: gauss-markov, time-constant: 100 s}
            scale-factor: {sigma: 0.13 %, process: gauss-markov, time-constant: 100 s}
            """)
    public record Inputs(
            Operation operation,

            @Key("Noise on each axis.") @ErrorModel.Noise(Dimension.SPEED)
            Given<ErrorModel> noise,

            @Key("A bias on each axis.") @ErrorModel.Bias(Dimension.SPEED)
            Given<ErrorModel> bias,

            @Key("One error in proportion to the velocity.") @ErrorModel.Bias(Dimension.RATIO)
            Given<ErrorModel> scaleFactor,

            @Key("It measures only below this speed over the surface.")
            @Key.Default("210 m/s")
            @Key.Range(of = Dimension.SPEED, min = 0.1, max = 1e4)
            double worksBelow,

            @Key("It measures only below this altitude; at any unless given.")
            @Key.Range(of = Dimension.LENGTH, min = 1, max = 1e10)
            Given<Double> ceiling)
            implements SensorInputs.Measuring {
        @Override
        public Velocimeter create(ErrorSources sources) {
            return new Velocimeter(this, sources);
        }
    }

    /** No landing radar reaches beyond this altitude, in metres. */
    private static final double CREDIBLE = 50e3;

    private final ErrorTerm noise = sources.read(in.noise(), 3);
    private final ErrorTerm bias = sources.read(in.bias(), 3);
    private final ErrorTerm scaleFactor = sources.read(in.scaleFactor(), 1);
    private final double ceiling = in.ceiling().or(Double.POSITIVE_INFINITY);

    private Velocimeter(Inputs in, ErrorSources sources) {
        super(in, sources);
    }

    @Override
    public void review(ReferenceGeometry geometry, Cautions cautions) {
        if (Double.isInfinite(ceiling) && geometry.altitude() > CREDIBLE) {
            String words = "measures from more than 50 km above the Moon, as nothing limits its reach.";
            cautions.add(in.ceiling().place(), in.named(words + " Give its 'ceiling'."));
        }
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        BodyStates bodies = geometry.bodies();
        boolean fast = bodies.overGround(geometry.terrain(), geometry.vehicle()).getNorm() > in.worksBelow();
        if (fast || geometry.altitude() > ceiling) {
            return Visibility.blocked(fast ? "the vehicle is too fast" : "the vehicle is too high");
        }
        Axes axes = Axes.rtn(geometry.relativeTo(geometry.terrain()));
        MeasurementModel.Value measure = state -> {
            Vector3D velocity = axes.toLocal(bodies.overGround(geometry.terrain(), state.vehicle()));
            Vector3D scaled = velocity.add(state.errorVector(bias)).scalarMultiply(1 + state.error(scaleFactor, 0));
            return scaled.add(state.errorVector(noise)).toArray();
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            Vector3D velocity = bodies.overGround(geometry.terrain(), state.vehicle());
            for (int row = 0; row < 3; row++) {
                Vector3D axis = axes.axis(row);
                out.state(row, Vehicle.OWN, bodies.spin(geometry.terrain()).crossProduct(axis), axis);
                out.error(row, scaleFactor, 0, axis.dotProduct(velocity));
                out.added(row, row, bias, noise);
            }
        };
        return Visibility.at(MeasurementModel.of(3, measure, partials));
    }
}

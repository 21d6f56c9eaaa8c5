package org.sextant.engine.sensor.inertial;

import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.When;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.error.Tuning;
import org.sextant.engine.sensor.Equipment;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Sensor;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * Carries the attitude, in place of a model of the vehicle's turning. It gives the filter three states of attitude
 * error, on the inertial axes, which the star tracker measures and the cameras depend on:
 *
 * <pre>θ' = b + η</pre>
 *
 * At the steady rate of an orbit, a scale factor or a misalignment acts as more bias, so neither has a key of its own.
 */
public final class Gyro implements Sensor {
    @Key("Carries the attitude, whose error then feeds the cameras.")
    @Key.Examples("""
            name: gyro
            type: gyro
            mass: {value: 4 kg, basis: assumed, note: Typical of its kind}
            power: {value: 15 W, basis: assumed, note: Typical of its kind}
            basis: assumed
            note: A navigation-grade unit
            initial-attitude: 0.1 deg
            random-walk: 0.005 deg
            bias: 0.01 deg/h
            """)
    public record Inputs(
            Equipment equipment,

            @Key("The attitude error about each axis at the start.")
            @Key.Required
            @Key.Sigma(value = Dimension.ANGLE, min = 1e-9)
            Given<Double> initialAttitude,

            @Key("The sigma that the attitude error gains in one hour.")
            @Key.Label("Angle random walk")
            @Key.Sigma(Dimension.ANGLE)
            Given<Double> randomWalk,

            @Key("The drift about each axis.") @ErrorModel.Drift(Dimension.ANGULAR_RATE)
            Given<ErrorModel> bias,

            @Key("From this time on, its bias and its random walk play no part.")
            Given<When> failsAt,

            @Key("The sigma that the attitude error then gains in one hour, from the vehicle's unsensed turning.")
            @Key.Sigma(Dimension.ANGLE)
            Given<Double> onceFailed,

            Tuning tuning)
            implements SensorInputs.Inertial {
        @Override
        public boolean providesStates() {
            return true;
        }

        @Override
        public Gyro create(ErrorSources sources) {
            return new Gyro(this, sources);
        }
    }

    private Gyro(Inputs in, ErrorSources sources) {
        String name = in.equipment().name();
        Place place = in.equipment().place();
        ErrorTerm bias = sources.read(in.bias(), 3);
        var sizing = ErrorSource.SizingInput.of(in.initialAttitude(), in.randomWalk(), in.onceFailed());
        String id = "suite." + name + ".attitude";
        ErrorSource source = sources.add(id, name, "Initial attitude and random walk", in.tuning(), place, sizing);
        ErrorProcess walk = ErrorProcess.randomWalk(in.randomWalk().or(0.0));
        ErrorTerm attitude = sources.add(source, 3, in.initialAttitude().get(), walk, bias.isActive() ? bias : null);
        if (!sources.share(ErrorSources.ATTITUDE, attitude)) {
            throw place.fail("The vehicle has one attitude, so a suite has at most one gyro.");
        }
        if (!in.bias().isStated() && !in.randomWalk().isStated()) {
            String words = "states no drift, so the attitude's error never grows. Give its 'random-walk' or 'bias'.";
            sources.cautions().add(in.randomWalk().place(), in.named(words));
        }
        ErrorProcess unsensed = ErrorProcess.randomWalk(in.onceFailed().or(0.0));
        in.failure().ifPresent(at -> sources.change(attitude, at, unsensed));
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        return Visibility.blocked("it drives the attitude, and makes no measurement");
    }
}

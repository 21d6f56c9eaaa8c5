package org.sextant.engine.sensor.inertial;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.sensor.AbstractSensor;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The attitude, as a small rotation from the one that the gyro carries. After equation 3.14 of Crouse's thesis, with T
 * the tracker's axes:
 *
 * <pre>y = T θ + ε + η</pre>
 *
 * It looks along the orbit normal, where the body beneath is least in the way.
 */
public final class StarTracker extends AbstractSensor<StarTracker.Inputs> {
    @Key("The attitude, from stars along the orbit normal. The suite needs a gyro too.")
    @Key.Examples("""
            name: star tracker
            type: star-tracker
            mass: {value: 2 kg, basis: assumed, note: Typical of its kind}
            power: {value: 7 W, basis: assumed, note: Typical of its kind}
            basis: assumed
            note: A common flight unit
            interval: 100 s
            noise: 10 arcsec
            misalignment: 20 arcsec
            """)
    public record Inputs(
            Operation operation,

            @Key("Noise about each axis.") @ErrorModel.Noise(Dimension.ANGLE)
            Given<ErrorModel> noise,

            @Key("The tracker's rotation on the vehicle, about each axis.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> misalignment,

            @Optics.SunExclusion Given<Double> sunExclusion,

            @Key("The full angle. Neither the Moon nor the Earth may reach into it. No limit unless given.")
            @Key.Range(of = Dimension.ANGLE, min = 1e-4, max = Math.PI)
            Given<Double> fieldOfView)
            implements SensorInputs.Measuring {
        @Override
        public StarTracker create(ErrorSources sources) {
            return new StarTracker(this, sources);
        }
    }

    private final ErrorTerm attitude = carriedAttitude();
    private final ErrorTerm noise = sources.read(in.noise(), 3);
    private final ErrorTerm misalignment = sources.read(in.misalignment(), 3);
    private final Optics optics = new Optics(in.sunExclusion(), in.fieldOfView());
    private final double halfField = in.fieldOfView().or(0.0) / 2;

    private StarTracker(Inputs in, ErrorSources sources) {
        super(in, sources);
    }

    private ErrorTerm carriedAttitude() {
        if (!sources.attitude().isActive()) {
            String reason = "A star tracker corrects the attitude that a gyro carries. Add a gyro to the suite.";
            throw in.equipment().place().fail(reason);
        }
        return sources.attitude();
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        Axes axes = Axes.rtn(geometry.fromDominant());
        for (Body body : SolarSystem.WITH_SURFACES) {
            if (Vector3D.angle(axes.z(), geometry.nadirAxes(body).x()) < halfField + geometry.angularRadius(body)) {
                return Visibility.blocked("the " + body.label() + " is in its field of view");
            }
        }
        return Visibility.unless(optics.obstacle(geometry, axes.z(), null), () -> fix(axes));
    }

    private MeasurementModel fix(Axes axes) {
        MeasurementModel.Value measure = state -> {
            Vector3D turn = axes.toLocal(state.errorVector(attitude)).add(state.errorVector(misalignment));
            return turn.add(state.errorVector(noise)).toArray();
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            for (int row = 0; row < 3; row++) {
                out.error(row, attitude, axes.axis(row));
                out.added(row, row, misalignment, noise);
            }
        };
        return MeasurementModel.of(3, measure, partials);
    }
}

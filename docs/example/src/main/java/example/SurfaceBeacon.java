package example;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.sensor.MeasuredState;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.Partials;
import org.sextant.engine.sensor.Sensor;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/** The range to a transponder at s on the ground, in metres: y = |r − s| + b + η. */
@Key("The range to a transponder on the ground.")
@Key.Examples(
        "{name: beacon, interval: 20 s, body: moon, latitude: -89 deg, longitude: 0 deg, noise: 3 m, bias: 10 m, basis: assumed}")
public record SurfaceBeacon(
        Operation operation,
        @Key("The body that it stands on.") Body body,

        @Key("On the body's own axes.") @Key.Range(of = Dimension.ANGLE, min = -Math.PI / 2, max = Math.PI / 2)
        double latitude,

        @Key("East, on the body's own axes.") @Key.Range(of = Dimension.ANGLE, min = -2 * Math.PI, max = 2 * Math.PI)
        double longitude,

        @Key("Noise on the range.") @ErrorModel.Noise(Dimension.LENGTH)
        Given<ErrorModel> noise,

        @Key("A bias on the range.") @ErrorModel.Bias(Dimension.LENGTH)
        Given<ErrorModel> bias)
        implements SensorInputs.Measuring {

    @Override
    public Sensor create(ErrorSources sources) {
        ErrorTerm noiseTerm = sources.read(noise, 1);
        ErrorTerm biasTerm = sources.read(bias, 1);
        return geometry -> {
            Vector3D up = geometry.bodies().axes(body).toInertial(new Vector3D(longitude, latitude));
            Vector3D site =
                    geometry.bodies().position(body).add(geometry.environment().radius(body), up);
            boolean risen = geometry.vehicle().position().subtract(site).dotProduct(up) > 0;
            return risen
                    ? Visibility.at(new Range(site, noiseTerm, biasTerm))
                    : Visibility.blocked("the vehicle is below its horizon");
        };
    }

    private record Range(Vector3D site, ErrorTerm noise, ErrorTerm bias) implements MeasurementModel {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public double[] measure(MeasuredState state) {
            return new double[] {
                state.vehicle().position().distance(site) + state.error(bias, 0) + state.error(noise, 0)
            };
        }

        @Override
        public void partials(MeasuredState state, Partials out) {
            out.position(0, state.vehicle().position().subtract(site).normalize());
            out.error(0, bias, 0, 1);
            out.error(0, noise, 0, 1);
        }
    }
}

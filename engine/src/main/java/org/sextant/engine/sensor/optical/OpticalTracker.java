package org.sextant.engine.sensor.optical;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.sensor.AbstractSensor;
import org.sextant.engine.sensor.Bearing;
import org.sextant.engine.sensor.ListedSighting;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.TargetLine;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The azimuth and elevation of the target, turned by the attitude error, each plus its bias and its noise. After
 * Suddath, Kidd and Reinhold's study of the lunar module's rendezvous. Beyond the range ρ₀ the target is too faint to
 * be seen against the lit Moon, and the least angle from the Sun grows:
 *
 * <pre>ξ = near + (far − near) (1 − exp(−(ρ − ρ₀) / scale))</pre>
 */
public final class OpticalTracker extends AbstractSensor<OpticalTracker.Inputs> {
    @Key("The direction of a rendezvous's target.")
    @Key.Examples("""
            name: optical tracker
            type: optical-tracker
            mass: {value: 5 kg, basis: assumed, note: Typical of its kind}
            power: {value: 15 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Suddath, Kidd and Reinhold
            interval: 3 min
            noise: 0.15 mrad
            bias: 0.2 mrad
            """)
    public record Inputs(
            Operation operation,

            @Key("Noise on each of the two angles.") @ErrorModel.Noise(Dimension.ANGLE)
            Given<ErrorModel> noise,

            @Key("A bias on each angle, the platform's alignment included.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> bias,

            @TargetLine.LongestRange Given<Double> longestRange,

            @Key("Within this range the target shows against the lit Moon, and the near Sun limit holds.")
            @Key.Default("40 nmi")
            @Key.Range(of = Dimension.LENGTH, min = 1, max = 1e10)
            Given<Double> brightWithin,

            @Key("The least angle from the Sun at short range.")
            @Key.Label("Near Sun limit")
            @Key.Default("5 deg")
            @Key.Range(of = Dimension.ANGLE, max = Math.PI)
            Given<Double> sunLimitNear,

            @Key("The angle that the limit tends to at long range.")
            @Key.Label("Far Sun limit")
            @Key.Default("30 deg")
            @Key.Range(of = Dimension.ANGLE, max = Math.PI)
            Given<Double> sunLimitFar,

            @Key("The range over which the limit goes 63% of the way.")
            @Key.Default("64.94 nmi")
            @Key.Range(of = Dimension.LENGTH, min = 1, max = 1e10)
            Given<Double> sunLimitScale,

            @Key.Default("inertial") TargetLine.AngleAxes angleAxes,
            @ListedSighting.All Given<List<ListedSighting.OfTarget>> sightings)
            implements ListedSighting.WithList {
        @Override
        public OpticalTracker create(ErrorSources sources) {
            return new OpticalTracker(this, sources);
        }
    }

    private final ErrorTerm noise = sources.read(in.noise(), 2);
    private final ErrorTerm bias = readPointing(in.bias(), 2);
    private final ErrorTerm attitude = sources.attitude();
    private final TargetLine target = new TargetLine(in.longestRange().get(), in.angleAxes());

    private OpticalTracker(Inputs in, ErrorSources sources) {
        super(in, sources);
        in.checkUnused(sources.cautions(), in.longestRange(), in.brightWithin());
        in.checkUnused(sources.cautions(), in.sunLimitNear(), in.sunLimitFar(), in.sunLimitScale());
    }

    @Override
    public boolean needsTarget() {
        return true;
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        String obstacle = target.obstacle(geometry);
        boolean tested = obstacle.isEmpty() && geometry.entry() < 0;
        return Visibility.unless(tested ? glare(geometry) : obstacle, () -> angles(geometry));
    }

    private String glare(ReferenceGeometry geometry) {
        Vector3D line = TargetLine.relative(geometry).position();
        Vector3D direction = line.normalize();
        double beyond = Math.max(0, line.getNorm() - in.brightWithin().get());
        double near = in.sunLimitNear().get();
        double growth = Math.expm1(-beyond / in.sunLimitScale().get());
        String sun = Optics.glare(geometry, direction, near - (in.sunLimitFar().get() - near) * growth);
        if (!sun.isEmpty() || beyond == 0) {
            return sun;
        }
        double behind = geometry.distanceTo(geometry.terrain(), direction);
        Vector3D ground = geometry.relativeTo(geometry.terrain()).position().add(behind, direction);
        boolean lit = Double.isFinite(behind) && ground.dotProduct(geometry.sunward(geometry.terrain())) > 0;
        return lit ? "the lit Moon is behind the target" : "";
    }

    private MeasurementModel angles(ReferenceGeometry geometry) {
        Bearing bearing = target.bearing(geometry);
        double range = TargetLine.relative(geometry).position().getNorm();
        MeasurementModel.Value measure = state -> {
            Vector3D line = Axes.rotate(TargetLine.relative(state).position(), state.errorVector(attitude));
            return MeasurementModel.rows(
                    2, row -> bearing.angle(row, line) + state.error(bias, row) + state.error(noise, row));
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            Vector3D line = TargetLine.relative(state).position();
            for (int row = 0; row < 2; row++) {
                Vector3D byLine = bearing.byLine(row, line);
                out.relative(row, byLine, Vector3D.ZERO);
                out.error(row, attitude, line.crossProduct(byLine));
                out.added(row, row, bias, noise);
            }
        };
        return MeasurementModel.of(2, measure, partials, range, "");
    }
}

package org.sextant.engine.sensor.optical;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.When;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.sensor.Bearing;
import org.sextant.engine.sensor.Channels;
import org.sextant.engine.sensor.ListedSighting;
import org.sextant.engine.sensor.MeasuredState;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.Partials;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Sensor;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.TargetLine;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The azimuth and elevation of the target. After Suddath, Kidd and Reinhold's study of the lunar module's rendezvous.
 * Beyond the range ρ₀ the target is too faint to be seen against the lit Moon, and the least angle from the Sun grows:
 *
 * <pre>ξ = near + (far − near) (1 − exp(−(ρ − ρ₀) / scale))</pre>
 */
public final class OpticalTracker implements Sensor {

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

            @TargetLine.OnAxes @Key.Default("inertial") TargetLine.AngleAxes angleAxes,
            @ListedSighting.All Given<List<ListedSighting.OfTarget>> sightings)
            implements SensorInputs.Measuring {
        @Override
        public List<Given<ErrorModel>> noises() {
            return List.of(noise);
        }

        @Override
        public Optional<List<When>> listedTimes() {
            return ListedSighting.times(sightings);
        }

        @Override
        public Sensor create(ErrorSources sources) {
            return new OpticalTracker(this, sources);
        }
    }

    private final ErrorTerm noise;
    private final ErrorTerm bias;
    private final ErrorTerm attitude;
    private final TargetLine target;
    private final double brightWithin;
    private final DoubleUnaryOperator sunLimit;

    private OpticalTracker(Inputs in, ErrorSources sources) {
        noise = sources.read(in.noise(), 2);
        bias = Channels.readPointing(sources, in.bias(), 2);
        attitude = sources.attitude();

        target = new TargetLine(in.longestRange().get(), in.angleAxes());
        ListedSighting.checkUnused(
                in.sightings(),
                in.operation(),
                sources.cautions(),
                List.of(in.longestRange(), in.brightWithin(), in.sunLimitNear(), in.sunLimitFar(), in.sunLimitScale()));
        double from = in.brightWithin().get();
        double near = in.sunLimitNear().get();
        double far = in.sunLimitFar().get();
        double scale = in.sunLimitScale().get();
        brightWithin = from;
        sunLimit = range -> near - (far - near) * Math.expm1(-Math.max(0, range - from) / scale);
    }

    @Override
    public boolean needsTarget() {
        return true;
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        String obstacle = target.obstacle(geometry);
        return Visibility.unless(
                obstacle.isEmpty() && geometry.entry() < 0 ? glare(geometry) : obstacle,
                () -> new Angles(
                        target.bearing(geometry),
                        TargetLine.relative(geometry).position().getNorm()));
    }

    private String glare(ReferenceGeometry geometry) {
        Vector3D line = TargetLine.relative(geometry).position();
        Vector3D direction = line.normalize();
        if (Optics.isGlaring(geometry, direction, sunLimit.applyAsDouble(line.getNorm()))) {
            return "the Sun is too near the line of sight";
        }
        double behind = geometry.distanceTo(geometry.terrain(), direction);
        boolean litBackground = Double.isFinite(behind)
                && geometry.relativeTo(geometry.terrain())
                                .position()
                                .add(behind, direction)
                                .dotProduct(geometry.sunward(geometry.terrain()))
                        > 0;
        return litBackground && line.getNorm() > brightWithin ? "the lit Moon is behind the target" : "";
    }

    private final class Angles implements MeasurementModel {
        private final Bearing bearing;
        private final double range;

        Angles(Bearing bearing, double range) {
            this.range = range;
            this.bearing = bearing;
        }

        @Override
        public int size() {
            return 2;
        }

        @Override
        public double range() {
            return range;
        }

        @Override
        public double[] measure(MeasuredState conditions) {
            Vector3D line = Axes.rotate(TargetLine.relative(conditions).position(), conditions.errorVector(attitude));
            return IntStream.range(0, 2)
                    .mapToDouble(row ->
                            bearing.angle(row, line) + conditions.error(bias, row) + conditions.error(noise, row))
                    .toArray();
        }

        @Override
        public void partials(MeasuredState conditions, Partials out) {
            Vector3D line = TargetLine.relative(conditions).position();
            for (int row = 0; row < 2; row++) {
                out.relative(row, bearing.byLine(row, line), Vector3D.ZERO);
                out.error(row, attitude, line.crossProduct(bearing.byLine(row, line)));
                out.error(row, bias, row, 1);
                out.error(row, noise, row, 1);
            }
        }
    }
}

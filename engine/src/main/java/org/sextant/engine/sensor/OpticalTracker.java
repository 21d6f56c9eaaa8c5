package org.sextant.engine.sensor;

import static org.sextant.engine.error.ErrorVocabulary.bias;
import static org.sextant.engine.error.ErrorVocabulary.noise;
import static org.sextant.engine.parameter.Parameter.withDefault;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.geometry.Axes;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sky.Body;
import org.sextant.engine.unit.Dimension;

/**
 * The azimuth and elevation of the target. After Suddath, Kidd and Reinhold's study of the lunar module's rendezvous.
 * Beyond the range ρ₀ the target is too faint to be seen against the lit Moon, and the least angle from the Sun grows:
 *
 * <pre>ξ = near + (far − near) (1 − exp(−(ρ − ρ₀) / scale))</pre>
 */
final class OpticalTracker implements Sensor {
    private static final Type ANGLE = Type.amount(Dimension.ANGLE, 0, Math.PI);
    private static final Type RANGE = Type.amount(Dimension.LENGTH, 1, 1e10);

    static final SensorType TYPE = new SensorType(
            Section.of(
                    "optical-tracker",
                    "Optical tracker",
                    "The direction of a rendezvous's target.",
                    noise("noise", "Noise", Dimension.ANGLE, "Noise on each of the two angles."),
                    bias("bias", "Bias", Dimension.ANGLE, "A bias on each angle, the platform's alignment included."),
                    TargetLine.LONGEST_RANGE,
                    withDefault(
                            "bright-within",
                            "Bright within",
                            RANGE,
                            "40 nmi",
                            "Within this range the target shows against the lit Moon, and the near Sun limit holds."),
                    withDefault(
                            "sun-limit-near",
                            "Near Sun limit",
                            ANGLE,
                            "5 deg",
                            "The least angle from the Sun at short range."),
                    withDefault(
                            "sun-limit-far",
                            "Far Sun limit",
                            ANGLE,
                            "30 deg",
                            "The angle that the limit tends to at long range."),
                    withDefault(
                            "sun-limit-scale",
                            "Sun limit scale",
                            RANGE,
                            "64.94 nmi",
                            "The range over which the limit goes 63% of the way."),
                    TargetLine.axes("inertial"),
                    Listed.sightings()),
            OpticalTracker::new,
            """
            name: optical tracker
            type: optical-tracker
            mass: {value: 5 kg, basis: assumed, note: Typical of its kind}
            power: {value: 15 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Suddath, Kidd and Reinhold
            interval: 3 min
            noise: 0.15 mrad
            bias: 0.2 mrad
            """);

    private final ErrorTerm noise;
    private final ErrorTerm bias;
    private final ErrorTerm attitude;
    private final TargetLine target;
    private final double brightWithin;
    private final DoubleUnaryOperator sunLimit;

    private OpticalTracker(Values values, ErrorSources sources) {
        noise = sources.read(values, "noise", 2);
        bias = Channels.readPointing(values, sources, "bias", 2);
        attitude = sources.attitude();

        target = TargetLine.read(values);
        double from = values.si("bright-within");
        double near = values.si("sun-limit-near");
        double far = values.si("sun-limit-far");
        double scale = values.si("sun-limit-scale");
        brightWithin = from;
        sunLimit = range -> near - (far - near) * Math.expm1(-Math.max(0, range - from) / scale);
    }

    @Override
    public boolean needsTarget() {
        return true;
    }

    @Override
    public Look look(Scene scene) {
        String obstacle = target.obstacle(scene);
        return Look.unless(
                obstacle.isEmpty() && scene.entry() < 0 ? glare(scene) : obstacle,
                () -> new Angles(
                        target.bearing(scene),
                        TargetLine.relative(scene).position().getNorm()));
    }

    private String glare(Scene scene) {
        Vector3D line = TargetLine.relative(scene).position();
        Vector3D direction = line.normalize();
        if (Optics.isGlaring(scene, direction, sunLimit.applyAsDouble(line.getNorm()))) {
            return "the Sun is too near the line of sight";
        }
        double behind = scene.distanceTo(Body.MOON, direction);
        boolean litBackground = Double.isFinite(behind)
                && scene.relativeTo(Body.MOON).position().add(behind, direction).dotProduct(scene.sunward(Body.MOON))
                        > 0;
        return litBackground && line.getNorm() > brightWithin ? "the lit Moon is behind the target" : "";
    }

    private final class Angles implements Sighting {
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
        public double[] measure(Conditions conditions) {
            Vector3D line = Axes.rotate(TargetLine.relative(conditions).position(), conditions.errorVector(attitude));
            return IntStream.range(0, 2)
                    .mapToDouble(row ->
                            bearing.angle(row, line) + conditions.error(bias, row) + conditions.error(noise, row))
                    .toArray();
        }

        @Override
        public void partials(Conditions conditions, Partials out) {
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

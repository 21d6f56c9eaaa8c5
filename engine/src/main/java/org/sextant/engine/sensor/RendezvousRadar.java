package org.sextant.engine.sensor;

import static org.sextant.engine.error.ErrorVocabulary.bias;
import static org.sextant.engine.error.ErrorVocabulary.noise;
import static org.sextant.engine.parameter.Parameter.optional;
import static org.sextant.engine.parameter.Parameter.withDefault;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.geometry.State;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;

/**
 * The shaft and trunnion angles of the target, with its range, its range rate or both. After Suddath, Kidd and
 * Reinhold's study of the lunar module's rendezvous. Each noise is constant up to a threshold and in proportion beyond.
 */
final class RendezvousRadar implements Sensor {
    private static final Type RANGE = Type.amount(Dimension.LENGTH, 1, 1e10);

    private static final String ANGLES = """
            type: rendezvous-radar
            mass: {value: 15 kg, basis: assumed, note: Typical of its kind}
            power: {value: 80 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Suddath, Kidd and Reinhold
            interval: 3 min
            angle-noise: 2 mrad 3-sigma
            shaft-bias: {sigma: 7 mrad 3-sigma, filter: considered}
            trunnion-bias: {sigma: 7 mrad 3-sigma, filter: considered}
            angle-noise-grows-from: 200 nmi
            """;

    static final SensorType TYPE = new SensorType(
                    Section.of(
                            "rendezvous-radar",
                            "Rendezvous radar",
                            "The direction of a rendezvous's target, with its range or range rate.",
                            withDefault(
                                    "with",
                                    "With",
                                    Type.choice("range", "range-rate", "both"),
                                    "range",
                                    "What it measures besides the two angles. Each needs its noise, as do the angles."),
                            noise(
                                    "angle-noise",
                                    "Angle noise",
                                    Dimension.ANGLE,
                                    "Noise on each angle, at short range."),
                            bias(
                                    "shaft-bias",
                                    "Shaft bias",
                                    Dimension.ANGLE,
                                    "A bias on the azimuth, the radar's alignment included."),
                            bias("trunnion-bias", "Trunnion bias", Dimension.ANGLE, "A bias on the elevation."),
                            noise(
                                    "range-noise",
                                    "Range noise",
                                    Dimension.LENGTH,
                                    "Noise on the range, at short range."),
                            bias("range-bias", "Range bias", Dimension.LENGTH, "A bias on the range."),
                            noise(
                                    "range-rate-noise",
                                    "Range rate noise",
                                    Dimension.SPEED,
                                    "Noise on the range rate, at low rates."),
                            bias("range-rate-bias", "Range rate bias", Dimension.SPEED, "A bias on the range rate."),
                            optional(
                                    "angle-noise-grows-from",
                                    "Angle noise grows from",
                                    RANGE,
                                    "Beyond this range the angle noise is in proportion to the range."),
                            optional(
                                    "range-noise-grows-from",
                                    "Range noise grows from",
                                    RANGE,
                                    "Beyond this range the range noise is in proportion to it."),
                            optional(
                                    "range-rate-noise-grows-from",
                                    "Range rate noise grows from",
                                    Type.amount(Dimension.SPEED, 1e-3, 1e5),
                                    "Beyond this rate its noise is in proportion to it."),
                            TargetLine.LONGEST_RANGE,
                            TargetLine.axes("line-of-sight"),
                            Listed.sightings()),
                    RendezvousRadar::new,
                    "name: rendezvous radar\n" + ANGLES + """
            with: range
            range-noise: 300 ft 3-sigma
            range-bias: 1500 ft 3-sigma
            range-noise-grows-from: 120000 ft
            """,
                    "name: range-rate radar\n" + ANGLES + """
            with: range-rate
            range-rate-noise: 1 ft/s 3-sigma
            range-rate-bias: 3 ft/s 3-sigma
            range-rate-noise-grows-from: 400 ft/s
            """)
            .withNoises("angle-noise", "range-noise", "range-rate-noise");

    private enum Reading {
        SHAFT,
        TRUNNION,
        RANGE,
        RANGE_RATE
    }

    /** One row of the measurement, with the component of its noise and the threshold beyond which that grows. */
    private record Channel(Reading reading, ErrorTerm noise, int component, ErrorTerm bias, double threshold) {}

    private final List<Channel> channels = new ArrayList<>();
    private final TargetLine target;

    private RendezvousRadar(Values values, ErrorSources sources) {
        ToDoubleFunction<String> threshold = key -> values.siOr(key + "-noise-grows-from", Double.POSITIVE_INFINITY);
        ErrorTerm angleNoise = sources.read(values, "angle-noise", 2);
        channels.add(new Channel(
                Reading.SHAFT, angleNoise, 0, sources.read(values, "shaft-bias", 1), threshold.applyAsDouble("angle")));
        channels.add(new Channel(
                Reading.TRUNNION,
                angleNoise,
                1,
                sources.read(values, "trunnion-bias", 1),
                threshold.applyAsDouble("angle")));
        if (!Channels.isMeasured(
                values,
                sources,
                "the angles",
                "angle-noise",
                "shaft-bias",
                "trunnion-bias",
                "angle-noise-grows-from",
                "angle-axes")) {
            channels.clear();
        }
        for (String key : List.of("range", "range-rate")) {
            String[] others = {key + "-bias", key + "-noise-grows-from"};
            if (!values.is("with", key) && !values.is("with", "both")) {
                String reason = "'with' is " + values.choice("with") + ". Set 'with: both', or remove this key.";
                sources.cautions().unused(values, reason, key + "-noise", others[0], others[1]);
                continue;
            }
            Channel channel = new Channel(
                    key.equals("range") ? Reading.RANGE : Reading.RANGE_RATE,
                    sources.read(values, key + "-noise", 1),
                    0,
                    sources.read(values, key + "-bias", 1),
                    threshold.applyAsDouble(key));
            if (Channels.isMeasured(
                    values, sources, "the " + key.replace('-', ' '), key + "-noise", "with", others[0], others[1])) {
                channels.add(channel);
            }
        }
        target = TargetLine.read(values);
    }

    @Override
    public boolean needsTarget() {
        return true;
    }

    @Override
    public Look look(Scene scene) {
        return Look.unless(
                channels.isEmpty() ? "it states no noise for what it is set to measure" : target.obstacle(scene),
                () -> new Echo(target.bearing(scene), TargetLine.relative(scene)));
    }

    private final class Echo implements Sighting {
        private final Bearing bearing;
        private final State reference;

        Echo(Bearing bearing, State reference) {
            this.bearing = bearing;
            this.reference = reference;
        }

        @Override
        public int size() {
            return channels.size();
        }

        @Override
        public double range() {
            return reference.position().getNorm();
        }

        @Override
        public double[] measure(Conditions conditions) {
            State relative = TargetLine.relative(conditions);
            return channels.stream()
                    .mapToDouble(channel -> conditions.error(channel.bias(), 0)
                            + growth(channel) * conditions.error(channel.noise(), channel.component())
                            + switch (channel.reading()) {
                                case SHAFT, TRUNNION -> bearing.angle(channel.component(), relative.position());
                                case RANGE -> relative.position().getNorm();
                                case RANGE_RATE -> relative.radialSpeed();
                            })
                    .toArray();
        }

        @Override
        public void partials(Conditions conditions, Partials out) {
            State relative = TargetLine.relative(conditions);
            for (int row = 0; row < channels.size(); row++) {
                Channel channel = channels.get(row);
                switch (channel.reading()) {
                    case SHAFT, TRUNNION ->
                        out.relative(row, bearing.byLine(channel.component(), relative.position()), Vector3D.ZERO);
                    case RANGE -> out.relative(row, relative.position().normalize(), Vector3D.ZERO);
                    case RANGE_RATE ->
                        out.relative(
                                row,
                                Ranging.rateByPosition(relative),
                                relative.position().normalize());
                }
                out.error(row, channel.bias(), 0, 1);
                out.error(row, channel.noise(), channel.component(), growth(channel));
            }
        }

        private double growth(Channel channel) {
            double size = channel.reading() == Reading.RANGE_RATE
                    ? Math.abs(reference.radialSpeed())
                    : reference.position().getNorm();
            return Math.max(1, size / channel.threshold());
        }
    }
}

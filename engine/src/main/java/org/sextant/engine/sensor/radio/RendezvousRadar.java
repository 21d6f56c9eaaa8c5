package org.sextant.engine.sensor.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.input.Description;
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
import org.sextant.engine.sensor.Partials;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Sensor;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.TargetLine;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The shaft and trunnion angles of the target, with its range, its range rate or both. After Suddath, Kidd and
 * Reinhold's study of the lunar module's rendezvous. Each noise is constant up to a threshold and in proportion beyond.
 */
public final class RendezvousRadar implements Sensor {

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

    @Key("The direction of a rendezvous's target, with its range or range rate.")
    @Key.Examples({"name: rendezvous radar\n" + ANGLES + """
            with: range
            range-noise: 300 ft 3-sigma
            range-bias: 1500 ft 3-sigma
            range-noise-grows-from: 120000 ft
            """, "name: range-rate radar\n" + ANGLES + """
            with: range-rate
            range-rate-noise: 1 ft/s 3-sigma
            range-rate-bias: 3 ft/s 3-sigma
            range-rate-noise-grows-from: 400 ft/s
            """})
    public record Inputs(
            Operation operation,

            @Key("What it measures besides the two angles. Each needs its noise, as do the angles.")
            @Key.Default("range")
            Given<With> with,

            @Key("Noise on each angle, at short range.") @ErrorModel.Noise(Dimension.ANGLE)
            Given<ErrorModel> angleNoise,

            @Key("A bias on the azimuth, the radar's alignment included.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> shaftBias,

            @Key("A bias on the elevation.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> trunnionBias,

            @Key("Noise on the range, at short range.") @ErrorModel.Noise(Dimension.LENGTH)
            Given<ErrorModel> rangeNoise,

            @Key("A bias on the range.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> rangeBias,

            @Key("Noise on the range rate, at low rates.") @ErrorModel.Noise(Dimension.SPEED)
            Given<ErrorModel> rangeRateNoise,

            @Key("A bias on the range rate.") @ErrorModel.Bias(Dimension.SPEED)
            Given<ErrorModel> rangeRateBias,

            @Key("Beyond this range the angle noise is in proportion to the range.")
            @Key.Range(of = Dimension.LENGTH, min = 1, max = 1e10)
            Given<Double> angleNoiseGrowsFrom,

            @Key("Beyond this range the range noise is in proportion to it.")
            @Key.Range(of = Dimension.LENGTH, min = 1, max = 1e10)
            Given<Double> rangeNoiseGrowsFrom,

            @Key("Beyond this rate its noise is in proportion to it.")
            @Key.Range(of = Dimension.SPEED, min = 1e-3, max = 1e5)
            Given<Double> rangeRateNoiseGrowsFrom,

            @TargetLine.LongestRange Given<Double> longestRange,
            @TargetLine.OnAxes @Key.Default("line-of-sight") Given<TargetLine.AngleAxes> angleAxes,
            @ListedSighting.All Given<List<ListedSighting.OfTarget>> sightings)
            implements SensorInputs.Measuring {
        @Override
        public List<Given<ErrorModel>> noises() {
            return List.of(angleNoise, rangeNoise, rangeRateNoise);
        }

        @Override
        public Optional<List<When>> listedTimes() {
            return ListedSighting.times(sightings);
        }

        @Override
        public Sensor create(ErrorSources sources) {
            return new RendezvousRadar(this, sources);
        }
    }

    public enum With {
        RANGE,
        RANGE_RATE,
        BOTH
    }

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

    private RendezvousRadar(Inputs in, ErrorSources sources) {
        ErrorTerm angleNoise = sources.read(in.angleNoise(), 2);
        double threshold = in.angleNoiseGrowsFrom().or(Double.POSITIVE_INFINITY);
        channels.add(new Channel(Reading.SHAFT, angleNoise, 0, sources.read(in.shaftBias(), 1), threshold));
        channels.add(new Channel(Reading.TRUNNION, angleNoise, 1, sources.read(in.trunnionBias(), 1), threshold));
        if (!Channels.isMeasured(
                sources,
                "the angles",
                in.angleNoise(),
                in.shaftBias(),
                in.trunnionBias(),
                in.angleNoiseGrowsFrom(),
                in.angleAxes())) {
            channels.clear();
        }
        add(Reading.RANGE, in.with(), in.rangeNoise(), in.rangeBias(), in.rangeNoiseGrowsFrom(), sources);
        add(
                Reading.RANGE_RATE,
                in.with(),
                in.rangeRateNoise(),
                in.rangeRateBias(),
                in.rangeRateNoiseGrowsFrom(),
                sources);
        target = new TargetLine(in.longestRange().get(), in.angleAxes().get());
        ListedSighting.checkUnused(in.sightings(), in.operation(), sources.cautions(), List.of(in.longestRange()));
    }

    private void add(
            Reading reading,
            Given<With> with,
            Given<ErrorModel> noise,
            Given<ErrorModel> bias,
            Given<Double> growsFrom,
            ErrorSources sources) {
        if (with.get() == (reading == Reading.RANGE ? With.RANGE_RATE : With.RANGE)) {
            sources.cautions()
                    .unused(
                            "'with' is " + Description.word(with.get()) + ". Set 'with: both', or remove this key.",
                            noise,
                            bias,
                            growsFrom);
            return;
        }
        Channel channel = new Channel(
                reading, sources.read(noise, 1), 0, sources.read(bias, 1), growsFrom.or(Double.POSITIVE_INFINITY));
        if (Channels.isMeasured(
                sources, reading == Reading.RANGE ? "the range" : "the range rate", noise, with, bias, growsFrom)) {
            channels.add(channel);
        }
    }

    @Override
    public boolean needsTarget() {
        return true;
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        return Visibility.unless(
                channels.isEmpty() ? "it states no noise for what it is set to measure" : target.obstacle(geometry),
                () -> new Echo(target.bearing(geometry), TargetLine.relative(geometry)));
    }

    private final class Echo implements MeasurementModel {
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
        public double[] measure(MeasuredState conditions) {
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
        public void partials(MeasuredState conditions, Partials out) {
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

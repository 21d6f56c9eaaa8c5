package org.sextant.engine.sensor.radio;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.input.Description;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.sensor.AbstractSensor;
import org.sextant.engine.sensor.Bearing;
import org.sextant.engine.sensor.Directions;
import org.sextant.engine.sensor.ListedSighting;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.TargetLine;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The shaft and trunnion angles of the target, with its range, its range rate or both. After Suddath, Kidd and
 * Reinhold's study of the lunar module's rendezvous. Each noise is constant up to a threshold and in proportion beyond:
 *
 * <pre>y = (α, δ, ρ or ρ') + b + max(1, (ρ or |ρ'|) / threshold) η</pre>
 */
public final class RendezvousRadar extends AbstractSensor<RendezvousRadar.Inputs> {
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
            @Key.Default("line-of-sight") Given<TargetLine.AngleAxes> angleAxes,
            @ListedSighting.All Given<List<ListedSighting.OfTarget>> sightings)
            implements ListedSighting.WithList {
        @Override
        public RendezvousRadar create(ErrorSources sources) {
            return new RendezvousRadar(this, sources);
        }
    }

    public enum With {
        RANGE,
        RANGE_RATE,
        BOTH
    }

    private enum Reading {
        ANGLE,
        RANGE,
        RANGE_RATE
    }

    /**
     * One row of the measurement, with the threshold beyond which its noise grows. The component is that of its noise:
     * of the angles, 0 is the shaft and 1 the trunnion.
     */
    private record Channel(Reading reading, ErrorTerm noise, int component, ErrorTerm bias, double threshold) {
        double growth(State reference) {
            double range = reference.position().getNorm();
            return Math.max(1, (reading == Reading.RANGE_RATE ? Math.abs(reference.radialSpeed()) : range) / threshold);
        }
    }

    private final List<Channel> channels = new ArrayList<>();
    private final TargetLine target =
            new TargetLine(in.longestRange().get(), in.angleAxes().get());

    private RendezvousRadar(Inputs in, ErrorSources sources) {
        super(in, sources);
        ErrorTerm noise = sources.read(in.angleNoise(), 2);
        double threshold = in.angleNoiseGrowsFrom().or(Double.POSITIVE_INFINITY);
        Channel shaft = new Channel(Reading.ANGLE, noise, 0, sources.read(in.shaftBias(), 1), threshold);
        Channel trunnion = new Channel(Reading.ANGLE, noise, 1, sources.read(in.trunnionBias(), 1), threshold);
        Given<?>[] angleKeys = {in.shaftBias(), in.trunnionBias(), in.angleNoiseGrowsFrom(), in.angleAxes()};
        if (isMeasured("the angles", in.angleNoise(), angleKeys)) {
            channels.addAll(List.of(shaft, trunnion));
        }
        add(Reading.RANGE);
        add(Reading.RANGE_RATE);
        in.checkUnused(sources.cautions(), in.longestRange());
    }

    /** Adds the range or its rate, if the radar is set to measure that and states its noise. */
    private void add(Reading reading) {
        boolean range = reading == Reading.RANGE;
        Given<ErrorModel> noise = range ? in.rangeNoise() : in.rangeRateNoise();
        Given<ErrorModel> bias = range ? in.rangeBias() : in.rangeRateBias();
        Given<Double> growsFrom = range ? in.rangeNoiseGrowsFrom() : in.rangeRateNoiseGrowsFrom();
        With with = in.with().get();
        if (with == (range ? With.RANGE_RATE : With.RANGE)) {
            String reason = "'with' is " + Description.word(with) + ". Set 'with: both', or remove this key.";
            sources.cautions().unused(reason, noise, bias, growsFrom);
            return;
        }
        double threshold = growsFrom.or(Double.POSITIVE_INFINITY);
        Channel channel = new Channel(reading, sources.read(noise, 1), 0, sources.read(bias, 1), threshold);
        if (isMeasured(range ? "the range" : "the range rate", noise, in.with(), bias, growsFrom)) {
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
                () -> echo(target.bearing(geometry), TargetLine.relative(geometry)));
    }

    private MeasurementModel echo(Bearing bearing, State reference) {
        MeasurementModel.Value measure = state -> {
            State relative = TargetLine.relative(state);
            return channels.stream()
                    .mapToDouble(channel -> state.error(channel.bias(), 0)
                            + channel.growth(reference) * state.error(channel.noise(), channel.component())
                            + switch (channel.reading()) {
                                case ANGLE -> bearing.angle(channel.component(), relative.position());
                                case RANGE -> relative.position().getNorm();
                                case RANGE_RATE -> relative.radialSpeed();
                            })
                    .toArray();
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            State relative = TargetLine.relative(state);
            Vector3D line = relative.position();
            for (int row = 0; row < channels.size(); row++) {
                Channel channel = channels.get(row);
                switch (channel.reading()) {
                    case ANGLE -> out.relative(row, bearing.byLine(channel.component(), line), Vector3D.ZERO);
                    case RANGE -> out.relative(row, line.normalize(), Vector3D.ZERO);
                    case RANGE_RATE -> out.relative(row, Directions.rateByPosition(relative), line.normalize());
                }
                out.error(row, channel.bias(), 0, 1);
                out.error(row, channel.noise(), channel.component(), channel.growth(reference));
            }
        };
        return MeasurementModel.of(
                channels.size(), measure, partials, reference.position().getNorm(), "");
    }
}

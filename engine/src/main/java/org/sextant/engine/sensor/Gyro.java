package org.sextant.engine.sensor;

import static org.sextant.engine.parameter.Parameter.optional;
import static org.sextant.engine.parameter.Parameter.required;

import java.util.List;
import java.util.stream.Stream;
import org.sextant.engine.error.ErrorSource;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.error.ErrorVocabulary;
import org.sextant.engine.error.Variation;
import org.sextant.engine.input.Values;
import org.sextant.engine.input.When;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;

/**
 * Carries the attitude, in place of a model of the vehicle's turning. It gives the filter three states of attitude
 * error, on the inertial axes, which the star tracker measures and the cameras depend on:
 *
 * <pre>θ' = b + η</pre>
 *
 * At the steady rate of an orbit, a scale factor or a misalignment acts as more bias, so neither has a key of its own.
 */
final class Gyro implements Sensor {
    static final SensorType TYPE = new SensorType(
            Section.of(
                    "gyro",
                    "Gyro",
                    "Carries the attitude, whose error then feeds the cameras.",
                    required(
                            "initial-attitude",
                            "Initial attitude",
                            new Type.Amount(Dimension.ANGLE, 1e-9, 1, true),
                            "The attitude error about each axis at the start."),
                    optional(
                            "random-walk",
                            "Angle random walk",
                            ErrorVocabulary.sigma(Dimension.ANGLE),
                            "The sigma that the attitude error gains in one hour."),
                    optional(
                            "bias",
                            "Bias",
                            new Type.Group(new Section(
                                    "error",
                                    "Bias",
                                    "The drift about each axis.",
                                    ErrorVocabulary.parameters(Dimension.ANGULAR_RATE, "constant", false),
                                    "sigma")),
                            "The drift about each axis."),
                    optional(
                            "fails-at",
                            "Fails at",
                            new Type.Time(),
                            "From this time on, its bias and its random walk play no part."),
                    optional(
                            "once-failed",
                            "Once failed",
                            ErrorVocabulary.sigma(Dimension.ANGLE),
                            "The sigma that the attitude error then gains in one hour, from the vehicle's unsensed turning."),
                    ErrorVocabulary.FILTER,
                    ErrorVocabulary.TRUE_SCALE),
            Gyro::new,
            List.of(),
            List.of("""
            name: gyro
            type: gyro
            mass: {value: 4 kg, basis: assumed, note: Typical of its kind}
            power: {value: 15 W, basis: assumed, note: Typical of its kind}
            basis: assumed
            note: A navigation-grade unit
            initial-attitude: 0.1 deg
            random-walk: 0.005 deg
            bias: 0.01 deg/h
            """));

    private Gyro(Values values, ErrorSources sources) {
        ErrorTerm bias = sources.read(values, "bias", 3);
        ErrorSource source = sources.add(
                "suite." + values.name() + ".attitude",
                values.name(),
                "Initial attitude and random walk",
                values,
                Stream.of("initial-attitude", "random-walk", "once-failed")
                        .filter(values::has)
                        .map(key -> new ErrorSource.Knob(values, key, 1))
                        .toList());
        sources.setAttitude(
                sources.add(
                        source,
                        3,
                        values.si("initial-attitude"),
                        Variation.randomWalk(values.siOr("random-walk", 0)),
                        bias.isActive() ? bias : null),
                values.place());
        if (!values.has("bias") && !values.has("random-walk")) {
            sources.cautions()
                    .add(
                            values.place("random-walk"),
                            "'" + values.name()
                                    + "' states no drift, so the attitude's error never grows. Give its 'random-walk' or 'bias'.");
        }
        When failure = Instrument.failureOfDriver(values);
        if (failure != null) {
            sources.change(sources.attitude(), failure, Variation.randomWalk(values.si("once-failed")));
        }
    }

    @Override
    public Look look(Scene scene) {
        return Look.blocked("it drives the attitude, and makes no measurement");
    }
}

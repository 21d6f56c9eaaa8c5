package org.sextant.engine.sensor;

import static org.sextant.engine.parameter.Parameter.optional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.budget.Disturbance;
import org.sextant.engine.budget.ThrustErrors;
import org.sextant.engine.error.ErrorSource;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.error.ErrorVocabulary;
import org.sextant.engine.error.Variation;
import org.sextant.engine.input.During;
import org.sextant.engine.input.Values;
import org.sextant.engine.input.When;
import org.sextant.engine.mission.Clock;
import org.sextant.engine.mission.Window;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;

/**
 * Drives the filter's propagation with the sensed acceleration, on the RTN axes. After equations 23 and 24 of the Altair
 * navigation study, the estimate gains
 *
 * <pre>b + S a + (ξ + θ) × a + η</pre>
 *
 * where a is the thrust of a powered descent. On a coast only the bias and the random walk remain. Once they have failed, it gains the error of the commanded thrust instead.
 */
final class Accelerometers implements Sensor {
    static final SensorType TYPE = new SensorType(
            Section.of(
                    "accelerometers",
                    "Accelerometers",
                    "The sensed acceleration, which drives the filter's propagation through a powered descent.",
                    error("bias", "Bias", Dimension.ACCELERATION, "A bias on each axis."),
                    error(
                            "scale-factor",
                            "Scale factor",
                            Dimension.RATIO,
                            "An error in proportion to the acceleration on each axis."),
                    error(
                            "misalignment",
                            "Misalignment",
                            Dimension.ANGLE,
                            "The unit's rotation on the vehicle, about each axis."),
                    error(
                            "attitude",
                            "Attitude",
                            Dimension.ANGLE,
                            "The error of the attitude that turns its output to inertial axes."),
                    optional(
                            "random-walk",
                            "Velocity random walk",
                            ErrorVocabulary.sigma(Dimension.SPEED),
                            "The sigma that the velocity error gains in one second."),
                    optional(
                            "during",
                            "During",
                            new Type.Span(),
                            "When it drives the propagation. Unless given, throughout a powered descent and never on a coast."),
                    optional(
                            "fails-at",
                            "Fails at",
                            new Type.Time(),
                            "From this time on, the filter propagates with the commanded thrust."),
                    error(
                            "once-failed",
                            "Once failed",
                            Dimension.RATIO,
                            "How far the thrust then lies from the commanded one on each axis, as a share of it.")),
            Accelerometers::new,
            List.of(),
            List.of("""
            name: accelerometers
            type: accelerometers
            mass: {value: 4 kg, basis: assumed, note: Typical of its kind}
            power: {value: 15 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Ely, Heyne and Riedel, Table 4
            bias: {sigma: 30 µg, process: gauss-markov, time-constant: 2 h}
            scale-factor: {sigma: 150 ppm, process: gauss-markov, time-constant: 2 h}
            misalignment: {sigma: 20 arcsec, process: gauss-markov, time-constant: 2 h}
            attitude: {sigma: 1.3 mrad, process: gauss-markov, time-constant: 5 s}
            random-walk: 1.3e-5 m/s
            """));

    private final List<Disturbance> errors = new ArrayList<>();
    private final List<Disturbance> onceFailed = new ArrayList<>();
    private final @Nullable During during;
    private final @Nullable When failure;
    private final boolean stated;

    /** The acceleration that a unit error about or along one axis causes. */
    private interface Effect {
        Vector3D of(Vector3D axis, Vector3D thrust);
    }

    private Accelerometers(Values values, ErrorSources sources) {
        failure = Instrument.failureOfDriver(values);
        during = values.has("during") ? values.during("during") : null;
        stated = Stream.of("bias", "scale-factor", "misalignment", "attitude", "random-walk")
                .anyMatch(values::has);
        if (!stated) {
            sources.cautions()
                    .add(
                            values.place(),
                            "'" + values.name()
                                    + "' states no error, so it senses nothing. Give its 'bias' or 'random-walk'; a zero makes it perfect.");
        }
        if (failure != null) {
            disturbance(
                            values,
                            sources.read(values, "once-failed", 3),
                            (axis, thrust) -> axis.scalarMultiply(thrust.getNorm()),
                            clock -> new Window(clock.time(values.when("fails-at")), clock.end())
                                    .overlap(clock.span()).stream().toList())
                    .ifPresent(onceFailed::add);
        }
        add(values, sources.read(values, "bias", 3), (axis, thrust) -> axis);
        add(
                values,
                sources.read(values, "scale-factor", 3),
                (axis, thrust) -> axis.scalarMultiply(axis.dotProduct(thrust)));
        add(values, sources.read(values, "misalignment", 3), (axis, thrust) -> axis.crossProduct(thrust));
        add(values, sources.read(values, "attitude", 3), (axis, thrust) -> axis.crossProduct(thrust));
        if (values.siOr("random-walk", 0) > 0) {
            ErrorSource source = sources.add(
                    "suite." + values.name() + ".random-walk",
                    values.name(),
                    "Velocity random walk",
                    values,
                    List.of(new ErrorSource.Knob(values, "random-walk", 1)));
            add(
                    values,
                    sources.add(source, 3, values.si("random-walk"), Variation.WHITE, null),
                    (axis, thrust) -> axis);
        }
    }

    private static Parameter error(String key, String label, Dimension dimension, String help) {
        return optional(
                key,
                label,
                new Type.Group(new Section(
                        "error", label, help, ErrorVocabulary.parameters(dimension, "constant", false), "sigma")),
                help);
    }

    private void add(Values values, ErrorTerm term, Effect effect) {
        disturbance(values, term, effect, this::working).ifPresent(errors::add);
    }

    private List<Window> working(Clock clock) {
        Window on = during == null ? clock.span() : clock.window(during);
        return on.overlap(new Window(clock.start(), failure == null ? clock.end() : clock.time(failure))).stream()
                .toList();
    }

    private static Optional<Disturbance> disturbance(
            Values values, ErrorTerm term, Effect effect, Disturbance.Schedule schedule) {
        Disturbance.Shape shape =
                (path, piece) -> ThrustErrors.onLocalAxes(piece, axis -> effect.of(axis, piece.thrust()));
        return Optional.of(term)
                .filter(ErrorTerm::isActive)
                .map(active -> Disturbance.ofEstimate(active, shape, schedule, values.node()));
    }

    @Override
    public Optional<Drive> drives() {
        return stated ? Optional.of(new Drive(this::working, errors, onceFailed)) : Optional.empty();
    }

    @Override
    public Look look(Scene scene) {
        return Look.blocked("it drives the propagation, and makes no measurement");
    }
}

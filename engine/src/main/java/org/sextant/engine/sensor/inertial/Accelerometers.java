package org.sextant.engine.sensor.inertial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.input.During;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.When;
import org.sextant.engine.model.budget.Disturbance;
import org.sextant.engine.model.budget.ThrustErrors;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.EventTimes;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.sensor.AbstractSensor;
import org.sextant.engine.sensor.Equipment;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * Drives the filter's propagation with the sensed acceleration, on the RTN axes. After equations 23 and 24 of the Altair
 * navigation study, the estimate gains
 *
 * <pre>b + S a + (ξ + θ) × a + η</pre>
 *
 * where a is the thrust of a powered descent. On a coast only the bias and the random walk remain. Once they have failed, it gains the error of the commanded thrust instead.
 */
public final class Accelerometers extends AbstractSensor<Accelerometers.Inputs> {
    @Key("The sensed acceleration, which drives the filter's propagation through a powered descent.")
    @Key.Examples("""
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
            """)
    public record Inputs(
            Equipment equipment,

            @Key("A bias on each axis.") @ErrorModel.Drift(Dimension.ACCELERATION)
            Given<ErrorModel> bias,

            @Key("An error in proportion to the acceleration on each axis.") @ErrorModel.Drift(Dimension.RATIO)
            Given<ErrorModel> scaleFactor,

            @Key("The unit's rotation on the vehicle, about each axis.") @ErrorModel.Drift(Dimension.ANGLE)
            Given<ErrorModel> misalignment,

            @Key("The error of the attitude that turns its output to inertial axes.") @ErrorModel.Drift(Dimension.ANGLE)
            Given<ErrorModel> attitude,

            @Key("The sigma that the velocity error gains in one second.")
            @Key.Label("Velocity random walk")
            @Key.Sigma(Dimension.SPEED)
            Given<Double> randomWalk,

            @Key("When it drives the propagation. Unless given, throughout a powered descent and never on a coast.")
            Given<During> during,

            @Key("From this time on, the filter propagates with the commanded thrust.")
            Given<When> failsAt,

            @Key("How far the thrust then lies from the commanded one on each axis, as a share of it.")
            @ErrorModel.Drift(Dimension.RATIO)
            Given<ErrorModel> onceFailed)
            implements SensorInputs.Inertial {
        @Override
        public Optional<During> on() {
            return during.stated();
        }

        @Override
        public Accelerometers create(ErrorSources sources) {
            return new Accelerometers(this, sources);
        }
    }

    private final List<Disturbance> errors = new ArrayList<>();
    private final List<Disturbance> onceFailed = new ArrayList<>();
    private final boolean stated;

    private Accelerometers(Inputs in, ErrorSources sources) {
        super(in, sources);
        String name = in.equipment().name();
        Place place = in.equipment().place();
        stated = Stream.of(in.bias(), in.scaleFactor(), in.misalignment(), in.attitude(), in.randomWalk())
                .anyMatch(Given::isStated);
        if (!stated) {
            String words =
                    "states no error, so it senses nothing. Give its 'bias' or 'random-walk'; a zero makes it perfect.";
            sources.cautions().add(place, in.named(words));
        }
        in.failure().ifPresent(at -> {
            Disturbance.Schedule failed = clock -> new Window(clock.time(at), clock.end())
                    .overlap(clock.span()).stream().toList();
            ErrorTerm share = sources.read(in.onceFailed(), 3);
            onceFailed.addAll(disturbance(share, (axis, thrust) -> axis.scalarMultiply(thrust.getNorm()), failed));
        });
        add(sources.read(in.bias(), 3), (axis, thrust) -> axis);
        add(sources.read(in.scaleFactor(), 3), (axis, thrust) -> axis.scalarMultiply(axis.dotProduct(thrust)));
        add(sources.read(in.misalignment(), 3), (axis, thrust) -> axis.crossProduct(thrust));
        add(sources.read(in.attitude(), 3), (axis, thrust) -> axis.crossProduct(thrust));
        if (in.randomWalk().or(0.0) > 0) {
            String id = "suite." + name + ".random-walk";
            List<ErrorSource.SizingInput> sizing = ErrorSource.SizingInput.of(in.randomWalk());
            ErrorSource source =
                    sources.add(id, name, "Velocity random walk", ErrorSource.Treatment.ESTIMATED, 1, place, sizing);
            add(sources.add(source, 3, in.randomWalk().get(), ErrorProcess.WHITE, null), (axis, thrust) -> axis);
        }
    }

    private void add(ErrorTerm term, BinaryOperator<Vector3D> effect) {
        errors.addAll(disturbance(term, effect, this::working));
    }

    private List<Window> working(EventTimes clock) {
        Window on = in.on().map(clock::window).orElse(clock.span());
        double end = in.failure().map(clock::time).orElse(clock.end());
        return on.overlap(new Window(clock.start(), end)).stream().toList();
    }

    /** The effect is the acceleration that a unit error about or along an axis causes, from that axis and the thrust. */
    private List<Disturbance> disturbance(ErrorTerm term, BinaryOperator<Vector3D> effect, Disturbance.Schedule when) {
        Disturbance.Shape shape =
                (path, piece) -> ThrustErrors.onLocalAxes(piece, axis -> effect.apply(axis, piece.thrust()));
        return term.isActive() ? List.of(Disturbance.ofEstimate(term, shape, when, in)) : List.of();
    }

    @Override
    public Optional<Drive> drives() {
        return stated ? Optional.of(new Drive(this::working, errors, onceFailed)) : Optional.empty();
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        return Visibility.blocked("it drives the propagation, and makes no measurement");
    }
}

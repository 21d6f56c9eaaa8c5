package org.sextant.engine.model.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.propagation.StateTransition;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.ModelBuilder;
import org.sextant.engine.input.Place;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.error.ErrorSource.SizingInput;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.error.Tuning;
import org.sextant.engine.unit.Dimension;

/**
 * How far a powered descent's thrust lies from the commanded one. It is the filter's error wherever no accelerometers
 * drive the propagation. With a the thrust's acceleration, it is |a| p for the budget's {@code thrust-error} p, or else
 * s a + θ × a for the first engine's scale factor s and pointing θ, or else assumed.
 */
public final class ThrustErrors {
    /** A throttled engine flown open loop. It wanders, since a constant error is one that any camera would calibrate. */
    public static final String ASSUMED = "1 %";

    @Key("For a descent without accelerometers: the thrust's error on each axis, as a share of it.")
    @Key.Label("Thrust error")
    public record Stated(
            @Key("The standard deviation on each axis, such as '1 %'.")
            @Key.Required
            @Key.Shorthand
            @Key.Sigma(Dimension.RATIO)
            Given<Double> sigma,

            @Key("The time over which it forgets its value.")
            @Key.Default("60 s")
            @Key.Range(of = Dimension.DURATION, min = 1e-3, max = 1e9)
            double timeConstant,

            Tuning tuning,
            Place place) {}

    private static final ModelBuilder<Stated> ASSUMPTION =
            ModelBuilder.of(Stated.class).set(Stated::sigma, ASSUMED);

    private ThrustErrors() {}

    /** The engine that gives the error, if the budget leaves that to one. */
    public static Optional<EngineErrors> engine(ErrorBudget budget) {
        return budget.engines().get().stream()
                .findFirst()
                .filter(first -> !budget.thrustError().isStated()
                        && (first.scaleFactor().isStated() || first.pointing().isStated()));
    }

    /** Adds their terms. They act throughout. */
    public static List<Disturbance> read(Budget budget, ErrorSources sources) {
        List<Disturbance> errors = new ArrayList<>();
        BiConsumer<ErrorTerm, Disturbance.Shape> add = (term, shape) ->
                errors.add(Disturbance.ofEstimate(term, shape, clock -> List.of(clock.span()), budget.inputs()));
        EngineErrors first = engine(budget.inputs()).orElse(null);
        if (first != null) {
            ExecutionErrors engine = budget.engine("").orElseThrow();
            engine.heldThroughABurn(first.scaleFactor(), 1, sources)
                    .ifPresent(term -> add.accept(term, ThrustErrors::along));
            engine.heldThroughABurn(first.pointing(), 3, sources)
                    .ifPresent(term -> add.accept(term, ThrustErrors::turned));
            return errors;
        }
        Given<Stated> key = budget.inputs().thrustError();
        Stated error = key.or(key.assuming(ASSUMPTION).get());
        if (error.sigma().get() > 0) {
            List<SizingInput> size = SizingInput.of(error.sigma());
            ErrorSource source = sources.add(
                    "budget." + key.key(), Budget.DISTURBANCES, key.label(), error.tuning(), error.place(), size);
            ErrorProcess process = ErrorProcess.gaussMarkov(error.timeConstant());
            add.accept(sources.add(source, 3, error.sigma().get(), process, null), ThrustErrors::onEachAxis);
        }
        return errors;
    }

    private static DMatrixRMaj along(Trajectory path, StateTransition piece) {
        return new DMatrixRMaj(piece.thrust().toArray());
    }

    private static DMatrixRMaj onEachAxis(Trajectory path, StateTransition piece) {
        return onLocalAxes(piece, axis -> axis.scalarMultiply(piece.thrust().getNorm()));
    }

    private static DMatrixRMaj turned(Trajectory path, StateTransition piece) {
        return onLocalAxes(piece, axis -> axis.crossProduct(piece.thrust()));
    }

    /** The shape whose columns are the accelerations of a unit error along or about each RTN axis. */
    public static DMatrixRMaj onLocalAxes(StateTransition piece, UnaryOperator<Vector3D> effect) {
        Axes axes = piece.axes();
        return CommonOps_DDRM.transpose(
                Matrices.rows(effect.apply(axes.x()), effect.apply(axes.y()), effect.apply(axes.z())), null);
    }
}

package org.sextant.engine.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.error.ErrorSource;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorVocabulary;
import org.sextant.engine.error.Variation;
import org.sextant.engine.geometry.Axes;
import org.sextant.engine.input.Values;
import org.sextant.engine.matrix.Matrices;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.trajectory.Piece;
import org.sextant.engine.trajectory.Trajectory;
import org.sextant.engine.unit.Dimension;

/**
 * How far a powered descent's thrust lies from the commanded one. It is the filter's error wherever no accelerometers
 * drive the propagation. With a the thrust's acceleration, it is |a| p for the budget's {@code thrust-error} p, or else
 * s a + θ × a for the first engine's scale factor s and pointing θ, or else assumed.
 */
public final class ThrustErrors {
    public static final String KEY = "thrust-error";

    /** A throttled engine flown open loop. It wanders, since a constant error is one that any camera would calibrate. */
    public static final String ASSUMED = "1 %";

    private static final String HELP =
            "For a descent without accelerometers: the thrust's error on each axis, as a share of it.";

    static final Parameter PARAMETER = Parameter.optional(
            KEY,
            "Thrust error",
            new Type.Group(Section.of(
                            KEY,
                            "Thrust error",
                            HELP,
                            Parameter.required(
                                    "sigma",
                                    "Sigma",
                                    ErrorVocabulary.sigma(Dimension.RATIO),
                                    "The standard deviation on each axis, such as '1 %'."),
                            Parameter.withDefault(
                                    "time-constant",
                                    "Time constant",
                                    ErrorVocabulary.LONG,
                                    "60 s",
                                    "The time over which it forgets its value."),
                            ErrorVocabulary.FILTER,
                            ErrorVocabulary.TRUE_SCALE)
                    .withShorthand("sigma")),
            HELP);

    private ThrustErrors() {}

    /** The engine that gives the error, if the budget leaves that to one. */
    public static Optional<Values> engine(Values budget) {
        return budget.list("engines").stream()
                .findFirst()
                .filter(first -> !budget.has(KEY) && (first.has("scale-factor") || first.has("pointing")));
    }

    /** Adds their terms. They act throughout. */
    public static List<Disturbance> read(Values values, Budget budget, ErrorSources sources) {
        Disturbance.Schedule always = clock -> List.of(clock.span());
        List<Disturbance> errors = new ArrayList<>();
        if (engine(values).isPresent()) {
            Engine engine = budget.engine("").orElseThrow();
            engine.heldThroughABurn("scale-factor", 1, sources)
                    .ifPresent(term -> errors.add(Disturbance.ofEstimate(
                            term,
                            (path, piece) -> new DMatrixRMaj(piece.thrust().toArray()),
                            always,
                            values.node())));
            engine.heldThroughABurn("pointing", 3, sources)
                    .ifPresent(term ->
                            errors.add(Disturbance.ofEstimate(term, ThrustErrors::turned, always, values.node())));
            return errors;
        }
        Values error = values.has(KEY)
                ? values.group(KEY)
                : new Values(
                        values.group(KEY).section(),
                        Mapping.EMPTY.put("sigma", ASSUMED),
                        values.address().then(KEY));
        if (error.si("sigma") > 0) {
            ErrorSource source = sources.add(
                    "budget." + KEY,
                    Disturbances.GROUP,
                    "Thrust error",
                    error,
                    List.of(new ErrorSource.Knob(error, "sigma", 1)));
            errors.add(Disturbance.ofEstimate(
                    sources.add(source, 3, error.si("sigma"), Variation.gaussMarkov(error.si("time-constant")), null),
                    (path, piece) -> onLocalAxes(
                            piece, axis -> axis.scalarMultiply(piece.thrust().getNorm())),
                    always,
                    values.node()));
        }
        return errors;
    }

    private static DMatrixRMaj turned(Trajectory path, Piece piece) {
        return onLocalAxes(piece, axis -> axis.crossProduct(piece.thrust()));
    }

    /** The shape whose columns are the accelerations of a unit error along or about each RTN axis. */
    public static DMatrixRMaj onLocalAxes(Piece piece, UnaryOperator<Vector3D> effect) {
        Axes axes = piece.axes();
        return CommonOps_DDRM.transpose(
                Matrices.rows(effect.apply(axes.x()), effect.apply(axes.y()), effect.apply(axes.z())), null);
    }
}

package org.sextant.engine.budget;

import static org.sextant.engine.parameter.Parameter.optional;
import static org.sextant.engine.parameter.Parameter.withDefault;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.error.ErrorSource;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.error.ErrorVocabulary;
import org.sextant.engine.error.Variation;
import org.sextant.engine.input.Values;
import org.sextant.engine.matrix.Matrices;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;

/**
 * The errors with which burns are made, after Gates. They are independent from burn to burn, and the vehicle does not
 * sense them.
 */
public final class Engine {
    private enum Term {
        NOISE("noise", "Noise", Dimension.SPEED, true, true, "A fixed error on each axis."),
        BIAS(
                "bias",
                "Bias",
                Dimension.SPEED,
                true,
                true,
                "A second fixed error on each axis, constant through one burn."),
        FIXED_MAGNITUDE(
                "fixed-magnitude", "Fixed magnitude", Dimension.SPEED, true, false, "A fixed error along the burn."),
        FIXED_POINTING(
                "fixed-pointing",
                "Fixed pointing",
                Dimension.SPEED,
                false,
                true,
                "A fixed error on each axis across the burn."),
        SCALE_FACTOR(
                "scale-factor",
                "Scale factor",
                Dimension.RATIO,
                true,
                false,
                "An error along the burn, as a share of its size."),
        POINTING(
                "pointing",
                "Pointing",
                Dimension.ANGLE,
                false,
                true,
                "An error in the burn's direction, about each axis across it."),
        ACCELEROMETER_BIAS(
                "accelerometer-bias",
                "Accelerometer bias",
                Dimension.ACCELERATION,
                true,
                true,
                "An error on each axis that grows with the burn's duration.");

        private final String key;
        private final String label;
        private final Dimension dimension;
        private final boolean along;
        private final boolean across;
        private final String help;

        Term(String key, String label, Dimension dimension, boolean along, boolean across, String help) {
            this.key = key;
            this.label = label;
            this.dimension = dimension;
            this.along = along;
            this.across = across;
            this.help = help;
        }
    }

    static final Section SECTION = new Section(
                    "engine",
                    "Engine",
                    "The errors with which burns are made.",
                    Stream.of(Term.values())
                            .map(term ->
                                    optional(term.key, term.label, ErrorVocabulary.sigma(term.dimension), term.help))
                            .toList(),
                    null)
            .between(
                    List.of(Parameter.name("The name by which a burn chooses this engine.")),
                    List.of(
                            optional(
                                    "acceleration",
                                    "Acceleration",
                                    Type.amount(Dimension.ACCELERATION, 1e-6, 100),
                                    "The thrust over the mass, which gives a burn's duration."),
                            withDefault(
                                    "sized-on",
                                    "Sized on",
                                    Type.choice("commanded", "nominal"),
                                    "commanded",
                                    "Whether the errors follow the whole commanded burn, correction included, or its nominal part alone."),
                            ErrorVocabulary.FILTER,
                            ErrorVocabulary.TRUE_SCALE));

    private record Sized(Term term, ErrorSource source, double sigma) {}

    private final List<Sized> errors = new ArrayList<>();
    private final boolean sizedOnCommanded;

    Engine(Values values, ErrorSources sources) {
        sizedOnCommanded = values.is("sized-on", "commanded");
        if (Stream.of(Term.values()).noneMatch(term -> values.has(term.key))) {
            sources.cautions()
                    .add(
                            values.place(),
                            "The engine '" + values.name()
                                    + "' states no error, so its burns are perfect. Give its errors, or a zero.");
        }
        if (!values.has(Term.ACCELEROMETER_BIAS.key)) {
            sources.cautions()
                    .unused(
                            values,
                            "burns are impulsive, and it only times an 'accelerometer-bias'. Give that, or remove this key.",
                            "acceleration");
        }
        for (Term term : Term.values()) {
            if (values.siOr(term.key, 0) > 0) {
                ErrorSource source = sources.add(
                        "budget.engines." + values.name() + "." + term.key,
                        "Engine " + values.name(),
                        term.label,
                        values,
                        List.of(new ErrorSource.Knob(values, term.key, 1)));
                if (term == Term.ACCELEROMETER_BIAS) {
                    values.need("acceleration", "An accelerometer bias acts for as long as the burn lasts.");
                }
                errors.add(new Sized(
                        term,
                        source,
                        values.si(term.key) / (term == Term.ACCELEROMETER_BIAS ? values.si("acceleration") : 1)));
            }
        }
    }

    /** One of its errors as a constant term, for a burn that lasts. */
    Optional<ErrorTerm> heldThroughABurn(String key, int size, ErrorSources sources) {
        return errors.stream()
                .filter(error -> error.term().key.equals(key))
                .findFirst()
                .map(error -> sources.add(error.source(), size, error.sigma(), Variation.CONSTANT, null));
    }

    /** Its errors that, in a burn with a correction, are a product of two random factors and so not Gaussian. */
    public Stream<ErrorSource> followingTheCorrection() {
        return errors.stream()
                .filter(error -> sizedOnCommanded && error.term() != Term.NOISE && error.term() != Term.BIAS)
                .map(Sized::source);
    }

    /**
     * The covariance of each error for one burn.
     *
     * @param correction the second moment of the correction, E[c cᵀ]
     * @param commanded the burn without that correction: the nominal burn, or all of it in one sample
     */
    public Map<ErrorSource, DMatrixRMaj> covariances(Vector3D nominal, Vector3D commanded, DMatrixRMaj correction) {
        Vector3D mean = sizedOnCommanded ? commanded : nominal;
        DMatrixRMaj spread = sizedOnCommanded ? correction : new DMatrixRMaj(3, 3);
        DMatrixRMaj moment = spread.copy();
        CommonOps_DDRM.multAddTransA(Matrices.rows(mean), Matrices.rows(mean), moment);
        boolean directed = errors.stream()
                .anyMatch(error ->
                        error.term().dimension == Dimension.SPEED && error.term().along != error.term().across);
        // Unless a fixed error tells along from across, any direction serves.
        DMatrixRMaj direction =
                directed ? BurnDirection.secondMoment(mean, spread) : Matrices.scaledIdentity(3, 1.0 / 3);
        Map<ErrorSource, DMatrixRMaj> covariances = new LinkedHashMap<>();
        for (Sized error : errors) {
            // A fixed error lies along E[û ûᵀ], and one in proportion to the burn along E[Δv Δvᵀ].
            DMatrixRMaj along = error.term().dimension == Dimension.SPEED ? direction : moment;
            DMatrixRMaj across =
                    CommonOps_DDRM.subtract(Matrices.scaledIdentity(3, CommonOps_DDRM.trace(along)), along, null);
            double variance = error.sigma() * error.sigma();
            DMatrixRMaj covariance = new DMatrixRMaj(3, 3);
            CommonOps_DDRM.add(
                    error.term().along ? variance : 0, along, error.term().across ? variance : 0, across, covariance);
            covariances.put(error.source(), covariance);
        }
        return covariances;
    }
}

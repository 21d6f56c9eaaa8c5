package org.sextant.engine.model.budget;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.input.Given;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.error.ErrorSource.SizingInput;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;

/**
 * The errors with which burns are made, after Gates. They are independent from burn to burn, and the vehicle does not
 * sense them.
 */
public final class ExecutionErrors {
    /** One error, which acts along the burn, across it or both, and is either fixed or in proportion to the burn. */
    private record Term(Given<Double> input, boolean along, boolean across, boolean fixed) {}

    private record Sized(Term term, ErrorSource source, double sigma) {}

    private final List<Sized> errors = new ArrayList<>();
    private final boolean sizedOnCommanded;

    ExecutionErrors(EngineErrors in, ErrorSources sources) {
        sizedOnCommanded = in.sizedOn() == EngineErrors.SizedOn.COMMANDED;
        List<Term> terms = List.of(
                new Term(in.noise(), true, true, true),
                new Term(in.bias(), true, true, true),
                new Term(in.fixedMagnitude(), true, false, true),
                new Term(in.fixedPointing(), false, true, true),
                new Term(in.scaleFactor(), true, false, false),
                new Term(in.pointing(), false, true, false),
                new Term(in.accelerometerBias(), true, true, false));
        if (terms.stream().noneMatch(term -> term.input().isStated())) {
            sources.cautions()
                    .add(
                            in.place(),
                            "The engine '" + in.name()
                                    + "' states no error, so its burns are perfect. Give its errors, or a zero.");
        }
        if (!in.accelerometerBias().isStated()) {
            sources.cautions()
                    .unused(
                            "burns are impulsive, and it only times an 'accelerometer-bias'. Give that, or remove this key.",
                            in.acceleration());
        }
        for (Term term : terms) {
            Given<Double> sigma = term.input();
            if (sigma.or(0.0) > 0) {
                String id = "budget.engines." + in.name() + "." + sigma.key();
                ErrorSource source = sources.add(
                        id, "Engine " + in.name(), sigma.label(), in.tuning(), in.place(), SizingInput.of(sigma));
                double thrust = sigma.equals(in.accelerometerBias())
                        ? in.acceleration().need("An accelerometer bias acts for as long as the burn lasts.")
                        : 1;
                errors.add(new Sized(term, source, sigma.get() / thrust));
            }
        }
    }

    /** One of its errors as a constant term, for a burn that lasts. */
    Optional<ErrorTerm> heldThroughABurn(Given<Double> input, int size, ErrorSources sources) {
        return errors.stream()
                .filter(error -> error.term().input().equals(input))
                .findFirst()
                .map(error -> sources.add(error.source(), size, error.sigma(), ErrorProcess.CONSTANT, null));
    }

    /** Its errors that, in a burn with a correction, are a product of two random factors and so not Gaussian. */
    public Stream<ErrorSource> followingTheCorrection() {
        return errors.stream()
                .filter(error -> sizedOnCommanded && !(error.term().fixed && error.term().along && error.term().across))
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
        boolean directed =
                errors.stream().anyMatch(error -> error.term().fixed && error.term().along != error.term().across);
        // Unless a fixed error tells along from across, any direction serves.
        DMatrixRMaj direction =
                directed ? BurnDirection.secondMoment(mean, spread) : Matrices.scaledIdentity(3, 1.0 / 3);
        Map<ErrorSource, DMatrixRMaj> covariances = new LinkedHashMap<>();
        for (Sized error : errors) {
            // A fixed error lies along E[û ûᵀ], and one in proportion to the burn along E[Δv Δvᵀ].
            DMatrixRMaj along = error.term().fixed ? direction : moment;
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
